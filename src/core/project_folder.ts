// Decides whether opening a file is going to another project.
import { isInside, realPath } from "../base/fs";
import * as paths from "../base/paths";
import { matches } from "../base/text";
import { folderOf, isDependency, projectOf } from "../trust/project";

/** Where packages and toolchains are installed. People read these files, and do not work there. */
const INSTALLED = [
  "/node_modules/",
  "/site%-packages/",
  "/dist%-packages/",
  "/%.?venv/",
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
    isDependency(`${folder}/`) ||
    INSTALLED.some((pattern) => matches(`${folder}/`, pattern)) ||
    homes.some((home) => isInside(realPath(home) ?? home, folder)) ||
    (BUNDLED.some((pattern) => matches(`${below}/`, pattern)) && projectOf(cwd).kind !== "loose")
  );
}

/** The folder to move to for a file, if any. `marked` is the nearest one above it that has a marker. */
export function folderFor(file: string, marked: string | undefined): string | undefined {
  const { root, kind } = projectOf(file);
  const project = kind === "repository" ? root : marked;
  const cwd = folderOf(undefined);
  if (project === undefined || isInside(realPath(project) ?? project, cwd)) return undefined;
  return isBorrowed(folderOf(file), cwd) ? undefined : project;
}
