// The plugins' own repositories, on GitHub or in FLOE_MIRROR, and the cache of them that the tests read.
import { spawnSync } from "node:child_process";
import { mkdirSync, renameSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isCached, Pin, pins, upstreamDir } from "./environment.ts";

const template = process.env.FLOE_MIRROR || "https://github.com/{owner}/{repo}.git";

export function urlOf(repo: string): string {
  const [owner, name] = repo.split("/");
  return template.replaceAll("{owner}", owner).replaceAll("{repo}", name);
}

/** Returns what git prints. Raises with git's reason, and never asks for a password. */
export function git(args: string[], timeout = 300_000): string {
  const env = { ...process.env, GIT_TERMINAL_PROMPT: "0" };
  const { status, stdout, stderr, error } = spawnSync("git", args, {
    encoding: "utf8",
    env,
    timeout,
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout.trim();
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT")
    throw new Error(`no answer in ${timeout / 1000} s`);
  throw new Error(error?.message ?? /^(?:fatal|error): (.*)/m.exec(stderr)?.[1] ?? stderr.trim());
}

/**
 * Why nothing can be fetched, if that is so. One short question, so that a machine without the network waits once.
 * It is about lazy.nvim whatever is wanted, so that a misspelt or deleted repository does not pass for an outage.
 */
export function outOfReach(): string | undefined {
  if (process.env.FLOE_OFFLINE === "1") return "FLOE_OFFLINE=1";
  try {
    git(["ls-remote", urlOf("folke/lazy.nvim"), "HEAD"], 10_000);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** Puts one commit into the cache. If that fails, what was there stays. */
export function fetchPin(repo: string, { branch, commit, without }: Pin): void {
  const dir = upstreamDir(repo);
  const draft = `${dir}.${process.pid}`;
  mkdirSync(draft, { recursive: true });
  try {
    const source = urlOf(repo);
    // A mirror on this disk may lack the large files of a folder that is left out. Git copies it, but cannot fetch from it.
    if (without !== undefined && source.startsWith("file://")) {
      git(["clone", "--bare", "--no-hardlinks", "--branch", branch, fileURLToPath(source), draft]);
      git(["--git-dir", draft, "update-ref", `refs/heads/${branch}`, commit]);
    } else {
      git(["init", "--bare", "--initial-branch", branch, draft]);
      git(["--git-dir", draft, "fetch", "--depth", "1", "--no-tags", source, `${commit}:refs/heads/${branch}`]);
    }
    rmSync(dir, { recursive: true, force: true });
    renameSync(draft, dir);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** Fetches each pin that the cache lacks, and returns whether it is whole now. */
export function fillCache(wanted = pins): boolean {
  let whole = true;
  for (const [repo, pin] of Object.entries(wanted)) {
    if (isCached(repo, pin.commit)) continue;
    try {
      fetchPin(repo, pin);
      console.error(`${repo} ${pin.commit.slice(0, 7)}`);
    } catch (error) {
      console.error(`${repo}: ${(error as Error).message}`);
      whole = false;
    }
  }
  return whole;
}
