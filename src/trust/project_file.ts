// A project's .floe.lua, which runs only while Neovim's trust database has its present contents.
import { exists, isInside, read } from "../base/fs";
import { LIMITS } from "../base/limits";
import { notice } from "../base/notice";
import * as paths from "../base/paths";
import defer * as database from "./database";
import defer * as held from "./held";
import defer * as trust from "./project";

/** The nearest one from a path up to the root of its project. */
export function nearestProjectFile(path: string): string | undefined {
  const { root } = trust.projectOf(path);
  const files = trust.upwards(trust.folderOf(path)).map((folder) => `${folder}/${trust.PROJECT_FILE}`);
  return files.find((file) => isInside(root, file) && vim.uv.fs_stat(file)?.type === "file");
}

/** What the editor was started on, until `:Floe trust` chooses another project's file. False for none. */
let place: string | false | undefined;

export function chooseProjectFile(file: string | false): void {
  place = file;
}

/** The one that applies to this editor. */
export function projectFile(): string | undefined {
  place ??= vim.fn.fnamemodify(vim.fn.argc() > 0 ? (vim.fn.argv(0) as string) : ".", ":p");
  if (place === false) return undefined;
  for (const folder of vim.fs.parents(`${place}/file`)) {
    if (!exists(`${folder}/.floe.lua`)) continue;
    const file = nearestProjectFile(place);
    const above = `${vim.uv.fs_realpath(folder)}/.floe.lua`;
    if (file === undefined && (database.marks()[above] ?? "!") !== "!")
      notice(`${paths.short(above)} is above this project, so it did not run; link to it from the project's root`);
    return file;
  }
  return undefined;
}

/** Raises if it is past the limit. */
export function readProjectFile(file: string): string {
  const [bytes, refusal] = read(file, LIMITS.project.bytes);
  return bytes ?? error(refusal ?? file, 0);
}

/** The file's bytes, if they are trusted. */
export function trustedBytes(file: string): string | undefined {
  const marks = database.marks();
  // Neovim's own :trust stores a link under the name of what it leads to.
  const stored = [marks[file], marks[vim.uv.fs_realpath(file) ?? file]];
  const verdict = stored[0] ?? stored[1];
  const [readable, bytes] = pcall(readProjectFile, file);
  const never = !readable ? bytes : trust.isOwn(file) ? undefined : "it belongs to another user";
  if (never === undefined && verdict === vim.fn.sha256(bytes)) return bytes;
  if (verdict === "!") return undefined;
  held.hold({ project: trust.projectOf(file).root, tool: ".floe.lua", file, outcome: "passed over", never }, true);
  const name = vim.fn.strtrans(paths.short(file));
  const news = verdict === undefined ? "is not trusted" : "has changed since it was trusted";
  if (never !== undefined) notice(`${name} did not run: ${never}`, "warn");
  else notice(`${name} ${news}, so it did not run. Read it, then run :Floe trust`, "warn");
  return undefined;
}
