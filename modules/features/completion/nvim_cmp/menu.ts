// nvim-cmp's menu, behind the role's keys. A mapping in the user's own options comes first, and falls back on these.
import { CompletionKeys } from "../../../../src/api";
import { askConfig, askView, cmp, isRunning } from "./plugin";
import defer * as offers from "../offers";
import defer * as setup from "./setup";

/** The item that Floe's keys have moved to. */
let chosen: object | undefined;

const isOpen = (): boolean => askView((view) => view.visible()) === true;

export function prepare(): void {
  const before = vim.b.changedtick;
  vim.schedule(() => {
    if (!isRunning()) return;
    // The user may have set it up, or set it up anew, since it loaded.
    setup.join();
    // Its source looks for servers only on InsertEnter, and one may attach later than that.
    if (vim.fn.mode() === "i" && vim.fn.exists("#cmp_nvim_lsp#InsertEnter") === 1)
      vim.api.nvim_exec_autocmds("InsertEnter", { group: "cmp_nvim_lsp", modeline: false });
    // It misses what is typed in one burst with the key that starts Insert mode, as happens while it loads.
    const automatic = askConfig((config) => config.enabled() && config.get().completion?.autocomplete !== false);
    if (automatic && !isOpen() && vim.b.changedtick !== before && offers.isMidWord())
      cmp().complete({ reason: "auto" });
  });
}

export function run(action: keyof CompletionKeys): void {
  if (action === "show_completion") setup.noteAsked();
  if (action === "show_completion") cmp().complete();
  else if (action === "hide_completion") cmp().abort();
  else if (action === "confirm") cmp().confirm({ select: true });
  else if (action === "doc_up" || action === "doc_down") cmp().scroll_docs(action === "doc_up" ? -4 : 4);
  else {
    cmp()[action === "next_item" ? "select_next_item" : "select_prev_item"]({ behavior: "select" });
    chosen = askView((view) => view.get_selected_entry());
  }
}

export function perform(action: keyof CompletionKeys): string | undefined {
  const scrolls = action === "doc_up" || action === "doc_down";
  const applies = scrolls ? askView((view) => view.docs_view.visible()) : action === "show_completion" || isOpen();
  return applies
    ? `<Cmd>lua require("floe.modules.features.completion.nvim_cmp.menu").run("${action}")<CR>`
    : undefined;
}

export function hasChosen(): boolean {
  const selected = isOpen() ? askView((view) => view.get_selected_entry()) : undefined;
  return selected !== undefined && (selected === chosen || selected === askView((view) => view.get_active_entry()));
}

export function close(): void {
  if (isOpen()) vim.schedule(() => cmp().close());
}

export const hasSources = (): boolean => askConfig(({ global }) => global.sources?.[0] !== undefined) === true;

export const completesCommands = (): boolean => askConfig(({ cmdline }) => cmdline[":"] !== undefined) === true;
