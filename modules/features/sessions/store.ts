// One file for each project, with Neovim's own session script inside.
import { files, paths, store } from "../../../src/api";

export interface Session {
  root: string;
  script: string;
}

const FOLDER = `${paths.state}/sessions`;
const VERSION = 1;

const fileOf = (root: string): string => `${FOLDER}/${string.sub(vim.fn.sha256(root), 1, 32)}.json`;

function readFile(file: string): Session | undefined {
  const saved = store.read<Session & { checksum: string }>(file, VERSION);
  if (!saved) return undefined;
  const { root, script, checksum } = saved;
  // The script is run, so it must be exactly what was saved.
  if (typeof root === "string" && typeof script === "string" && checksum === vim.fn.sha256(script))
    return { root, script };
  store.setAside(file, "its checksum is wrong");
  return undefined;
}

export function setAside(root: string, cause: string): void {
  store.setAside(fileOf(root), cause);
}

export const has = (root: string): boolean => files.exists(fileOf(root));

export function read(root: string): Session | undefined {
  return readFile(fileOf(root));
}

export function write({ root, script }: Session): void {
  // Reading sets aside a file that is damaged or from a newer Floe, which must not be written over.
  read(root);
  store.write(fileOf(root), VERSION, { root, script, checksum: vim.fn.sha256(script) });
}

export function remove(root: string): void {
  files.remove(fileOf(root));
}

/** The latest first. */
export function all(): Session[] {
  const found = files.walk(FOLDER, 0).filter((file) => vim.endswith(file, ".json"));
  const age = (file: string): number => vim.uv.fs_stat(file)?.mtime.sec ?? 0;
  table.sort(found, (a, b) => age(a) > age(b));
  return found.flatMap((file) => [readFile(file)] as Session[]);
}
