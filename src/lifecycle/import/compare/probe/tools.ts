// The servers and formatters that a running editor is set up for, whether or not their programs are there.
import { state } from "../../../../base/state";
import { Dict, entries, isTable, sortedKeys } from "../../../../base/table";
import { ensured, Settings } from "../../../../foreign/mason_settings";
import { isFloe, lazyPlugins, loaded } from "./plugins";

const TOOL_PLUGINS = ["nvim-lspconfig", "mason-lspconfig.nvim", "conform.nvim", "none-ls.nvim", "null-ls.nvim"];
const ABILITIES = `hover definition declaration typeDefinition implementation references rename codeAction documentSymbol
  workspaceSymbol documentFormatting documentRangeFormatting documentHighlight callHierarchy inlayHint`;

/** What a function returns, or nothing if it throws: it reaches into plugins of any version. */
function tried<T>(body: () => T): T | undefined {
  const [ok, result] = pcall(body);
  return ok ? result : undefined;
}

/** Loads the plugins that know, which may be waiting for a save or another filetype, and those that map their own keys. */
export function loadTools(): void {
  type Loader = { load(this: void, what: unknown): void };
  const mapping = isFloe()
    ? state.plan.keys.filter(({ ofSpec, rhs }) => ofSpec && rhs === undefined).flatMap(({ needs }) => needs)
    : entries(lazyPlugins())
        .filter(([, { _ }]) => entries(_.handlers?.keys).some(([, { rhs }]) => rhs === undefined))
        .map(([name]) => name);
  for (const name of [...TOOL_PLUGINS, ...mapping]) {
    if (isFloe()) tried(() => loaded<Loader>("floe.manager.registry")?.load(name));
    else if (lazyPlugins()[name]?._.installed) tried(() => loaded<Loader>("lazy")?.load({ plugins: [name] }));
  }
}

/** The configs that are on, by name: Neovim's, and those of nvim-lspconfig's older `setup`. */
function configs(): Dict<{ on_attach?: unknown }> {
  const all: ReturnType<typeof configs> = {};
  const enabled = loaded<{ _enabled_configs?: Dict<object> }>("vim.lsp")?._enabled_configs;
  for (const name of sortedKeys(enabled)) all[name] = tried(() => vim.lsp.config[name] as object) ?? {};
  for (const [name, { manager }] of entries(loaded<Dict<{ manager?: { config?: object } }>>("lspconfig.configs")))
    if (manager) all[name] = manager.config ?? {};
  return all;
}

export function servers(): string[] {
  const all: Dict<unknown> = configs();
  // These wait for mason, or for a file of their kind.
  for (const { key, entry, enabled } of isFloe() ? state.plan.servers : [])
    if (enabled) all[entry.server ?? key] = true;
  const settings = isFloe() ? undefined : loaded<{ current?: Settings }>("mason-lspconfig.settings")?.current;
  for (const name of ensured(settings ?? {})) all[name] = true;
  return sortedKeys(all).filter((name) => name !== "*");
}

/** A server that runs no program and can do everything, so that the keys appear which wait for one. */
export function attachServer(buffer: number): void {
  const capabilities: Dict<unknown> = { signatureHelpProvider: { triggerCharacters: ["("] }, codeLensProvider: {} };
  for (const [name] of string.gmatch(ABILITIES, "%a+")) capabilities[`${name}Provider`] = true;
  const cmd = (): object => ({
    request: (method: string, _: unknown, answer: vim.lsp.Answer) => {
      if (method === "initialize") vim.schedule(() => answer(undefined, { capabilities }));
      return $multi(true, 1);
    },
    notify: () => true,
    is_closing: () => false,
    terminate: () => undefined,
  });
  // Many configs give each server the same `on_attach`, which maps the keys.
  const hooks = entries(configs()).flatMap(([, { on_attach: hook }]) => (typeof hook === "function" ? [hook] : []));
  const attach = (...given: unknown[]): void => {
    for (const hook of vim.list.unique(hooks)) pcall(hook as (...given: unknown[]) => void, ...given);
  };
  const id = vim.lsp.start({ name: "compare", cmd, on_attach: attach }, { bufnr: buffer });
  vim.wait(2000, () => vim.lsp.get_clients({ bufnr: buffer }).some((client) => client.id === id), 10);
}

interface NullSource {
  name: string;
  methods: Dict<boolean>;
  filetypes: Dict<boolean>;
}

export function nullFormatters(): Dict<string[]> {
  const all: Dict<string[]> = {};
  const sources = tried(() => loaded<{ get_sources(this: void): NullSource[] }>("null-ls")?.get_sources());
  for (const { name, methods, filetypes } of sources ?? [])
    for (const [filetype, on] of entries(methods.NULL_LS_FORMATTING ? filetypes : {}))
      if (on) (all[filetype] ??= []).push(name);
  return all;
}

export function formatters(buffer: number): Dict<string[]> {
  const all: Dict<string[]> = {};
  const planned = isFloe() ? state.plan.formatters : {};
  for (const [filetype, tools] of entries(planned)) all[filetype] = tools.map(({ name }) => name);
  for (const [filetype, given] of entries(loaded<{ formatters_by_ft?: Dict<unknown> }>("conform")?.formatters_by_ft)) {
    // Floe's own functions choose by the project.
    if (typeof given === "function" && planned[filetype]) continue;
    const list = typeof given === "function" ? tried(() => (given as (buffer: number) => unknown)(buffer)) : given;
    if (isTable(list)) all[filetype] = (list as (string | string[])[]).flatMap((name) => name);
  }
  for (const [filetype, names] of entries(nullFormatters()))
    all[filetype] = vim.list.unique([...(all[filetype] ?? []), ...names]);
  return all;
}

export function formatsOnSave(): boolean {
  const hooked = (group: string): boolean =>
    (tried(() => vim.api.nvim_get_autocmds({ group, event: ["BufWritePre", "BufWritePost"] })) ?? []).length > 0;
  const astro = vim.tbl_get(loaded("astrolsp") ?? {}, "config", "formatting", "format_on_save");
  if (hooked("Conform")) return true;
  if (isFloe()) return Ice.format_on_save === true;
  return (
    (hooked("LazyFormat") && vim.g.autoformat !== false) ||
    (isTable(astro) ? vim.tbl_get(astro, "enabled") : astro) === true
  );
}
