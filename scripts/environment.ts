import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";

export const root = resolve(import.meta.dirname, "..");
export const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "floe");

/** Where `npm run plugins` keeps one shallow repository for each pin. */
export const upstreamDir = (repo: string): string => join(cache, "upstream", repo.replace("/", "+"));

export interface Pin {
  branch: string;
  commit: string;
  /** A folder that is never checked out. */
  without?: string;
}

const readPins = (file: string) => JSON.parse(readFileSync(join(root, file), "utf8")) as Record<string, Pin>;

/** The shipped plugins, and the repositories that only tests read. */
export const PIN_FILES = ["pins.json", "tests/pins.json"];
export const pins = Object.fromEntries(PIN_FILES.flatMap((file) => Object.entries(readPins(file))));

/** Node's arguments for one of these scripts, and for vitest. Windows cannot start what is in node_modules/.bin. */
export const script = (name: string): string[] => ["--import", "tsx", join(root, "scripts", name)];
export const vitest = [join(root, "node_modules/vitest/vitest.mjs"), "run"];

/** Runs provide.sh, and returns the path that it prints. */
export function provide(...args: string[]): string {
  const path = execFileSync("sh", [join(root, "scripts/provide.sh"), ...args], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim();
  // Git's shell on Windows says /c/Users, which Node cannot open.
  return process.platform === "win32" ? execFileSync("cygpath", ["-m", path], { encoding: "utf8" }).trim() : path;
}

export function isCached(repo: string, commit = pins[repo].commit): boolean {
  try {
    const head = execFileSync("git", ["--git-dir", upstreamDir(repo), "rev-parse", "HEAD"], { stdio: "pipe" });
    return head.toString().trim() === commit;
  } catch {
    return false;
  }
}
