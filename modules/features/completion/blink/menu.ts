// blink.cmp's menu, behind the role's keys.
import { CompletionKeys, Dict, hasFailed, isInstalled, isLoaded, later, load, relyOn, use } from "../../../../src/api";
import defer * as engines from "../engine";
import defer * as offers from "../offers";
import defer * as quiet from "../quiet";

const COMMANDS: Record<keyof CompletionKeys, string> = {
  show_completion: "show",
  hide_completion: "hide",
  prev_item: "select_prev",
  next_item: "select_next",
  confirm: "select_and_accept",
  doc_up: "scroll_documentation_up",
  doc_down: "scroll_documentation_down",
};

const blink = (): Dict<() => boolean | undefined> => use("blink.cmp");

const isListening = (): boolean => _G.package.loaded["blink.cmp.completion"] !== undefined;

/** blink.cmp finishes its set-up in the background, and has no event for that. */
function whenListening(job: () => void, tries = 200): void {
  if (isListening()) job();
  else if (tries > 0) vim.defer_fn(() => whenListening(job, tries - 1), 10);
}

export const isThere = (): boolean => !hasFailed("blink-cmp") && isInstalled("blink-cmp");

function start(): void {
  if (isLoaded("blink-cmp")) return;
  // A spec of the user's may be loading it at this very moment, in a set-up that waits for git.
  load("blink-cmp", "completion");
  if (!isThere()) return engines.prepare(vim.api.nvim_get_current_buf());
  // It has missed what was typed while it loaded.
  whenListening(() => offers.isMidWord() && !quiet.keepsQuiet("blink-cmp") && blink().show?.());
}

/** It loads in a quiet moment, so that it holds up no key. */
export function prepare(): void {
  if (!isLoaded("blink-cmp") && vim.bo.buftype !== "prompt") later("blink.cmp", start);
}

/** blink.cmp moves its selection a moment after the key, and the next key may be here first. */
let choosing = false;

export function hasChosen(): boolean {
  if (!isLoaded("blink-cmp") || blink().is_menu_visible?.() !== true) return false;
  const list = () => use<{ is_explicitly_selected: boolean; selected_item_idx?: number }>("blink.cmp.completion.list");
  return (
    choosing ||
    relyOn("blink.cmp: list", () => list().is_explicitly_selected && list().selected_item_idx !== undefined) === true
  );
}

export function perform(action: keyof CompletionKeys): string | undefined {
  if (!isLoaded("blink-cmp")) {
    if (action !== "show_completion") return undefined;
    vim.schedule(() => load("blink-cmp", "completion") && whenListening(() => blink().show?.()));
    return "";
  }
  const done = blink()[COMMANDS[action]]?.() === true;
  if (done && (action === "next_item" || action === "prev_item")) {
    choosing = true;
    vim.schedule(() => (choosing = false));
  }
  return done || action === "show_completion" ? "" : undefined;
}

export function close(): void {
  if (isLoaded("blink-cmp")) blink().hide?.();
}

export function completesCommands(): boolean {
  const given = isLoaded("blink-cmp") ? use<object>("blink.cmp.config") : vim.tbl_get(Ice.plugins, "blink-cmp", "opts");
  return typeof given === "object" && vim.tbl_get(given as object, "cmdline", "enabled") === true;
}
