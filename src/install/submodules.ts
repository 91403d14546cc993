// Git would clone submodules past the mirror, so it is led through them a level at a time.
import { exists } from "../base/fs";
import { matches } from "../base/text";
import { git, gitOrRaise, gitWith, mirrored, printed, remoteEnvironment } from "./git";
import { retrying } from "./retry";

function values(dir: string, field: string, ...file: string[]): string[] {
  const { stdout } = git(dir, "config", ...file, "--null", "--get-regexp", `^submodule\\..*\\.${field}$`);
  return vim.split(stdout, "\0", { trimempty: true }).map((pair) => string.match(pair, "\n(.*)$")[0] ?? "");
}

/** Of those that have been set up. */
export const submoduleUrls = (dir: string): string[] => (exists(`${dir}/.gitmodules`) ? values(dir, "url") : []);

export function updateSubmodules(dir: string): void {
  if (!exists(`${dir}/.gitmodules`)) return;
  gitOrRaise(dir, "submodule", "--quiet", "init");
  const urls = submoduleUrls(dir);
  // Git keeps a repository from naming a local path as a submodule. The user's mirror may be one.
  const local = urls.every((url) => mirrored(url) !== url && !matches(mirrored(url), "^https?://"));
  const env = remoteEnvironment(urls, local ? [["protocol.file.allow", "always"]] : []);
  retrying(mirrored(urls[0] ?? dir), () => printed(gitWith(env, dir, ["submodule", "--quiet", "update"])));
  for (const path of values(dir, "path", "--file", ".gitmodules"))
    if (!matches(`/${path}/`, "/%.%.?/") && exists(`${dir}/${path}/.git`)) updateSubmodules(`${dir}/${path}`);
}
