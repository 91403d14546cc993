// A CMake project: its presets, its build folder, and how that gets configured.
import { exists, list, normal, tryWrite } from "../../base/fs";
import { Dict, findLast, toList } from "../../base/table";
import { matches, matchesAny } from "../../base/text";
import type { Job } from "../../model/tasks";
import { manifestFolders } from "../../trust/project";
import { linesIn, objectIn, objectsIn, plainTask, ProjectTask } from "./task";

const BUILDS = ["^[._]?build", "^out$", "^cmake%-build%-"];
/** With this file in a build folder, CMake writes down which program each source goes into. */
const QUERY = ".cmake/api/v1/query/codemodel-v2";

interface Preset {
  name: string;
  hidden?: boolean;
  inherits?: string | string[];
  binaryDir?: string;
  configurePreset?: string;
  condition?: { type?: string; lhs?: string; rhs?: string };
}

type Kind = "configurePresets" | "buildPresets" | "testPresets";

export interface CmakeBuild {
  project: string;
  folder: string;
  preset?: string;
}

const below = (folder: string): string[] => list(folder).map((name) => `${folder}/${name}`);
const timeOf = (file: string): number => vim.uv.fs_stat(file)?.mtime.sec ?? -1;

/** Of a project's build folders that have the file `sign`, the one where that is newest. `more` are further folders to try. */
export function buildFolder(project: string, sign: string, more: string[] = []): string | undefined {
  const tops = below(project).filter((path) => matchesAny(vim.fs.basename(path), BUILDS));
  const inner = tops.flatMap((top) => below(top));
  const deeper = inner.filter((path) => vim.endswith(path, "/build")).flatMap((path) => below(path));
  const time = (folder: string): number => timeOf(`${folder}/${sign}`);
  const found = [...more, ...tops, ...inner, ...deeper].filter((folder) => time(folder) >= 0);
  table.sort(found, (a, b) => time(a) > time(b) || (time(a) === time(b) && a < b));
  return found[0];
}

function readPresets(file: string, kind: Kind, depth = 3): Preset[] {
  const all = objectIn<Record<Kind, Preset[]> & { include: string[] }>(file);
  const included = toList(depth > 0 ? all.include : undefined).map((path) =>
    normal(tostring(path), vim.fs.dirname(file)),
  );
  const own = objectsIn(all[kind]).filter(({ name }) => typeof name === "string");
  return [...own, ...included.flatMap((each) => readPresets(each, kind, depth - 1))];
}

function expand(text: unknown, project: string, presetName: string): string {
  const system = string.gsub(vim.uv.os_uname().sysname, "_NT$", "")[0];
  const [sourceParentDir, sourceDirName] = [vim.fs.dirname(project), vim.fs.basename(project)];
  const values: Dict<string> = {
    sourceDir: project,
    sourceParentDir,
    sourceDirName,
    presetName,
    hostSystemName: system,
  };
  const valueOf = (space: string, name: string): string => (space === "" ? values[name] : vim.env[name]) ?? "";
  return string.gsub(tostring(text), "%$(%a*){(.-)}", valueOf)[0];
}

/** Those that can be used on this system, with what they inherit. */
function presetsOf(project: string, kind: Kind): Preset[] {
  const all = ["CMakeUserPresets.json", "CMakePresets.json"].flatMap((name) => readPresets(`${project}/${name}`, kind));
  function whole(preset: Preset, depth: number): Preset {
    const parents = toList(depth > 0 ? preset.inherits : undefined).flatMap((name) =>
      all.filter((each) => each.name === name),
    );
    return vim.tbl_extend("keep", preset, {}, ...parents.map((each) => whole(each, depth - 1)));
  }
  function isMet({ name, condition }: Preset): boolean {
    if (typeof condition !== "object" || !matches(tostring(condition.type), "^n?o?t?[Ee]quals$")) return true;
    const same = expand(condition.lhs, project, name) === expand(condition.rhs, project, name);
    return same === (condition.type === "equals");
  }
  return all
    .filter(({ hidden }) => hidden !== true)
    .map((each) => whole(each, 8))
    .filter((each) => isMet(each));
}

function presetBuilds(project: string): CmakeBuild[] {
  return presetsOf(project, "configurePresets").map(({ name, binaryDir = "build/${presetName}" }) => ({
    project,
    folder: normal(expand(binaryDir, project, name), project),
    preset: name,
  }));
}

/** The `project` and build `folder` of a file, by CMake. If nothing is configured yet, the folder is the first preset's, or `build`. */
export function cmakeBuild(file: string): CmakeBuild | undefined {
  const isTop = (folder: string): boolean =>
    linesIn(`${folder}/CMakeLists.txt`).some((line) => matches(string.lower(line), "^%s*project%s*%("));
  const project = findLast(manifestFolders(file), (folder) => isTop(folder));
  if (project === undefined) return undefined;
  const presets = presetBuilds(project);
  const folder = buildFolder(project, "CMakeCache.txt", [project, ...presets.map((each) => each.folder)]);
  if (folder === undefined) return presets[0] ?? { project, folder: `${project}/build` };
  return presets.find((each) => each.folder === folder) ?? { project, folder };
}

function configure({ project, folder, preset }: CmakeBuild): string[] {
  const fresh = !exists(`${folder}/CMakeCache.txt`);
  if (!exists(folder)) tryWrite(`${folder}/.gitignore`, "*\n");
  tryWrite(`${folder}/${QUERY}`, "");
  const how = preset === undefined ? (fresh ? ["-DCMAKE_BUILD_TYPE=Debug"] : []) : [`--preset=${preset}`];
  return ["cmake", "-B", folder, ...how, "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", "-S", project];
}

const configureIfDue = (build: CmakeBuild) => (): string[] | undefined =>
  exists(`${build.folder}/.cmake/api/v1/reply`) && exists(`${build.folder}/cmake_install.cmake`)
    ? undefined
    : configure(build);

/** The commands of a job that configure such a build, if that is due, and build it. */
export function cmakeCommands(build: CmakeBuild): Job["commands"] {
  const cores = tostring(vim.uv.available_parallelism());
  const parallel = vim.env.CMAKE_BUILD_PARALLEL_LEVEL === undefined ? ["--parallel", cores] : [];
  return [configureIfDue(build), ["cmake", "--build", build.folder, ...parallel]];
}

export function cmakeTasks(file: string): ProjectTask[] {
  const build = cmakeBuild(file);
  if (!build) return [];
  const { project, folder } = build;
  const presets = presetBuilds(project);
  function task(name: string, commands: Job["commands"], usual?: string): ProjectTask {
    return { ...plainTask("CMake", project, [name], usual), job: () => ({ name, folder: project, commands }) };
  }
  const ofPresets = (kind: Kind, command: string[], prepare: (each: CmakeBuild) => Job["commands"]): ProjectTask[] =>
    presetsOf(project, kind).map(({ name, configurePreset }) => {
      const [whole, its] = [[...command, "--preset", name], presets.find(({ preset }) => preset === configurePreset)];
      return task(table.concat(whole, " "), [...(its ? prepare(its) : []), whole]);
    });
  return [
    task("cmake --build", cmakeCommands(build), "build"),
    task("ctest", [...cmakeCommands(build), ["ctest", "--test-dir", folder, "--output-on-failure"]], "test"),
    task("cmake (configure)", [() => configure(build)]),
    ...presets.map((each) => task(`cmake --preset ${each.preset}`, [() => configure(each)])),
    ...ofPresets("buildPresets", ["cmake", "--build"], (each) => [configureIfDue(each)]),
    ...ofPresets("testPresets", ["ctest"], cmakeCommands),
  ];
}
