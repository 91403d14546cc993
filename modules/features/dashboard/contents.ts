// What the start screen offers, whoever draws it.
import {
  canPick,
  files,
  isInstalled,
  isOffline,
  isPrivate,
  pick,
  plan,
  project,
  symbol,
  texts,
} from "../../../src/api";

export interface DashboardOptions {
  header: string[];
  /** Each button runs a command. One that `needs` a plugin, or "role:picker", is shown only if that is there. */
  buttons: { key: string; label: string; icon?: string; command: string | ((this: void) => void); needs?: string }[];
  /** The most that are shown, if the screen has room. */
  recent_files?: number;
  recent_projects?: number;
}

export interface Choice {
  key: string;
  label: string;
  run(this: void): void;
}

export interface Section {
  title?: string;
  choices: Choice[];
}

export const WIDTH = 44;
/** Each is looked for on the disk, which may be a slow one. */
const MOST_LOOKED_AT = 30;

function buttons({ buttons: given }: DashboardOptions): Choice[] {
  const languages = {
    key: "l",
    label: "Turn a language on",
    icon: "Settings",
    command: "call feedkeys(\":Floe modules\\r/lang\\r\", 'm')",
  };
  const all = [...given];
  if (!given.some(({ key }) => key === languages.key)) table.insert(all, math.max(1, all.length), languages);
  return all
    .filter(({ needs }) => needs === undefined || (needs === "role:picker" ? canPick() : isInstalled(needs)))
    .map(({ key, label, icon = "", command }) => ({
      key,
      label: vim.trim(`${Ice.icons ? symbol(icon) : ""}  ${label}`),
      run: () => (typeof command === "string" ? vim.cmd(command) : command()),
    }));
}

function shortened(path: string, modifiers: string): string {
  const text = vim.fn.strtrans(vim.fn.fnamemodify(path, modifiers));
  const excess = vim.fn.strchars(text) - (WIDTH - 4);
  return excess > 0 ? `…${vim.fn.strcharpart(text, excess + 1)}` : text;
}

function openProject(folder: string): void {
  vim.api.nvim_set_current_dir(folder);
  if (!canPick() || !pick("files")) vim.cmd("edit .");
}

function recent(options: DashboardOptions, room: number, keys: string[]): Section[] {
  const cwd = vim.fn.getcwd();
  const known = vim.v.oldfiles
    .slice(0, MOST_LOOKED_AT)
    .filter((file) => !texts.matches(file, "/%.git/") && vim.fn.filereadable(file) === 1 && !isPrivate(file));
  const projects = vim.list
    .unique(known.map((file) => project.root(file) ?? cwd))
    .filter((folder) => folder !== cwd)
    .slice(0, math.max(0, math.min(options.recent_projects ?? 3, math.floor((room - 4) / 3))));
  const left = room - 2 - (projects.length > 0 ? projects.length + 2 : 0);
  const nearFirst = vim.list.unique([...known.filter((file) => files.isInside(cwd, file)), ...known]);
  const edit = (file: string): void => vim.cmd({ cmd: "edit", args: [file], magic: { file: false, bar: false } });
  const choices = (paths: string[], modifiers: string, open: (path: string) => void): Choice[] =>
    paths
      .slice(0, keys.length)
      .map((path) => ({ key: keys.shift() ?? "", label: shortened(path, modifiers), run: () => open(path) }));
  const shown = nearFirst.slice(0, math.max(0, math.min(options.recent_files ?? 5, left)));
  return [
    { title: "Recent files", choices: choices(shown, ":~:.", edit) },
    { title: "Recent projects", choices: choices(projects, ":~", openProject) },
  ];
}

/** As much as fits on the screen, with the header and the status. */
export function sections(options: DashboardOptions): Section[] {
  const fixed = buttons(options);
  const keys = vim.split("123456789", "").filter((key) => !fixed.some((choice) => choice.key === key));
  const room = vim.o.lines - vim.o.cmdheight - 1 - (options.header.length + 1 + fixed.length + 2);
  return [{ choices: fixed }, ...recent(options, room, keys)].filter(({ choices }) => choices.length > 0);
}

export function heightOf({ header }: DashboardOptions, all: Section[]): number {
  return all.reduce(
    (sum, { title, choices }) => sum + 1 + (title === undefined ? 0 : 1) + choices.length,
    header.length + 2,
  );
}

/** `ended`: an install has come to its end since the screen was opened. */
export function status(ended: boolean): string {
  const all = plan().plugins.filter(({ spec }) => spec.dir === undefined);
  const missing = all.filter(({ name }) => !isInstalled(name)).length;
  if (missing === 0)
    return `${ended ? "The plugins are installed. " : ""}Press ${vim.fn.keytrans(vim.keycode("<leader>"))} to see the keys`;
  const installing = !ended && !isOffline() && vim.tbl_get(Ice.lazy, "install", "missing") !== false;
  if (installing) return `Installing plugins: ${all.length - missing} of ${all.length}. You can start typing`;
  return `${texts.count(missing, "plugin")} not installed; see :Floe doctor`;
}
