import { launchBrowser } from '@shared/test-kit/browser';
import { CONTENDERS } from '../bench/contenders';
import { measureDevelopment } from '../bench/development';
import type { Measure } from '../bench/measure';
import { measureProduction } from '../bench/production';
import { formatResults, summarise } from '../bench/results';
import { build } from '../bench/servers';
import { parseFlags, wholeNumber } from '../../basics/flags';
import { UsageError } from '../../basics/usage-error';
import { requireBrowser } from '../../basics/require-browser';

const PARTS = { production: measureProduction, development: measureDevelopment };

/** The same shop on our stack, on Next.js and on plugin-rsc. Progress goes to stderr. */
export async function run(args: string[]): Promise<number> {
  const { values } = parseFlags(args, ['only', 'rounds'], ['json']);
  const rounds = wholeNumber('rounds', values.rounds, 1, 50) ?? 7;
  const parts = Object.entries(PARTS).filter(([name]) => (values.only ?? name) === name);
  if (parts.length === 0) throw new UsageError('Use --only=production or --only=development.');
  requireBrowser();

  for (const contender of CONTENDERS) {
    console.error(`Installing and building: ${contender.name}…`);
    await contender.prepare();
    await build(contender);
  }
  const browser = await launchBrowser();
  const measures: Measure[] = [];
  try {
    for (const [name, measure] of parts) {
      console.error(`Measuring ${name}…`);
      measures.push(...(await measure(CONTENDERS, browser, rounds)));
    }
  } finally {
    await browser.close();
  }

  const results = summarise(
    CONTENDERS.map(({ name }) => name),
    measures,
  );
  console.log(values.json === undefined ? `\n${formatResults(results)}` : JSON.stringify(results));
  return 0;
}
