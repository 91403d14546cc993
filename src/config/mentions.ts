// The user's code also runs long after start-up, in a `config` or on an event, so some questions go by its text.
import { list, read, walk } from "../base/fs";
import * as paths from "../base/paths";
import { matchesAny } from "../base/text";
import { ran } from "./sources";

/** Whether one of these Lua patterns is in any of the user's Lua or Vim files. */
export function mentions(...patterns: string[]): boolean {
  if (!ran.code) return false;
  const has = (file: string): boolean =>
    matchesAny(file, ["%.lua$", "%.vim$"]) && matchesAny(read(file)[0] ?? "", patterns);
  return (
    ran.sources.some(({ text }) => matchesAny(text, patterns)) ||
    list(paths.custom)
      .filter((name) => name !== "pack" && name !== "node_modules" && !vim.startswith(name, "."))
      .some((name) => has(`${paths.custom}/${name}`) || walk(`${paths.custom}/${name}`, 8).some((file) => has(file)))
  );
}
