// The running agents, one for each project.
import {
  askForTrust,
  Dict,
  files,
  inBuffer,
  isOffline,
  jobs,
  notice,
  paths,
  project,
  tools,
  Verdict,
  windows,
} from "../../../src/api";
import { asPaste, pasteWatcher } from "./paste";
import { currentProject } from "./project";
import { Baseline, takeBaseline } from "./snapshots";

interface Settings {
  command: string[];
  width: number;
}

interface Session {
  buffer: number;
  job?: number;
  /** When it began, in milliseconds. */
  began: number;
  paste: ReturnType<typeof pasteWatcher>;
}

const KNOWN = ["claude", "codex", "gemini", "opencode", "aider", "cursor-agent", "copilot", "crush", "amp", "qwen"];
/** By these, a project has an agent run its hooks and servers. */
const CONFIGS = [
  ".claude",
  ".mcp.json",
  ".codex",
  ".gemini",
  ".opencode",
  "opencode.json",
  "opencode.jsonc",
  ".cursor",
];
const MORE_CONFIGS = [".aider.conf.yml", ".crush.json", "crush.json", ".qwen", ".amp", ".github/hooks"];
/** Not shown to be harmless: a .env can set any variable, and a program built with Bun runs a bunfig.toml's `preload`. */
const UNPROVEN = [
  ".env",
  ".env.local",
  ".env.development",
  ".env.production",
  "bunfig.toml",
  ".agents",
  ".crush",
  ".github/copilot",
  ".github/mcp.json",
  ".github/lsp.json",
  ".vscode/mcp.json",
];
/** How long a program gets to ask for bracketed paste, in milliseconds. */
const START = 4000;

const sessions: Dict<Session> = {};
const baselines: Dict<Baseline | string> = {};

export const baseline = (): Baseline | string =>
  baselines[currentProject()] ?? "no agent has been started in this project";

/** Raises with what to do. */
function commandFor({ command }: Settings, root: string): string[] {
  const [wanted, ...args] = command;
  for (const name of wanted === undefined ? KNOWN : [wanted]) {
    const program = tools.find(name, `${root}/file`);
    if (program !== undefined) return [program, ...args];
  }
  const advice = "set Ice.modules.agent.settings.command";
  if (wanted !== undefined) error(`the agent ${wanted} is missing; install it, or ${advice}`, 0);
  error(`no agent is on PATH; install one, such as claude, codex or opencode, or ${advice}`, 0);
}

/** Offline, a proxy that answers no one stands between the agent and all but this machine. */
function environment(): Dict<string> | undefined {
  const env: Dict<string> = {};
  for (const name of ["http_proxy", "https_proxy", "all_proxy"])
    env[name] = env[string.upper(name)] = "http://127.0.0.1:0";
  env.no_proxy = env.NO_PROXY = "localhost,127.0.0.1,::1";
  return isOffline() ? env : undefined;
}

function show({ buffer }: Session, { width }: Settings): void {
  const shown = vim.fn.bufwinid(buffer);
  const place = { split: "right", win: -1, width: math.max(20, math.floor(vim.o.columns * width)) };
  vim.api.nvim_set_current_win(shown >= 0 ? shown : vim.api.nvim_open_win(buffer, true, place));
  vim.cmd("setlocal winfixwidth winfixbuf nonumber norelativenumber signcolumn=no");
  if (vim.bo.buftype === "terminal") vim.cmd("startinsert");
}

function launch(session: Session, root: string, command: string[]): void {
  const { buffer } = session;
  function ended(code: number): void {
    if (sessions[root] === session) sessions[root] = undefined;
    if (vim.api.nvim_buf_is_valid(buffer))
      notice(`${vim.fs.basename(command[0] as string)} has ended with exit code ${code}`, "warn");
  }
  const options = { cwd: root, env: environment(), onOutput: session.paste.read, onExit: ended };
  session.job = windows.terminal(buffer, command, options);
  session.began = vim.uv.now();
  vim.keymap.set("t", "<C-q>", "<C-\\><C-n><C-w>p", inBuffer(buffer, { desc: "Back to the file" }));
  windows.reloadWhile(() => next(sessions)[0] !== undefined, true);
}

function sessionFor(settings: Settings): Session | undefined {
  const root = currentProject();
  const running = sessions[root];
  if (running && vim.api.nvim_buf_is_valid(running.buffer)) return running;
  const [found, command] = pcall(commandFor, settings, root);
  if (!found) return void notice(command, "warn");
  const has = (name: string): boolean => files.exists(`${root}/${name}`);
  const shipped = KNOWN.includes(vim.fs.basename(command[0] ?? ""));
  // An agent's own git is not disarmed.
  const configured =
    [...CONFIGS, ...MORE_CONFIGS, ...(shipped ? UNPROVEN : [])].some((name) => has(name)) ||
    project.gitNeedsTrust(root);
  if (configured && root !== vim.uv.os_homedir() && !askForTrust("The agent", `${root}/file`)) return undefined;
  const session = (sessions[root] = { buffer: vim.api.nvim_create_buf(false, true), began: 0, paste: pasteWatcher() });
  (vim.b[session.buffer] as vim.Variables).floe_agent = root;
  jobs.start(() => {
    // Before the agent can change anything.
    const [taken, result] = pcall(takeBaseline, root);
    baselines[root] = taken ? result : `the files could not be noted when the agent started (${result})`;
    vim.schedule(() => vim.api.nvim_buf_is_valid(session.buffer) && launch(session, root, command));
  });
  return session;
}

export function toggle(settings: Settings): void {
  const session = sessionFor(settings);
  const shown = session ? vim.fn.bufwinid(session.buffer) : -1;
  if (shown >= 0) pcall(() => vim.api.nvim_win_hide(shown));
  else if (session) show(session, settings);
}

export function send(settings: Settings, compose: () => string): void {
  const [ok, text] = pcall(compose);
  if (!ok) return notice(text, "warn");
  const session = sessionFor(settings);
  if (!session) return;
  show(session, settings);
  jobs.start(() => {
    const starting = (): boolean =>
      session.job === undefined || (!session.paste.wanted() && vim.uv.now() - session.began < START);
    while (vim.api.nvim_buf_is_valid(session.buffer) && starting()) jobs.pause(50);
    const sent = pcall(() => vim.api.nvim_chan_send(session.job as number, asPaste(text, session.paste.wanted())))[0];
    if (!sent) notice("the agent has ended, so nothing was sent", "warn");
  });
}

export function health(settings: Settings): Verdict[] {
  const [found, command] = pcall(commandFor, settings, currentProject());
  if (!found) return [{ level: "warn", message: command }];
  const program = command[0] as string;
  const { cause, version } = tools.tryRunning(program);
  if (cause !== undefined) return [{ level: "warn", message: `${paths.short(program)} does not run (${cause})` }];
  return [{ level: "ok", message: vim.trim(`${paths.short(program)} ${version}`) }];
}
