import path from 'node:path';
import { openDatabase } from '@shared/shop/db/open.server';
import { median } from '../../basics/statistics';
import { inParallel, visit } from './load';
import { startProductionServer } from './production-server';

const ROUNDS = 10;
const megabytes = ({ heap, rss }: { heap: number; rss: number }): string =>
  `heap ${heap.toFixed(1)} MB, resident ${rss.toFixed(0)} MB`;

/** Many visitors, a fifth of whom leave mid-stream. False if a request failed or the heap grew. */
export async function endurance(projectDir: string, requests: number): Promise<boolean> {
  // With a little latency, a page is still streaming when its shell arrives.
  const server = await startProductionServer(projectDir, path.join(projectDir, 'endurance'), {
    SHOP_QUERY_MS: '1',
  });
  const outcomes = { whole: 0, cut: 0, failed: 0 };
  const heaps: number[] = [];

  for (let round = 1; round <= ROUNDS; round++) {
    await inParallel(requests / ROUNDS, async (index) => {
      outcomes[
        await visit(`${server.url}/books/${1 + (index % 12)}`, {
          asFlight: index % 3 === 0,
          hangUp: index % 5 === 0,
        })
      ]++;
    });
    const memory = await server.memory();
    heaps.push(memory.heap);
    console.log(`After ${(round * requests) / ROUNDS} requests: ${megabytes(memory)}`);
  }
  await server.kill();

  // Buffers that are about to be freed add noise to a reading. A leak raises even the lowest.
  const growth = Math.min(...heaps.slice(-3)) / Math.min(...heaps.slice(0, 3));
  console.log(
    `${outcomes.whole} whole, ${outcomes.cut} cut off, ${outcomes.failed} failed. Heap ×${growth.toFixed(2)}.\n`,
  );
  return outcomes.failed === 0 && growth < 1.2;
}

/** The same pages with more and more data. False if a cost grew faster than the data. */
export async function growth(projectDir: string): Promise<boolean> {
  const [small, large] = [await costsAt(projectDir, 1), await costsAt(projectDir, 10)];
  const ratios = large.map((cost, index) => cost / small[index]!);
  console.log(
    `With ten times the data: list ×${ratios[0]!.toFixed(1)}, book ×${ratios[1]!.toFixed(1)}, heap ×${ratios[2]!.toFixed(1)}, resident ×${ratios[3]!.toFixed(1)}.`,
  );
  return ratios.every((ratio) => ratio <= 10);
}

async function costsAt(projectDir: string, factor: number): Promise<number[]> {
  const dataDir = path.join(projectDir, `times-${factor}`);
  const db = openDatabase(dataDir);
  // The copied reviews stay with their books, so that one book's page grows as well as the list.
  db.exec(`
    CREATE TEMP TABLE copies AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT ${factor}) SELECT i FROM n WHERE i > 1;
    INSERT INTO books SELECT NULL, author_id, title, genre, published, price_cents, description, likes, stock FROM books, copies;
    INSERT INTO reviews SELECT NULL, book_id, reader_id, stars, text FROM reviews, copies;`);
  db.close();

  const server = await startProductionServer(projectDir, dataDir);
  const times = [await medianMs(`${server.url}/`), await medianMs(`${server.url}/books/1`)];
  const memory = await server.memory();
  await server.kill();
  console.log(
    `Data ×${factor}: list ${times[0]!.toFixed(1)} ms, book ${times[1]!.toFixed(1)} ms, ${megabytes(memory)}`,
  );
  return [...times, memory.heap, memory.rss];
}

async function medianMs(url: string): Promise<number> {
  const times: number[] = [];
  for (let index = 0; index < 400; index++) {
    const start = performance.now();
    if ((await visit(url)) !== 'whole') throw new Error(`${url} failed.`);
    times.push(performance.now() - start);
  }
  return median(times.slice(200));
}
