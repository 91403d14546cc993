// A project's .floe.lua, which runs only while Neovim's trust database has its present contents.
import * as paths from "../core/paths";
import { notice } from "../ui/notice";
import { exists, isInside, read } from "../util/fs";
import { LIMITS } from "./limits";

const trust = () => require("../trust/project") as typeof import("../trust/project");
const database = () => require("../trust/database") as typeof import("../trust/database");
const held = () => require("../trust/held") as typeof import("../trust/held");

/** The nearest one from a path up to the root of its project. */
export function nearestProjectFile(path: string): string | undefined {
  const { folderOf, projectOf, upwards, PROJECT_FILE } = trust();
  const { root } = projectOf(path);
  const files = upwards(folderOf(path)).map((folder) => `${folder}/${PROJECT_FILE}`);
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
    if (file === undefined && (database().marks()[above] ?? "!") !== "!")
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
  const { isOwn, projectOf } = trust();
  const marks = database().marks();
  // Neovim's own :trust stores a link under the name of what it leads to.
  const stored = [marks[file], marks[vim.uv.fs_realpath(file) ?? file]];
  const verdict = stored[0] ?? stored[1];
  const [readable, bytes] = pcall(readProjectFile, file);
  const never = !readable ? bytes : isOwn(file) ? undefined : "it belongs to another user";
  if (never === undefined && verdict === vim.fn.sha256(bytes)) return bytes;
  if (verdict === "!") return undefined;
  held().hold({ project: projectOf(file).root, tool: ".floe.lua", file, outcome: "passed over", never }, true);
  const name = vim.fn.strtrans(paths.short(file));
  const news = verdict === undefined ? "is not trusted" : "has changed since it was trusted";
  if (never !== undefined) notice(`${name} did not run: ${never}`, "warn");
  else notice(`${name} ${news}, so it did not run. Read it, then run :Floe trust`, "warn");
  return undefined;
}
