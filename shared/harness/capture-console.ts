import { Console } from 'node:console';
import { Writable } from 'node:stream';

const METHODS = ['log', 'info', 'debug', 'warn', 'error', 'dir', 'table', 'trace'] as const;

/** Sends what is logged in this process to the function that `listener` gives, if it gives one. */
export function captureConsole(listener: () => ((text: string) => void) | undefined): void {
  const stdout = new Writable({
    write(chunk: Buffer, _encoding, done) {
      listener()?.(chunk.toString());
      done();
    },
  });
  const capturing = new Console({ stdout });
  for (const method of METHODS) {
    const original = console[method];
    console[method] = (...logged: unknown[]) =>
      Reflect.apply(listener() ? capturing[method] : original, console, logged);
  }
}
