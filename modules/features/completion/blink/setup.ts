// Sets blink.cmp up, and gives it Floe's sources and guards.
import { Dict, isBig, load, plan, relyOn, row, setupPlugin, symbol, use } from "../../../../src/api";
import { engine } from "../engine";
import { lendsWords, offeredItems, wantsLazydev } from "../offers";
import { teach } from "./letters";
import { matcherOptions } from "./matcher";

const SOURCE = "custom_snippets";

interface Blink {
  add_source_provider(this: void, id: string, provider: object): void;
  add_filetype_source(this: void, filetype: string, id: string): void;
}

interface Config {
  enabled: (this: void) => boolean;
  sources: {
    default: string[] | ((this: void) => string[]);
    providers: Dict<{ opts?: { get_bufnrs?: (this: void) => number[] } }>;
  };
}

export function configure(opts: object, compiled: boolean): void {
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

function source(): object {
  const list = (_self: object, _context: object, done: (this: void, response: object) => void): void =>
    done({ items: offeredItems(false), is_incomplete_forward: false, is_incomplete_backward: false });
  return { get_completions: list };
}

export { source as new };

const shownBuffers = (): number[] =>
  vim.api
    .nvim_list_wins()
    .map((window) => vim.api.nvim_win_get_buf(window))
    .filter((buffer) => vim.bo[buffer]?.buftype !== "nofile");

/** Whether a menu that the user has set up has the place of this one, which they never asked for. */
function isDisplaced(): boolean {
  const { home, holder } = plan().roles.completion ?? {};
  return holder === home && engine() !== home?.module.exports;
}

export function join(): void {
  const module = "floe.modules.features.completion.blink.setup";
  use<Blink>("blink.cmp").add_source_provider(SOURCE, { name: "Snippets", module, score_offset: 1 });
  teach();
  relyOn("blink.cmp: sources", () => {
    const config = use<Config>("blink.cmp.config");
    const { sources, enabled } = config;
    const given = sources.default;
    sources.default = typeof given === "function" ? () => [...given(), SOURCE] : [...given, SOURCE];
    config.enabled = () => (vim.fn.mode() === "c" || (!isBig() && !isDisplaced())) && enabled();
    const words = sources.providers.buffer ?? {};
    const buffers = words.opts?.get_bufnrs ?? shownBuffers;
    words.opts = { ...words.opts, get_bufnrs: () => buffers().filter((buffer) => lendsWords(buffer)) };
  });
}

export function joinLazydev(): void {
  if (!wantsLazydev()) return;
  const blink = use<Blink>("blink.cmp");
  // The user's own options may have named it already.
  const provider = { name: "LazyDev", module: "lazydev.integrations.blink", score_offset: 100 };
  if (pcall(blink.add_source_provider, "lazydev", provider)[0]) blink.add_filetype_source("lua", "lazydev");
}
