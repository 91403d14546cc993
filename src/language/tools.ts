// Finds a program: in the project, then on PATH, then among mason's installs.
import * as paths from "../core/paths";
import type { PlannedTool } from "../module/plan";
import { state } from "../state";
import { isTable } from "../util/table";

const VENV_BIN = paths.isWindows ? "Scripts" : "bin";
const PROJECT_FOLDERS = ["node_modules/.bin", `.venv/${VENV_BIN}`, `venv/${VENV_BIN}`, "vendor/bin"];

/** Copies that were found but did not run, such as a version manager's shim with nothing behind it. */
const broken = new LuaSet<string>();

export function markBroken(path: string): void {
  broken.add(path);
}

export function masonRoot(): string {
  const opts = state.plan.allPlugins.mason?.spec.opts;
  const chosen = isTable(opts) ? (opts as { install_root_dir?: string }).install_root_dir : undefined;
  return chosen ?? `${paths.data}/mason`;
}

/** Gives mason's copy another chance, once it has been installed afresh. */
export function forgiveMason(bin: string): void {
  broken.delete(vim.fn.exepath(`${masonRoot()}/bin/${bin}`));
}

/** A script whose interpreter is gone, as in a virtualenv that was moved, is executable and yet cannot run. */
function lacksInterpreter(path: string): boolean {
  const [file] = io.open(path, "rb");
  const head = file?.read(256) ?? "";
  file?.close();
  const [first, second] = string.match(head, "^#![ \t]*(%S+)[ \t]*(%S*)");
  if (first === undefined || paths.isWindows) return false;
  const named = vim.endswith(first, "/env") && string.find(second ?? "", "^%w[%w_.-]*$")[0] !== undefined;
  return vim.fn.executable(named ? (second as string) : first) === 0;
}

function working(program: string): string | undefined {
  const path = vim.fn.exepath(program);
  return path === "" || broken.has(path) || lacksInterpreter(path) ? undefined : path;
}

function onPath(bin: string): string | undefined {
  const first = working(bin);
  if (first !== undefined || vim.fn.executable(bin) === 0) return first;
  for (const folder of vim.split(vim.env.PATH ?? "", paths.isWindows ? ";" : ":", { plain: true })) {
    const path = folder === "" ? undefined : working(`${folder}/${bin}`);
    if (path !== undefined) return path;
  }
}

export function isPath(bin: string): boolean {
  return string.find(bin, "[/\\]")[0] !== undefined;
}

/** The full path of a program, or nothing. `file` is where the search for a project's own copy starts. */
export function findTool(bin: string, file?: string): string | undefined {
  if (isPath(bin)) return working(bin);
  const start = file === undefined || file === "" ? `${vim.fn.getcwd()}/file` : file;
  for (const folder of vim.fs.parents(start)) {
    for (const place of PROJECT_FOLDERS) {
      const path = vim.uv.fs_stat(`${folder}/${place}`) && working(`${folder}/${place}/${bin}`);
      if (path !== undefined) return path;
    }
  }
  const venv = vim.env.VIRTUAL_ENV;
  return (
    (venv === undefined ? undefined : working(`${venv}/${VENV_BIN}/${bin}`)) ??
    onPath(bin) ??
    working(`${masonRoot()}/bin/${bin}`)
  );
}

/** The folder of an npm package, as Node would find it from a folder or from beside a program. */
export function nodePackage(name: string, from: string | undefined): string | undefined {
  if (from === undefined) return undefined;
  for (const folder of vim.fs.parents(`${vim.uv.fs_realpath(from) ?? from}/file`)) {
    if (vim.uv.fs_stat(`${folder}/node_modules/${name}`)) return `${folder}/node_modules/${name}`;
  }
}

export interface Need {
  bin: string;
  /** Its mason package, if it has one. */
  package?: string;
  /** What goes missing without it. */
  cost: string;
  /** No notice when it cannot be installed, because using the feature will say so. */
  quiet?: boolean;
}

export function formatterNeed({ name, bin, package: source }: PlannedTool): Need {
  return { bin, package: source, cost: `nothing is formatted with ${name}`, quiet: true };
}

const mason = () => require("./mason") as typeof import("./mason");

/** Installs a missing program in the background and calls `arrived`, or says once why it cannot. */
export function request(need: Need, arrived?: () => void): void {
  mason().request(need, arrived);
}

export function watchInstalls(): void {
  mason().watchInstalls();
}
