// A project's .floe.lua, which runs only while Neovim's trust database has its present contents.
import * as paths from "../core/paths";
import { notice } from "../ui/notice";
import { read } from "../util/fs";

/** The nearest one above the first file argument, or above the working directory. */
export function projectFile(): string | undefined {
  const first = vim.fn.argc() > 0 ? vim.fn.fnamemodify(vim.fn.argv(0) as string, ":p") : "";
  for (const folder of vim.fs.parents(
    vim.fn.isdirectory(first) === 1 ? `${first}/file` : first === "" ? `${vim.fn.getcwd()}/file` : first,
  )) {
    if (vim.uv.fs_stat(`${folder}/.floe.lua`)?.type === "file") return vim.uv.fs_realpath(`${folder}/.floe.lua`);
  }
  return undefined;
}

/** The file's bytes if they are trusted. vim.secure.read would stop the editor with a question, so its database is read here. */
export function trustedBytes(file: string): string | undefined {
  const [bytes] = read(file);
  const database = `\n${string.gsub(read(`${vim.fn.stdpath("state")}/trust`)[0] ?? "", "\r", "")[0]}`;
  const verdict = string.match(database, `\n(%S+) ${vim.pesc(file)}\n`)[0] as string | undefined;
  if (bytes !== undefined && verdict === vim.fn.sha256(bytes)) return bytes;
  const news = verdict === undefined ? "is not trusted" : "has changed since it was trusted";
  if (verdict !== "!") notice(`${paths.short(file)} ${news}, so it did not run. Read it, then run :Floe trust`, "warn");
  return undefined;
}
