// The record of generations: what Floe, its plugins, parsers and tools were at, around each switch.
import { list, read } from "../../base/fs";
import * as paths from "../../base/paths";
import { readVersioned, writeVersioned } from "../../base/store";
import { Dict, entries } from "../../base/table";
import { git, gitOrRaise, headOf } from "../../install/git";
import type { Generation, History, Places } from "./generation";
import { parserRevisions, toolVersions } from "./kept";
import { HISTORY } from "./places";

export const FORMAT = 1;
export const LIMIT = 10;

export function readHistory(): History {
  const { root, current, generations } = readVersioned<History>(HISTORY, FORMAT) ?? {};
  return root === paths.root && generations ? { root, current, generations } : { root: paths.root, generations: [] };
}

export function writeHistory(history: History): void {
  if (!vim.deep_equal(history, readHistory())) writeVersioned(HISTORY, FORMAT, history);
}

export function byId(history: History, id: number | undefined): Generation | undefined {
  return history.generations.find((generation) => generation.id === id);
}

/** The history with `generation` as its current one, less the oldest past the limit. */
export function withCurrent(history: History, generation: Generation): History {
  const generations = [...history.generations.filter(({ id }) => id !== generation.id), generation];
  table.sort(generations, (a, b) => a.id < b.id);
  while (generations.length > LIMIT) {
    const oldest = generations.findIndex(({ id }) => id !== generation.id && id !== history.current);
    generations.splice(oldest, 1);
  }
  return { root: history.root, current: generation.id, generations };
}

export function nextId(history: History): number {
  return (history.generations[history.generations.length - 1]?.id ?? 0) + 1;
}

export const short = (commit: string | undefined): string => string.sub(commit ?? "none", 1, 9);

/** What differs, a line each. Something that only one of the two has is no difference. */
export function differences(from: Generation, to: Generation): string[] {
  const lines = from.floe === to.floe ? [] : [`Floe: ${short(from.floe)} -> ${short(to.floe)}`];
  for (const kind of ["plugins", "parsers", "tools"] as const) {
    for (const [name, version] of entries(to[kind])) {
      const before = from[kind][name];
      if (before === undefined || before === version) continue;
      const change = kind === "tools" ? `${before} -> ${version}` : `${short(before)} -> ${short(version)}`;
      lines.push(`${string.sub(kind, 1, -2)} ${name}: ${change}`);
    }
  }
  return lines;
}

/** What is on disk now: the current generation, or a new one if something has been moved by other means. */
export function present(history: History, places: Places, built: string[]): Generation {
  const plugins: Dict<string> = {};
  for (const name of list(places.plugins)) plugins[name] = headOf(`${places.plugins}/${name}`);
  const branch = git(paths.root, "symbolic-ref", "--quiet", "--short", "HEAD");
  const found: Generation = {
    id: nextId(history),
    parent: history.current,
    time: os.time(),
    floe: gitOrRaise(paths.root, "rev-parse", "HEAD"),
    branch: branch.ok ? vim.trim(branch.stdout) : undefined,
    plugins,
    built,
    parsers: parserRevisions(paths.data),
    tools: toolVersions(places.tools),
    lock: read(places.lock)[0],
    places,
  };
  const current = byId(history, history.current);
  if (!current || differences(current, found).length > 0) return found;
  found.parent = current.parent;
  return { ...found, id: current.id, time: current.time };
}
