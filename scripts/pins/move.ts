// Finds where a pin can move to, and writes it.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Pin, PIN_FILES, root } from "../environment.ts";
import { git, urlOf } from "../upstream.ts";

/** blink.cmp has a compiled matcher only for a commit that is a release. */
const RELEASES_ONLY = ["saghen/blink.cmp"];

export interface Move {
  repo: string;
  from: Pin;
  to: Pin;
  /** Of the commits between the two. */
  subjects: string[];
}

/** The move to the newest commit of the pin's branch, unless it is there. A pin never moves back or sideways. */
export function findMove(repo: string, from: Pin): Move | undefined {
  const dir = mkdtempSync(join(tmpdir(), "floe-pins-"));
  const lines = (...args: string[]): string[] => git(["--git-dir", dir, ...args]).split("\n");
  try {
    // Only commits are needed. A repository on this disk leaves files out only when it is told that it may.
    const allow = urlOf(repo).startsWith("file://")
      ? ["--upload-pack", "git -c uploadpack.allowFilter upload-pack"]
      : [];
    git(["clone", "--bare", "--filter=tree:0", ...allow, "--single-branch", "--branch", from.branch, urlOf(repo), dir]);
    if (!lines("rev-list", "HEAD").includes(from.commit))
      throw new Error(`${from.branch} does not hold its pin: the branch was rewritten, or the mirror is behind`);
    const release = RELEASES_ONLY.includes(repo)
      ? lines("tag", "--merged", "HEAD", "--contains", from.commit, "--sort=-version:refname").find((tag) =>
          /^v[\d.]+$/.test(tag),
        )
      : "HEAD";
    const [commit] = lines("rev-parse", `${release ?? from.commit}^{commit}`);
    if (commit === from.commit) return undefined;
    return {
      repo,
      from,
      to: { ...from, commit },
      subjects: lines("log", "--format=%h %s", `${from.commit}..${commit}`),
    };
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

/** Changes the hash alone, so that a move is one line of a diff. */
export function writeMove({ repo, from, to }: Move): void {
  for (const file of PIN_FILES.map((each) => join(root, each))) {
    const text = readFileSync(file, "utf8");
    const at = text.indexOf(`"${repo}"`);
    if (at >= 0) writeFileSync(file, text.slice(0, at) + text.slice(at).replace(from.commit, to.commit));
  }
}
