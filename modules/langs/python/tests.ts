// Tests, with pytest where the project has that, and else with unittest.
import {
  Declared,
  Dict,
  files,
  project,
  TaskContext,
  tasks,
  TestResult,
  TestRunner,
  TestSelection,
  texts,
} from "../../../src/api";
import { interpreter, sitePackages } from "./environments";

const { capture, matches, matchesAny } = texts;

export const rootOf = (file: string): string =>
  vim.fs.root(file, [["pyproject.toml", "setup.py", "setup.cfg", "pytest.ini", "tox.ini"]]) ??
  project.root(file) ??
  vim.fs.dirname(file);

const isTestFile = (file: string): boolean => matchesAny(file, ["/test[^/]*%.py$", "_tests?%.py$"]);
const moduleOf = (path: string): string => string.gsub(string.sub(path, 1, -4), "[/\\]", ".")[0];

function find(lines: string[], file: string): Declared[] {
  const [found, around]: [Declared[], { depth: number; name: string; isClass: boolean }[]] = [[], []];
  if (!isTestFile(file) && !lines.some((line) => matchesAny(line, ["TestCase", "^import pytest", "^def test_"])))
    return [];
  for (const [line, text] of ipairs(lines)) {
    const [indent = "", word, name = ""] = string.match(
      string.gsub(text, "async def", "def")[0],
      "^(%s*)(%a+)%s+([^%s(:[]+)",
    );
    if (word !== "def" && word !== "class") continue;
    while ((around[around.length - 1]?.depth ?? -1) >= indent.length) around.pop();
    const [names, suite] = [[...around.map((each) => each.name), name], word === "class"];
    const isTest = suite ? matchesAny(text, ["^%s*class Test", "%(.*Test"]) : vim.startswith(name, "test");
    if (isTest && around.every(({ isClass }) => isClass)) found.push({ names, line, suite });
    around.push({ depth: indent.length, name, isClass: suite });
  }
  return found;
}

const testFiles = (file: string): string[] =>
  tasks.filesLike(file, "^test.*%.py$").filter((each) => files.isInside(rootOf(file), each));

function usesPytest(from: string, { file }: TestSelection): boolean {
  const [root, environment] = [rootOf(from), vim.fs.dirname(vim.fs.dirname(interpreter(from)))];
  if (sitePackages(environment).some((folder) => files.exists(`${folder}/pytest`))) return true;
  const has = (path: string, pattern: string): boolean => tasks.linesOf(path).some((line) => matches(line, pattern));
  if (files.exists(`${root}/pytest.ini`) || has(`${root}/pyproject.toml`, "^%[tool%.pytest")) return true;
  const sample = file === undefined ? testFiles(from).slice(0, 20) : [file];
  return !sample.some((each) => has(each, "TestCase")) || sample.some((each) => has(each, "^import pytest"));
}

/** The module to run, and its arguments. */
export function testArguments(from: string, selection: TestSelection): string[] {
  const { file, test, failed } = selection;
  const [ids, names] = [vim.list.unique(failed?.map(({ id }) => id) ?? []), test?.names ?? []];
  const relative = (path: string): string => vim.fs.relpath(rootOf(from), path) ?? path;
  if (usesPytest(from, { file: file ?? failed?.[0]?.file }))
    return ["pytest", ...(file === undefined ? ids : [table.concat([relative(file), ...names], "::")])];
  const wanted = file === undefined ? testFiles(from) : [file];
  return [
    "unittest",
    "-v",
    ...(failed ? ids : wanted.map((each) => table.concat([moduleOf(relative(each)), ...names], "."))),
  ];
}

/** Splits a dotted name into a module's file and the names in it. */
function locate(dotted: string, folders: string[]): { file?: string; names: string[] } {
  const parts = vim.split(dotted, ".", { plain: true });
  for (let length = parts.length; length > 0; length--) {
    const path = `${table.concat(parts.slice(0, length), "/")}.py`;
    const folder = folders.find((each) => files.exists(`${each}/${path}`));
    if (folder !== undefined) return { file: `${folder}/${path}`, names: parts.slice(length) };
  }
  return { names: [] };
}

function readPytest(xml: string, folders: string[]): TestResult[] {
  return tasks.readJunit(xml).map(({ name, classname, file: written = "", status, output }) => {
    const whole = classname === "";
    // A folder's name may have a dot, and a test may be inherited from another file.
    const own = vim.startswith(`${classname}.`, `${moduleOf(written)}.`);
    const direct =
      own || whole ? folders.map((each) => `${each}/${written}`).find((each) => files.exists(each)) : undefined;
    const { file, names: classes } =
      direct === undefined
        ? locate(whole ? name : classname, folders)
        : {
            file: direct,
            names: vim.split(string.sub(classname, moduleOf(written).length + 1), "%.", { trimempty: true }),
          };
    const id = table.concat([file ?? classname, ...(whole ? [] : [...classes, name])], "::");
    // A missing fixture has no trace.
    const message = capture(output ?? "", "\nE%s+(fixture '[^\n]*)");
    return { id, file, status, output, message, names: whole ? [] : [...classes, capture(name, "^[^[]*") ?? name] };
  });
}

/** What a test prints comes between its name and its verdict, so a test has passed unless the summary has it. */
function readUnittest(lines: string[], root: string): TestResult[] {
  const [results, byId]: [TestResult[], Dict<TestResult>] = [[], {}];
  let [current, failing]: [TestResult | undefined, boolean] = [undefined, false];
  for (const line of lines) {
    const failure =
      capture(line, "^FAIL: (.*)") ?? capture(line, "^ERROR: (.*)") ?? capture(line, "^UNEXPECTED SUCCESS: (.*)");
    const [name, owner] = string.match(failure ?? line, "^([^%s(]+) %(([^%s()]+)%)");
    if (name !== undefined && (failure !== undefined || !failing)) {
      const broken = vim.startswith(owner ?? "", "unittest.loader.") || matchesAny(name, ["^setUp", "^tearDown"]);
      const dotted =
        vim.endswith(owner ?? "", `.${name}`) || matches(name, "^setUp") ? (owner as string) : `${owner}.${name}`;
      const { file, names } = locate(dotted, [root]);
      const id = file === undefined ? name : dotted;
      if (!byId[id]) results.push((byId[id] = { id, file, names: broken ? [] : names, status: "passed", output: "" }));
      [current, failing] = [byId[id], failure !== undefined];
      if (failing) byId[id].status = "failed";
    }
    if (current && failing) current.output += `${line}\n`;
    else if (current && matches(line, "%.%.%. skipped ")) current.status = "skipped";
  }
  // A run that was cut short has no summary.
  return lines.some((line) => matches(line, "^Ran %d+ test")) ? results : [];
}

function testsOf(file: string): string[] {
  const own = string.sub(vim.fs.basename(file), 1, -4);
  const stem = string.gsub(own === "__init__" ? vim.fs.basename(vim.fs.dirname(file)) : own, "^_+", "")[0];
  return tasks.counterparts(file, [`test_${stem}.py`, `${stem}_test.py`, `test_${own}.py`, `${stem}_tests.py`]);
}

export const runner: TestRunner = {
  find,
  testsOf: (file) => (isTestFile(file) ? [] : testsOf(file)),
  job({ file }, selection) {
    const [folder, args] = [rootOf(file), testArguments(file, selection)];
    if (
      selection.file !== undefined &&
      !isTestFile(selection.file) &&
      find(tasks.linesOf(selection.file), file).length === 0
    )
      return "this file has no test, and no test file";
    const command = [interpreter(file), "-m", ...args];
    if (args[0] === "unittest")
      return { name: "unittest", folder, commands: [command], results: (lines) => readUnittest(lines, folder) };
    const [report, take] = tasks.reportFile();
    const folders = [folder, ...project.configFolders(selection.file ?? file)];
    command.push("--tb=short", "-o", "junit_family=xunit1", `--junitxml=${report}`);
    return { name: "pytest", folder, commands: [command], results: () => readPytest(take(), folders) };
  },
};

export function switchFile({ file }: TaskContext): string | undefined {
  const name = vim.fs.basename(file);
  const stem = capture(name, "^test_(.+)%.py$") ?? capture(name, "^(.+)_tests?%.py$");
  if (stem === undefined) return tasks.switchTo(testsOf(file), "test", true);
  const modules = tasks.counterparts(file, [`${stem}.py`, `_${stem}.py`]);
  const isPackage = (path: string): boolean => vim.endswith(path, `/${stem}/__init__.py`);
  return tasks.switchTo(
    modules.length > 0 ? modules : tasks.counterparts(file, ["__init__.py"], isPackage),
    "source",
    true,
  );
}
