// Cargo's tests, read from what they print.
import { Declared, Dict, files, Job, TaskContext, tasks, TestResult, TestRunner, texts } from "../../../src/api";
import { crateOf, runnables, targetOf } from "./targets";

const { capture, matches } = texts;

const STATUSES: Dict<TestResult["status"]> = { ok: "passed", FAILED: "failed", ignored: "skipped" };

function find(lines: string[]): Declared[] {
  const [found, around]: [Declared[], { depth: number; name: string; line: number }[]] = [[], []];
  let marked = false;
  for (const [line, text] of ipairs(lines)) {
    const depth = (capture(text, "^%s*") ?? "").length;
    if (matches(text, "^%s*}")) while ((around[around.length - 1]?.depth ?? -1) >= depth) around.pop();
    const module = capture(text, "^[%s%w()]-%f[%w]mod%s+([%w_]+)%s*{%s*$");
    if (module !== undefined) around.push({ depth, name: module, line });
    marked ||= matches(text, "^%s*#%[[%w_:]*test[%w_]*[%](]");
    const name = marked && !matches(text, "^%s*//") ? capture(text, "%f[%w]fn%s+([%w_]+)") : undefined;
    if (name === undefined) continue;
    const names = around.map((each) => each.name);
    for (const [count, each] of ipairs(around))
      if (!found.some((other) => other.line === each.line))
        found.push({ names: names.slice(0, count), line: each.line, suite: true });
    found.push({ names: [...names, name], line });
    marked = false;
  }
  return found;
}

/** The file that starts the target of a line "Running tests/a.rs (target/debug/deps/a-1f)". A workspace may have several such. */
function rootFile(line: string, crate: string): string | undefined {
  const [path, built = ""] = string.match(
    string.gsub(line, " unittests ", " ")[0],
    "^%s*Running (.*%.rs) %(.*[/\\](.-)%-%x+",
  );
  if (path === undefined) return undefined;
  const all = tasks
    .filesLike(crate, `^${vim.pesc(vim.fs.basename(path))}$`)
    .filter((each) => vim.endswith(each, `/${path}`));
  const named = `\nname%s*=%s*"${string.gsub(built, "_", "[_-]")[0]}"`;
  const isIts = (file: string): boolean => matches(files.read(`${crateOf(file)}/Cargo.toml`)[0] ?? "", named);
  return all.find((each) => isIts(each)) ?? all.find((each) => crateOf(each) === crate) ?? all[0];
}

/** Follows a test's modules from that file, as far as they are files. */
function fileOf(root: string, names: string[]): string {
  let [file, folder] = [root, vim.fs.dirname(root)];
  for (const name of names.slice(0, -1)) {
    folder = `${folder}/${name}`;
    file = [`${folder}.rs`, `${folder}/mod.rs`].find((each) => files.exists(each)) ?? file;
  }
  return file;
}

function read(lines: string[], crate: string): TestResult[] {
  const results: TestResult[] = [];
  let [byId, root]: [Dict<TestResult>, string | undefined] = [{}, undefined];
  let current: TestResult | undefined;
  for (const line of lines) {
    const [id, verdict] = string.match(string.gsub(line, " %- should panic", "")[0], "^test (.-) %.%.%. (%a+)");
    const section = capture(line, "^%-%-%-%- (.*) stdout %-%-%-%-$");
    if (matches(line, "^%s+Running ") || matches(line, "^%s+Doc%-tests "))
      [byId, root, current] = [{}, rootFile(line, crate), undefined];
    else if (id !== undefined && STATUSES[verdict ?? ""] !== undefined) {
      const [path, number] = string.match(id, "^(.-%.rs) %- .*%(line (%d+)%)");
      const [names, status] = [vim.split(id, "::"), STATUSES[verdict ?? ""] as TestResult["status"]];
      // A doctest's own lines count from its start.
      const output = path === undefined ? "" : `${path}:${number}: this example fails\n`;
      results.push((byId[id] = { id, names, status, output, file: root === undefined ? root : fileOf(root, names) }));
    } else if (section !== undefined || line === "failures:") current = byId[section ?? ""];
    else if (current && root !== undefined) current.output += `${line}\n`;
  }
  return results;
}

export function jobFor(crate: string, [cargoArgs, testArgs]: [string[], string[]]): Job {
  const command = ["cargo", ...cargoArgs, "--no-fail-fast", ...(testArgs.length > 0 ? ["--", ...testArgs] : [])];
  return { name: "cargo test", folder: crate, commands: [command], results: (lines) => read(lines, crate) };
}

/** Cargo's arguments, and those of the tests. The server's word counts where the cursor is in the test that is meant. */
export function argumentsFor(context: TaskContext, file: string, test?: Declared): [string[], string[]] {
  const leaf = test?.names[test.names.length - 1];
  const known =
    leaf === undefined ? undefined : runnables(context).find(({ label }) => matches(label, `^test.*[ :]${leaf}$`));
  // What tests print must not come between their names and their verdicts.
  if (known)
    return [known.args.cargoArgs, known.args.executableArgs.filter((each) => !matches(each, "^%-%-no%-?capture$"))];
  const [options, modules] = targetOf(file);
  const path = table.concat([...modules, ...(test?.names ?? [])], "::");
  const filter = test && !test.suite ? [path, "--exact"] : path === "" ? [] : [`${path}::`];
  return [["test", ...options], filter];
}

export const runner: TestRunner = {
  find,
  job(context, { file, test, failed }) {
    const crate = crateOf(context.file);
    if (crate === undefined) return "this file is in no crate";
    if (file !== undefined && find(tasks.linesOf(file)).length > 0)
      return jobFor(crate, argumentsFor(context, file, test));
    const names = failed?.every((each) => each.file !== undefined) ? [...failed.map(({ id }) => id), "--exact"] : [];
    const elsewhere = !failed || failed.some((each) => crateOf(each.file ?? crate) !== crate);
    return jobFor(crate, [file === undefined && elsewhere ? ["test", "--workspace"] : ["test"], names]);
  },
};

/** The server also knows the examples in comments, and the tests that macros make. */
export function nearest(context: TaskContext): string | void {
  const known = tasks.testAt(context, runner)
    ? undefined
    : runnables(context).find(({ label }) => matches(label, "^%a*test "));
  if (!known) return tasks.test(context, runner, "nearest");
  const { cargoArgs, executableArgs } = known.args;
  const job = jobFor(crateOf(context.file) ?? "", [
    cargoArgs,
    executableArgs.filter((each) => !matches(each, "capture$")),
  ]);
  return tasks.test(
    context,
    { find, job: (_, selection) => (selection.failed ? runner.job(context, selection) : job) },
    "all",
  );
}
