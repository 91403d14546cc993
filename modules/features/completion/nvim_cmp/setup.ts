// Gives nvim-cmp Floe's sources and guards, whoever has set it up.
import { isBig, listen, patch, relyOn, tables, texts, use } from "../../../../src/api";
import { beforeCursor, lendsWords, offeredItems, wantsLazydev } from "../offers";
import { keepsQuiet } from "../quiet";
import { askConfig, askView, cmp, Options } from "./plugin";

const SOURCE = "custom_snippets";

/** The sources that read friendly-snippets themselves. */
const ENGINES = ["luasnip", "vsnip", "snippets", "snippy", "ultisnips", "mini_snippets"];

const sources = (): NonNullable<Options["sources"]> => askConfig(({ global }) => global.sources) ?? [];

/** It joins the first group, since only one group is shown at a time. */
function addSource(name: string): void {
  const given = sources();
  // With none, nvim-cmp is not set up yet, or is meant only for the command line.
  if (given.length === 0 || given.some((each) => each.name === name)) return;
  const group = given.find((each) => each.name === "nvim_lsp") ?? given[0];
  cmp().setup.global({ sources: [...given, { name, group_index: group?.group_index }] });
}

const source = {
  get_position_encoding_kind: () => "utf-8",
  complete: (_self: object, _request: object, done: (this: void, items: object[]) => void): void =>
    done(offeredItems(!sources().some(({ name }) => ENGINES.includes(name)))),
};

let askedAt: string | undefined;

const word = (): string =>
  `${vim.api.nvim_get_current_buf()} ${vim.fn.line(".")} ${vim.fn.match(beforeCursor(), "\\k*$")}`;

export function noteAsked(): void {
  askedAt = word();
  listen(undefined, "InsertLeave", () => (askedAt = undefined), { once: true });
}

/** It has no option for where a menu opens by itself. So it is off there, but for the word at which it was asked for. */
const waits = (): boolean => askedAt !== word() && askView((view) => view.visible()) !== true && keepsQuiet("nvim-cmp");

type Match = (this: void, typed: string, word: string, options?: object) => LuaMultiReturn<unknown[]>;

function ignoreCase(): void {
  patch<{ match: Match }>(
    "nvim-cmp: match",
    "cmp.matcher",
    "match",
    (match) => (typed, word, options) =>
      texts.isAscii(typed) ? match(typed, word, options) : match(texts.lower(typed), texts.lower(word), options),
  );
}

let guard: (() => boolean) | undefined;

export function join(): void {
  if (!guard) void (cmp().register_source(SOURCE, source), ignoreCase());
  addSource(SOURCE);
  const given = askConfig(({ global }) => global.enabled);
  if (guard && given === guard) return;
  guard = () =>
    (vim.fn.mode() === "c" || (!isBig() && vim.b.completion !== false && !waits())) && tables.valueOf(given ?? true);
  cmp().setup.global({ enabled: guard });
}

type Buffers = (this: void, self: object, options: { get_bufnrs(this: void): number[] }) => unknown;

export function guardWords(): void {
  const words = () => use<{ _get_buffers: Buffers }>("cmp_buffer.source");
  patch(
    "cmp-buffer: _get_buffers",
    words,
    "_get_buffers",
    (get) => (self, options) =>
      get(self, { ...options, get_bufnrs: () => options.get_bufnrs().filter((buffer) => lendsWords(buffer)) }),
  );
}

export function tellServers(): void {
  const capabilities = use<{ default_capabilities(this: void): object }>("cmp_nvim_lsp").default_capabilities();
  vim.lsp.config["*"] = vim.tbl_deep_extend("force", { capabilities }, vim.lsp.config["*"] ?? {});
}

export function joinLazydev(): void {
  if (!wantsLazydev()) return;
  relyOn("lazydev: integrations", () =>
    use<{ load(this: void, name: string): void }>("lazydev.integrations").load("cmp"),
  );
  addSource("lazydev");
}
