// Works out a server's config, and the program that it runs, from the language, nvim-lspconfig and the user.
import { patch, relyOn } from "../../base/patch";
import { always } from "../../base/problems";
import { state } from "../../base/state";
import { Dict, isTable, valueOf } from "../../base/table";
import { matches } from "../../base/text";
import { load } from "../../manager/registry";
import type { PlannedServer } from "../../model/plan";
import { isPath } from "../tools/find";
import type { Need } from "../tools/need";

/** The server's name in nvim-lspconfig. For a user's own, the likely spellings of its mason name are tried. */
export function configName({ key, entry }: PlannedServer): string {
  if (entry.server !== undefined) return entry.server;
  let stem = key;
  for (const suffix of ["%-language%-server$", "%-lsp$", "%-ls$"]) stem = string.gsub(stem, suffix, "")[0];
  const guesses = [key, `${stem}_ls`, `${stem}ls`, stem].map((name) => string.gsub(name, "%-", "_")[0]);
  return [key, ...guesses].find((name) => vim.api.nvim_get_runtime_file(`lsp/${name}.lua`, false).length > 0) ?? key;
}

/** The entry's `setup`, as a table. */
export function ownConfig({ entry }: PlannedServer): vim.lsp.Config {
  const own = valueOf(entry.setup) ?? {};
  if (!isTable(own)) error(`setup must be a table, or return one, not a ${type(own)}`, 0);
  return own as vim.lsp.Config;
}

/** For each name that Floe has configured in Neovim: what stood there before, and what Floe made of it. */
const replaced: Dict<{ direct: vim.lsp.Config; merged: vim.lsp.Config }> = {};

/** Gives Neovim a config with Floe's own `cmd` and `root_dir` in it, and remembers the one that it came from. */
export function register(name: string, merged: vim.lsp.Config, gated: vim.lsp.Config): void {
  replaced[name] = { direct: directConfig(name), merged };
  vim.lsp.config[name] = gated;
}

export const isRegistered = (name: string): boolean => name in replaced;

/** Puts back what stood there before `register`. */
export function unregister(name: string): void {
  vim.lsp.config[name] = directConfig(name);
  replaced[name] = undefined;
}

/** What the user gave `vim.lsp.config()` for this name. Neovim offers it only merged with the lsp/ folders. */
export function directConfig(name: string): vim.lsp.Config {
  if (_G.package.loaded["vim.lsp"] === undefined) return {};
  if (replaced[name]) return replaced[name].direct;
  const given = () => (rawget(vim.lsp.config, "_configs") as Dict<vim.lsp.Config>)[name];
  return relyOn("Neovim: vim.lsp.config._configs", given) ?? {};
}

/** What the language knows that its server cannot do without. It is kept apart so that replacing `setup` keeps it. */
function essentials({ key, module }: PlannedServer): object {
  const exported = state.plan.allModules[module ?? ""]?.module.exports;
  return valueOf((exported as { essentials?: Dict<object> } | undefined)?.essentials?.[key]) ?? {};
}

/** The user's `setup`, over the language's essentials, over nvim-lspconfig's config, over the entry's fallbacks. */
export function mergedConfig(server: PlannedServer, name: string): vim.lsp.Config {
  if (replaced[name]) return replaced[name].merged;
  const { entry } = server;
  const own = vim.tbl_deep_extend("force", {}, directConfig(name), ownConfig(server)) as vim.lsp.Config;
  const capabilities = { workspace: { fileOperations: { willRename: true, didRename: true } } };
  const fallback = { cmd: entry.cmd, root_markers: [...(entry.roots ?? []), ".git"], capabilities };
  // The plan's filetypes decide when a server is first wanted, so they also decide where it attaches.
  const { filetypes } = server;
  const [base, essential] = [vim.lsp.config[name] ?? {}, essentials(server) as vim.lsp.Config];
  const config = vim.tbl_deep_extend<vim.lsp.Config>("force", fallback, base, essential, { filetypes }, own);
  if (typeof essential.before_init === "function" && typeof own.before_init === "function") {
    const [first, second] = [essential.before_init, own.before_init] as ((...args: unknown[]) => void)[];
    config.before_init = (...args: unknown[]) => (first?.(...args), second?.(...args));
  }
  // The user's markers would otherwise lose to a function of nvim-lspconfig's.
  if (own.root_markers && own.root_dir === undefined) config.root_dir = undefined;
  if (config.cmd === undefined)
    error("it has no cmd; give setup one, or set `server` to its name in nvim-lspconfig", 0);
  if (typeof config.cmd !== "function" && typeof (isTable(config.cmd) && config.cmd[0]) !== "string")
    error("cmd must be a list of a program and its arguments, or a function", 0);
  return config;
}

type Spawn = typeof vim.lsp.rpc.start;

/** Runs a `cmd` function with `spawn` in the place of Neovim's own way to start a process. */
export function intercepted(body: () => object, spawn: Spawn): object {
  return always(
    patch("Neovim: vim.lsp.rpc.start", vim.lsp.rpc, "start", () => spawn),
    body,
  );
}

/** The command that a config runs. A function of the user's own may do anything, and so has none. */
export function commandOf(config: vim.lsp.Config): { argv: string[]; cwd?: string } | undefined {
  const { cmd } = config;
  if (typeof cmd !== "function") return isTable(cmd) && typeof cmd[0] === "string" ? { argv: cmd } : undefined;
  if (!matches(debug.getinfo(cmd, "S")?.source ?? "", "lspconfig[/\\]lsp[/\\][^/\\]+$")) return undefined;
  let command: ReturnType<typeof commandOf>;
  const record: Spawn = (argv, _, options) => {
    command = { argv, cwd: (options as { cwd?: string } | undefined)?.cwd };
    return {};
  };
  pcall(intercepted, () => cmd({}, config), record);
  return command;
}

/** Its program, as it would be outside any project. */
export function programOf(config: vim.lsp.Config): string | undefined {
  return commandOf({ ...config, root_dir: vim.fn.tempname() })?.argv[0];
}

/** What it takes to run `program` as this server. */
export function needFor({ key, entry }: PlannedServer, program: string): Need {
  const usual = entry.cmd?.[0] ?? program;
  // mason's package would not bring a program that the user chose instead.
  const another = isPath(program) || string.lower(usual) !== string.lower(program);
  const source = entry.package ?? key;
  return { bin: program, package: source === false || another ? undefined : source, cost: `${key} cannot start` };
}

/** Whether the entry alone tells which program it runs, so that neither vim.lsp nor nvim-lspconfig need load. */
export function plainProgram({ key, entry }: PlannedServer): string | undefined {
  if (typeof entry.setup === "function" || directConfig(entry.server ?? key).cmd !== undefined) return undefined;
  const cmd = (isTable(entry.setup) ? (entry.setup as vim.lsp.Config).cmd : undefined) ?? entry.cmd;
  return typeof cmd !== "function" && isTable(cmd) && typeof cmd[0] === "string" ? cmd[0] : undefined;
}

/** The program that a server needs, if it can be told. A config with a mistake in it is reported when it starts. */
export function serverNeed(server: PlannedServer): Need | undefined {
  let program = plainProgram(server);
  if (program === undefined) {
    load("lspconfig", `server ${server.key}`);
    const [ok, found] = pcall(() => programOf(mergedConfig(server, configName(server))));
    program = ok ? found : undefined;
  }
  return program === undefined ? undefined : needFor(server, program);
}
