// Fills the cache that the upstream-plugin tests read: each pinned commit, by git, with nothing built.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { isCached, pins, upstreamDir } from "./environment.ts";

const template = process.env.FLOE_MIRROR || "https://github.com/{owner}/{repo}.git";

for (const [repo, pin] of Object.entries(pins)) {
  if (isCached(repo)) continue;
  const [owner, name] = repo.split("/");
  const url = template.replaceAll("{owner}", owner).replaceAll("{repo}", name);
  const dir = upstreamDir(repo);
  const git = (...args: string[]) => execFileSync("git", ["--git-dir", dir, ...args], { stdio: "pipe" });
  rmSync(dir, { recursive: true, force: true });
  mkdirSync(dir, { recursive: true });
  try {
    if (process.env.FLOE_OFFLINE === "1") throw new Error("FLOE_OFFLINE=1");
    git("init", "--bare", "--initial-branch", pin.branch);
    git("fetch", "--depth", "1", "--no-tags", url, `${pin.commit}:refs/heads/${pin.branch}`);
    console.log(`${repo} ${pin.commit.slice(0, 7)}`);
  } catch (error) {
    rmSync(dir, { recursive: true, force: true });
    console.error(`${repo}: ${(error as Error).message.trim()}`);
    process.exitCode = 1;
  }
}
const cached = Object.keys(pins).filter(isCached).length;
console.log(`${cached} of ${Object.keys(pins).length} repositories are in the cache`);
