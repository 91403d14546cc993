// What specs and older plugins ask of nvim-treesitter.
import { later } from "../base/deferred";
import { afterRequire, patch } from "../base/patch";
import { noteHere } from "../base/problems";
import { mayDownload } from "../base/state";
import { Dict, isTable, sortedKeys, withFallback } from "../base/table";
import { use } from "../manager/registry";
import defer * as offers from "../language/offers";
import defer * as health from "../language/parsers/health";

const languageOf = (filetype: string): string => vim.treesitter.language.get_lang(filetype) ?? filetype;

/** The `master` branch had these beside its table of grammars. telescope 0.1 and others of its time call them. */
function lendParserFunctions(): void {
  const [there, grammars] = pcall(use<object>, "nvim-treesitter.parsers");
  const functions: Dict<unknown> = {
    ft_to_lang: languageOf,
    get_buf_lang: (buffer = 0) => languageOf(vim.bo[buffer]?.filetype ?? ""),
    has_parser: (language?: string) => health.hasParser(language ?? languageOf(vim.bo.filetype)),
    get_parser: vim.treesitter.get_parser,
    get_parser_configs: () => grammars,
  };
  if (there && getmetatable(grammars) === undefined) withFallback(grammars, (name) => functions[name]);
}

/** `nvim-treesitter.configs`, the set-up of the `master` branch. Floe does its highlighting, folding and indenting. */
export function oldConfigs(): object {
  function setup(options: Dict<unknown> = {}): void {
    later("parsers", () => offers.offerParsers(options.ensure_installed));
    const isOn = (part: unknown): boolean =>
      isTable(part) && ((part as Dict<unknown>).enable === true || Object.values(part).some((each) => isOn(each)));
    const lost = sortedKeys(options).filter((name) => name !== "highlight" && name !== "indent" && isOn(options[name]));
    if (lost.length > 0)
      noteHere(`nvim-treesitter's main branch, which Floe uses, has no ${table.concat(lost, " or ")}`);
  }
  lendParserFunctions();
  return {
    setup,
    is_enabled: (name: string, language: string) =>
      name === "highlight" && health.hasParser(language) && health.fault(language) === undefined,
    get_module: () => ({}),
  };
}

type Install = (this: void, languages: unknown, options?: object) => object;

/** Its own `install` needs the tree-sitter program, and passes the mirror and the offline switch by. */
function throughFloe(original: Install): Install {
  return (languages, options) => {
    if (mayDownload() && vim.fn.executable("tree-sitter") === 1) return original(languages, options);
    later("parsers", () => offers.offerParsers(languages));
    return { await: (_: object, done: () => void) => vim.schedule(done), wait: () => true, pwait: () => true };
  };
}

let patched = false;

/** A `require` that fails, as before the plugin is installed, ends the watch. So each file renews it. */
export function watchInstalls(): void {
  if (patched) return;
  afterRequire("nvim-treesitter", () => {
    patched = true;
    const plugin = use<{ install: Install }>("nvim-treesitter");
    if (typeof plugin.install === "function") patch("nvim-treesitter: install", plugin, "install", throughFloe);
  });
}
