// Tests, with whichever of Deno, Vitest, Jest and node:test the project uses.
import {
  Declared,
  files,
  limits,
  project,
  TaskContext,
  tasks,
  TestRunner,
  TestSelection,
  texts,
} from "../../../src/api";
import { readDeno, readJest, readNode, NODE_REPORTER } from "./reports";
import { isDeno, node, packageOf } from "./runtime";

const { capture, matches, matchesAny } = texts;

type Kind = "deno" | "vitest" | "jest" | "node";

const ENDINGS = ["ts", "tsx", "js", "jsx", "mts", "mjs", "cts", "cjs"];
const CALLS: Record<string, "suite" | "test" | undefined> = {
  describe: "suite",
  suite: "suite",
  it: "test",
  test: "test",
  Deno: "test",
};

const hasTestName = (file: string): boolean => matchesAny(file, ["[._-]test%.%a+$", "%.spec%.%a+$", "/test%.%a+$"]);
const isAmongTests = (file: string): boolean =>
  matches(vim.fs.relpath(packageOf(file), file) ?? file, "%f[%w_]_?_?tests?_?_?/");

/** What a table or a template fills in becomes `*`. A title that is no string is all that. */
function titleIn(call: string, each: boolean): string {
  const rest = each ? (capture(call, "^%b()%s*(%(.*)") ?? capture(call, "^`.-`%s*(%(.*)") ?? "") : call;
  const masked = string.gsub(rest, "\\.", (pair) => `\\${string.format("%03d", string.byte(pair, 2))}`)[0];
  const [quote, title] = string.match(masked, "^%(%s*([\"'`])(.-)%1%s*[,)]");
  let text = string.gsub(title ?? "*", "\\(%d%d%d)", (code) => string.char(tonumber(code) ?? 63))[0];
  if (quote === "`") text = string.gsub(text, "%$%b{}", "*")[0];
  return each ? string.gsub(string.gsub(text, "%%[%a#]", "*")[0], "%$[%w_.]+", "*")[0] : text;
}

function find(lines: string[]): Declared[] {
  const [found, around]: [Declared[], { depth: number; title: string }[]] = [[], []];
  for (const [line, text] of ipairs(lines)) {
    const [indent = "", name = "", more = "", at] = string.match(text, "^(%s*)(%a+)([%w.]*)()[(`]");
    const kind = name === "Deno" && !vim.startswith(more, ".test") ? undefined : CALLS[name];
    if (matches(text, "^%s*}"))
      while ((around[around.length - 1]?.depth ?? -1) >= (capture(text, "^%s*") ?? "").length) around.pop();
    if (kind === undefined || matchesAny(more, ["^%.before", "^%.after", "^%.use", "^%.extend"])) continue;
    while ((around[around.length - 1]?.depth ?? -1) >= indent.length) around.pop();
    const call = table.concat([string.sub(text, tonumber(at) ?? 1), ...lines.slice(line, line + 60)], "\n");
    const title = titleIn(call, matchesAny(more, ["each$", "for$", "If$"]));
    found.push({ names: [...around.map((each) => each.title), title], line, suite: kind === "suite" });
    around.push({ depth: indent.length, title });
  }
  return found;
}

/** By what the file imports, and else by the nearest package that names one. */
function kindOf(file: string): Kind {
  if (isDeno(file)) return "deno";
  const text = table.concat(tasks.linesOf(file), "\n");
  if (matches(text, "[\"']node:test[\"']")) return "node";
  if (matches(text, "[\"']vitest[\"']")) return "vitest";
  if (matches(text, "[\"']@jest/globals[\"']")) return "jest";
  for (const folder of project.configFolders(file)) {
    const known = `${files.read(`${folder}/package.json`, limits.lua.bytes)[0] ?? ""} ${table.concat(files.list(folder), " ")}`;
    if (matches(known, '[" ]vitest[".]')) return "vitest";
    if (matches(known, '[" ]jest[".]')) return "jest";
  }
  return "node";
}

function patternOf(title: string): string {
  return string.gsub(string.gsub(title, "[%^$.+?()%[%]{}|\\/]", "\\%0")[0], "%*", ".*")[0];
}

/** Vitest and Jest match a test's title with those of its suites before it. The others match each title alone. */
function filterOf(kind: Kind, wanted: Pick<Declared, "names" | "suite">[]): string[] {
  if (wanted.length === 0) return [];
  const joined = kind === "vitest" || kind === "jest";
  const patterns = wanted.map(({ names, suite }) => {
    const titles = names.map((name) => patternOf(name));
    if (!joined) return `^${titles[kind === "deno" ? 0 : titles.length - 1]}$`;
    return `(^| )${table.concat(titles, " (> )?")}${suite ? " " : "$"}`;
  });
  const all = table.concat(vim.list.unique(patterns), "|");
  return [joined ? `--testNamePattern=${all}` : kind === "deno" ? `--filter=/${all}/` : `--test-name-pattern=${all}`];
}

/** Node before version 22 finds no TypeScript tests by itself. */
function nodeTests(from: string): string[] {
  const typed = node(from) === "tsx" ? tasks.filesLike(from, "[._-]test%.[cm]?[jt]sx?$") : [];
  return typed.filter((each) => files.isInside(packageOf(from), each));
}

/** `optionsFor` gives further options for the runner that is chosen. */
export function testCommand(
  from: string,
  selection: TestSelection,
  optionsFor: (this: void, kind: Kind) => string[],
): string[] {
  const { file, test, failed = [] } = selection;
  const paths = file === undefined ? vim.list.unique(failed.flatMap((each) => each.file ?? [])) : [file];
  const kind = kindOf(paths[0] ?? from);
  const filter = filterOf(kind, test ? [test] : failed.some(({ names }) => names.length === 0) ? [] : failed);
  const options = [...filter, ...optionsFor(kind)];
  if (kind === "deno") return ["deno", "test", ...options, ...paths];
  if (kind === "vitest") return ["vitest", "run", ...paths, ...options];
  if (kind === "jest") return ["jest", ...(paths.length > 0 ? ["--runTestsByPath"] : []), ...paths, ...options];
  return [node(paths[0] ?? from), "--test", ...options, ...(paths.length > 0 ? paths : nodeTests(from))];
}

function testsOf(file: string): string[] {
  const own = capture(vim.fs.basename(file), "^(.+)%.%w+$") ?? "";
  const stems = own === "index" ? [own, vim.fs.basename(vim.fs.dirname(file))] : [own];
  const names = stems.flatMap((stem) =>
    ENDINGS.flatMap((ending) => [".test", ".spec", "_test", "-test", ""].map((mark) => `${stem}${mark}.${ending}`)),
  );
  return tasks.counterparts(file, names, (path) => hasTestName(path) || isAmongTests(path));
}

export const runner: TestRunner = {
  find,
  testsOf: (file) => (hasTestName(file) ? [] : testsOf(file)),
  job({ file: from }, selection) {
    const { file } = selection;
    if (file !== undefined && !hasTestName(file) && !isAmongTests(file) && find(tasks.linesOf(file)).length === 0)
      return "this file has no test, and no test file";
    const [report, take] = tasks.reportFile();
    const folder = packageOf(file ?? from);
    let name: Kind = "node";
    function reporting(kind: Kind): string[] {
      name = kind;
      if (kind === "deno") return [`--junit-path=${report}`];
      if (kind === "jest") return ["--json", `--outputFile=${report}`];
      if (kind === "vitest") return ["--reporter=default", "--reporter=json", `--outputFile.json=${report}`];
      files.tryWrite(`${report}.mjs`, NODE_REPORTER);
      const pair = (reporter: string, to: string): string[] => [
        `--test-reporter=${reporter}`,
        `--test-reporter-destination=${to}`,
      ];
      return [...pair("spec", "stdout"), ...pair(vim.uri_from_fname(`${report}.mjs`), report)];
    }
    const command = testCommand(from, selection, reporting);
    const read = { deno: readDeno, node: readNode, jest: readJest, vitest: readJest }[name as Kind];
    return { name, folder, commands: [command], results: (lines) => read(take(), lines, folder) };
  },
};

export function switchFile({ file }: TaskContext): string | undefined {
  if (!hasTestName(file) && !isAmongTests(file)) return tasks.switchTo(testsOf(file), "test", true);
  const own = capture(vim.fs.basename(file), "^(.+)%.%w+$") ?? "";
  const stem = capture(own, "^(.+)[._-]test$") ?? capture(own, "^(.+)%.spec$") ?? own;
  const named = (name: string): string[] => [...ENDINGS, "vue", "svelte"].map((ending) => `${name}.${ending}`);
  const isSource = (path: string): boolean => !isAmongTests(path) && !matches(path, "/dist/");
  const plain = tasks.counterparts(file, named(stem), isSource);
  const isItsIndex = (path: string): boolean => isSource(path) && vim.fs.basename(vim.fs.dirname(path)) === stem;
  return tasks.switchTo(
    plain.length > 0 ? plain : tasks.counterparts(file, named("index"), isItsIndex),
    "source",
    true,
  );
}
