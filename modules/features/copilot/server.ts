// GitHub's language server. It is given no folder, so it sees only the buffers that are attached to it.
import { isOffline, notice, paths, progress, project, role, tools, Verdict } from "../../../src/api";

const PROGRAM = "copilot-language-server";
const SIGN_IN = "Copilot needs you to sign in: press <leader>aP";
const OFFLINE = "Copilot is off while Floe is offline";

let on = true;
let id: number | undefined;
/** What is amiss, in the words of the last notice. */
let trouble: string | undefined;

export const isOn = (): boolean => on;
const client = (): vim.lsp.Client | undefined => (id === undefined ? undefined : vim.lsp.get_client_by_id(id));

/** Puts a state in the statusline. A cause is told once, until it has passed. */
function tell(state: string, cause?: string): void {
  vim.g.floe_copilot = vim.trim(`Copilot ${state}`);
  vim.cmd("redrawstatus");
  if (cause !== undefined && cause !== trouble) notice(cause, "warn");
  trouble = cause;
}

const statusChanged: vim.lsp.Handler = (_, result) => {
  const { kind, message = "", busy } = result as { kind: string; message?: string; busy?: boolean };
  if (!on) return;
  if (kind !== "Error" && kind !== "Warning") tell(busy ? "…" : "");
  else if (string.find(string.lower(message), "sign")[0] !== undefined) tell("signed out", SIGN_IN);
  else tell("failing", `Copilot says: ${tools.gist(message)}`);
};

function config(program: string, except: string[]): vim.lsp.Config {
  const { major, minor, patch } = vim.version();
  const version = `${major}.${minor}.${patch}`;
  const ignore = (): unknown => vim.NIL;
  return {
    name: "copilot",
    cmd: [program, "--stdio"],
    // It serves all projects, and has code for a folder's hooks and MCP servers, so it starts in none of them.
    cmd_cwd: paths.root,
    init_options: { editorInfo: { name: "Neovim", version }, editorPluginInfo: { name: "Floe", version } },
    settings: { telemetry: { telemetryLevel: "off" } },
    // Its status says the same as its messages.
    handlers: { didChangeStatus: statusChanged, "window/showMessageRequest": ignore, "window/showMessage": ignore },
    // `:lsp restart` makes a new client.
    on_init: (started: vim.lsp.Client) => void (on ? ((id = started.id), tell("")) : started.stop(1000)),
    on_attach: (attached: vim.lsp.Client, bufnr: number) => vim.lsp.inline_completion.enable(true, { bufnr }),
    on_exit: (code: number, signal: number, ended: number) =>
      vim.schedule(() => ended === id && on && code + signal > 0 && tell("down")),
    // It may have been switched off by then.
    floe_restart: (buffer: number) => serve(buffer, except),
  };
}

export function leave(buffer: number): void {
  if (id !== undefined && vim.lsp.buf_is_attached(buffer, id)) vim.lsp.buf_detach_client(buffer, id);
}

export function serve(buffer: number, except: string[]): void {
  if (!on || !vim.api.nvim_buf_is_loaded(buffer)) return;
  const { buftype, filetype } = vim.bo[buffer] as vim.BufferOptions;
  const file = vim.api.nvim_buf_get_name(buffer);
  if (buftype !== "" || file === "" || except.includes(filetype) || project.bufferWithheld(buffer) !== undefined)
    return leave(buffer);
  if (isOffline()) return tell("offline", OFFLINE);
  if (client()?.is_stopped() === false) return void vim.lsp.buf_attach_client(buffer, id as number);
  const program = tools.findOwn(PROGRAM);
  if (program === undefined) {
    tell("missing");
    return tools.request({ bin: PROGRAM, package: PROGRAM, cost: "Copilot suggests nothing" }, () => serveAll(except));
  }
  if (trouble === undefined) tell("");
  id = vim.lsp.start(config(program, except), { bufnr: buffer, reuse_client: ({ id: each }) => each === id });
}

function serveAll(except: string[]): void {
  for (const buffer of vim.api.nvim_list_bufs()) serve(buffer, except);
}

/** Off, the server ends, so that nothing more is sent. */
export function toggle(except: string[]): void {
  on = !on;
  client()?.stop(1000);
  id = undefined;
  tell(on ? "" : "off");
  serveAll(except);
}

interface SignIn {
  userCode?: string;
  verificationUri?: string;
  user?: string;
  command?: object;
}

export function signIn(): void {
  const running = client();
  if (!running)
    return notice(isOffline() ? OFFLINE : "Copilot is not running; open a file, or see :Floe doctor", "warn");
  function finished(failure: unknown, result: unknown): void {
    progress("copilot");
    const cause = (failure as { message: string } | undefined)?.message;
    if (cause !== undefined) return notice(`signing in to Copilot failed: ${tools.gist(cause)}`, "warn");
    tell("");
    notice(`signed in to Copilot as ${(result as SignIn | undefined)?.user ?? "you"}`);
  }
  running.request("signIn", vim.empty_dict(), (failure, result) => {
    const { userCode, verificationUri, command } = (result ?? {}) as SignIn;
    if (failure !== undefined || userCode === undefined || !command) return finished(failure, result);
    // It stays on the screen until the sign-in has ended.
    progress("copilot", `enter ${userCode} at ${verificationUri}`);
    running.request("workspace/executeCommand", command, finished);
  });
}

/** The completion menu and snippets have other keys. An open menu closes, as it is for the text before. */
export function accept(): string | undefined {
  if (!client() || !vim.lsp.inline_completion.get()) return undefined;
  role("completion")?.close?.();
  return "";
}

export function cycle(count: number): string | undefined {
  if (!client()) return undefined;
  vim.schedule(() => vim.lsp.inline_completion.select({ count }));
  return "";
}

export function health(): Verdict[] {
  const program = tools.findOwn(PROGRAM);
  const advice = "Run `npm install -g @github/copilot-language-server`.";
  if (program === undefined) return [{ level: "warn", message: `${PROGRAM} is missing`, advice }];
  if (isOffline()) return [{ level: "warn", message: OFFLINE }];
  const { cause, version } = tools.tryRunning(program);
  if (cause !== undefined)
    return [{ level: "warn", message: `${paths.short(program)} does not run (${cause})`, advice }];
  const state = client() ? `its state: ${vim.g.floe_copilot}` : "whether you are signed in shows once a file is open";
  return [
    { level: "ok", message: vim.trim(`${paths.short(program)} ${version}`) },
    { level: trouble === undefined ? "info" : "warn", message: trouble ?? state },
  ];
}
