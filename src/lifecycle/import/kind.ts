// What import needs to know of one kind of config. Each kind is a file in kinds/.
import { Dict, entries } from "../../base/table";
import { matches } from "../../base/text";
import type { LuaSource, Statement } from "./lua_file";

/** An old config, read as data. */
export interface Contents {
  folder: string;
  /** The user's own files, by their paths from the folder. */
  files: string[];
  lua: Dict<LuaSource>;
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
}

export interface Kind {
  name: string;
  recognises(this: void, found: Contents): boolean;
  /** The folder whose files are copied as they are. Nothing else is. */
  only?: string;
  /** Whether lua/plugins is loaded even if no file says so. */
  loadsPlugins?: boolean;
  /** The plugins whose pins are left behind, beside those that Floe ships. */
  unpinned?: string[];
  /** Whether a top-level statement only does what Floe does anyway. A file that has no other is not copied. */
  isStock?(this: void, statement: Statement): boolean;
  /** Adds the entry file's lines, and what needs a hand. `into.files` is filled by then, and may be changed. */
  bring?(this: void, found: Contents, into: Arrangement): void;
}

export const anyCode = ({ lua }: Contents, ...patterns: string[]): boolean =>
  entries(lua).some(([, { code }]) => patterns.some((pattern) => matches(code, pattern)));

/** Visits each line of Lua, without its comments. `place` is `file:line`. */
export function eachLine({ lua }: Contents, visit: (place: string, code: string) => void): void {
  // A starter's example files return before they do anything.
  for (const [file, { code }] of entries(lua).filter(([, each]) => !matches(each.code, "^%s*if true then return")))
    for (const [line, text] of ipairs(vim.split(code, "\n", { plain: true }))) visit(`${file}:${line}`, text);
}

/** Lists each line that matches a row, with the first such row's advice. */
export function nameLines(found: Contents, into: Arrangement, rows: [pattern: string, advice: string][]): void {
  eachLine(found, (place, code) => {
    const row = rows.find(([pattern]) => matches(code, pattern));
    if (row) into.hands.push(`${place}: ${row[1]}`);
  });
}
