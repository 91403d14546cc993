// What import needs to know of one kind of config. Each kind is a file in kinds/.
import { LIMITS } from "../../base/limits";
import { parseObject } from "../../base/store";
import { Dict, entries } from "../../base/table";
import { matches } from "../../base/text";
import type { LuaSource, Statement } from "./lua_file";
import type { VimSource } from "./vim_file";

/** An old config, read as data. */
export interface Contents {
  folder: string;
  /** The user's own files, by their paths from the folder. */
  files: string[];
  lua: Dict<LuaSource>;
  vim: Dict<VimSource>;
  /** What could not be read, as `file:line: cause`. */
  unread: string[];
}

export interface Arrangement {
  /** By path from lua/custom: the file that it comes from, and its text if that is not the same. */
  files: Dict<{ from: string; text?: string }>;
  /** The modules that the entry file turns on. */
  modules: string[];
  /** Lines of the entry file that run before the old init.lua. */
  before: string[];
  /** Lines of the entry file that run once the plugins have started. */
  after: string[];
  /** Each is `file:line: what to do`. */
  hands: string[];
  /** What will differ, and belongs to no line. */
  remarks: string[];
}

export const TAKEN =
  "Where you, or a plugin that you have added, map a key which the distribution has too, yours now wins.";

export const HABITS =
  "The distribution's options are lines in modules/imported.lua. They are those of its latest release, which may not be the one that you ran.";

export const OLDER =
  "This config ran a LazyVim from before its release 14. Where LazyVim's own keys, options or tools have changed since, you get the later ones.";

export const THEME = "Unless a plugin of yours sets one, the theme is now tokyonight.";

export interface Kind {
  name: string;
  recognises(this: void, found: Contents): boolean;
  /** Why this layout of it cannot be brought along, if it cannot. */
  refuses?(this: void, found: Contents): string | undefined;
  /** The folder whose files are copied as they are. Nothing else is. */
  only?: string;
  /** Whether lua/plugins is loaded even if no file says so. */
  loadsPlugins?: boolean;
  /** The plugins whose pins are left behind, beside those that Floe ships. */
  unpinned?: string[];
  /** Whether a top-level statement only does what Floe does anyway. A file that has no other is not copied. */
  isStock?(this: void, statement: Statement): boolean;
  /** Patterns of the calls, at any depth, that have nothing left to do. */
  idleCalls?: string[];
  /** Whether its manager lets all of the config use the plugins, and not only what follows its set-up. */
  packages?: boolean;
  /** Whether a distribution has chosen the leaders and options that the config is silent on. */
  distribution?: boolean;
  /** Adds the entry file's lines, and what needs a hand. `into.files` is filled by then, and may be changed. */
  bring?(this: void, found: Contents, into: Arrangement): void;
}

/** By plugin. It is empty if there is no lock file, or none that can be read. */
export const lockOf = ({ folder }: Contents): Dict<unknown> =>
  parseObject(`${folder}/lazy-lock.json`, LIMITS.lock)[0] ?? {};

/** Each file's code, without its comments. A starter's example files return before they do anything. */
export const codes = ({ lua, vim: scripts }: Contents): [file: string, code: string][] =>
  entries<{ code: string }>({ ...lua, ...scripts })
    .map(([file, { code }]): [string, string] => [file, code])
    .filter(([, code]) => !matches(code, "^%s*if true then%s+return"));

export const anyCode = (found: Contents, ...patterns: string[]): boolean =>
  codes(found).some(([, code]) => patterns.some((pattern) => matches(code, pattern)));

/** Visits each line of code, without its comments. `place` is `file:line`. */
export function eachLine(found: Contents, visit: (place: string, code: string) => void): void {
  for (const [file, code] of codes(found))
    for (const [line, text] of ipairs(vim.split(code, "\n", { plain: true }))) visit(`${file}:${line}`, text);
}

/** Lists each line that matches a row, with the first such row's advice. */
export function nameLines(found: Contents, into: Arrangement, rows: [pattern: string, advice: string][]): void {
  eachLine(found, (place, code) => {
    const row = rows.find(([pattern]) => matches(code, pattern));
    if (row) into.hands.push(`${place}: ${row[1]}`);
  });
}
