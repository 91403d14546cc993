// Finds a program: in the project if that is trusted, then on PATH, then among mason's installs.
import { isInside } from "../../base/fs";
import * as paths from "../../base/paths";
import { platform } from "../../base/platform";
import { isProjects, refuseFound, refuseProgram, TOOL_FOLDERS, VENV_BIN } from "../../trust/gate";
import { Hold, hold } from "../../trust/held";
import { folderOf, projectOf, upwards } from "../../trust/project";

/** Copies that were found but did not run, such as a version manager's shim with nothing behind it. */
const broken = new LuaSet<string>();

/** Returns whether that is news. */
export function markBroken(path: string): boolean {
  const news = !broken.has(path);
  broken.add(path);
  return news;
}

export const forgive = (path: string): void => void broken.delete(path);

/** Whether `find` would find a copy if this one were broken. */
export function hasOtherCopy(path: string, find: () => string | undefined): boolean {
  const news = markBroken(path);
  const other = find();
  if (news) forgive(path);
  return other !== undefined;
}

/** Gives mason's copy another chance, once it has been installed afresh. */
export function forgiveMason(bin: string): void {
  broken.delete(vim.fn.exepath(`${paths.masonRoot()}/bin/${bin}`));
}

/** An empty file, or a script whose interpreter is gone, as in a virtualenv that was moved, is executable and yet cannot run. */
function isHollow(path: string): boolean {
  const [file] = io.open(path, "rb");
  const head = file?.read(256) ?? "";
  file?.close();
  const [first, second] = string.match(head, "^#![ \t]*(%S+)[ \t]*(%S*)");
  if (platform.windows) return false;
  if (first === undefined) return file !== undefined && head === "";
  const named = vim.endswith(first, "/env") && string.find(second ?? "", "^%w[%w_.-]*$")[0] !== undefined;
  return vim.fn.executable(named ? (second as string) : first) === 0;
}

function working(program: string): string | undefined {
  const complete = platform.endings.some((ending) => ending === "" || vim.endswith(string.lower(program), ending));
  for (const ending of complete ? [""] : platform.endings) {
    const path = vim.fn.exepath(program + ending);
    if (path !== "" && !broken.has(path) && !isHollow(path)) return path;
  }
  return undefined;
}

export function isPath(bin: string): boolean {
  return string.find(bin, "[/\\]")[0] !== undefined;
}

/** Whether the gate lets a program through. If it does not, the user hears of it. */
function admits(refusal: Hold | undefined): boolean {
  if (refusal) hold(refusal);
  return refusal === undefined;
}

/** The folders in which the user keeps programs, in order. */
function userFolders(): string[] {
  const folders = vim.split(vim.env.PATH ?? "", platform.separator, { plain: true });
  const venv = vim.env.VIRTUAL_ENV;
  if (venv !== undefined) folders.unshift(`${venv}/${VENV_BIN}`);
  return [...folders.filter((folder) => folder !== ""), `${paths.masonRoot()}/bin`, ...platform.toolFolders];
}

function firstCopy(bin: string, folders: string[], accept: (path: string) => boolean): string | undefined {
  for (const folder of folders) {
    const path = working(`${folder}/${bin}`);
    if (path !== undefined && accept(path)) return path;
  }
  return undefined;
}

/** The user's copy of a program, even in a trusted project. It is for what Floe builds for all projects. */
export function ownTool(bin: string, folders = userFolders()): string | undefined {
  return firstCopy(bin, folders, (path) => !isProjects(path));
}

/** The full path of a program that may run for `file`, or nothing. The search for a project's own copy starts there. */
export function findTool(bin: string, file?: string): string | undefined {
  const usersCopy = (name: string) => firstCopy(name, userFolders(), (path) => admits(refuseFound(path, file)));
  if (isPath(bin)) {
    const path = working(bin);
    return path === undefined || admits(refuseProgram(bin, file)) ? path : usersCopy(vim.fs.basename(bin));
  }
  const { root } = projectOf(file);
  const folders = upwards(folderOf(file))
    .filter((folder) => isInside(root, folder))
    .flatMap((folder) => TOOL_FOLDERS.map((place) => `${folder}/${place}`))
    .filter((folder) => vim.uv.fs_stat(folder) !== undefined);
  return firstCopy(bin, folders, (path) => admits(refuseProgram(path, file))) ?? usersCopy(bin);
}

/** Whether the gate would let the program at a path run for a file. It holds nothing back, and tells no one. */
export function mayRun(program: string, file: string): boolean {
  return working(program) !== undefined && refuseFound(program, file) === undefined;
}

/** The same for a program that a plugin has chosen: it is not looked for in the project unless the plugin did so. */
export function admitTool(program: string, file: string): string | undefined {
  const onPath = userFolders().includes(vim.fs.dirname(program));
  if (isPath(program) && !onPath) return findTool(program, file);
  const folders = onPath ? [vim.fs.dirname(program), ...userFolders()] : userFolders();
  return firstCopy(vim.fs.basename(program), folders, (path) => admits(refuseFound(path, file)));
}

/** The folder of an npm package, as Node would find it from a folder or from beside a program. */
export function nodePackage(name: string, from: string | undefined): string | undefined {
  if (from === undefined) return undefined;
  for (const folder of vim.fs.parents(`${vim.uv.fs_realpath(from) ?? from}/file`)) {
    if (vim.uv.fs_stat(`${folder}/node_modules/${name}`)) return `${folder}/node_modules/${name}`;
  }
}
