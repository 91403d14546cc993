// Neovim's own menu, opened as you type.
import { CompletionKeys, isBig, isTrusted, listen } from "../../../../src/api";
import defer * as offers from "../offers";
import defer * as quiet from "../quiet";
import defer * as snippets from "./snippets";

/** The flags of 'complete' for the words of other buffers. It has none for only some of them. */
const OTHERS = ["w", "b", "u", "U"];

/** An ftplugin's 'omnifunc' may run what it completes, as Python's does with imports. A server's is written in Lua. */
function mayUseOmnifunc(buffer: number): boolean {
  const name = vim.bo[buffer]?.omnifunc ?? "";
  return name !== "" && (vim.startswith(name, "v:lua.") || isTrusted(vim.api.nvim_buf_get_name(buffer)));
}

function chooseBuffers(buffer: number): void {
  const [options, variables] = [vim.bo[buffer] as vim.BufferOptions, vim.b[buffer] as vim.Variables];
  const flags = vim.list.unique([...vim.split(options.complete, ","), ...((variables.floe_unread ?? []) as string[])]);
  const closed = vim.api
    .nvim_list_bufs()
    .some((other) => (vim.bo[other]?.buflisted || vim.fn.bufwinid(other) > 0) && !offers.lendsWords(other));
  variables.floe_unread = closed ? flags.filter((flag) => OTHERS.includes(flag)) : undefined;
  options.complete = table.concat(
    flags.filter((flag) => !closed || !OTHERS.includes(flag)),
    ",",
  );
}

/** Neovim looks at 'autocomplete' after each character. A global value is the user's. */
function keepQuiet(): void {
  if (vim.b.floe_autocomplete !== true || vim.go.autocomplete || isBig()) return;
  const wanted = !quiet.isQuiet(vim.api.nvim_get_vvar("char") as string);
  if (vim.bo.autocomplete !== wanted) vim.bo.autocomplete = wanted;
}

export function prepare(buffer: number): void {
  const [options, variables] = [vim.bo[buffer] as vim.BufferOptions, vim.b[buffer] as vim.Variables];
  if (isBig(buffer) && variables.floe_autocomplete === true) options.autocomplete = false;
  if (options.buftype !== "" || isBig(buffer)) return;
  const served =
    _G.package.loaded["vim.lsp"] === undefined
      ? []
      : vim.lsp.get_clients({ bufnr: buffer, method: "textDocument/completion" });
  // This lets an accepted item bring its snippet and its imports.
  for (const client of served) vim.lsp.completion.enable(true, client.id, buffer, { autotrigger: true });
  const listed = vim.split(options.complete, ",").includes("o");
  if (!listed && served.length > 0 && mayUseOmnifunc(buffer)) options.complete = `o,${options.complete}`;
  // Setting the filetype again brings the ftplugin's back.
  if (listed && options.omnifunc !== "" && !mayUseOmnifunc(buffer))
    options.complete = table.concat(
      vim.split(options.complete, ",").filter((flag) => flag !== "o"),
      ",",
    );
  options.completeopt = "menuone,noselect,popup,fuzzy";
  options.autocomplete = variables.floe_autocomplete = true;
  if (buffer !== vim.api.nvim_get_current_buf()) return;
  listen(vim.api.nvim_create_augroup("floe.completion.quiet", {}), ["InsertCharPre", "TextChangedI"], keepQuiet);
  chooseBuffers(buffer);
  snippets.join();
}

function scrollDocumentation(keys: string): string | undefined {
  const { preview_winid: window } = vim.fn.complete_info(["selected", "preview_winid"]) as { preview_winid?: number };
  if (window === undefined || !vim.api.nvim_win_is_valid(window)) return undefined;
  vim.schedule(() => vim.api.nvim_win_call(window, () => vim.cmd(`normal! ${vim.keycode(keys)}`)));
  return "";
}

export const hasChosen = (): boolean => (vim.fn.complete_info(["selected"]) as { selected: number }).selected >= 0;

export function perform(action: keyof CompletionKeys): string | undefined {
  if (vim.fn.pumvisible() === 0)
    return action === "show_completion" ? (mayUseOmnifunc(0) ? "<C-x><C-o>" : "<C-n>") : undefined;
  if (action === "confirm") return hasChosen() ? "<C-y>" : "<C-n><C-y>";
  if (action === "doc_up" || action === "doc_down") return scrollDocumentation(action === "doc_up" ? "<C-u>" : "<C-d>");
  return { show_completion: "", hide_completion: "<C-e>", prev_item: "<C-p>", next_item: "<C-n>" }[action];
}
