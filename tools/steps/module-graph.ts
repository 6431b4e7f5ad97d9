import { readFileSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { Project } from '@shared/harness/project';
import { isSourceFile } from '@shared/harness/source-files';
import { display } from '@shared/workspace/steps';
import { isBinary, textOf } from './step-files';
import { UsageError } from '../basics/usage-error';
import { findReferences, type Reference } from './imports';

export interface ModuleGraph {
  /** Each file that can be reached, with its references to other files. */
  files: Map<string, { source: string; links: (Reference & { file: string })[] }>;
  /** Those that are not text, such as images. They are not in `files`. */
  binaries: Map<string, Buffer>;
  packages: Set<string>;
}

/** Follows imports from a project's entries, its root component and `moreEntries`. */
export function moduleGraph(project: Project, moreEntries: string[] = []): ModuleGraph {
  const graph: ModuleGraph = { files: new Map(), binaries: new Map(), packages: new Set() };
  const root = path.join(project.appDir, 'root.server.tsx');
  const pending = new Set([
    project.config,
    project.serverEntry,
    project.browserEntry,
    ...(isFile(root) ? [root] : []),
    ...moreEntries,
  ]);

  for (const file of pending) {
    const bytes = readFileSync(file);
    if (!isSourceFile(file) && isBinary(bytes)) {
      graph.binaries.set(file, bytes);
      continue;
    }
    // A solved task may have left the starter's import behind.
    const text = textOf(bytes);
    const source = text.includes('todo(') ? text : text.replace(/^import \{ todo \}.*\n/m, '');
    const references = /\.[cm]?[jt]sx?$/.test(file) ? findReferences(source, file) : [];

    const links = references.flatMap((reference) => {
      const { request } = reference;
      const places = placesFor(request, file, project);
      if (!places) {
        if (!isBuiltin(request) && !request.startsWith('@app/'))
          graph.packages.add(/^(@[^/]+\/)?[^/]+/.exec(request)![0]);
        return [];
      }
      const target = places
        .flatMap((place) => ['', '.tsx', '.ts', '.jsx', '.js'].map((ending) => place + ending))
        .find(isFile);
      if (!target)
        throw new UsageError(`${display(file)} imports "${request}", and there is no such file.`);
      pending.add(target);
      return { ...reference, file: target };
    });
    graph.files.set(file, { source, links });
  }
  return graph;
}

/** Undefined for a package. */
function placesFor(request: string, importer: string, { aliases }: Project): string[] | undefined {
  if (request.startsWith('.')) return [path.resolve(path.dirname(importer), request)];
  const prefix = Object.keys(aliases).find((each) => request.startsWith(`${each}/`));
  return prefix
    ? aliases[prefix]?.map((folder) => path.join(folder, request.slice(prefix.length)))
    : undefined;
}

function isFile(file: string): boolean {
  return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
}
