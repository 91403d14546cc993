// Treesitter highlighting for a buffer, with regex highlighting wherever a parser is missing or unusable.
import { later } from "../../base/deferred";
import { notice } from "../../base/notice";
import { patch } from "../../base/patch";
import { state } from "../../base/state";
import { firstLine, matches } from "../../base/text";
import { isBig } from "../../core/big_files";
import { load } from "../../manager/registry";
import { fault, hasParser } from "./health";
import defer * as install from "./install";

export { fault, hasParser } from "./health";

const refused = new LuaSet<string>();

function refuse(language: string, message: string): void {
  if (refused.has(language)) return;
  refused.add(language);
  const [cause] = string.gsub(firstLine(message), "^.*%.lua:%d+: ", "");
  notice(`the ${language} parser is unusable, so regex highlighting stands in (${cause}). Try :Floe sync`, "warn");
}

let guarded = false;

/** Neovim's own ftplugins for Lua, Markdown and help start a parser unasked, and stop with an error if it is unusable. */
export function guardFtplugins(): void {
  if (guarded) return;
  guarded = true;
  patch("Neovim: vim.treesitter.start", vim.treesitter, "start", (start) => (buffer, given) => {
    // Any other caller may be counting on the error.
    if (!matches(debug.getinfo(2, "S")?.source ?? "", "[/\\]ftplugin[/\\]")) return start(buffer, given);
    const language = given ?? vim.treesitter.language.get_lang(vim.bo[buffer ?? 0]?.filetype ?? "") ?? "";
    const cause = refused.has(language) ? "" : fault(language);
    if (cause === undefined) start(buffer, given);
    else refuse(language, cause);
  });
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
    later(`parser ${language}`, () => install.request(language, highlightAll));
    return;
  }
  const cause = fault(language);
  if (cause !== undefined) return refuse(language, cause);
  if (!vim.treesitter.query.get(language, "highlights")) return;
  const [ok, message] = pcall(vim.treesitter.start, buffer, language);
  if (ok) (vim.b[buffer] as vim.Variables).floe_parser = language;
  else refuse(language, message);
}

/** For a buffer whose filetype has been set. Neovim would go on with the parser of the one before. */
export function follow(buffer: number): void {
  const variables = vim.b[buffer] as vim.Variables;
  const started = variables.floe_parser;
  if (started !== undefined && started !== vim.treesitter.language.get_lang(vim.bo[buffer]?.filetype ?? "")) {
    variables.floe_parser = undefined;
    if (vim.treesitter.highlighter.active[buffer]?.tree.lang() === started) vim.treesitter.stop(buffer);
  }
  highlight(buffer);
}

export function highlightAll(): void {
  for (const buffer of vim.api.nvim_list_bufs()) highlight(buffer);
}
