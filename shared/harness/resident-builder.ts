import { buildCodeVersion } from './build-code';
import { failedBuild, startBuilder, type BuildRequest, type BuildResult } from './builder';
import type { Child } from './child';

/** Builds one project again and again, in a process that keeps the unchanged modules in memory. */
export class ResidentBuilder {
  #running?: { child: Child; version: string };
  #deliver: (result: BuildResult) => void = () => {};
  #queue: Promise<unknown> = Promise.resolve();

  /** Builds the files as they are now. Requests must differ only in `outDir`. */
  build(request: BuildRequest): Promise<BuildResult> {
    const version = buildCodeVersion(request.project);
    // A process keeps the loaders that it began with, so it is of no use once they have changed.
    if (this.#running && this.#running.version !== version) this.stop();
    const result = this.#queue.then(() => this.#buildNow(request, version));
    this.#queue = result;
    return result;
  }

  stop(): void {
    void this.#running?.child.stop();
    this.#running = undefined;
    this.#deliver(failedBuild({ message: 'The build was stopped.' }));
  }

  async #buildNow(request: BuildRequest, version: string): Promise<BuildResult> {
    const result = await new Promise<BuildResult>((resolve) => {
      this.#deliver = resolve;
      if (this.#running?.child.process.connected)
        return void this.#running.child.process.send(request.outDir);
      const child = startBuilder(
        { ...request, isResident: true },
        { onResult: (each) => this.#running?.child === child && this.#deliver(each) },
      );
      this.#running = { child, version };
    });
    // Without a hash, webpack itself has failed, and not just a module.
    if (result.serverHash === undefined) this.stop();
    return result;
  }
}
