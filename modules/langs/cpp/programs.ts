// The programs that a build has made, and which of them a source goes into.
import { files, jobs, limits, paths, texts } from "../../../src/api";
import type { Buildable } from "./builds";

export interface Program {
  path: string;
  sources: string[];
}

interface Target {
  type?: string;
  artifacts?: { path: string }[];
  sources?: { path: string }[];
}

/** CMake writes these down. Other builds' programs are looked for, and known only by their names. */
export function programsOf({ system, project, folder }: Buildable): Program[] {
  const replies = `${folder}/.cmake/api/v1/reply`;
  const targets = files.list(replies).filter((name) => vim.startswith(name, "target-"));
  if (system === "cmake" && targets.length > 0) {
    return targets.flatMap((name) => {
      const {
        type,
        artifacts = [],
        sources = [],
      } = (files.readJson(`${replies}/${name}`, limits.stored)[0] ?? {}) as Target;
      const path = files.normal(artifacts[0]?.path ?? "", folder);
      if (type !== "EXECUTABLE" || !files.exists(path)) return [];
      return [{ path, sources: sources.map((each) => files.normal(each.path, project)) }];
    });
  }
  const isProgram = (path: string): boolean =>
    !texts.matches(string.gsub(vim.fs.basename(path), "%.exe$", "")[0], "%.") &&
    vim.fn.executable(path) === 1 &&
    !vim.startswith(files.read(path, limits.project.bytes)[0] ?? "", "#!");
  return files.walk(folder, 2).flatMap((path) => (isProgram(path) ? [{ path, sources: [] }] : []));
}

export const stemOf = (file: string): string => texts.capture(vim.fs.basename(file), "^[^.]+") ?? "";

/** Those that have the file as a source, or else its name. */
export function programsWith(all: Program[], file: string): Program[] {
  const real = files.realPath(file);
  const sure = all.filter(({ sources }) => sources.some((each) => files.realPath(each) === real));
  return sure.length > 0 ? sure : all.filter(({ path }) => stemOf(path) === stemOf(file));
}

/** It may ask, and wait. With no program it returns why, which is empty if the user has cancelled. */
export function chooseProgram(build: Buildable, file: string): Program | string {
  const all = programsOf(build);
  const own = programsWith(all, file);
  const offered = own.length > 0 ? own : all;
  if (offered.length <= 1) return offered[0] ?? `the build has made no program in ${paths.short(build.folder)}`;
  const how = { prompt: "Program", format_item: ({ path }: Program) => vim.fs.relpath(build.folder, path) ?? path };
  return jobs.wait<Program | undefined>((done) => vim.ui.select(offered, how, (each) => done(each))) ?? "";
}
