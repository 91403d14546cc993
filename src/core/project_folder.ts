// Decides whether opening a file is going to another project.
import { isInside, normal, read, realPath } from "../base/fs";
import * as paths from "../base/paths";
import type { Dict } from "../base/table";
import { matches } from "../base/text";
import { folderOf, isDependency, isOwnPackage, rootOf } from "../trust/project";

/** Where else packages and toolchains are installed. People read these files, and do not work there. */
const INSTALLED = [
  "/site%-packages/",
  "/dist%-packages/",
  "/pkg/mod/",
  "/%.yarn/",
  "/%.cache/",
  "/%.m2/",
  "/%.gradle/",
  "/%.nuget/",
  "/%.rustup/",
  "/%.pyenv/",
  "/%.rbenv/",
  "/%.nvm/",
  "/%.asdf/",
  "/%.sdkman/",
  "/%.ghcup/",
  "/%.opam/",
  "/mise/installs/",
  "/uv/python/",
  "/lib/python%d[%d.]*/",
  "/sdk/go%d[%d.]*/",
  "/flutter/packages/",
  "^/nix/store/",
  "^/opt/homebrew/",
  "^/usr/include/",
  "^/usr/lib%w*/",
  "^/usr/share/",
  "^/usr/local/[Cc]ellar/",
  "^/usr/local/go/",
  "^/usr/local/include/",
  "^/usr/local/lib/",
  "^/usr/local/share/",
];

/** Below the working directory, these hold other people's repositories. Elsewhere they are names like any other. */
const BUNDLED = ["/vendor/", "/third_party/", "/deps/", "/_deps/", "/%.build/"];

function isBorrowed(folder: string, cwd: string): boolean {
  const homes = [paths.data, vim.env.VIMRUNTIME ?? paths.data, vim.env.GOROOT ?? paths.data];
  const below = isInside(cwd, folder) ? string.sub(folder, cwd.length + 1) : "";
  return (
    isOwnPackage(`${folder}/`) ||
    isDependency(`${folder}/`) ||
    INSTALLED.some((pattern) => matches(`${folder}/`, pattern)) ||
    homes.some((home) => isInside(realPath(home) ?? home, folder)) ||
    (BUNDLED.some((pattern) => matches(`${below}/`, pattern)) && rootOf(cwd) !== undefined)
  );
}

function inSubmodule(project: string, folder: string): boolean {
  const [listed = ""] = read(`${project}/.gitmodules`, 1024 * 1024);
  for (const [path] of string.gmatch(listed, '\n%s*path%s*=%s*"?([^"\r\n]+)'))
    if (isInside(`${project}/${path}`, folder)) return true;
  return false;
}

/** For each project, where those of its links lead that the user has come by. */
const reached: Dict<string[]> = {};

/** Tells of a path that the user has come by. If it leaves the project through a link, the files there count as the project's. */
export function noteLink(path: string): void {
  const [here, real] = [rootOf(), realPath(path)];
  if (here === undefined || real === undefined || !isInside(here, path) || isInside(here, real)) return;
  const known = (reached[here] ??= []);
  if (!known.includes(real)) known.push(real);
}

/**
 * The other project that a file belongs to, seen from the folder `from`, which is the working directory by default.
 * It is nil for a submodule's or a dependency's file. `opened` is the name that it was opened by, with its links unresolved.
 */
export function folderFor(file: string, opened = file, from?: string): string | undefined {
  const [project, folder, cwd] = [rootOf(file), folderOf(file), folderOf(from)];
  if (project === undefined || isInside(project, cwd) || isBorrowed(folder, cwd)) return undefined;
  const here = rootOf(cwd);
  if (here === undefined) return project;
  const named = normal(opened, cwd);
  noteLink(named);
  const linked =
    (isInside(here, named) && !isInside(here, folder)) || (reached[here] ?? []).some((each) => isInside(each, file));
  return linked || inSubmodule(here, folder) ? undefined : project;
}
