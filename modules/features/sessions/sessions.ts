// An editor that has restored or saved a session owns it. Any other replaces one only with work that is worth it.
import { files, isPrivate, notice, project as projects, role, tabbedPicker, texts, windows } from "../../../src/api";
import { sanitised } from "./script";
import * as saved from "./store";

/** The arguments that give Neovim nothing to do, with how many values each takes. */
const IDLE: Record<string, number | undefined> = {
  "--embed": 0,
  "-n": 0,
  "-i": 1,
  "-u": 1,
  "--cmd": 1,
  "--listen": 1,
  "--startuptime": 1,
};

/** Without "blank" and "terminal", trees, panels and shells are left out; without "options", settings stay the config's. */
const PARTS = "buffers,curdir,help,tabpages,winsize";

const MESSAGES = ["gitcommit", "gitrebase", "hgcommit", "jjdescription", "svn"];

/** The project whose session this editor writes when it quits. */
let owned: string | undefined;
/** Whether nothing is to be saved on quitting, unless a session is owned again. */
let stopped = false;

/** Earlier releases kept a session for each marked subfolder of a repository. One that is there stays in use. */
function project(): string {
  const cwd = vim.fs.normalize(vim.fn.getcwd(), { expand_env: false });
  const root = projects.root() ?? cwd;
  return projects.configFolders(cwd).find((folder) => files.isInside(root, folder) && saved.has(folder)) ?? root;
}

function startedIdle(): boolean {
  const { argv } = vim.v;
  for (let index = 1; index < argv.length; index++) {
    const values = IDLE[argv[index] ?? ""];
    if (values === undefined) return false;
    index += values;
  }
  // One started in another's terminal is a visitor.
  return vim.api.nvim_list_uis().length > 0 && vim.env.NVIM === undefined;
}

const listed = (): number[] => (vim.fn.getbufinfo({ buflisted: 1 }) as { bufnr: number }[]).map((info) => info.bufnr);
const fileBuffers = (): number[] =>
  listed().filter((buffer) => vim.bo[buffer]?.buftype === "" && vim.api.nvim_buf_get_name(buffer) !== "");

/** A message for git or another program, or a secret, is nothing to come back to. */
const workFiles = (): string[] =>
  fileBuffers()
    .filter((buffer) => !MESSAGES.includes(vim.bo[buffer]?.filetype ?? ""))
    .map((buffer) => vim.fs.normalize(vim.api.nvim_buf_get_name(buffer), { expand_env: false }))
    .filter((name) => !texts.matches(name, "/%.git/") && !isPrivate(name) && !files.isDirectory(name));

/** Runs :mksession or :source on a scratch file, and leaves no trace of that file. */
function withScript(command: string, text?: string): string {
  const file = vim.fn.tempname();
  const variables = vim.v as unknown as { this_session: string };
  const [options, name] = [vim.o.sessionoptions, variables.this_session];
  if (text !== undefined) files.write(file, text, false);
  vim.o.sessionoptions = PARTS;
  const [ok, message] = pcall(() =>
    vim.cmd({ cmd: command, args: [file], mods: { silent: true }, magic: { file: false } }),
  );
  [vim.o.sessionoptions, variables.this_session] = [options, name];
  const [script = ""] = files.read(file);
  files.remove(file);
  return ok ? script : error(message, 0);
}

/** Returns false if no file is open: that is not worth a session, and never replaces one. */
function save(root: string): boolean {
  if (workFiles().length === 0) return false;
  saved.write({ root, script: sanitised(withScript("mksession")) });
  return true;
}

function restore({ root, script }: saved.Session): void {
  // The start screen and side panels have window options that the first file would inherit.
  if (vim.bo.buftype !== "") vim.cmd("new | silent only");
  const [ok, message] = pcall(() => withScript("source", sanitised(script)));
  // It would fail again at every start, and must not be replaced by the half that was restored.
  if (!ok) saved.setAside(root, `it was not fully restored: ${texts.capture(message, "E%d+:[^\n]*") ?? message}`);
  owned = root;
  for (const buffer of fileBuffers()) {
    const name = vim.api.nvim_buf_get_name(buffer);
    if (!texts.matches(name, "^%a[%w+.-]+://") && !files.exists(name)) windows.closeBuffer(buffer);
  }
  // The first window's file may have been left out.
  const blank = listed().filter((buffer) => vim.api.nvim_buf_get_name(buffer) === "" && !vim.bo[buffer]?.modified);
  if (fileBuffers().length > 0) for (const buffer of blank) windows.closeBuffer(buffer);
}

/** One that runs a script, compares files or works for another editor has nothing of its own to keep. */
function isVisiting(): boolean {
  const { argv } = vim.v;
  const seen = vim.api.nvim_list_uis().length > 0 || (argv.includes("--embed") && !argv.includes("--headless"));
  return !seen || vim.env.NVIM !== undefined || argv.includes("-d");
}

/** The project whose session these files make. A look at a single file replaces no session that has several. */
function target(): string | undefined {
  if (owned !== undefined || stopped || isVisiting()) return owned;
  const root = project();
  const inside = workFiles().filter((name) => files.isInside(root, name) && files.exists(name));
  const isProject = root !== "/" && root !== files.realPath(vim.fs.normalize("~"));
  if (!isProject || inside.length === 0) return undefined;
  return inside.length > 1 || string.gsub(saved.read(root)?.script ?? "", "\nbadd ", "")[1] < 2 ? root : undefined;
}

function switchTo(session: saved.Session): void {
  const left = target();
  if (left !== undefined && left !== session.root) save(left);
  const open = fileBuffers().length;
  // Those with a question come first, so that Cancel leaves the others. A terminal goes on running.
  const closing = listed().filter((buffer) => vim.bo[buffer]?.buftype !== "terminal");
  const ordered = vim.list.unique([...closing.filter((buffer) => vim.bo[buffer]?.modified), ...closing]);
  if (ordered.every((buffer) => windows.closeBuffer(buffer))) restore(session);
  // The user cancelled half way, and what is left is not the session.
  else if (fileBuffers().length < open) [owned, stopped] = [undefined, true];
}

export function begin(wanted: boolean): void {
  if (!startedIdle()) return;
  owned = project();
  const session = wanted ? saved.read(owned) : undefined;
  if (session) restore(session);
}

export function end(): void {
  const [root, expected] = [fileBuffers().length > 0 ? target() : undefined, owned !== undefined];
  // Several modules may ask.
  [owned, stopped] = [undefined, true];
  if (root === undefined) return;
  // A tree that shows in a file's window would take that window with it.
  pcall(() => role("tree")?.close());
  const [ok, message] = pcall(save, root);
  // A notice would come too late to be seen.
  if (!ok && expected) vim.api.nvim_echo([[`Floe: the session was not saved: ${message}`]], true, { err: true });
}

export function saveNow(): void {
  const root = owned ?? project();
  const [ok, result] = pcall(save, root);
  if (!ok) return notice(`the session was not saved: ${result}`, "error");
  if (result) owned = root;
  notice(
    result
      ? `saved the session of ${vim.fn.fnamemodify(root, ":~")}`
      : "no file is open, so there is no session to save",
  );
}

export function restoreNow(): void {
  const session = saved.read(owned ?? project());
  if (session) switchTo(session);
  else notice("this project has no saved session");
}

export function pick(): void {
  const items = saved.all().map((session) => ({ ...session, label: vim.fn.fnamemodify(session.root, ":~") }));
  if (items.length === 0) return notice("there is no saved session");
  tabbedPicker([{ name: "Sessions", items, choose: (item) => switchTo(item as (typeof items)[number]) }]);
}

export function forget(): void {
  saved.remove(owned ?? project());
  [owned, stopped] = [undefined, true];
  notice("deleted this project's session; none is saved when you quit");
}

export function restoreLast(): void {
  const [session] = saved.all();
  if (session) switchTo(session);
  else notice("there is no saved session");
}

export function stop(): void {
  [owned, stopped] = [undefined, true];
  notice("no session is saved when you quit");
}

/** The projects that have a session, the latest first. */
export const roots = (): string[] => saved.all().map(({ root }) => root);
