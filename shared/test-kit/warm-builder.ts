import { buildCodeVersion } from '../harness/build-code';
import { buildOnce, startBuilder, type BuildRequest, type BuildResult } from '../harness/builder';

export interface WarmBuilder {
  ready: Promise<unknown>;
  /** Builds the files as they are now. */
  build: () => Promise<BuildResult>;
}

/** Does a build and throws it away, so that the real one has only the changed files left to do. */
export function warmBuilder(request: BuildRequest): WarmBuilder {
  const version = buildCodeVersion(request.project);
  let deliver: (result: BuildResult) => void;
  const nextResult = (): Promise<BuildResult> => new Promise((resolve) => (deliver = resolve));
  const ready = nextResult();
  const child = startBuilder(
    { ...request, rehearse: true },
    { onResult: (result) => deliver(result) },
  );

  return {
    ready,
    async build() {
      // The process still has the loaders that it began with, and may have died of them.
      const isUsable =
        version === buildCodeVersion(request.project) &&
        (await ready).serverHash !== undefined &&
        child.process.connected;
      if (!isUsable) return child.stop().then(() => buildOnce(request));
      child.process.send('build');
      return nextResult();
    },
  };
}
