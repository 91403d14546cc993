// Go's tests, read from what `go test -v` prints.
import { Declared, Dict, files, tasks, TestResult, TestRunner, texts } from "../../../src/api";

const { capture, matches, matchesAny } = texts;

const STATUSES: Dict<TestResult["status"]> = { PASS: "passed", FAIL: "failed", SKIP: "skipped" };

export const moduleOf = (file: string): string | undefined => vim.fs.root(file, "go.mod");

function find(lines: string[], file: string): Declared[] {
  const found: Declared[] = [];
  /** The names of the tests around a line, by their depth in tabs. */
  let around: string[] = [];
  for (const [line, text] of ipairs(vim.endswith(file, "_test.go") ? lines : [])) {
    const name = capture(text, "^func%s+([^%s(]+)%s*%(") ?? "";
    const [tabs = "", title] = string.match(text, '^(\t+)t%.Run%("([^"\\]*)",');
    if (matches(text, "^func"))
      around = matchesAny(name, ["^Test", "^Example", "^Fuzz"]) && name !== "TestMain" ? [name] : [];
    else if (title !== undefined && around.length >= tabs.length)
      around = [...around.slice(0, tabs.length), string.gsub(title, " ", "_")[0]];
    else continue;
    if (around.length > 0) found.push({ names: around, line });
  }
  return found;
}

const exactly = (names: string[]): string =>
  `^(${table.concat(
    names.map((name) => string.gsub(name, "[%^$.*+?()%[%]{}|\\]", "\\%0")[0]),
    "|",
  )})$`;

export const filterFor = (names: string[]): string =>
  table.concat(
    vim.split(table.concat(names, "/"), "/").map((name) => exactly([name])),
    "/",
  );

/** A test's notes are printed as its errors are. Only the source tells them apart. */
function withoutLogs(output: string, folder: string): string {
  const sources: Dict<string[]> = {};
  function isLog(line: string): boolean {
    const [name, number] = string.match(line, "^%s+([^:]+%.go):(%d+): ");
    const source = name === undefined ? [] : (sources[name] ??= tasks.linesOf(`${folder}/${name}`));
    return matches(source[(tonumber(number) ?? 1) - 1] ?? "", "^%s*[%w_.]+%.Logf?%(");
  }
  return table.concat(
    vim.split(output, "\n").filter((line) => !isLog(line)),
    "\n",
  );
}

/** Gives the results of one package their files. A test that has failed only through its subtests has no place of its own. */
function settle(results: TestResult[], folder: string): TestResult[] {
  const [fileOf, declared]: [Dict<string>, Dict<true>] = [{}, {}];
  for (const name of files.list(folder).filter((each) => vim.endswith(each, "_test.go"))) {
    for (const { names } of find(tasks.linesOf(`${folder}/${name}`), name))
      [fileOf[names[0] as string], declared[table.concat(names, "/")]] = [`${folder}/${name}`, true];
  }
  const parents: Dict<TestResult["status"]> = {};
  for (const { id, status } of results) {
    const parent = capture(id, "^(.*)/") ?? "";
    if (parents[parent] !== "failed") parents[parent] = status;
  }
  return results.map((result) => {
    const [names, output] = [
      vim.split(result.id, "/"),
      result.status === "failed" ? withoutLogs(result.output ?? "", folder) : "",
    ];
    const below = parents[result.id];
    const suite =
      below !== undefined && (result.status !== "failed" || (below === "failed" && !matches(output, "%.go:%d")));
    // A table's rows are marked at their function.
    while (names.length > 1 && !declared[table.concat(names, "/")]) names.pop();
    return { ...result, names, suite, output, folder, file: fileOf[names[0] as string] };
  });
}

function read(lines: string[], root: string): TestResult[] {
  const path = tasks.linesOf(`${root}/go.mod`).flatMap((line) => capture(line, '^module%s+"?([^%s"]+)') ?? [])[0] ?? "";
  const all: TestResult[] = [];
  let [here, byId]: [TestResult[], Dict<TestResult>] = [[], {}];
  let current: TestResult | undefined;
  for (const line of lines) {
    const [verdict, ended] = string.match(line, "%-%-%- (%u+): (%S+) %(");
    const id = ended ?? capture(line, "^=== %u+%s+(%S+)");
    const named = capture(line, "^ok%s+(%S+)") ?? capture(line, "^FAIL\t(%S+)");
    if (id !== undefined) {
      // One that never ends, by a panic or a timeout, has failed.
      if (!byId[id]) here.push((byId[id] = { id, names: [], status: "failed", output: "" }));
      current = byId[id];
      current.status = STATUSES[verdict ?? ""] ?? current.status;
    } else if (named !== undefined) {
      vim.list_extend(all, settle(here, `${root}${string.sub(named, path.length + 1)}`));
      [here, byId, current] = [[], {}, undefined];
      const output = table.concat(
        lines.filter((each) => matches(each, "^%S")),
        "\n",
      );
      if (matches(line, " failed%]$")) all.push({ id: named, names: [], status: "failed", output });
    } else if (current) current.output += `${line}\n`;
  }
  return all;
}

export const runner: TestRunner = {
  find,
  testsOf: (file) => [`${string.sub(file, 1, -4)}_test.go`].filter((each) => files.exists(each)),
  job(context, { file, test, failed }) {
    const folder = moduleOf(context.file);
    if (folder === undefined) return "this file is in no module; go mod init makes one";
    const packageOf = (path: string): string => (path === folder ? "." : `./${vim.fs.relpath(folder, path)}`);
    const whole = !failed || failed.some(({ names }) => names.length === 0);
    const meant = file === undefined ? (whole ? [] : failed) : find(tasks.linesOf(file), file);
    const names = vim.list.unique(meant.map((each) => each.names[0] as string));
    const filter = test ? filterFor(test.names) : names.length > 0 ? exactly(names) : undefined;
    const folders =
      file === undefined ? (whole ? [] : failed.map((each) => each.folder ?? folder)) : [vim.fs.dirname(file)];
    const packages = folders.length === 0 ? ["./..."] : vim.list.unique(folders.map((each) => packageOf(each)));
    const command = ["go", "test", "-v", ...packages, ...(filter === undefined ? [] : ["-run", filter])];
    return { name: "go test", folder, commands: [command], results: (lines) => read(lines, folder) };
  },
};
