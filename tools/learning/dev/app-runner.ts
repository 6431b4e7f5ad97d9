import type { AppProcess } from '@shared/harness/app-process';

/** Keeps one process of the app, and starts it when it is first needed. */
export class AppRunner {
  #app?: AppProcess;
  #reloading = Promise.resolve();

  constructor(private readonly startApp: () => AppProcess) {}

  /** Undefined if the process ended before it could listen. */
  async port(): Promise<number | undefined> {
    const app = this.#app ?? this.restart();
    await this.#reloading;
    const port = await app.port;
    const wasReplaced = this.#app !== undefined && this.#app !== app;
    return wasReplaced ? this.port() : port;
  }

  /** Loads the new code into the running process if it can, which is far quicker than a new one. */
  reload(): void {
    const app = this.#app;
    if (!app) return void this.restart();
    this.#reloading = this.#reloading.then(async () => {
      if (!(await app.reload()) && this.#app === app) this.restart();
    });
  }

  restart(): AppProcess {
    void this.stop();
    return (this.#app = this.startApp());
  }

  /** After this, or a crash, the next request starts another. */
  async stop(): Promise<void> {
    const app = this.#app;
    this.#app = undefined;
    await app?.stop();
  }
}
