import type { Rolldown } from 'vite';
import { EARLY } from './split-modules.ts';

type Graph = Rolldown.ChunkingContext;

/** Packages that the first load or the editor holds anyway, or whose modules are all small. */
const LIGHT_PACKAGE =
  /node_modules\/(?:svelte|idb|comlink|@lucide\/svelte|@codemirror\/(?:state|view|commands))\//;

/** The module and all that static imports lead to, in either direction. */
function reachable(id: string, next: (id: string) => readonly string[] | undefined): string[] {
  const reached = new Set([id]);
  for (const each of reached) for (const other of next(each) ?? []) reached.add(other);
  return [...reached];
}

/** The app imports a split package by its name, but at first needs only the early half. */
function isInFirstLoad(id: string, graph: Graph): boolean {
  const importers = (each: string): string[] | undefined =>
    graph.getModuleInfo(each + EARLY) ? [] : graph.getModuleInfo(each)?.importers;
  return reachable(id, importers).some(
    (each) => each.endsWith(EARLY) || graph.getModuleInfo(each)?.isEntry,
  );
}

function isLight(id: string, graph: Graph): boolean {
  // Other CodeMirror packages import these, and chunks that import each other cannot start.
  if (id.includes('/@codemirror/')) return false;
  return reachable(id, (each) =>
    each.includes('node_modules') ? [] : graph.getModuleInfo(each)?.importedIds,
  ).every((each) => !each.includes('node_modules') || LIGHT_PACKAGE.test(each));
}

/**
 * Left alone, the bundler makes a chunk for each set of modules that the same features share: some
 * seventy, of a few hundred bytes each, and each a round trip. These go into one.
 */
export const codeSplitting: Rolldown.CodeSplittingOptions = {
  includeDependenciesRecursively: false,
  groups: [
    { name: (id, graph) => (isInFirstLoad(id, graph) ? 'first' : null) },
    { name: (id, graph) => (isLight(id, graph) ? 'common' : null), minShareCount: 2 },
  ],
};
