import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { ZodType } from 'zod';
import { remove } from '@shared/workspace/remove.mjs';
import { rename } from '@shared/harness/rename';
import { unlessMissing } from '@shared/harness/source-files';
import { display } from '@shared/workspace/steps';
import { readText } from '../../steps/step-files';
import { UsageError } from '../../basics/usage-error';

/** A reader sees the old file or the new one, and never half of either. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const draft = path.join(path.dirname(file), `.${path.basename(file)}.${randomUUID()}.tmp`);
  mkdirSync(path.dirname(file), { recursive: true });
  try {
    writeFileSync(draft, content, { flush: true });
    rename(draft, file);
  } finally {
    remove(draft);
  }
}

/** Undefined if there is no such file. A damaged one is set aside, and one from the future refused. */
export function readStore<Shape>(
  file: string,
  version: number,
  schema: ZodType<Shape>,
): Shape | undefined {
  const text = unlessMissing(() => readText(file));
  if (text === undefined) return undefined;
  const json = parseOrUndefined(text);
  if (typeof json?.version === 'number' && json.version > version) {
    throw new UsageError(
      `${display(file)} has format ${json.version}, from a newer workshop than this one, which reads ${version}. Update the workshop. The file is unchanged.`,
    );
  }
  const { data } = schema.safeParse(json);
  if (data !== undefined) return data;

  const aside = `${file}.damaged-${Date.now()}`;
  rename(file, aside);
  console.error(
    `${display(file)} was damaged, and has been set aside as ${display(aside)}. Your code is untouched.`,
  );
  return undefined;
}

function parseOrUndefined(text: string): { version?: unknown } | undefined {
  try {
    return JSON.parse(text) as { version?: unknown };
  } catch {
    return undefined;
  }
}
