// CTest's tests. Meson's and Make's run too, with no marks.
import {
  Declared,
  Dict,
  files,
  Job,
  jobs,
  tasks,
  TestResult,
  TestRunner,
  TestSelection,
  texts,
  tools,
} from "../../../src/api";
import { Buildable, buildableFor } from "./builds";
import { programsOf, programsWith, stemOf } from "./programs";

const { capture, matches } = texts;

export interface Registered {
  name: string;
  command?: string[];
  properties?: { name: string; value: unknown }[];
}

/** GoogleTest's, Catch2's and doctest's; in a file with none, its `main`. */
export function find(lines: string[]): Declared[] {
  const [found, mains]: [Declared[], Declared[]] = [[], []];
  for (const [line, text] of ipairs(lines)) {
    const [many = "", suite, name] = string.match(text, "^%s*TEST_?([FP]?)%s*%(%s*([%w_]+)%s*,%s*([%w_]+)");
    const title = name === undefined ? capture(text, '^%s*TEST_CASE%s*%(%s*"(.-)"') : `${suite}.${name}`;
    if (title !== undefined) found.push({ names: [many === "P" ? `*/${title}/*` : title], line });
    else if (matches(text, "^%a*%s*main%s*%(") || matches(text, "^int .- main%s*%("))
      mains.push({ names: ["main"], line });
  }
  return found.length > 0 ? found : mains;
}

const isNamed = (name: string, declared: string): boolean =>
  matches(name, `%f[^%z.: ]${string.gsub(vim.pesc(declared), "%%%*", ".*")[0]}$`);

function registered(build: Buildable): Registered[] {
  const ctest = tools.find("ctest", build.project) ?? "ctest";
  const [readable, all] = pcall(
    vim.json.decode,
    jobs.run([ctest, "--show-only=json-v1"], { cwd: build.folder }).stdout,
  );
  return (readable ? (all as { tests?: Registered[] }).tests : undefined) ?? [];
}

/** By their names, and else those that run a program with the file in it. It waits, and needs the build to be done. */
export function testsFor(build: Buildable, file: string, test?: Declared): Registered[] {
  const all = registered(build);
  const declared = test ? [test] : find(tasks.linesOf(file));
  const named = all.filter(({ name }) =>
    declared.some(({ names }) => names[0] !== "main" && isNamed(name, names[0] ?? "")),
  );
  if (named.length > 0) return named;
  const programs = programsWith(programsOf(build), file).map(({ path }) => files.realPath(path));
  const running = all.filter(({ command = [] }) =>
    command.some((word) => programs.includes(files.realPath(word) ?? "")),
  );
  return running.length > 0 ? running : all.filter(({ name }) => vim.endswith(name, stemOf(file)));
}

/** Where a test is written: under its own name in a source of its program, or else as that program's `main`. */
function placing(build: Buildable, all: Registered[]): (name: string) => Pick<TestResult, "file" | "names"> {
  const [programs, known]: [Dict<string[]>, Dict<Declared[]>] = [{}, {}];
  for (const { path, sources } of programsOf(build)) programs[files.realPath(path) ?? path] = sources;
  return (name) => {
    const words = all.find((each) => each.name === name)?.command ?? [];
    const sources = words.flatMap((word) => programs[files.realPath(word) ?? ""] ?? []);
    const having = (test: (declared: string) => boolean): string | undefined =>
      sources.find((each) => (known[each] ??= find(tasks.linesOf(each))).some(({ names }) => test(names[0] ?? "")));
    const file = having((declared) => declared !== "main" && isNamed(name, declared));
    return file === undefined
      ? { file: having((declared) => declared === "main"), names: ["main"] }
      : { file, names: [name] };
  };
}

function read(lines: string[], place: ReturnType<typeof placing>, folder: string): TestResult[] {
  const results: TestResult[] = [];
  let current: TestResult | undefined;
  for (const line of lines) {
    const [id, verdict = ""] = string.match(
      line,
      "^%s*%d+/%d+ Test%s+#%d+: (.-) %.*%s*[* ][* ][* ](%a.-)%s+[%d.]+ sec",
    );
    const [crashed, cause] = string.match(line, "^%s*%d+/%d+ Test%s+#%d+: (.-) %.+(%a.-)%s+[%d.]+ sec");
    const name = crashed ?? id;
    if (name !== undefined) {
      const status =
        verdict === "Passed"
          ? "passed"
          : matches(verdict, "^Skipped") || matches(verdict, "Disabled")
            ? "skipped"
            : "failed";
      results.push((current = { id: name, status, folder, output: "", ...place(name) }));
      current.output = `${name}: ${string.gsub(cause ?? verdict, "%*%*%*.*", "")[0]}\n`;
    } else if (matches(line, "^%s+Start%s+%d+: ") || matches(line, "^%d+%% tests passed")) current = undefined;
    else if (current) current.output += `${line}\n`;
  }
  return results;
}

function byCtest(build: Buildable, { file, test, failed }: TestSelection): Job {
  let place: ReturnType<typeof placing>;
  function command(): { command: string[]; env?: Dict<string> } | string {
    const chosen =
      failed?.map(({ id }) => id) ?? (file === undefined ? [] : testsFor(build, file, test).map(({ name }) => name));
    if (file !== undefined && chosen.length === 0) return "CTest has no test that runs this file";
    place = placing(build, registered(build));
    const names = chosen.map((name) => string.gsub(name, "[%^$.*+?()%[%]|\\]", "\\%0")[0]);
    const filter = names.length > 0 ? ["-R", `^(${table.concat(names, "|")})$`] : [];
    // CTest may know a program of many tests as one.
    const env = test && matches(test.names[0] ?? "", "^%S+%.%S+$") ? { GTEST_FILTER: test.names[0] } : undefined;
    return {
      command: ["ctest", ...filter, "--test-dir", build.folder, "--output-on-failure", "--no-tests=error"],
      env,
    };
  }
  const results = (lines: string[]): TestResult[] => read(lines, place, build.folder);
  return { name: "ctest", folder: build.project, commands: [...build.commands, command], results };
}

export function testsOf(file: string): string[] {
  const stem = stemOf(file);
  const stems = [
    `test_${stem}`,
    `${stem}_test`,
    `${stem}_tests`,
    `${stem}_unittest`,
    `test-${stem}`,
    `${stem}-test`,
    `${stem}Test`,
  ];
  return tasks.counterparts(
    file,
    stems.flatMap((each) => ["c", "cc", "cpp", "cxx"].map((ending) => `${each}.${ending}`)),
  );
}

export const runner: TestRunner = {
  find,
  testsOf,
  job({ file }, selection) {
    const build = buildableFor(file);
    if (!build) return "this file has no CMakeLists.txt, Makefile or build folder that says how it is tested";
    if (build.system === "cmake") return byCtest(build, selection);
    const { project: folder, system } = build;
    const name = selection.test?.names[0];
    const one = name === undefined ? [] : [name === "main" ? stemOf(file) : name];
    if (system === "meson")
      return { name: "meson test", folder, commands: [["meson", "test", "-C", build.folder, ...one]] };
    const target = tasks.linesOf(`${folder}/Makefile`).some((line) => matches(line, "^check%s*:")) ? "check" : "test";
    return {
      name: `${system} ${target}`,
      folder: system === "make" ? folder : build.folder,
      commands: [[system, target]],
    };
  },
};
