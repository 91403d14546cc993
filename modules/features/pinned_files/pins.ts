// Each project's list is a file of its own, read at each use, so that several editors agree.
import { files, notice, paths, project, store, windows } from "../../../src/api";

const VERSION = 1;

const root = (): string => project.root() ?? files.normal(vim.fn.getcwd());
const fileOf = (folder: string): string => `${paths.state}/pins/${string.sub(vim.fn.sha256(folder), 1, 32)}.json`;

/** Their names are from the project's top, where they are inside it. */
function read(folder: string): string[] {
  const names = store.readEntries(fileOf(folder), VERSION, "files") as unknown as unknown[];
  return names.filter((name) => typeof name === "string");
}

function write(folder: string, names: string[]): boolean {
  const [ok, message] = pcall(store.write, fileOf(folder), VERSION, { root: folder, files: names });
  if (!ok) notice(`the pinned files were not saved: ${message}`, "error");
  return ok;
}

export function toggle(): void {
  const [folder, file] = [root(), vim.api.nvim_buf_get_name(0)];
  if (file === "") return notice("this buffer has no file to pin");
  const [name, names] = [vim.fs.relpath(folder, file) ?? file, read(folder)];
  const others = names.filter((each) => each !== name);
  const pinning = others.length === names.length;
  if (write(folder, pinning ? [...names, name] : others))
    notice(pinning ? `pinned ${vim.fn.strtrans(name)} as ${names.length + 1}` : `unpinned ${vim.fn.strtrans(name)}`);
}

export function open(slot: number, folder = root()): void {
  const name = read(folder)[slot - 1];
  if (name === undefined) return notice(`no file is pinned as ${slot}`);
  const file = files.normal(name, folder);
  if (file === vim.api.nvim_buf_get_name(0)) return;
  if (!files.exists(file) && vim.fn.bufloaded(file) === 0)
    return notice(`${vim.fn.strtrans(name)} is not there any more`, "warn");
  windows.enterForFile();
  vim.cmd({ cmd: "edit", args: [vim.fn.fnamemodify(file, ":.")], magic: { file: false, bar: false } });
}

export function show(): void {
  const folder = root();
  let names = read(folder);
  if (names.length === 0) return notice("no file is pinned in this project");
  const lines = (): string[] => names.map((name, index) => `${index + 1}  ${vim.fn.strtrans(name)}`);
  const list = windows.float(lines(), { title: "Pinned files", footer: "Enter: open  d: unpin  J, K: move" });
  /** Takes the cursor's file out, and with a `step` puts it back that far away. */
  function move(step?: number): void {
    // Another editor may have pinned a file since the list was drawn.
    const chosen = names[vim.fn.line(".") - 1] as string;
    names = read(folder);
    const from = names.indexOf(chosen);
    if (from < 0) return list.fill(lines());
    const to = math.max(0, math.min(from + (step ?? 0), names.length - 1));
    const [name] = names.splice(from, 1);
    if (step !== undefined) names.splice(to, 0, name as string);
    if (!write(folder, names) || names.length === 0) return list.close();
    list.fill(lines());
    vim.fn.cursor(to + 1, 1);
  }
  const go = (slot: number): void => (list.close(), open(slot, folder));
  list.on("<CR>", "Open", () => go(vim.fn.line(".")));
  for (const slot of $range(1, 9)) list.on(`${slot}`, `Open file ${slot}`, () => go(slot));
  list.on("d", "Unpin", () => move());
  list.on("J", "Move down", () => move(1));
  list.on("K", "Move up", () => move(-1));
}
