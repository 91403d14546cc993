// Building, running and debugging.
import { Job, platform, TaskContext, tasks, texts } from "../../../src/api";
import { buildableFor } from "./builds";
import { chooseProgram, programsOf, stemOf } from "./programs";
import { runner, testsFor, testsOf } from "./tests";

const [HEADERS, SOURCES] = [
  ["h", "hpp", "hh", "hxx"],
  ["c", "cpp", "cc", "cxx", "m", "mm", "cu"],
];

const isHeader = (file: string): boolean => HEADERS.includes(texts.capture(file, "%.(%w+)$") ?? "");
const compiler = (buffer: number): string => (vim.bo[buffer]?.filetype === "c" ? "cc" : "c++");

export function build({ buffer, file, start }: TaskContext): void {
  const alone = { project: vim.fs.dirname(file), commands: [[compiler(buffer), "-Wall", "-fsyntax-only", file]] };
  const { project, commands } = buildableFor(file) ?? alone;
  start({ name: "the build", folder: project, commands });
}

interface Launch {
  program: string;
  args?: string[];
  cwd: string;
}

/** A job that builds, and then hands `use` what is to be started. With `testing`, that is the test at the cursor, if it is one. */
function launching(
  context: TaskContext,
  testing: boolean,
  use: (launch: Launch) => string[] | undefined,
): Job | string {
  const { buffer, file } = context;
  const [project, folder] = [buildableFor(file), vim.fs.dirname(file)];
  const alone = `${vim.fn.tempname()}-${stemOf(file)}${platform.windows ? ".exe" : ""}`;
  const compile = [compiler(buffer), "-g", file, "-o", alone];
  if (!project && isHeader(file)) return "a header is no program, and no build here says which program has it";
  if (!project) return { name: stemOf(file), folder, commands: [compile, () => use({ program: alone, cwd: folder })] };
  const test = testing && project.system === "cmake" ? tasks.testAt(context, runner, true) : undefined;
  // A Makefile may be for something else.
  const isAlone = (): boolean => project.system === "make" && !isHeader(file) && programsOf(project).length === 0;
  const last = (): string[] | string | undefined => {
    if (isAlone()) return use({ program: alone, cwd: folder });
    const { command = [], properties = [] } = (test && testsFor(project, file, test)[0]) ?? {};
    const [program, ...args] = command;
    const cwd = (properties.find(({ name }) => name === "WORKING_DIRECTORY")?.value ?? project.project) as string;
    if (program !== undefined && programsOf(project).some(({ path }) => path === program))
      return use({ program, args, cwd });
    const chosen = chooseProgram(project, file);
    return typeof chosen === "string" ? chosen : use({ program: chosen.path, cwd: project.project });
  };
  return { folder: project.project, commands: [...project.commands, () => (isAlone() ? compile : undefined), last] };
}

export function run(context: TaskContext): string | void {
  const job = launching(context, false, ({ program }) => [program]);
  return typeof job === "string" ? job : context.start(job);
}

export function debug(context: TaskContext): string | void {
  let launch: Launch;
  const job = launching(context, true, (given) => void (launch = given));
  if (typeof job === "string") return job;
  context.start({ ...job, after: () => context.debug({ name: vim.fs.basename(launch.program), ...launch }) });
}

/** From a header to its source and back, and with neither, to a test and back. clangd knows best; else names tell. */
export function switchFile({ buffer, file }: TaskContext): string | undefined {
  const [client] = vim.lsp.get_clients({ bufnr: buffer, name: "clangd" });
  const question = { uri: vim.uri_from_bufnr(buffer) };
  const uri = client?.request_sync("textDocument/switchSourceHeader", question, 3000, buffer)?.result;
  const named = (stem: string, endings: string[]): string[] =>
    tasks.counterparts(
      file,
      endings.map((ending) => `${stem}.${ending}`),
    );
  const stem = stemOf(file);
  const tested = texts.capture(stem, "^test[_-](.+)") ?? texts.capture(stem, "^(.-)[_-]?u?n?i?t?[Tt]ests?$");
  const ways = [
    () => (tested === undefined ? [] : named(tested, SOURCES)),
    () => (typeof uri === "string" && uri !== "" ? [vim.uri_to_fname(uri)] : []),
    () => named(stem, isHeader(file) ? SOURCES : HEADERS),
    () => testsOf(file),
  ];
  let found: string[] = [];
  for (const way of ways) if (found.length === 0) found = way();
  return tasks.switchTo(found, "header, source or test", true);
}
