// nvim-treesitter puts its queries on 'runtimepath' only for the parsers that it has built, and so not for Neovim's own.
import { read } from "../../base/fs";
import { capture } from "../../base/text";
import { find } from "../../manager/registry";
import { hasParser } from "./health";

export function textOf(folder: string, language: string, name: string): string {
  const text = read(`${folder}/${language}/${name}.scm`)[0] ?? "";
  const inherited = vim.split(capture(text, "^;+%s*inherits:%s*(%S+)") ?? "", ",", { trimempty: true });
  const own = string.gsub(text, "^;+%s*inherits:[^\n]*", "")[0];
  return table.concat([...inherited.map((base) => textOf(folder, base, name)), own]);
}

/** Whether a language has a query, after giving it nvim-treesitter's if it had none and that fits its parser. */
export function provideQuery(language: string, name: string): boolean {
  if (!hasParser(language)) return false;
  const [usable, query] = pcall(() => vim.treesitter.query.get(language, name));
  const plugin = find("nvim-treesitter");
  if (!usable || query !== undefined || !plugin) return usable && query !== undefined;
  const text = textOf(`${plugin.dir}/runtime/queries`, language, name);
  if (text === "" || !pcall(() => vim.treesitter.query.parse(language, text))[0]) return false;
  vim.treesitter.query.set(language, name, text);
  return true;
}
