// An editor that has restored or saved a session owns it. Any other replaces one only with work that is worth it.
import { files, isPrivate, notice, project as projects, role, tabbedPicker, texts, windows } from "../../../src/api";
import { sanitised } from "./script";
import * as saved from "./store";

/** The arguments that give Neovim nothing to do, with how many values each takes. */
const IDLE: Record<string, number | undefined> = {
  "--embed": 0,
  "--headless": 0,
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

/** The one that the keys speak of: the editor's own, until the user has gone to another project. */
const current = (): string => (owned !== undefined && files.isInside(owned, project()) ? owned : project());

function startedIdle(): boolean {
  const { argv } = vim.v;
  for (let index = 1; index < argv.length; index++) {
    const values = IDLE[argv[index] ?? ""];
    if (values === undefined) return false;
    index += values;
  }
  // One started in another's terminal is a visitor.
  return vim.env.NVIM === undefined && fileBuffers().length === 0 && !vim.bo.modified;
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

/** The project of a file that is none of `root`'s. A submodule's, a dependency's and one behind a link go with `root`. */
function otherProject(root: string, file: string): string | undefined {
  return texts.matches(file, "^%a[%w+.-]+://") ? undefined : projects.other(file, file, root);
}

/** Returns false if none of its files is open: that is not worth a session, and never replaces one. */
function save(root: string, isForeign = (file: string): boolean => otherProject(root, file) !== undefined): boolean {
  if (workFiles().every((file) => isForeign(file))) return false;
  saved.write({ root, script: sanitised(withScript("mksession"), root, isForeign) });
  return true;
}

function restore({ root, script }: saved.Session): void {
  // The start screen and side panels have window options that the first file would inherit.
  if (vim.bo.buftype !== "") vim.cmd("new | silent only");
  windows.watchSwapFiles();
  const [ok, message] = pcall(() =>
    withScript(
      "source",
      sanitised(script, root, () => false),
    ),
  );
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

/** A look at a single file replaces no session that has several. */
function isWorthSaving(root: string): boolean {
  const inside = workFiles().filter((name) => files.isInside(root, name) && files.exists(name));
  const isProject = root !== "/" && root !== files.realPath(vim.fs.normalize("~"));
  if (!isProject || inside.length === 0) return false;
  return inside.length > 1 || string.gsub(saved.read(root)?.script ?? "", "\nbadd ", "")[1] < 2;
}

/** Saves the session of each project that has files open, but for that of `except`. */
function saveAll(except?: string): void {
  if (owned === undefined && (stopped || isVisiting())) return;
  const root = owned ?? project();
  const others = vim.list.unique(workFiles().flatMap((file) => [otherProject(root, file)] as string[]));
  for (const other of others.filter((each) => each !== except && isWorthSaving(each)))
    save(other, (file) => !files.isInside(other, file));
  if (root !== except && (owned !== undefined || isWorthSaving(root))) save(root);
}

function switchTo(session: saved.Session): void {
  saveAll(session.root);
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
  const expected = owned !== undefined;
  if (fileBuffers().length === 0 || (!expected && (stopped || isVisiting()))) return;
  // A tree that shows in a file's window would take that window with it.
  pcall(() => role("tree")?.close());
  const [ok, message] = pcall(saveAll);
  // Several modules may ask.
  [owned, stopped] = [undefined, true];
  // A notice would come too late to be seen.
  if (!ok && expected) vim.api.nvim_echo([[`Floe: the session was not saved: ${message}`]], true, { err: true });
}

export function saveNow(): void {
  const root = current();
  const [ok, result] = pcall(save, root);
  if (!ok) return notice(`the session was not saved: ${result}`, "error");
  if (result) owned ??= root;
  notice(
    result
      ? `saved the session of ${vim.fn.fnamemodify(root, ":~")}`
      : "no file is open, so there is no session to save",
  );
}

export function restoreNow(): void {
  const session = saved.read(current());
  if (session) switchTo(session);
  else notice("this project has no saved session");
}

export function pick(): void {
  const items = saved.all().map((session) => ({ ...session, label: vim.fn.fnamemodify(session.root, ":~") }));
  if (items.length === 0) return notice("there is no saved session");
  tabbedPicker([{ name: "Sessions", items, choose: (item) => switchTo(item as (typeof items)[number]) }]);
}

export function forget(): void {
  saved.remove(current());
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
