// A C or C++ project's build folder: its compile_commands.json, and how it is built.
import { files, isTrusted, Job, paths, project as projects, tasks } from "../../../src/api";
import defer * as flags from "./flags";

const DATABASE = "compile_commands.json";

export interface Build {
  project: string;
  folder: string;
}

/** The one with the newest database, in a build folder or two below it, nearest to the file. */
function buildFor(file: string): Build | undefined {
  for (const project of projects.configFolders(file)) {
    if (files.exists(`${project}/${DATABASE}`))
      return { project, folder: vim.fs.dirname(files.realPath(`${project}/${DATABASE}`) as string) };
    const folder = tasks.buildFolder(project, DATABASE);
    if (folder !== undefined) return { project, folder };
  }
  return undefined;
}

export function describe(file: string): string {
  const build = buildFor(file);
  return build
    ? `${DATABASE} is in ${paths.short(build.folder)}`
    : `no ${DATABASE} was found, so clangd guesses the flags`;
}

export function essentials(): object {
  const root: vim.lsp.RootFinder = (buffer, found) => found(buildFor(vim.api.nvim_buf_get_name(buffer))?.project);
  // clangd looks only beside the sources, and in build/.
  function begin(parameters: { initializationOptions?: object }, config: vim.lsp.Config): void {
    const build = typeof config.root_dir === "string" ? buildFor(`${config.root_dir}/file.c`) : undefined;
    const usual = !build || build.folder === `${build.project}/build` || files.exists(`${build.project}/${DATABASE}`);
    // The gate does not look behind a link, or in node_modules.
    if (!usual && (isTrusted(build.project) || flags.isPlainFolder(build.folder)))
      parameters.initializationOptions = { compilationDatabasePath: build.folder, ...config.init_options };
  }
  return { root_dir: root, before_init: begin };
}

export interface Buildable extends Build {
  system: "cmake" | "meson" | "ninja" | "make";
  commands: Job["commands"];
}

const MAKEFILES = ["GNUmakefile", "makefile", "Makefile"];

/** How a file's project is built, by the files that its generator has left, or would leave. */
export function buildableFor(file: string): Buildable | undefined {
  const [known, cmake] = [buildFor(file), tasks.cmakeBuild(file)];
  const has = (name: string): boolean => known !== undefined && files.exists(`${known.folder}/${name}`);
  if (known && has("CMakeCache.txt")) {
    const build = cmake?.folder === known.folder ? cmake : { ...known, project: cmake?.project ?? known.project };
    return { ...build, system: "cmake", commands: tasks.cmakeCommands(build) };
  }
  if (known && has("build.ninja"))
    return { ...known, system: has("meson-info") ? "meson" : "ninja", commands: [["ninja", "-C", known.folder]] };
  const made = [...(known ? [known.folder] : []), ...projects.configFolders(file)].find((folder) =>
    MAKEFILES.some((name) => files.exists(`${folder}/${name}`)),
  );
  if (cmake && !(known && made !== undefined))
    return { ...cmake, system: "cmake", commands: tasks.cmakeCommands(cmake) };
  if (made === undefined || !files.isInside(projects.root(file) ?? made, made)) return undefined;
  const project = known?.project ?? made;
  return { project, folder: known?.folder ?? made, system: "make", commands: [{ command: ["make"], folder: made }] };
}
