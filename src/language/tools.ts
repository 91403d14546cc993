// Finds a program: in the project, then on PATH, then among mason's installs.
import * as paths from "../core/paths";
import type { PlannedTool } from "../module/plan";
import { state } from "../state";
import { isTable } from "../util/table";

const VENV_BIN = paths.isWindows ? "Scripts" : "bin";
const PROJECT_FOLDERS = ["node_modules/.bin", `.venv/${VENV_BIN}`, `venv/${VENV_BIN}`];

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

function working(program: string): string | undefined {
  const path = vim.fn.exepath(program);
  return path === "" || broken.has(path) ? undefined : path;
}

/** The full path of a program, or nothing. `file` is where the search for a project's own copy starts. */
export function findTool(bin: string, file?: string): string | undefined {
  if (string.find(bin, "[/\\]")[0] !== undefined) return working(bin);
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
    working(bin) ??
    working(`${masonRoot()}/bin/${bin}`)
  );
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

/** Installs a missing program in the background and calls `arrived`, or says once why it cannot. */
export function request(need: Need, arrived?: () => void): void {
  (require("./mason") as typeof import("./mason")).request(need, arrived);
}
