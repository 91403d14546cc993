// Takes every language server through the trust gate, whether Floe, a plugin or the user starts it.
import { listen } from "../../base/events";
import { patch } from "../../base/patch";
import { state } from "../../base/state";
import type { Server } from "../../model/language";
import { judge, Verdict } from "../../trust/gate";
import { hold } from "../../trust/held";
import { isDependency, isTrusted, projectOf } from "../../trust/project";
import { admitTool, isPath } from "../tools/find";
import { commandOf } from "./config";
import defer * as direct from "./direct";
import defer * as life from "./life";

type Rules = Pick<Server, "runs" | "safe">;

const plain = (name: string | undefined): string => string.gsub(name ?? "", "-", "_")[0];

/** What the languages, on or off, say of the server with this name or program. */
function rulesFor(name: string | undefined, program: string | undefined): Rules {
  const bin = vim.fs.basename(program ?? "");
  const told = state.plan.servers.filter(({ entry }) => entry.runs !== undefined);
  const server =
    told.find(({ key, entry }) => plain(entry.server ?? key) === plain(name)) ??
    told.find(({ entry }) => entry.cmd?.[0] === bin);
  return server?.entry ?? { runs: (state.plan.tools[name ?? ""] ?? state.plan.tools[bin])?.runs };
}

export interface Wish {
  name: string | undefined;
  file: string;
  command?: string[];
  root?: string;
  cwd?: string;
}

/** A server reads its whole root, which nvim-lspconfig may have found outside the file's project. */
export function judgeServer({ name, file, command, root, cwd }: Wish): Verdict & { safe?: object } {
  const rules = rulesFor(name, command?.[0]);
  const safe =
    typeof rules.safe === "function" ? (rules.safe as (program?: string) => object)(command?.[0]) : rules.safe;
  const launch = { tool: name ?? "a server", runs: rules.runs, hasSafeMode: safe !== undefined, command, cwd };
  const own = judge({ ...launch, file });
  const apart = root !== undefined && own.mode !== "wait" && projectOf(root).root !== projectOf(file).root;
  const other = apart ? judge({ ...launch, file: root }) : own;
  return { ...(other.mode === "free" ? own : other), safe };
}

/** A library's source is no project of the user's. The server that led there may read it, and nothing new starts. */
function joinRunning(name: string | undefined, buffer: number): number | undefined {
  if (!isDependency(vim.api.nvim_buf_get_name(buffer))) return undefined;
  const client = vim.lsp.get_clients().find((each) => plain(each.name) === plain(name) && !each.is_stopped());
  return client && vim.lsp.buf_attach_client(buffer, client.id) ? client.id : undefined;
}

/** Asked before the search for a root, which may itself run the project's build tool. */
export function mustWait(name: string, buffer: number, program: string | undefined): boolean {
  const command = program === undefined ? undefined : [program];
  const { mode, holds } = judgeServer({ name, file: vim.api.nvim_buf_get_name(buffer), command });
  if (mode !== "wait") return false;
  if (joinRunning(name, buffer) === undefined) for (const entry of holds) hold(entry);
  return true;
}

/** For a `cmd` function of Floe's, what it will run. */
export const commands = setmetatable(new LuaMap<vim.lsp.Starter, (config: vim.lsp.Config) => string[]>(), {
  __mode: "k",
});

/** By buffer and name: how to start each again when trust changes. */
const starts: Record<number, Record<string, (() => void) | undefined> | undefined> = {};

function gated(
  neovims: typeof vim.lsp.start,
  given: vim.lsp.Config,
  options: vim.lsp.StartOptions,
): number | undefined {
  const buffer = options.bufnr as number;
  const [file, name] = [vim.api.nvim_buf_get_name(buffer), given.name];
  const root = (given.root_dir ?? (options._root_markers && vim.fs.root(buffer, options._root_markers))) as
    string | undefined;
  const config = { ...given, root_dir: root };
  const locate = typeof given.cmd === "function" ? commands.get(given.cmd) : undefined;
  const found = locate ? undefined : commandOf(config);
  const command = locate ? locate(config) : found?.argv;
  const start = (admitted: vim.lsp.Config, running = command?.[0]): number | undefined =>
    life.follow(neovims, admitted, options, { given, program: running });
  // A server inside the editor, or a function of the user's own.
  if (!command && rulesFor(name, undefined).runs === undefined) return start(given);
  (starts[buffer] ??= {})[name ?? ""] = () => vim.lsp.start(given, options);

  const program = command && (admitTool(command[0] as string, file) ?? false);
  // Floe's own function would run the copy that it found.
  if (locate && program !== command?.[0]) return undefined;
  if (program === false) {
    const [bin] = command as [string];
    if (vim.fn.executable(bin) === 1) return undefined;
    // Only Neovim can tell whether a program is missing from a folder or a PATH of the config's own.
    if (vim.tbl_get(given, "cmd_env", "PATH") !== undefined || (given.cmd_cwd !== undefined && isPath(bin)))
      return start(given);
    const again = (): unknown => (vim.api.nvim_buf_is_loaded(buffer) ? vim.lsp.start(given, options) : undefined);
    return void direct.requestProgram(name ?? bin, bin, again);
  }
  const argv = command === undefined ? undefined : [program as string, ...command.slice(1)];
  const verdict = judgeServer({ name, file, command: argv, root, cwd: found?.cwd ?? given.cmd_cwd });
  if (
    verdict.mode === "free" &&
    isTrusted(file) &&
    (command === undefined || program === vim.fn.exepath(command[0] as string))
  )
    return start({ ...given, cmd_cwd: verdict.cwd });
  const joined = verdict.mode === "free" ? undefined : joinRunning(name, buffer);
  if (joined !== undefined) return joined;
  for (const entry of verdict.holds) hold(entry);
  if (verdict.mode === "wait") return undefined;

  const limits = { cmd_cwd: verdict.cwd, cmd_env: verdict.env };
  const limited = vim.tbl_deep_extend("force", config, limits, verdict.mode === "safe" ? (verdict.safe ?? {}) : {});
  return found ? start({ ...limited, cmd: argv }, program) : start(limited);
}

/** Each server of a project starts afresh, since its program, its mode and its environment depend on trust. */
function restart(root: string): void {
  const buffers = vim.api
    .nvim_list_bufs()
    .filter((buffer) => vim.api.nvim_buf_is_loaded(buffer) && vim.bo[buffer]?.buftype === "");
  const again: [name: string, start: () => void][] = [];
  for (const buffer of buffers.filter((each) => projectOf(vim.api.nvim_buf_get_name(each)).root === root)) {
    for (const [name, start] of pairs(starts[buffer] ?? {})) {
      const filter = { bufnr: buffer, name, _uninitialized: true };
      for (const client of vim.lsp.get_clients(filter)) client.stop(3000);
      again.push([name, start]);
    }
  }
  const managed = (name: string): boolean =>
    state.plan.servers.some(({ key, entry }) => entry.managed_by_plugin && plain(entry.server ?? key) === plain(name));
  for (const [name, start] of again) if (!vim.lsp.is_enabled(name) && !managed(name)) start();
  if (vim.fn.exists("#nvim.lsp.enable#FileType") === 1) vim.cmd("doautoall <nomodeline> nvim.lsp.enable FileType");
}

export function install(): void {
  patch("Neovim: vim.lsp.start", vim.lsp, "start", (start) => (config, options) => {
    const bufnr = (options?.bufnr ?? 0) === 0 ? vim.api.nvim_get_current_buf() : (options?.bufnr as number);
    const sound = typeof config === "object" && typeof bufnr === "number" && vim.api.nvim_buf_is_valid(bufnr);
    return sound ? gated(start, config, { ...options, bufnr }) : start(config, options);
  });
  const changed = ({ data }: vim.AutocmdEvent): void => {
    const { root, trusted, waited } = data as { root: string; trusted: boolean; waited: boolean };
    if (waited || !trusted) restart(root);
  };
  // vim.lsp may be required in a fast event.
  vim.schedule(() => {
    listen(undefined, "User", changed, { pattern: "FloeTrustChanged" });
    listen(undefined, ["BufDelete", "BufWipeout"], ({ buf }) => (starts[buf] = undefined));
  });
}
