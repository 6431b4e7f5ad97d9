import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';

export interface Place {
  file: string;
  line: number;
}

// Frames that React replays from the server carry an `about://React/Server/` prefix and a `?n`.
const FRAME =
  /(?:^\s*at (?:async )?(?:[^(]*? \()?|@)(?:about:\/\/React\/\w+\/)?((?:https?:|file:|\/|[A-Za-z]:\\).*?)(?:\?\d+)?:(\d+):(\d+)\)?(?: \{)?\s*$/;

/** The source file and line of each frame in a stack trace from Node or from a browser. */
export function* sourcePlaces(stack: string, outDir: string): Generator<Place> {
  const maps = new Map<string, TraceMap>();
  for (const text of stack.split('\n')) {
    const [, location, line, column] = FRAME.exec(text) ?? [];
    const file = location && toFile(location, outDir);
    if (!file) continue;
    if (!isInside(outDir, file)) {
      yield { file, line: Number(line) };
    } else if (existsSync(`${file}.map`)) {
      const map = maps.get(file) ?? new TraceMap(readFileSync(`${file}.map`, 'utf8'));
      maps.set(file, map);
      const position = { line: Number(line), column: Number(column) - 1 };
      const exact = originalPositionFor(map, position);
      const found = exact.source
        ? exact
        : originalPositionFor(map, { ...position, bias: LEAST_UPPER_BOUND });
      if (found.source) yield { file: path.normalize(found.source), line: found.line };
    }
  }
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

function toFile(location: string, outDir: string): string | undefined {
  try {
    if (location.startsWith('file:')) return fileURLToPath(location);
    if (/^https?:/.test(location)) return path.join(outDir, new URL(location).pathname);
    return location;
  } catch {
    return undefined;
  }
}
