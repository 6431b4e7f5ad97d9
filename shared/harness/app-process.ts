import type { ForkOptions } from 'node:child_process';
import { startChild, type Child } from './child';
import type { RawError } from './problem';

type HostMessage =
  { type: 'listening'; port: number } | { type: 'error' | 'crash'; error: RawError };

const RELOAD_MS = 1000;

export interface AppProcess extends Child {
  /** Undefined if the process ended before it could listen. */
  port: Promise<number | undefined>;
  /** Loads the app's own code again. False if that did not work at once, as in an endless loop. */
  reload: () => Promise<boolean>;
}

interface Options extends Pick<ForkOptions, 'env' | 'execArgv' | 'silent'> {
  outDir: string;
  /** First runs the last stage of a production build, which writes into `outDir`. */
  prerender?: boolean;
  /** It gives memory back whenever it has been idle for a while. */
  isLongLived?: boolean;
  /** The server logged an error, and carries on. */
  onError: (error: RawError) => void;
  /** The server is gone. */
  onCrash: (error: RawError) => void;
}

export function startApp({
  outDir,
  prerender,
  isLongLived,
  onError,
  onCrash,
  ...forkOptions
}: Options): AppProcess {
  let uncaught: RawError | undefined;
  const child = startChild(
    new URL('./app-host.mjs', import.meta.url),
    { outDir, prerender, isLongLived },
    {
      ...forkOptions,
      name: 'server',
      onDeath: (death) => onCrash(uncaught ?? death),
    },
  );

  let onListening = (): void => {};
  const port = new Promise<number | undefined>((resolve) => {
    child.process.on('message', (message: HostMessage) => {
      if (message.type === 'listening') resolve(message.port);
      if (message.type === 'listening') onListening();
      if (message.type === 'error') onError(message.error);
      if (message.type === 'crash') uncaught ??= message.error;
    });
    // After onDeath, so that whoever waits for the port can already see the cause.
    child.process.on('close', () => setImmediate(resolve, undefined));
  });

  function reload(): Promise<boolean> {
    return new Promise((resolve) => {
      onListening = () => resolve(true);
      setTimeout(resolve, RELOAD_MS, false).unref();
      child.process.send('reload', (error) => error && resolve(false));
    });
  }
  return { ...child, port, reload };
}
