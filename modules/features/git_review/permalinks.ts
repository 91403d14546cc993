// A link to the lines under the cursor, at a commit that has just those lines, and if there is one, that the remote has.
import { copyText, Dict, files, notice, project } from "../../../src/api";
import { linkTo, Target } from "./forges";
import { ask, attempt, branchOf, commitOf, git, Origin, Repository } from "./git";
import { differences } from "./hunks";
import { remoteSite } from "./remotes";
import { decode } from "./sides";

function originHere(): Origin {
  const shown = vim.b.floe_origin as Origin | undefined;
  if (shown?.commit !== undefined) return shown;
  const name = vim.api.nvim_buf_get_name(0);
  if (vim.bo.buftype !== "" || name === "") error("this buffer is no file", 0);
  const file = files.realPath(name) ?? name;
  const root = project.repository(file) ?? error("this file is in no git repository", 0);
  return { root, path: vim.fs.relpath(root, file) ?? file };
}

/** The one that the branch follows comes first. */
function remotesOf(repository: Repository): string[] {
  const all = ask(repository, "remote");
  const followed = ask(repository, "config", "--get", `branch.${branchOf(repository)}.remote`);
  return vim.list.unique([...followed, "origin", "upstream", ...all]).filter((name) => all.includes(name));
}

/** The latest commit at or before `tip` that a remote has. */
function pushed(repository: Repository, remote: string, tip: string): string | undefined {
  const ahead = ask(repository, "rev-list", "--boundary", tip, "--not", `--remotes=${remote}`, "--");
  const boundary = ahead.find((line) => vim.startswith(line, "-"));
  return ahead.length === 0 ? tip : boundary === undefined ? undefined : string.sub(boundary, 2);
}

/** Where the buffer's lines are in a commit, if it has them unchanged. */
function placeIn(repository: Repository, wanted: Target, lines: string[]): Target | undefined {
  const { ok, stdout } = attempt(repository, ["cat-file", "blob", `${wanted.commit}:${wanted.path}`]);
  const old = ok ? decode(stdout).lines : undefined;
  if (!old) return undefined;
  let shift = 0;
  for (const [, removed, start, added] of differences(old, lines)) {
    if (start + math.max(added, 1) <= wanted.first) shift += removed - added;
    else if (start + (added === 0 ? 1 : 0) <= wanted.last) return undefined;
  }
  return { ...wanted, first: wanted.first + shift, last: wanted.last + shift };
}

function linkHere(hosts: Dict<string>): [url: string, caveat: string] {
  const [one, other] = [vim.fn.line("v"), vim.fn.line(".")];
  if (vim.fn.mode() !== "n") vim.cmd(`normal! ${vim.keycode("<Esc>")}`);
  const [{ root, path, commit }, lines] = [originHere(), vim.api.nvim_buf_get_lines(0, 0, -1, false)];
  const repository = { root };
  git(repository, ["rev-parse", "--git-dir"]);
  const tip = commit ?? commitOf(repository, "HEAD") ?? error("this repository has no commit yet", 0);
  const remotes = remotesOf(repository).flatMap((name) => {
    const site = remoteSite(repository, name);
    return site ? [{ name, site }] : [];
  });
  const first = remotes[0] ?? error("this repository has no remote on a host", 0);
  const place = (at?: string) =>
    at === undefined
      ? undefined
      : placeIn(repository, { commit: at, path, first: math.min(one, other), last: math.max(one, other) }, lines);
  for (const { name, site } of remotes) {
    const target = place(pushed(repository, name, tip));
    if (target) return [linkTo(site, target, hosts), ""];
  }
  const target = place(tip) ?? error(`${one === other ? "this line is" : "these lines are"} not committed`, 0);
  return [linkTo(first.site, target, hosts), ", which works once you have pushed"];
}

function withLink(hosts: Dict<string>, use: (url: string, caveat: string) => void): void {
  const [ok, link] = pcall(linkHere, hosts);
  if (ok) use(...link);
  else notice(`no permalink: ${link}`, "warn");
}

export const copy = (hosts: Dict<string>): void => withLink(hosts, (url, caveat) => copyText(url, `the link${caveat}`));

export function open(hosts: Dict<string>): void {
  withLink(hosts, (url, caveat) => {
    const [, failure] = (vim.ui.open as unknown as (this: void, url: string) => LuaMultiReturn<[unknown, string?]>)(
      url,
    );
    if (failure !== undefined) copyText(url, "the link (no browser was found)");
    else notice(`opened the link${caveat}`);
  });
}
