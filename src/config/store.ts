// Small JSON files that Floe keeps. A damaged one is reported and set aside, never overwritten.
import * as paths from "../core/paths";
import { exists, write } from "../util/fs";
import { Dict, isTable } from "../util/table";
import { readText } from "../util/text";
import { report } from "./problems";

function setAside(file: string, cause: string): void {
  // The target, not the link, so that a linked file is still the one that gets written next.
  const target = vim.uv.fs_realpath(file) ?? file;
  const aside = `${target}.${os.date("%Y%m%d-%H%M%S")}.damaged`;
  const moved = target === file ? vim.uv.fs_rename(target, aside)[0] : vim.uv.fs_copyfile(target, aside)[0];
  if (moved && target !== file) pcall(write, target, "{}\n");
  const outcome = moved ? `it is kept as ${vim.fs.basename(aside)}` : "it is ignored";
  report({ message: `${paths.short(file)} cannot be read (${cause}); ${outcome}`, file, line: 1 });
}

/** The object in a JSON file, or nothing if the file is absent or damaged. */
export function readJson(file: string): Dict<unknown> | undefined {
  if (!exists(file)) return undefined;
  const [ok, value] = pcall(() => vim.json.decode(readText(file), { luanil: { object: true }, skip_comments: true }));
  if (ok && isTable(value) && (value as unknown[]).length === 0) return value as Dict<unknown>;
  setAside(file, ok ? "it is not a JSON object" : tostring(value));
  return undefined;
}

/** A file in a format of Floe's own, which carries its version. */
export function readVersioned<T extends object>(file: string, version: number): Partial<T> | undefined {
  const value = readJson(file);
  if (!value || next(value)[0] === undefined) return undefined;
  if (value.version === version) return value as Partial<T>;
  setAside(file, `its format version is ${tostring(value.version)}, and this Floe reads ${version}`);
  return undefined;
}

export function writeVersioned(file: string, version: number, value: object): void {
  write(file, `${vim.json.encode(vim.tbl_extend("force", value, { version }), { indent: "  ", sort_keys: true })}\n`);
}
