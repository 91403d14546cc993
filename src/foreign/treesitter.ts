// What specs and older plugins ask of nvim-treesitter.
import { later } from "../base/deferred";
import { notice } from "../base/notice";
import { afterRequire, patch } from "../base/patch";
import { always, noteHere } from "../base/problems";
import { hasMovedIn, mayDownload, state } from "../base/state";
import { Dict, isTable, sortedKeys, withFallback } from "../base/table";
import { use } from "../manager/registry";
import defer * as jobs from "../base/job";
import defer * as offers from "../language/offers";
import defer * as health from "../language/parsers/health";
import defer * as installs from "../language/parsers/install";

const languageOf = (filetype: string): string => vim.treesitter.language.get_lang(filetype) ?? filetype;

/** The `master` branch had these beside its table of grammars. telescope 0.1 and others of its time call them. */
export function lendParserFunctions(): void {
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

const hasQuery = (language: string, name: string): boolean =>
  vim.api.nvim_get_runtime_file(`queries/${language}/${name}.scm`, false).length > 0;

/** Plugins of that branch's time ask this whether to attach. None does, since there are no modules to attach them. */
export const oldQueries = (): object => ({
  has_locals: () => false,
  has_query_files: hasQuery,
  get_query: vim.treesitter.query.get,
});

/** What people's own functions call of it. */
export function oldUtilities(): object {
  const own = use<Dict<(this: void, ...given: unknown[]) => string>>("vim.treesitter");
  return {
    get_node_at_cursor: () => own.get_node?.(),
    get_node_text: (node: unknown, buffer = 0) => vim.split(own.get_node_text?.(node, buffer) ?? "", "\n"),
  };
}

type Install = (this: void, languages: unknown, options?: { force?: boolean }) => object;

/** Builds those that are missing, and says once if some have failed. */
function installNow(languages: unknown, force: boolean): object {
  const waiting: (() => void)[] = [];
  let done = false;
  function install(): void {
    const config = use<{ norm_languages(this: void, given: unknown): string[] }>("nvim-treesitter.config");
    const failed: string[] = [];
    let cause: string | undefined;
    for (const name of config.norm_languages(languages).filter((each) => force || !health.hasParser(each))) {
      const own = installs.installShown(name, force);
      if (own !== undefined) failed.push(name);
      cause ??= own;
    }
    if (cause !== undefined) notice(`no parser for ${table.concat(failed, ", ")} (${cause}). See :Floe doctor`, "warn");
  }
  const finish = (): void => ((done = true), waiting.forEach((job) => vim.schedule(job)));
  later("parsers", () => jobs.spawn(() => always(finish, install)));
  // During the start, Floe's queue does not run, so there is nothing to wait for.
  const wait = (_: object, limit = 300000): boolean => vim.g.floe_ready !== true || vim.wait(limit, () => done)[0];
  return { await: (_: object, job: () => void) => (done ? vim.schedule(job) : waiting.push(job)), wait, pwait: wait };
}

/** Its own `install` needs the tree-sitter program, passes the mirror and the offline switch by, and fails with a prompt. */
function throughFloe(): Install {
  return (languages, options) => {
    later("parsers", () => offers.offerParsers(languages));
    if (mayDownload() && !state.shell && vim.fn.executable("tree-sitter") === 1)
      return installNow(languages, options?.force === true);
    return { await: (_: object, done: () => void) => vim.schedule(done), wait: () => true, pwait: () => true };
  };
}

let patched = false;

/** A `require` that fails, as before the plugin is installed, ends the watch. So each file renews it. */
export function watchInstalls(): void {
  if (patched) return;
  afterRequire("nvim-treesitter", () => {
    patched = true;
    const plugin = use<{ install: Install; define_modules?: (this: void) => void }>("nvim-treesitter");
    if (hasMovedIn()) plugin.define_modules ??= () => undefined;
    if (typeof plugin.install === "function") patch("nvim-treesitter: install", plugin, "install", throughFloe);
  });
}
