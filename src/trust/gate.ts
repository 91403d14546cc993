// The one gate for a project's code. Before a program is started for a file, it says which copy may run, in which
// folder and environment, and whether the tool must keep to its safe mode or wait.
import { isInside, isRelative, normal, realPath } from "../base/fs";
import * as paths from "../base/paths";
import { platform } from "../base/platform";
import { Dict, valueOf } from "../base/table";
import { matches } from "../base/text";
import type { CodeFile, Runs } from "../model/language";
import { codeAt, codeIn, Found } from "./code_files";
import type { Hold } from "./held";
import { folderOf, groundsFor, home, isOwn, isTrusted, Project, projectOf, upwards } from "./project";

export const VENV_BIN = platform.windows ? "Scripts" : "bin";

/** Where a project keeps its own programs. */
export const TOOL_FOLDERS = ["node_modules/.bin", `.venv/${VENV_BIN}`, `venv/${VENV_BIN}`, "vendor/bin"];

const SEPARATOR = platform.separator;

/** Programs whose job is to run what the project names. */
const LAUNCHERS = " npx npm pnpm pnpx yarn bun bunx bundle composer poetry pipenv pdm hatch uv cargo make gradle mvn ";

/** A version manager's shim takes a folder of programs from these. */
const SHIM_FILES: CodeFile[] = [
  { file: ".tool-versions", has: "path:", waits: true },
  { file: ".*-version", has: "%.%.", waits: true },
];

const hasShims = (paths: string): boolean => matches(paths, "[/\\]shims%f[%W]");

/** The folder that has `path` in one of its tool folders, if there is one. */
function toolBase(path: string): string | undefined {
  for (const place of TOOL_FOLDERS) {
    const [at] = string.find(`${path}/`, `/${place}/`, 1, true);
    if (at !== undefined) return string.sub(path, 1, at - 1);
  }
  return undefined;
}

/** Whether a path came with the project. A loose folder such as ~/bin may well hold the user's own programs. */
function belongsTo({ root, kind }: Project, path: string): boolean {
  if (kind === "loose" || isInside(paths.data, path)) return false;
  return isInside(root, path) || isInside(root, folderOf(path));
}

/** Whether a program came with the project of the working directory, trusted or not. */
export function isProjects(program: string): boolean {
  const project = projectOf(undefined);
  return isRelative(program) || belongsTo(project, program) || toolBase(program) === project.root;
}

function refusal(project: Project, tool: string, file: string, outcome: Hold["outcome"]): Hold | undefined {
  const entry: Hold = { project: project.root, tool, file, outcome };
  const inside = isInside(project.root, file);
  const steps = inside ? upwards(file).filter((step) => isInside(project.root, step)) : [file];
  if (!steps.every((step) => isOwn(step))) return { ...entry, never: "it belongs to another user" };
  if (inside) return groundsFor(project.root) === undefined ? entry : undefined;
  return isTrusted(file) ? undefined : { ...entry, never: "it is outside the project" };
}

/** Why the program at a path may not run for `file`, if it may not. */
export function refuseProgram(program: string, file?: string): Hold | undefined {
  const [project, cwd] = [projectOf(file), folderOf(undefined)];
  const given = normal(program, cwd);
  const base = toolBase(given);
  const real = base === undefined ? undefined : realPath(base);
  // Not resolved as a whole: a project's link to a program elsewhere is still the project's choice.
  const path = real === undefined ? given : `${real}${string.sub(given, (base as string).length + 1)}`;
  const tool = vim.fs.basename(path);
  if (belongsTo(project, path) || real === project.root) {
    const inside = isInside(project.root, path) ? path : `${folderOf(path)}/${tool}`;
    return refusal(project, tool, inside, "passed over");
  }
  if (real !== undefined && isInside(real, project.root))
    return { project: project.root, tool, file: path, outcome: "passed over", never: "it is outside the project" };
  // It was reached through the working directory, which is in another project.
  const here = projectOf(cwd);
  const theirs = isRelative(program) || belongsTo(here, path) || (real !== undefined && isInside(real, cwd));
  return theirs ? refusal(here, tool, path, "passed over") : undefined;
}

/** The same for a program that PATH or a variable leads to. Outside the project, that is the user's own choice. */
export function refuseFound(program: string, file?: string): Hold | undefined {
  const entry = refuseProgram(program, file);
  return entry?.never === "it is outside the project" && !isRelative(program) ? undefined : entry;
}

/** What to put over the environment, so that a tool does not find the project's interpreter or modules through it. */
function safeEnvironment(file: string | undefined, trusted: boolean): Dict<string> {
  const env: Dict<string> = trusted ? {} : { PYTHONSAFEPATH: "1" };
  for (const name of ["PATH", "PYTHONPATH", "NODE_PATH", "RUBYLIB", "PERL5LIB", "VIRTUAL_ENV", "CONDA_PREFIX"]) {
    const given = vim.split(os.getenv(name) ?? "", SEPARATOR, { plain: true });
    const kept = given.filter((folder) => (isRelative(folder) ? trusted : !refuseFound(`${folder}/x`, file)));
    if (kept.length < given.length && os.getenv(name) !== undefined) env[name] = table.concat(kept, SEPARATOR);
  }
  return env;
}

export interface Launch {
  /** The tool's name, for the user. */
  tool: string;
  /** The file that it is wanted for. */
  file: string;
  runs?: Runs;
  hasSafeMode: boolean;
  /** The program and its arguments, as far as they are known. */
  command?: string[];
  /** The folder that it would start in; unset, the working directory. */
  cwd?: string;
}

export interface Verdict {
  mode: "free" | "safe" | "wait";
  cwd: string;
  env: Dict<string>;
  holds: Hold[];
}

function rulesOf({ runs, command }: Launch): boolean | (string | CodeFile)[] {
  const program = command?.[0] ?? "";
  const given = valueOf(runs) ?? LAUNCHERS.includes(` ${string.match(program, "([^/\\.]+)[^/\\]*$")[0]} `);
  // A tool may start a shim in turn, as every script for Node does.
  const shimmed = hasShims(`${program} ${os.getenv("PATH")}`);
  return given !== true && shimmed ? [...(given === false ? [] : given), ...SHIM_FILES] : given;
}

/** Tools look for their configs from the file or their own folder upwards, past the project too. */
function codeFor(project: Project, starts: string[], rules: (string | CodeFile)[], trusted: boolean): Found[] {
  const found: Found[] = [];
  const top = home();
  for (const folder of vim.list.unique(starts.flatMap((start) => upwards(start)))) {
    const inside = isInside(project.root, folder);
    // What is in the home folder is the user's own config, and a trusted project's own config ends the search.
    if (folder === top || (!inside && trusted && found.length > 0)) continue;
    vim.list_extend(found, codeIn(folder, rules));
  }
  return found;
}

/** Scripts that the command names, as in `node tools/server.js`. */
function scriptsOf({ command = [] }: Launch, project: Project, cwd: string): Found[] {
  const named = command.slice(1).map((word) => (isRelative(word) ? `${cwd}/${word}` : word));
  return named
    .filter((path) => matches(path, "%.[cm]?[jt]s$") || matches(path, "%.p[ylh]p?$") || matches(path, "%.rb$"))
    .filter((path) => vim.uv.fs_stat(path)?.type === "file" && belongsTo(project, path))
    .map((path) => ({ path, waits: true }));
}

/** Decides, and changes nothing. */
export function judge(launch: Launch): Verdict {
  const { tool, file, hasSafeMode } = launch;
  const project = projectOf(file);
  const trusted = groundsFor(project.root) !== undefined;
  const wanted = folderOf(launch.cwd);
  // A tool would take the configs of whatever other project it started in.
  const cwd = projectOf(wanted).root === project.root || isTrusted(wanted) ? wanted : project.root;
  const env = safeEnvironment(file, trusted);
  const rules = rulesOf(launch);
  if (rules === true && !trusted) {
    const holds: Hold[] = [{ project: project.root, tool, outcome: hasSafeMode ? "runs without it" : "waits" }];
    return { mode: hasSafeMode ? "safe" : "wait", cwd, env, holds };
  }
  const listed = typeof rules === "boolean" ? [] : rules;
  const found = codeFor(project, [folderOf(file), cwd], listed, trusted);
  vim.list_extend(found, codeAt(file, listed, trusted ? undefined : project));
  const holds: Hold[] = [];
  for (const { path, waits } of [...found, ...scriptsOf(launch, project, cwd)]) {
    const entry = refusal(project, tool, path, waits || !hasSafeMode ? "waits" : "runs without it");
    if (entry) holds.push(entry);
  }
  const decisive = holds.find(({ outcome }) => outcome === "waits") ?? holds[0];
  if (!decisive) return { mode: "free", cwd, env, holds };
  return { mode: decisive.outcome === "waits" ? "wait" : "safe", cwd, env, holds: [decisive] };
}

/** Why a folder of a version manager's shims may not be on PATH while the editor is in a place, if it may not. */
export function refuseShims(folder: string, place: string): Hold | undefined {
  if (!hasShims(folder) || isTrusted(place)) return undefined;
  return judge({ tool: "PATH", file: place, hasSafeMode: false, command: [`${folder}/x`] }).holds[0];
}

/** Where to run a program that is only asked for its version: a toolchain's shim reads the files of its folder. */
export function neutralFolder(): string {
  return isTrusted() ? folderOf(undefined) : paths.root;
}
