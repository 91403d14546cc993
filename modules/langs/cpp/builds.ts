// A C or C++ project's build folder: its compile_commands.json, its programs and its tests.
import {
  askForTrust,
  files,
  isTrusted,
  jobs,
  paths,
  platform,
  project as projects,
  TaskContext,
  tasks,
  texts,
  tools,
} from "../../../src/api";
import defer * as flags from "./flags";

const DATABASE = "compile_commands.json";
const BUILDS = ["^[._]?build", "^out$", "^cmake%-build%-"];

interface Build {
  project: string;
  folder: string;
}

const below = (folder: string): string[] => files.list(folder).map((name) => `${folder}/${name}`);

/** The one with the newest database, in a build folder or two below it, nearest to the file. */
function buildFor(file: string): Build | undefined {
  for (const project of projects.configFolders(file)) {
    if (files.exists(`${project}/${DATABASE}`))
      return { project, folder: vim.fs.dirname(files.realPath(`${project}/${DATABASE}`) as string) };
    const tops = below(project).filter((path) => BUILDS.some((name) => texts.matches(vim.fs.basename(path), name)));
    const inner = tops.flatMap((top) => below(top));
    const time = (folder: string): number => vim.uv.fs_stat(`${folder}/${DATABASE}`)?.mtime.sec ?? -1;
    const deeper = inner.filter((path) => vim.endswith(path, "/build")).flatMap((path) => below(path));
    const found = [...tops, ...inner, ...deeper].filter((folder) => time(folder) >= 0);
    table.sort(found, (a, b) => time(a) > time(b) || (time(a) === time(b) && a < b));
    if (found[0] !== undefined) return { project, folder: found[0] };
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

/** The command that builds it all, by the files that its generator has left. */
function buildCommand({ project, folder }: Build): string[][] {
  if (files.exists(`${folder}/CMakeCache.txt`)) return [["cmake", "--build", folder]];
  if (files.exists(`${folder}/build.ninja`)) return [["ninja", "-C", folder]];
  const made = [folder, project].find((each) => files.exists(`${each}/Makefile`));
  return made === undefined ? [] : [["make", "-C", made]];
}

function chooseProgram({ folder }: Build, use: (program: string) => void): string | undefined {
  const isProgram = (path: string): boolean =>
    !texts.matches(path, "/CMakeFiles/") &&
    !texts.matches(string.gsub(vim.fs.basename(path), "%.exe$", "")[0], "%.") &&
    vim.fn.executable(path) === 1;
  const programs = files.walk(folder, 2).filter((path) => isProgram(path));
  if (programs.length === 0) return `${paths.short(folder)} has no program yet; build the project once`;
  if (programs.length === 1) use(programs[0] as string);
  else
    vim.ui.select(
      programs,
      { prompt: "Program", format_item: (path) => vim.fs.relpath(folder, path) ?? path },
      (path) => path !== undefined && use(path),
    );
  return undefined;
}

/** For a file with no project around it. */
function compileAlone(file: string): [command: string[], program: string] {
  const program = `${vim.fn.tempname()}${platform.windows ? ".exe" : ""}`;
  return [[vim.bo.filetype === "c" ? "cc" : "c++", "-g", file, "-o", program], program];
}

export function run({ file, run: start }: TaskContext): string | void {
  const build = buildFor(file);
  if (build) return chooseProgram(build, (program) => start(build.project, ...buildCommand(build), [program]));
  const [compile, program] = compileAlone(file);
  start(vim.fs.dirname(file), compile, [program]);
}

export function debug({ file, debug: start }: TaskContext): string | void {
  const build = buildFor(file);
  if (build)
    return chooseProgram(build, (program) => start({ name: vim.fs.basename(program), program, cwd: build.project }));
  const [compile, program] = compileAlone(file);
  if (!askForTrust("Debugging", file)) return;
  vim.cmd("silent update");
  const outcome = jobs.run(compile);
  if (!outcome.ok) return `it does not compile: ${tools.gist(jobs.reason(outcome))}`;
  start({ name: vim.fs.basename(file), program, cwd: vim.fs.dirname(file) });
}

/** GoogleTest's and Catch2's names for the test above the cursor; else the file's own, as a plain test program has. */
function testAt({ above, file }: TaskContext): string {
  for (const line of above) {
    const [suite, name] = string.match(line, "^TEST[_FP]*%s*%(%s*([%w_]+)%s*,%s*([%w_]+)");
    const title = texts.capture(line, '^TEST_CASE%s*%(%s*"(.-)"');
    if (name !== undefined || title !== undefined) return title ?? `${suite}.${name}`;
  }
  return texts.capture(vim.fs.basename(file), "^[^.]+") ?? "";
}

export function test(context: TaskContext, one: boolean): string | void {
  const build = buildFor(context.file);
  if (!build) return `no ${DATABASE} was found, which shows where the tests are built`;
  const { project, folder } = build;
  const name = one ? [testAt(context)] : [];
  const filter = name.flatMap((each) => ["-R", `${string.gsub(each, "[^%w_ ]", ".")[0]}$`]);
  if (files.exists(`${folder}/CTestTestfile.cmake`))
    return context.run(project, ...buildCommand(build), [
      "ctest",
      "--test-dir",
      folder,
      "--output-on-failure",
      "--no-tests=error",
      ...filter,
    ]);
  if (files.exists(`${folder}/meson-info`)) return context.run(project, ["meson", "test", "-C", folder, ...name]);
  context.run(project, ["make", "test"]);
}

/** clangd knows a header in another folder. Without it, one beside the file is found by its name. */
export function switchFile({ buffer, file }: TaskContext): string | undefined {
  const [client] = vim.lsp.get_clients({ bufnr: buffer, name: "clangd" });
  const uri = client?.request_sync(
    "textDocument/switchSourceHeader",
    { uri: vim.uri_from_bufnr(buffer) },
    3000,
    buffer,
  )?.result;
  const [stem = file, kind = ""] = string.match(file, "^(.+)%.(%w+)$");
  const kinds = vim.startswith(kind, "h") ? ["c", "cpp", "cc", "cxx", "m", "mm", "cu"] : ["h", "hpp", "hh", "hxx"];
  const known = typeof uri === "string" ? [vim.uri_to_fname(uri)] : [];
  return tasks.switchTo([...known, ...kinds.map((each) => `${stem}.${each}`)], "header or source");
}
