// Small JSON files that Floe keeps. A damaged one is reported and set aside, never overwritten.
import { exists, write } from "./fs";
import { Failure, Limit, readJsonc } from "./json";
import { LIMITS } from "./limits";
import * as paths from "./paths";
import { report } from "./problems";
import { Dict, isTable } from "./table";
import defer * as keeping from "./move_aside";

/** Renames a file that cannot be used, and reports it. */
export function setAside(file: string, cause: string): void {
  // The target, not the link, so that a linked file is still the one that gets written next.
  const target = vim.uv.fs_realpath(file) ?? file;
  const linked = vim.uv.fs_lstat(file)?.type === "link";
  const [moved, aside] = pcall(
    keeping.moveAside,
    target,
    `${target}.${keeping.stamp()}`,
    ".damaged",
    linked ? "copy" : "move",
  );
  if (moved && linked) pcall(write, target, "{}\n");
  const outcome = moved ? `it is kept as ${vim.fs.basename(aside)}` : "it is ignored";
  report({ message: `${paths.short(file)} cannot be read (${cause}); ${outcome}`, file, line: 1 });
}

/** The object in a JSON file that is there, or why there is none. It changes nothing. */
export function parseObject(file: string, limit: Limit): LuaMultiReturn<[Dict<unknown> | undefined, Failure?]> {
  const [value, failure] = readJsonc(file, limit);
  if (isTable(value) && (value as unknown[]).length === 0) return $multi(value as Dict<unknown>);
  return $multi(
    undefined,
    failure ?? { cause: value === undefined ? "it is empty" : "it is not a JSON object", line: 1 },
  );
}

/** The object in a JSON file, or nothing if the file is absent or damaged. */
export function readJson(file: string, limit: Limit = LIMITS.stored): Dict<unknown> | undefined {
  if (!exists(file)) return undefined;
  const [value, failure] = parseObject(file, limit);
  if (failure) setAside(file, failure.cause);
  return value;
}

/** The table in a file that carries its version. One that is damaged, or of another version, is set aside. */
export function readVersioned<T extends object>(file: string, version: number, limit?: Limit): Partial<T> | undefined {
  const value = readJson(file, limit);
  if (!value || next(value)[0] === undefined) return undefined;
  if (value.version === version) return value as Partial<T>;
  setAside(file, `its format version is ${tostring(value.version)}, and this Floe reads ${version}`);
  return undefined;
}

/** The table in one field of a versioned file. It is empty if the file or the field is not there. */
export function readEntries<T>(file: string, version: number, field: string): Dict<T> {
  const found = readVersioned<Dict<Dict<T>>>(file, version)?.[field];
  return isTable(found) ? found : {};
}

/** Writes a table as JSON, with its version, in one step. */
export function writeVersioned(file: string, version: number, value: object): void {
  write(file, `${vim.json.encode(vim.tbl_extend("force", value, { version }), { indent: "  ", sort_keys: true })}\n`);
}
