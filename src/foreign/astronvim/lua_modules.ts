// The Lua modules of AstroNvim's that its users' files call.
import { exists } from "../../base/fs";
import * as paths from "../../base/paths";
import { addOnce, Dict, withFallback } from "../../base/table";
import { capture } from "../../base/text";
import { close } from "../../core/buffers";
import { mainModule } from "../../manager/configure";
import { find, isLoaded, onLoad, setupPlugin, use } from "../../manager/registry";
import type { PluginHandle } from "../../model/spec";
import { handleOf, pluginOpts } from "../../model/spec_values";
import { closeWhere, partial, stepBuffer } from "../distribution";
import { applied, Mappings, planSoFar, setMappings } from "./core";

const planned = (name: string) => (planSoFar()?.allPlugins[name]?.enabled ? planSoFar()?.allPlugins[name] : undefined);

function whenLoaded(names: string | string[], job: () => void): void {
  const all = typeof names === "string" ? [names] : names;
  if (planSoFar() && all.some((name) => isLoaded(name))) vim.schedule(job);
  else onLoad(({ name }) => all.includes(name) && job());
}

const terminals: Dict<{ toggle(this: unknown): void }> = {};

function toggleTerminal(given: string | { cmd?: string }): void {
  const options = { hidden: true, ...(typeof given === "string" ? { cmd: given } : given) };
  const { Terminal } = use<{ Terminal: { ["new"](this: unknown, options: object): never } }>("toggleterm.terminal");
  (terminals[options.cmd ?? ""] ??= Terminal.new(options) as { toggle(this: unknown): void }).toggle();
}

/** Its options as they were applied, over those that people's code reads. */
const configOf = (name: string): object =>
  withFallback({}, (field) => (applied[name] as Dict<unknown> | undefined)?.[field] ?? {});

const MODULES: Dict<() => object> = {
  astrocore: () => ({
    config: configOf("astrocore"),
    extend_tbl: (base?: object, more?: object) => vim.tbl_deep_extend("force", base ?? {}, more ?? {}),
    list_insert_unique: (list: unknown[] = [], more: unknown[] = []) => {
      for (const item of more) addOnce(list, item);
      return list;
    },
    unique_list: (list: unknown[]) => vim.list.unique([...list]),
    empty_map_table: () => ({ n: {}, v: {}, x: {}, i: {}, t: {}, o: {}, c: {}, s: {} }),
    set_mappings: (mappings: Mappings, base?: object) => setMappings(mappings, base),
    is_available: (name: string) => planned(name) !== undefined && !planned(name)?.spec.virtual,
    get_plugin: (name: string) => planned(name) && handleOf(planned(name) as never),
    plugin_opts: (name: string) => (planned(name) ? pluginOpts(planned(name) as never) : {}),
    on_load: whenLoaded,
    notify: (text: string, level?: number) => vim.notify(text, level),
    toggle_term_cmd: toggleTerminal,
  }),
  "astrocore.buffer": () => ({
    nav: stepBuffer,
    prev: () => vim.cmd("silent! buffer #"),
    close: (buffer?: number) => close(buffer === 0 ? undefined : buffer),
    close_all: (keep?: boolean) => closeWhere((offset) => !keep || offset !== 0),
    close_left: () => closeWhere((offset) => offset < 0),
    close_right: () => closeWhere((offset) => offset > 0),
    is_valid: (buffer = 0) => vim.api.nvim_buf_is_valid(buffer) && vim.bo[buffer]?.buflisted,
    is_large: () => false,
  }),
  astrolsp: () => ({
    config: configOf("astrolsp"),
    on_attach: () => {},
    lsp_opts: (name: string) => vim.tbl_get(applied, "astrolsp", "config", name) ?? {},
    format_opts: {},
  }),
  "astrolsp.toggles": () => ({
    buffer_semantic_tokens: () =>
      vim.cmd("lua local t = vim.lsp.semantic_tokens t.enable(not t.is_enabled({ bufnr = 0 }), { bufnr = 0 })"),
  }),
  astroui: () => ({
    config: configOf("astroui"),
    get_icon: (kind: string, padding = 0) => {
      const icon = vim.tbl_get(applied, "astroui", "icons", kind) as string | undefined;
      return icon === undefined ? "" : icon + string.rep(" ", padding);
    },
  }),
  "astroui.status.heirline": () => ({
    buffer_picker: (job: (buffer: number) => void) =>
      use<{ choose_then(this: void, job: unknown): void }>("bufferline.pick").choose_then(job),
  }),
};

/** What a user's `config` calls to have AstroNvim's run first. */
function configure({ name }: PluginHandle, opts: object): void {
  const plugin = find(name);
  if (plugin?.planned.config) plugin.planned.config(handleOf(plugin.planned), opts as Dict<unknown>);
  else if (plugin && !plugin.planned.spec.virtual) setupPlugin(mainModule(plugin), opts);
  for (const kind of name === "LuaSnip" ? ["vscode", "snipmate", "lua"] : [])
    use<{ lazy_load(this: void): void }>(`luasnip.loaders.from_${kind}`).lazy_load();
}

const isConfig = (name: string): boolean => vim.startswith(name, "astronvim.plugins.configs.");

/** Whether Floe has a module, or the named function of it. */
export const offers = (name: string, field?: string): boolean =>
  isConfig(name) || (MODULES[name] !== undefined && (field === undefined || field in MODULES[name]()));

export function luaModule(name: string): object | undefined {
  const plugin = capture(name, "^%a+") as string;
  // These plugins can be had without the distribution.
  if (exists(`${paths.pluginRoot()}/${plugin}`) && Ice.plugins[`${plugin}#base`] === undefined) return undefined;
  return isConfig(name) ? configure : partial(name, MODULES[name]?.());
}
