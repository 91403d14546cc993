// Quitting with terminals open. Neovim refuses `:wqall` for an idle shell, and lets `:qall` end a program unasked.
import { freshGroup, listen } from "../base/events";
import { read } from "../base/fs";
import { state } from "../base/state";
import { matches } from "../base/text";
import { isFile } from "./windows";

const SHELLS = ["sh", "bash", "dash", "ash", "zsh", "ksh", "fish", "nu", "tcsh", "csh", "pwsh", "powershell", "cmd"];
const QUITS = ["quit", "qall", "quitall", "wq", "xit", "exit", "wqall", "xall"];

function isShell(program: string): boolean {
  const stem = (path: string): string => string.gsub(vim.fs.basename(path), "%.exe$", "")[0];
  return SHELLS.includes(stem(program)) || stem(program) === stem(vim.o.shell);
}

function nameOf(pid: number): string {
  const [name] = read(`/proc/${pid}/comm`);
  if (name !== undefined) return vim.trim(name);
  const [known, process] = pcall(() => vim.api.nvim_get_proc(pid) as { name?: string } | undefined);
  return (known ? process?.name : undefined) ?? "a program";
}

/** What runs in a terminal. A shell that waits for a command is nothing. */
function workOf(channel: number): string | undefined {
  const { argv = [] } = vim.api.nvim_get_chan_info(channel) as { argv?: string[] };
  // `:terminal bash` and toggleterm have 'shell' start the shell.
  const wrapped = argv.length > 2 && isShell(argv[0] as string) && argv[argv.length - 2] === vim.o.shellcmdflag;
  const line = string.match(argv[argv.length - 1] ?? "", "^[^;&]*")[0] ?? "";
  const [program = "", ...args] = wrapped ? vim.split(line, " ", { trimempty: true }) : argv;
  if (!isShell(program) || args.some((word) => !matches(word, "^%-"))) return vim.fs.basename(program);
  const childOf = (pid: number): number | undefined => (vim.api.nvim_get_proc_children(pid) as number[])[0];
  const pid = vim.fn.jobpid(channel);
  let child = childOf(pid);
  // Some shells become the one that they start, and others wait for it.
  const waits = wrapped && read(`/proc/${pid}/cmdline`)[0]?.includes(`\0${vim.o.shellcmdflag}\0`) !== false;
  if (waits && child !== undefined && isShell(nameOf(child))) child = childOf(child);
  return child === undefined ? undefined : nameOf(child);
}

/** The command that the user has just given. Neovim tells no autocommand which it is, or whether it has a `!`. */
let given: string | undefined;

function remember(command: string): void {
  given = command;
  vim.schedule(() => (given = undefined));
}

function quitIn(line: string): { cmd: string; bang: boolean } | undefined {
  const [parsed, command] = pcall(
    () => vim.api.nvim_parse_cmd(line, {}) as { cmd: string; bang: boolean; nextcmd: string },
  );
  if (!parsed) return undefined;
  return QUITS.includes(command.cmd) ? command : command.nextcmd === "" ? undefined : quitIn(command.nextcmd);
}

/** Neovim gives a quit up only if its window has gone, so a copy takes that one's place. */
function stay(): void {
  // A panel's plugin would not know the copy.
  if (!isFile(0) && pcall(() => vim.api.nvim_win_close(0, true))[0]) return;
  const [window, sizes] = [vim.fn.win_getid(), vim.fn.winrestcmd()];
  const { winfixbuf, winfixheight, winfixwidth } = vim.wo;
  vim.cmd("noautocmd split");
  vim.cmd(`noautocmd call nvim_win_close(${window}, v:true) | ${sizes}`);
  [vim.wo.winfixbuf, vim.wo.winfixheight, vim.wo.winfixwidth] = [winfixbuf, winfixheight, winfixwidth];
}

function beforeExit(): void {
  const quit = given === undefined ? undefined : quitIn(given);
  const channels = vim.api
    .nvim_list_bufs()
    .filter((buffer) => vim.bo[buffer]?.buftype === "terminal")
    .map((buffer) => vim.bo[buffer]?.channel as number)
    .filter((channel) => vim.fn.jobwait([channel], 0)[0] === -1);
  const busy = channels.flatMap((channel) => [workOf(channel)] as string[]);
  if (busy.length > 0 && quit?.bang === false) {
    const names = vim.fn.strtrans(table.concat(vim.list.unique([...busy]), ", "));
    const answer = vim.fn.confirm(`Still running: ${names}. Stop and quit?`, "&Yes\n&No", 2);
    // Clears the question, which would otherwise wait for Enter.
    vim.cmd("redraw");
    if (answer !== 1) return stay();
  }
  // The other commands end them by themselves, and not before the user has had the chance to cancel.
  if (quit ? quit.cmd !== "wqall" && quit.cmd !== "xall" : busy.length > 0) return;
  for (const channel of channels) vim.fn.jobstop(channel);
  vim.fn.jobwait(channels, 3000);
}

const COMMAND = vim.keycode("<Cmd>");

export function watchQuits(): void {
  const group = freshGroup("quitting");
  let last = "";
  function see(key: string, typed: string): void {
    if (key === "Z" && last === "Z" && vim.fn.mode() === "n") remember("xit");
    if (key === COMMAND && typed !== "") {
      // Floe maps its own keys to functions that return the command.
      const planned = state.plan.keys.find(({ lhs }) => vim.keycode(lhs) === typed)?.rhs;
      const mapped = vim.fn.maparg(vim.fn.keytrans(typed), vim.fn.mode()) as string;
      const rhs = typeof planned === "string" && matches(mapped, "^<Lua") ? planned : mapped;
      remember(string.match(rhs, "^<[Cc][Mm][Dd]>(.-)<[Cc][Rr]>")[0] ?? "");
    }
    last = key;
  }
  vim.on_key(see, vim.api.nvim_create_namespace("floe.quitting"));
  listen(group, "CmdlineLeave", () => remember(vim.fn.getcmdline()), { pattern: ":" });
  listen(group, "ExitPre", beforeExit, { nested: true });
}
