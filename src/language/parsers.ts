// Treesitter highlighting for a buffer, with regex highlighting wherever a parser is missing or unusable.
import { isBig } from "../core/big_files";
import { later } from "../core/deferred";
import { load } from "../manager/registry";
import { state } from "../state";
import { notice } from "../ui/notice";
import { firstLine } from "../util/text";

const refused = new LuaSet<string>();

export function hasParser(language: string): boolean {
  return vim.api.nvim_get_runtime_file(`parser/${language}.*`, false).length > 0;
}

export function highlight(buffer: number): void {
  if (!vim.api.nvim_buf_is_loaded(buffer) || vim.b[buffer]?.ts_highlight === true || isBig(buffer)) return;
  const { filetype, buftype } = vim.bo[buffer] as vim.BufferOptions;
  if (filetype === "" || (buftype !== "" && buftype !== "nowrite" && buftype !== "acwrite")) return;
  // It maps filetypes to parsers, and defines the predicates that its queries use.
  load("nvim-treesitter", `ft ${filetype}`);
  const language = vim.treesitter.language.get_lang(filetype) ?? filetype;
  if (refused.has(language)) return;

  if (!hasParser(language)) {
    if (!state.plan.parsers.includes(language)) return;
    later(`parser ${language}`, () =>
      (require("./parser_install") as typeof import("./parser_install")).request(language, highlightAll),
    );
    return;
  }
  const [ok, message] = pcall(() => {
    const [added, cause] = vim.treesitter.language.add(language);
    if (!added) error(cause ?? "it did not load", 0);
    if (vim.treesitter.query.get(language, "highlights")) vim.treesitter.start(buffer, language);
  });
  if (ok) return;
  refused.add(language);
  notice(
    `the ${language} parser is unusable, so regex highlighting stands in; try :TSInstall! ${language} (${firstLine(message)})`,
    "warn",
  );
}

export function highlightAll(): void {
  for (const buffer of vim.api.nvim_list_bufs()) highlight(buffer);
}
