// Treesitter highlighting for a buffer, with regex highlighting wherever a parser is missing or unusable.
import { later } from "../../base/deferred";
import { exists } from "../../base/fs";
import { notice } from "../../base/notice";
import { patch } from "../../base/patch";
import * as paths from "../../base/paths";
import { state } from "../../base/state";
import { firstLine, matches } from "../../base/text";
import { isBig } from "../../core/big_files";
import { isInstalled, load } from "../../manager/registry";
import { fault, hasParser } from "./health";
import defer * as install from "./install";
import defer * as links from "./links";

export { fault, hasParser } from "./health";

const refused = new LuaSet<string>();

function refuse(language: string, message: string): void {
  if (refused.has(language)) return;
  refused.add(language);
  const [cause] = string.gsub(firstLine(message), "^.*%.lua:%d+: ", "");
  notice(`the ${language} parser is unusable, so regex highlighting stands in (${cause}). Try :Floe sync`, "warn");
}

let guarded = false;

const judged = new LuaSet<string>();

/** Previews and embedded code load a parser by themselves. One that does not fit its queries is then as if it were absent. */
function guardLoading(): void {
  patch("Neovim: vim.treesitter.language.add", vim.treesitter.language, "add", (add) => (language, options) => {
    if (options !== undefined || typeof language !== "string" || !matches(language, "^[%w_]+$"))
      return add(language, options);
    if (!judged.has(language) && hasParser(language)) {
      judged.add(language);
      const cause = fault(language);
      if (cause !== undefined) refuse(language, cause);
    }
    if (!refused.has(language)) return add(language, options);
    // Neovim leaves an embedded language out only if this raises.
    const cause = `the ${language} parser is unusable`;
    if (debug.getinfo(2, "f")?.func === (pcall as unknown)) error(cause, 0);
    return $multi(undefined, cause);
  });
}

/** Neovim's `gx` stops with an error until a highlighter's first parse has ended. */
function parseBeforeLinks(): void {
  const mapping = vim.fn.maparg("gx", "n", false, true) as { desc?: string; callback?: (this: void) => void };
  const { desc = "", callback: open } = mapping;
  if (!open || !vim.startswith(desc, "Opens filepath or URI")) return;
  mapping.callback = () => (vim.b.ts_highlight === true && vim.treesitter.get_parser(0)?.parse([0, 1]), open());
  vim.fn.mapset("n", false, mapping);
}

/** Keeps Neovim's own ftplugins, which start a parser unasked, from stopping with an error if it is unusable. */
export function guardFtplugins(): void {
  if (guarded) return;
  guarded = true;
  guardLoading();
  parseBeforeLinks();
  patch("Neovim: vim.treesitter.start", vim.treesitter, "start", (start) => (buffer, given) => {
    // Any other caller may be counting on the error.
    if (!matches(debug.getinfo(2, "S")?.source ?? "", "[/\\]ftplugin[/\\]")) return start(buffer, given);
    const language = given ?? vim.treesitter.language.get_lang(vim.bo[buffer ?? 0]?.filetype ?? "") ?? "";
    const cause = refused.has(language) ? "" : fault(language);
    if (cause === undefined) start(buffer, given);
    else refuse(language, cause);
  });
}

const seen = new LuaSet<string>();

function seeToQueries(language: string | undefined): void {
  if (language === undefined || seen.has(language) || !isInstalled("nvim-treesitter")) return;
  seen.add(language);
  const site = `${paths.data}/site`;
  const linked = vim.uv.fs_lstat(`${site}/queries/${language}`) !== undefined;
  if (linked && !exists(`${site}/queries/${language}`)) pcall(links.mendLinks);
  else if (!linked && !exists(`${site}/after/queries/${language}`))
    later("queries", () => pcall(links.lendQueries, language));
}

export function highlight(buffer: number): void {
  if (!vim.api.nvim_buf_is_loaded(buffer) || isBig(buffer)) return;
  if (vim.b[buffer]?.ts_highlight === true) return seeToQueries(vim.treesitter.highlighter.active[buffer]?.tree.lang());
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
  seeToQueries(language);
  const cause = fault(language);
  if (cause !== undefined) return refuse(language, cause);
  if (!vim.treesitter.query.get(language, "highlights")) return;
  const [ok, message] = pcall(vim.treesitter.start, buffer, language);
  if (ok) (vim.b[buffer] as vim.Variables).floe_parser = language;
  else refuse(language, message);
}

/** Gives a buffer the parser of the filetype that has been set. Neovim would go on with the parser of the one before. */
export function follow(buffer: number): void {
  const variables = vim.b[buffer] as vim.Variables;
  const started = variables.floe_parser;
  if (started !== undefined && started !== vim.treesitter.language.get_lang(vim.bo[buffer]?.filetype ?? "")) {
    variables.floe_parser = undefined;
    if (vim.treesitter.highlighter.active[buffer]?.tree.lang() === started) vim.treesitter.stop(buffer);
  }
  highlight(buffer);
}

/** Starts a parser in each buffer that can have one now. */
export function highlightAll(): void {
  for (const buffer of vim.api.nvim_list_bufs()) highlight(buffer);
}
