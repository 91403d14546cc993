// How the systems differ, and the versions of Neovim. Only Linux has been run; tests put the others in by `become`.
import type { Dict } from "./table";

interface Platform {
  windows: boolean;
  mac: boolean;
  /** For messages, such as "Linux on arm64". */
  name: string;
  /** Between the folders of PATH. */
  separator: string;
  /** What a program's name may end in. npm also leaves a script with no ending, which Windows cannot run. */
  endings: string[];
  /** After the name of the app, in its data folder. */
  dataSuffix: string;
  shell: string[];
  /** A detached child can be ended with all that it started; but on Windows it opens a console. */
  detach: boolean;
  /** Whether a file that is in use can be renamed over. */
  replacesOpenFiles: boolean;
  git: [key: string, value: string][];
  /** Where a system keeps programs off PATH. */
  toolFolders: string[];
}

const XCODE = ["/Library/Developer/CommandLineTools/usr/bin", "/Applications/Xcode.app/Contents/Developer/usr/bin"];
const NAMES: Dict<string> = { Darwin: "macOS", aarch64: "arm64" };

/** This system: `windows` and `mac`, its `name`, the `separator` of `PATH`, and its `shell`. */
export const platform = {} as Platform;

export function become(system: string, machine: string): void {
  const [windows, mac] = [system === "Windows", system === "Darwin"];
  const facts: Platform = {
    windows,
    mac,
    name: `${NAMES[system] ?? system} on ${NAMES[machine] ?? machine}`,
    separator: windows ? ";" : ":",
    endings: windows ? [".exe", ".cmd", ".bat", ".com"] : [""],
    dataSuffix: windows ? "-data" : "",
    shell: windows ? ["cmd.exe", "/c"] : ["sh", "-c"],
    detach: !windows,
    replacesOpenFiles: !windows,
    git: windows ? [["core.longpaths", "true"]] : [],
    toolFolders: mac ? XCODE : [],
  };
  for (const [fact, value] of pairs(facts)) (platform as unknown as Dict<unknown>)[fact] = value;
}

const { sysname, machine } = vim.uv.os_uname();
become(vim.fn.has("win32") === 1 ? "Windows" : sysname, machine);

/** The option that names a buffer, for a key or an autocommand. Neovim has deprecated `buffer`, and its first 0.12 lacks `buf`. */
const BUFFER = vim.fn.has("nvim-0.12.4") === 1 ? "buf" : "buffer";

/** These options, for one buffer if there is one. */
export function inBuffer<T extends object>(buffer: number | undefined, options = {} as T): T {
  const all = vim.tbl_extend("force", options, {}) as Dict<unknown>;
  all.buffer = undefined;
  all[BUFFER] = buffer;
  return all as T;
}

export const neovimVersion = (): string => string.match(tostring(vim.version()), "^[%d.]+")[0] as string;
