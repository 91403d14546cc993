// Follows each server from its start to its end, whoever has started it.
import { listen } from "../../base/events";
import { relyOn } from "../../base/patch";
import { isTable, toList } from "../../base/table";
import { Dispatchers, Launch, setting } from "./launch";
import defer * as outages from "./outages";
import defer * as watching from "./watching";

interface Running {
  launch: Launch;
  /** The timer that stops it, while it has no buffer. */
  idle?: vim.uv.Timer;
}

const running = new LuaMap<number, Running>();
/** By a client's config, which `:lsp restart` passes in again. */
const launches = setmetatable(new LuaMap<vim.lsp.Config, Launch>(), { __mode: "k" });

const SIGNALLED = 128;

const hasOutages = (): boolean => _G.package.loaded["floe.language.servers.outages"] !== undefined;

function cancel(timer: vim.uv.Timer | undefined): void {
  if (timer && !timer.is_closing()) timer.close();
}

function stopIfIdle(id: number): void {
  const [entry, client, minutes] = [running.get(id), vim.lsp.get_client_by_id(id), setting("stop_idle_after")];
  const isIdle = (): boolean => client !== undefined && next(client.attached_buffers)[0] === undefined;
  if (!entry?.launch.stoppable || minutes <= 0 || !isIdle()) return;
  cancel(entry.idle);
  entry.idle = vim.defer_fn(() => void (isIdle() && client?.stop(3000)), minutes * 60000);
}

listen(undefined, "LspDetach", ({ data }) => vim.schedule(() => stopIfIdle((data as { client_id: number }).client_id)));

/** Neovim clears only what was pushed for the attached buffers. */
function clearDiagnostics({ name, id }: vim.lsp.Client): void {
  for (const [namespace, { name: own }] of pairs(vim.diagnostic.get_namespaces()))
    if (vim.startswith(`${own}.`, `nvim.lsp.${name}.${id}.`)) vim.diagnostic.reset(namespace);
}

/** Called as the process ends, in a fast event. Returns whether no one had asked for that. */
function ended(client: vim.lsp.Client, launch: Launch, code: number, signal: number): boolean {
  const stopping = (): boolean => client._is_stopping ?? error("a client has no such field", 0);
  const died = relyOn("Neovim: vim.lsp.Client._is_stopping", stopping) === false;
  const buffers = vim.tbl_keys(client.attached_buffers);
  // A shell script that wraps a server reports a signal as an exit code.
  const killed = signal !== 0 ? signal : code > SIGNALLED && code < SIGNALLED + 32 ? code - SIGNALLED : undefined;
  cancel(running.get(client.id)?.idle);
  running.delete(client.id);
  // Ahead of Neovim's own work, which detaches the buffers.
  vim.schedule(() => {
    watching.forget(client.id);
    clearDiagnostics(client);
    if (vim.v.exiting !== vim.NIL) return;
    if (died) outages.died(client, launch, buffers, { code, signal: killed });
    else if (hasOutages()) outages.dismiss(client);
  });
  return died;
}

function launchOf(given: vim.lsp.Config, options: vim.lsp.StartOptions, program: string | undefined): Launch {
  const earlier = launches.get(given);
  // Whoever starts a server with no buffer keeps hold of it, and would not start it again.
  const stoppable = earlier?.stoppable ?? (program !== undefined && options.attach !== false);
  const enabled = given.name !== undefined && vim.lsp.is_enabled(given.name);
  return { given: earlier?.given ?? given, options: earlier?.options ?? options, program, stoppable, enabled, at: 0 };
}

/** Starts a server as `start` does, and stands between it and Neovim. `given` is `config` as it was before the gate. */
export function follow(
  start: typeof vim.lsp.start,
  config: vim.lsp.Config,
  options: vim.lsp.StartOptions,
  { given, program }: { given: vim.lsp.Config; program?: string },
): number | undefined {
  const { cmd, on_exit: onExit } = config;
  if (typeof cmd !== "function" && !(isTable(cmd) && typeof cmd[0] === "string")) return start(config, options);
  const launch = launchOf(given, options, program);
  const own: { config?: vim.lsp.Config; client?: vim.lsp.Client; exit?: [number, number] } = {};

  const begin: vim.lsp.Starter = (neovims, used) => {
    // The client's config reads as it was given.
    [used.cmd, used.on_exit, own.config, launch.at] = [cmd, onExit, used, vim.uv.now()];
    const usual = watching.listening(neovims as Dispatchers, () => own.client);
    function exited(code: number, signal: number): void {
      own.exit = [code, signal];
      // Told of a clean exit, Neovim adds no notice of its own.
      if (own.client && ended(own.client, launch, code, signal)) usual.on_exit(0, 0);
      else usual.on_exit(code, signal);
    }
    const dispatchers = { ...usual, on_exit: exited };
    if (typeof cmd === "function") return cmd(dispatchers, used);
    return vim.lsp.rpc.start(cmd, dispatchers, { cwd: used.cmd_cwd, env: used.cmd_env, detached: used.detached });
  };
  type OnExit = (this: void, code: number, signal: number, id: number) => void;
  const callbacks = toList(onExit as OnExit | undefined).map(
    (callback): OnExit =>
      (code, signal, id) =>
        callback(own.exit?.[0] ?? code, own.exit?.[1] ?? signal, id),
  );
  // Neovim names such a one after its program, and never reuses it.
  const nameless = config.name === undefined && typeof cmd !== "function";
  const name = nameless ? vim.fs.basename(cmd[0] as string) : config.name;
  const id = start(
    { ...config, name, cmd: begin, on_exit: callbacks, capabilities: watching.capabilities(config) },
    nameless ? { reuse_client: () => false, ...options } : options,
  );
  own.client = vim.lsp.get_clients({ _uninitialized: true }).find((client) => client.config === own.config);
  if (!own.client) return id;
  running.set(own.client.id, { launch });
  launches.set(own.client.config, launch);
  if (hasOutages()) outages.started(own.client);
  return id;
}
