import { channel } from 'node:diagnostics_channel';
import { setTimeout as sleep } from 'node:timers/promises';
import type Database from 'libsql';
import { openDatabase } from './open.server';

type Parameter = string | number;

/** Published before each query. A subscriber can delay it, or fail it, with `waitFor`. */
export interface QueryEvent {
  name: string;
  parameters: Parameter[];
  waitFor: (gate: Promise<void>) => void;
}

const queries = channel('bookshop:query');
const endedQueries = channel('bookshop:query:end');
const statements = new Map<string, Database.Statement>();
let db: Database.Database | undefined;

// SQLite answers in microseconds, which would hide every waterfall. Some queries are slower on
// purpose, so that there is something to stream.
const latencyMs = Number(process.env.SHOP_QUERY_MS ?? 0);
const SLOWER: Record<string, number> = { reviews: 10, stock: 15, related: 5, rating: 5 };

export async function query<Row>(
  name: string,
  sql: string,
  parameters: Parameter[],
): Promise<Row[]> {
  const gates: Promise<void>[] = latencyMs > 0 ? [sleep(latencyMs * (SLOWER[name] ?? 1))] : [];
  const event: QueryEvent = { name, parameters, waitFor: (gate) => gates.push(gate) };
  queries.publish(event);
  await Promise.all(gates).finally(() => endedQueries.publish(event));

  db ??= openDatabase();
  const statement = statements.get(sql) ?? db.prepare(sql);
  statements.set(sql, statement);
  if (statement.columns().length > 0) return statement.all(parameters) as Row[];
  statement.run(parameters);
  return [];
}
