// The two completion engines behind one set of keys.
import {
  CompletionKeys,
  Dict,
  isBig,
  isInstalled,
  isLoaded,
  isTrusted,
  later,
  load,
  relyOn,
  row,
  setupPlugin,
  symbol,
  use,
} from "../../../src/api";
import { matcherOptions } from "./matcher";

type CompletionAction = keyof CompletionKeys;

const BLINK: Record<CompletionAction, string> = {
  show_completion: "show",
  hide_completion: "hide",
  prev_item: "select_prev",
  next_item: "select_next",
  confirm: "select_and_accept",
  doc_up: "scroll_documentation_up",
  doc_down: "scroll_documentation_down",
};

const blink = (): Dict<() => boolean | undefined> => use("blink.cmp");

export function setupBlink(opts: object, compiled: boolean): void {
  // blink.cmp looks for it on 'runtimepath'.
  load("snippets", "plugin blink.cmp");
  const kinds: Dict<string> = {};
  for (const [kind] of pairs(
    use<{ default: { kind_icons: Dict<string> } }>("blink.cmp.config.appearance").default.kind_icons,
  )) {
    kinds[kind] = symbol(kind);
  }
  const plain = {
    completion: { menu: { draw: { columns: [row(["label", "label_description"], { gap: 1 }), ["kind"]] } } },
  };
  const fuzzy = compiled && vim.tbl_get(opts, "fuzzy", "implementation") === "lua" ? matcherOptions() : {};
  setupPlugin(
    "blink.cmp",
    vim.tbl_deep_extend("force", { appearance: { kind_icons: kinds } }, Ice.icons ? {} : plain, opts, { fuzzy }),
  );
}

/** blink.cmp finishes its set-up in the background, and has no event for that. */
function whenListening(job: () => void, tries = 200): void {
  if (_G.package.loaded["blink.cmp.completion"] !== undefined) job();
  else if (tries > 0) vim.defer_fn(() => whenListening(job, tries - 1), 10);
}

function startBlink(): void {
  if (isLoaded("blink-cmp") || !load("blink-cmp", "completion")) return;
  // It has missed what was typed while it loaded.
  whenListening(() => {
    const before = string.sub(vim.api.nvim_get_current_line(), 1, vim.api.nvim_win_get_cursor(0)[1]);
    if (vim.fn.mode() === "i" && vim.bo.modified && string.find(before, "[%w_.:]$")[0] !== undefined) blink().show?.();
  });
}

/** An ftplugin's 'omnifunc' may run what it completes, as Python's does with imports. A server's is written in Lua. */
function mayUseOmnifunc(buffer: number): boolean {
  const name = vim.bo[buffer]?.omnifunc ?? "";
  return name !== "" && (vim.startswith(name, "v:lua.") || isTrusted(vim.api.nvim_buf_get_name(buffer)));
}

function prepareNative(buffer: number): void {
  const options = vim.bo[buffer] as vim.BufferOptions;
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
    options.complete = string.gsub(options.complete, "^o,", "")[0];
  options.completeopt = "menuone,noselect,popup,fuzzy";
  options.autocomplete = true;
}

/** Readies an engine for the buffer. blink.cmp loads in a quiet moment, so that it holds up no key. */
export function prepare(buffer: number): void {
  if (!isInstalled("blink-cmp")) return prepareNative(buffer);
  (vim.bo[buffer] as vim.BufferOptions).autocomplete = false;
  if (!isLoaded("blink-cmp") && vim.bo[buffer]?.buftype !== "prompt") later("blink.cmp", startBlink);
}

function scrollDocumentation(keys: string): string | undefined {
  const { preview_winid: window } = vim.fn.complete_info(["selected", "preview_winid"]) as { preview_winid?: number };
  if (window === undefined || !vim.api.nvim_win_is_valid(window)) return undefined;
  vim.schedule(() => vim.api.nvim_win_call(window, () => vim.cmd(`normal! ${vim.keycode(keys)}`)));
  return "";
}

/** Neovim's menu is also the one that <C-n> and <C-x> open, so it is served under either engine. */
function performNative(action: CompletionAction): string | undefined {
  if (vim.fn.pumvisible() === 0)
    return action === "show_completion" ? (mayUseOmnifunc(0) ? "<C-x><C-o>" : "<C-n>") : undefined;
  const { selected } = vim.fn.complete_info(["selected"]) as { selected: number };
  if (action === "confirm") return selected === -1 ? "<C-n><C-y>" : "<C-y>";
  if (action === "doc_up" || action === "doc_down") return scrollDocumentation(action === "doc_up" ? "<C-u>" : "<C-d>");
  return { show_completion: "", hide_completion: "<C-e>", prev_item: "<C-p>", next_item: "<C-n>" }[action];
}

/** blink.cmp moves its selection a moment after the key, and the next key may be here first. */
let choosing = false;

/** Whether the user has moved to an item. blink.cmp marks the first one before that. */
function hasChosen(): boolean {
  if (vim.fn.pumvisible() === 1) return (vim.fn.complete_info(["selected"]) as { selected: number }).selected >= 0;
  if (!isLoaded("blink-cmp") || blink().is_menu_visible?.() !== true) return false;
  const list = () => use<{ is_explicitly_selected: boolean; selected_item_idx?: number }>("blink.cmp.completion.list");
  return (
    choosing ||
    relyOn("blink.cmp: list", () => list().is_explicitly_selected && list().selected_item_idx !== undefined) === true
  );
}

function performBlink(action: CompletionAction): boolean {
  if (!isLoaded("blink-cmp") || vim.fn.pumvisible() === 1) return false;
  const done = blink()[BLINK[action]]?.() === true;
  if (done && (action === "next_item" || action === "prev_item")) {
    choosing = true;
    vim.schedule(() => (choosing = false));
  }
  return done || action === "show_completion";
}

/** The keys to type for an action, or nothing if the key should keep its ordinary meaning. */
export function perform(action: CompletionAction, lhs: string): string | undefined {
  if (action === "show_completion" && isInstalled("blink-cmp") && !isLoaded("blink-cmp")) {
    vim.schedule(() => load("blink-cmp", "completion") && whenListening(() => blink().show?.()));
    return "";
  }
  if (vim.keycode(lhs) === "\t" && vim.snippet.active({ direction: 1 }) && !hasChosen()) {
    performBlink("hide_completion");
    return `${vim.fn.pumvisible() === 1 ? "<C-e>" : ""}<Cmd>lua vim.snippet.jump(1)<CR>`;
  }
  if (performBlink(action)) return "";
  return lhs === "<Up>" || lhs === "<Down>" ? undefined : performNative(action);
}

export function enter(): string {
  if (hasChosen()) return perform("confirm", "<CR>") ?? "";
  // In a mapping, only <C-]> expands an abbreviation.
  const before = vim.fn.pumvisible() === 1 ? "<C-e><C-]>" : "<C-]>";
  const paired = isLoaded("nvim-autopairs") && vim.tbl_get(Ice.plugins, "nvim-autopairs", "opts", "map_cr") !== false;
  if (!paired) return `${before}<CR>`;
  return before + vim.fn.keytrans(use<{ autopairs_cr(this: void): string }>("nvim-autopairs").autopairs_cr());
}

/** Tab would otherwise jump back into a snippet that was left long ago. A jump, too, passes through Normal mode. */
export function endSnippet(): void {
  vim.schedule(() => vim.fn.mode(true) === "n" && vim.snippet.stop());
}
