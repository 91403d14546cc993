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
}

const readPins = (file: string) => JSON.parse(readFileSync(join(root, file), "utf8")) as Record<string, Pin>;

/** The shipped plugins, and the repositories that only tests read. */
export const pins = { ...readPins("pins.json"), ...readPins("tests/pins.json") };

/** Runs provide.sh, and returns the path that it prints. */
export function provide(...args: string[]): string {
  return execFileSync("sh", [join(root, "scripts/provide.sh"), ...args], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim();
}

export function isCached(repo: string): boolean {
  try {
    const head = execFileSync("git", ["--git-dir", upstreamDir(repo), "rev-parse", "HEAD"], { stdio: "pipe" });
    return head.toString().trim() === pins[repo].commit;
  } catch {
    return false;
  }
}
