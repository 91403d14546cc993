// Puts nvim-treesitter's queries on 'runtimepath', by links, so that they follow it through updates and rollbacks.
import { copyTree, link } from "../../base/copy";
import { exists, list, makeDirectory, read, realPath, replace, write } from "../../base/fs";
import * as paths from "../../base/paths";
import { platform } from "../../base/platform";
import { matches } from "../../base/text";
import { find } from "../../manager/registry";
import { installFolder } from "./grammars";
import { textOf } from "./queries";

const shipped = (): string => `${find("nvim-treesitter")?.dir}/runtime/queries`;

/** A link that still holds when the home folder has moved. Windows allows only one to a folder, by its whole path. */
function linkTo(target: string, path: string): void {
  makeDirectory(vim.fs.dirname(path));
  const way = vim.fs.relpath(paths.data, target);
  const depth = vim.fs.relpath(realPath(paths.data) ?? "", realPath(vim.fs.dirname(path)) ?? "");
  const relative = !platform.windows && way !== undefined && depth !== undefined;
  replace(path, (draft) => link(relative ? string.rep("../", vim.split(depth, "/").length) + way : target, draft));
}

/** Neovim keeps a list of the folders that existed when 'runtimepath' was last set, and the queries that it has read. */
export const refreshRuntime = (): void => vim.cmd("let &runtimepath = &runtimepath");

export function lacksQueries(language: string): boolean {
  return exists(`${shipped()}/${language}`) && list(`${installFolder("queries")}/${language}`).length === 0;
}

/** `own` is a folder of queries that the grammar brings. It is linked if it stays where it is. */
export function linkQueries(language: string, own?: { folder: string; stays: boolean }): void {
  const [source, path] = [own?.folder ?? `${shipped()}/${language}`, `${installFolder("queries")}/${language}`];
  if (own && !own.stays) replace(path, (draft) => copyTree(source, draft, "follow"));
  else if (exists(source)) linkTo(source, path);
}

/** Mends the links that were made by whole paths, before the home folder moved. */
export function mendLinks(): void {
  const folder = installFolder("queries");
  const broken = list(folder).filter((language) => !exists(`${folder}/${language}`));
  for (const language of broken) linkQueries(language);
  if (broken.length > 0) refreshRuntime();
}

export const lentFolder = (language: string): string => `${paths.data}/site/after/queries/${language}`;

/** Neovim's own parsers have few queries. This adds those that fit them, where any other comes first. */
export function lendQueries(language: string): void {
  makeDirectory(lentFolder(language));
  for (const name of ["folds", "indents", "locals"]) {
    const [text, file] = [textOf(shipped(), language, name), `${lentFolder(language)}/${name}.scm`];
    const others = vim.api
      .nvim_get_runtime_file(`queries/${language}/${name}.scm`, true)
      .filter((each) => each !== file);
    const wanted = others.every((each) => matches(read(each)[0] ?? "", "^;+%s*extends"));
    const fits = wanted && text !== "" && pcall(() => vim.treesitter.query.parse(language, text))[0];
    if (!fits) vim.uv.fs_unlink(file);
    else if (read(file)[0] !== text) write(file, text, false);
  }
  refreshRuntime();
}
