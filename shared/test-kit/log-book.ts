import { stripVTControlCharacters } from 'node:util';

export type LogSource = 'build' | 'server' | 'browser' | 'test';

const HEADINGS: Record<LogSource, string> = {
  build: 'Logged during the build:',
  server: 'Logged on the server:',
  browser: 'Logged in the browser:',
  test: 'Logged by the code that the test called:',
};

// With the rest of a verdict, this fits on one screen.
const LINES_SHOWN = 16;
const LONGEST_LINE = 200;
const LINES_KEPT = 200;

/** What the learner's code has logged during one test. */
export class LogBook {
  #logs = new Map<LogSource, { lines: string[]; notKept: number }>();

  add(source: LogSource, text: string): void {
    if (/Task \S+ is not done yet/.test(text)) return; // The verdict says that itself.
    const log = this.#logs.get(source) ?? { lines: [], notKept: 0 };
    this.#logs.set(source, log);
    for (const line of text.replace(/\r?\n$/, '').split(/\r?\n/)) {
      if (log.lines.length < LINES_KEPT) log.lines.push(printable(line));
      else log.notKept++;
    }
  }

  /** The start of each log, or undefined if nothing was logged. Each source gets an equal share. */
  format(): string | undefined {
    const share = Math.floor(LINES_SHOWN / this.#logs.size);
    const parts = [...this.#logs].map(([source, { lines, notKept }]) => {
      const shown = lines.slice(0, share);
      const others = lines.length - shown.length + notKept;
      if (others > 0) shown.push(`… and ${others} more ${others === 1 ? 'line' : 'lines'}`);
      return [HEADINGS[source], ...shown.map((line) => `  ${line}`)].join('\n');
    });
    return parts.join('\n') || undefined;
  }
}

/** Nothing that is logged can move the terminal's cursor, or change its colours. */
function printable(line: string): string {
  const start = stripVTControlCharacters(line.slice(0, 10 * LONGEST_LINE)).replace(/\p{Cc}/gu, ' ');
  return start.length > LONGEST_LINE ? `${start.slice(0, LONGEST_LINE)}…` : start;
}
