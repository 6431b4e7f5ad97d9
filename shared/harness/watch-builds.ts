import { EventEmitter, once } from 'node:events';
import type { Compiler, Stats, Watching } from 'webpack';

interface Listeners {
  onStart: () => void;
  /** Every build is up to date. It gets those that have run since the last time. */
  onDone: (error: Error | null, stats: Stats[]) => void;
}

/**
 * Like webpack's own `watch`, with one difference. webpack runs the browser's build again after each
 * of the server's. Here it runs only if one of its own files has changed, or what it takes from the
 * server's build has.
 */
export function watchBuilds(
  compilers: Compiler[],
  options: Parameters<Compiler['watch']>[0],
  { onStart, onDone }: Listeners,
): void {
  const outOfDate = new Set(compilers);
  const watchings = new Map<Compiler, Watching | undefined>();
  const outlines = new Map<Compiler, string>();
  const events = new EventEmitter();
  const finished: Stats[] = [];
  const needs = (later: Compiler, earlier: Compiler): boolean =>
    later.options.dependencies?.includes(earlier.name!) ?? false;

  function markOutOfDate(compiler: Compiler): void {
    if (outOfDate.size === 0) onStart();
    outOfDate.add(compiler);
  }

  const waiting = new Set<Compiler>();
  async function waitForEarlierBuilds(compiler: Compiler): Promise<void> {
    markOutOfDate(compiler);
    waiting.add(compiler);
    while ([...outOfDate].some((other) => needs(compiler, other))) await once(events, 'done');
    waiting.delete(compiler);
  }

  function finish(compiler: Compiler, error: Error | null, stats?: Stats): void {
    const outline = stats ? outlineOf(stats) : '';
    if (outline !== outlines.get(compiler)) {
      for (const later of compilers.filter((each) => needs(each, compiler) && !waiting.has(each))) {
        markOutOfDate(later);
        watchings.get(later)?.invalidate();
      }
    }
    outlines.set(compiler, outline);
    outOfDate.delete(compiler);
    if (stats) finished.push(stats);
    events.emit('done');
    if (error || outOfDate.size === 0) onDone(error, finished.splice(0));
  }

  for (const compiler of compilers) {
    compiler.hooks.invalid.tap('dev', () => markOutOfDate(compiler));
    compiler.hooks.watchRun.tapPromise('dev', waitForEarlierBuilds);
    watchings.set(
      compiler,
      compiler.watch(options, (error, stats) => finish(compiler, error, stats)),
    );
  }
}

/** Which modules and files a build has. A file that gains `'use client'` gains a module for SSR. */
function outlineOf({ compilation }: Stats): string {
  const modules = [...compilation.modules].map(
    (module) => `${module.identifier()} ${module.buildInfo?.isClientModule}`,
  );
  const files = [...compilation.chunks].flatMap((chunk) => [...chunk.files]);
  return [compilation.errors.length, ...modules.sort(), ...files].join('\n');
}
