import * as paths from "../../base/paths";
import type { Dict } from "../../base/table";
import type { Entry } from "./tar";

export const VERSION = 1;
export const MANIFEST = "manifest.json";
/** The last entry: the checksum of the manifest. */
export const SEAL = "manifest.sha256";
/** In bytes. */
export const LIMIT = 4 * 1024 ** 3;

export interface Manifest {
  version: number;
  platform: string;
  /** Where each part was, to mend the absolute paths in tools' scripts. */
  homes: Dict<string>;
  /** The checksum of every other entry, by path. */
  entries: Dict<string>;
}

/** The top-level folders of a bundle, and where each lives on this machine. */
export function homes(): Record<string, string> {
  const site = `${paths.data}/site`;
  return {
    floe: paths.root,
    plugins: paths.pluginRoot(),
    parser: `${site}/parser`,
    "parser-info": `${site}/parser-info`,
    queries: `${site}/queries`,
    grammars: `${paths.data}/floe/grammars`,
    tools: paths.masonRoot(),
  };
}

/** The parts that hold, or go with, compiled code. */
export const NATIVE = ["parser", "parser-info", "queries", "grammars", "tools"];

export const platform = (): string => `${jit.os} ${jit.arch}`;

export function checksum({ kind, executable, content }: Entry): string {
  return vim.fn.sha256(`${kind}${kind === "file" && executable ? "+x" : ""} ${content}`);
}

/** Where a link at `path` leads within the bundle, or nothing if it leads out. */
export function linkTarget(path: string, target: string): string | undefined {
  if (string.find(target, "^/")[0] !== undefined || string.find(target, "[\\:]")[0] !== undefined) return undefined;
  const steps = vim.split(path, "/").slice(0, -1);
  let descended = false;
  for (const step of vim.split(target, "/", { trimempty: true })) {
    // Going up after going down could pass through another link.
    if (step === ".." && (descended || steps.pop() === undefined)) return undefined;
    if (step === ".." || step === ".") continue;
    steps.push(step);
    descended = true;
  }
  return steps.length === 0 ? undefined : table.concat(steps, "/");
}
