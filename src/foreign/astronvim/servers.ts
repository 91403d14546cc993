// The `opts` of astrolsp, and the lists of tools that AstroNvim had mason install and then used.
import { later } from "../../base/deferred";
import { listen } from "../../base/events";
import { inBuffer } from "../../base/platform";
import { state } from "../../base/state";
import { addOnce, Dict, entries, isTable, sortedKeys, toList } from "../../base/table";
import { isPackageDue, offerServer } from "../../language/offers";
import { applied, Autocmd, createAutocmds, Mappings, setMappings, withdraw } from "./core";
import defer * as servers from "../../language/servers/index";
import defer * as mason from "../../language/tools/mason";

interface OnSave {
  enabled?: boolean;
  allow_filetypes?: string[];
  ignore_filetypes?: string[];
}

type Client = { id: number; name: string; supports_method(this: Client, method: string, buffer: number): boolean };

interface LspOptions {
  servers?: string[];
  config?: Dict<object>;
  handlers?: Dict<unknown>;
  features?: { inlay_hints?: boolean };
  formatting?: { format_on_save?: OnSave | boolean };
  mappings?: Mappings;
  autocmds?: Dict<(Autocmd[] & { cond?: unknown }) | false>;
  on_attach?: (this: void, client: Client, buffer: number) => void;
}

const serveSoon = (): unknown => state.plan.allModules.lsp?.enabled && later("servers", () => servers.serveAll());

function formatOnSave(given: OnSave | boolean): void {
  const {
    enabled,
    allow_filetypes: only = [],
    ignore_filetypes: never = [],
  } = isTable(given) ? given : { enabled: given };
  Ice.format_on_save = enabled ?? Ice.format_on_save;
  if (only.length + never.length === 0) return;
  listen(undefined, "FileType", ({ buf, match }) => {
    const off = only.length > 0 ? !only.includes(match) : never.includes(match);
    if (off) (vim.b[buf] as vim.Variables).autoformat = false;
  });
}

function attach(opts: LspOptions, client: Client, buffer: number): void {
  function admits(cond: unknown): boolean {
    if (typeof cond === "string") return client.supports_method(cond, buffer);
    const answer: unknown =
      typeof cond === "function"
        ? ((cond as (this: void, ...all: unknown[]) => unknown)(client, buffer) ?? false)
        : cond;
    return answer !== false;
  }
  setMappings(opts.mappings ?? {}, inBuffer(buffer), admits);
  for (const [name, rows] of entries(opts.autocmds))
    if (rows !== false && admits(rows.cond)) createAutocmds(name, rows, buffer);
  opts.on_attach?.(client, buffer);
}

/** A handler that is `false` leaves the server to a plugin. */
const isWanted = (name: string): boolean => (applied.astrolsp as LspOptions | undefined)?.handlers?.[name] !== false;

export function applyServers(opts: LspOptions): void {
  applied.astrolsp = opts;
  const { config = {} } = opts;
  if (config["*"]) vim.lsp.config["*"] = vim.tbl_deep_extend("force", vim.lsp.config["*"] ?? {}, config["*"]);
  // A server that has settings was most likely installed by hand.
  for (const name of vim.list.unique([...toList(opts.servers), ...sortedKeys(config)])) {
    if (name !== "*" && isWanted(name)) offerServer(name, true, config[name] ?? {});
  }
  serveSoon();
  formatOnSave(opts.formatting?.format_on_save ?? {});
  if (opts.features?.inlay_hints) vim.lsp.inlay_hint.enable(true);
  for (const [mode, keys] of entries(opts.mappings))
    for (const [lhs, given] of entries(keys)) if (given === false) withdraw(mode, lhs, "lsp");
  listen(undefined, "LspAttach", ({ buf, data }) => {
    const client = vim.lsp.get_clients().find(({ id }) => id === (data as { client_id: number }).client_id);
    if (client) attach(opts, client as unknown as Client, buf);
  });
}

const WEB = "javascript javascriptreact typescript typescriptreact vue css scss html json jsonc yaml markdown";

/** Installed formatters ran for these filetypes, with no further word. */
const FORMATS: Dict<string> = {
  black: "python",
  "clang-format": "c cpp",
  gofumpt: "go",
  goimports: "go",
  isort: "python",
  prettier: WEB,
  prettierd: WEB,
  shfmt: "sh bash",
  stylua: "lua",
};

function takePackage(name: string): void {
  for (const filetype of FORMATS[name] === undefined ? [] : vim.split(FORMATS[name], " ")) {
    const tools = (state.plan.formatters[filetype] ??= []);
    if (!tools.some((tool) => FORMATS[tool.name] === WEB || tool.name === name))
      tools.push({ name, bin: name, package: name });
  }
  if (name === "tree-sitter-cli") return;
  addOnce(state.plan.packages, name);
  if (isPackageDue(name)) mason.request({ bin: name, package: name, cost: "it cannot be used", anyProgram: true });
}

/** mason-nvim-dap's names are those of adapters, which Floe's languages bring. */
export function takeTools(plugin: string, wanted: unknown): void {
  for (const item of plugin === "mason-nvim-dap" ? [] : toList(wanted as (string | string[])[])) {
    const name = vim.split(toList(item)[0] ?? "", "@")[0] as string;
    const known = state.plan.servers.find(({ key }) => key === name);
    const server = known ? (known.entry.server ?? name) : plugin === "mason-lspconfig" ? name : undefined;
    if (server === undefined) takePackage(string.gsub(name, "^clang_", "clang-")[0]);
    else if (isWanted(server)) offerServer(server, true, {});
  }
  serveSoon();
}
