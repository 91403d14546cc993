// Running and testing in the project's environment, with pytest where it has that, and else with unittest.
import { files, project, TaskContext, tasks, texts, tools } from "../../../src/api";
import { interpreter, sitePackages } from "./environments";

const rootOf = (file: string): string =>
  vim.fs.root(file, [["pyproject.toml", "setup.py", "setup.cfg", "pytest.ini", "tox.ini"]]) ??
  project.root(file) ??
  vim.fs.dirname(file);

export function run({ file, run: start }: TaskContext): void {
  start(rootOf(file), [interpreter(file), file]);
}

/** The test function around the cursor, after the classes that it is in. */
function testAt({ above }: TaskContext): string[] {
  const names: string[] = [];
  let depth = math.huge;
  for (const line of above) {
    const [indent = "", word, name = ""] = string.match(
      string.gsub(line, "async def", "def")[0],
      "^(%s*)(%a+)%s+([%w_]+)",
    );
    if ((word !== "def" && word !== "class") || indent.length >= depth) continue;
    depth = indent.length;
    if (word === "class" || vim.startswith(name, "test")) names.unshift(name);
  }
  return vim.startswith(names[names.length - 1] ?? "", "test") || vim.startswith(names[0] ?? "", "Test") ? names : [];
}

/** The module to run, and its arguments. */
function testCommand({ buffer, file }: TaskContext, names: string[]): string[] {
  const text = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n");
  const hasPytest = sitePackages(vim.fs.dirname(vim.fs.dirname(interpreter(file)))).some((folder) =>
    files.exists(`${folder}/pytest`),
  );
  if (hasPytest || !texts.matches(text, "TestCase")) return ["pytest", table.concat([file, ...names], "::")];
  const module = string.gsub(string.sub(vim.fs.relpath(rootOf(file), file) ?? file, 1, -4), "/", ".")[0];
  return ["unittest", table.concat([module, ...names], ".")];
}

export function test(context: TaskContext, one: boolean): string | undefined {
  const { file } = context;
  const names = one ? testAt(context) : [];
  if (one && names.length === 0) return "there is no test at the cursor";
  context.run(rootOf(file), [interpreter(file), "-m", ...testCommand(context, names)]);
  return undefined;
}

export function debug(context: TaskContext): void {
  const { file } = context;
  const names = testAt(context);
  const [module, ...args] = testCommand(context, names);
  // nvim-dap calls it once the project is trusted.
  const python = (): string | undefined => tools.find(interpreter(file), file);
  const target = names.length === 0 ? { program: file } : { module, args };
  context.debug({
    name: names[0] ?? vim.fs.basename(file),
    ...target,
    python,
    cwd: rootOf(file),
    console: "integratedTerminal",
  });
}

export function switchFile({ file }: TaskContext): string | undefined {
  const [folder, root, name] = [vim.fs.dirname(file), rootOf(file), vim.fs.basename(file)];
  const plain = texts.capture(name, "^test_(.+)$");
  if (plain === undefined)
    return tasks.switchTo(
      [folder, `${folder}/tests`, `${root}/tests`, `${root}/test`].map((each) => `${each}/test_${name}`),
      "test",
    );
  const packages = [root, `${root}/src`].flatMap((top) =>
    files
      .list(top)
      .filter((each) => !vim.startswith(each, "."))
      .map((each) => `${top}/${each}`),
  );
  return tasks.switchTo(
    [folder, vim.fs.dirname(folder), ...packages].map((each) => `${each}/${plain}`),
    "source",
  );
}
