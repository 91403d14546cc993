// What a project's own files decide, with the real tools.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ATTACHED, DIAGNOSTICS, expectOneNotice, turnOn } from "../support/languages.ts";
import { addPackages, makeEnvironment } from "./projects.ts";
import { addTools, FILE, goTo, PATIENT, serverHome, textOf, withUpstream } from "./support.ts";

const upstream = test.skipIf(!withUpstream);
const homeFor = (language, files) => serverHome(files, `${turnOn(language)}${PATIENT}`);
const USES = "from only_here import RATE\nRATE.upper()\n";
const RESOLVED = /Cannot access attribute "upper"/;

test.each([
  ["the project's .venv, trusted", ".venv", true],
  ["the project's .venv, with nothing of it run", ".venv", false],
  ["$VIRTUAL_ENV", "../elsewhere", false],
])("pyright resolves a package from %s", async (_, folder, trusted) => {
  const home = homeFor("python", { "main.py": USES, "pyproject.toml": "" });
  makeEnvironment(home, folder);
  if (trusted) home.floe("trust");
  const env = folder === ".venv" ? {} : { VIRTUAL_ENV: join(home.project, folder) };
  const editor = await home.open(["main.py"], { env });
  await editor.poll(DIAGNOSTICS).toMatch(RESOLVED);
  const given = await editor.get("vim.lsp.get_clients({ name = 'pyright' })[1].settings.python.pythonPath");
  expect(given).toBe(trusted || folder !== ".venv" ? join(home.project, folder, "bin/python") : null);
});

test("an environment that is picked serves at once, and after a restart", async () => {
  const home = homeFor("python", { "main.py": USES, "pyproject.toml": "" });
  makeEnvironment(home, "../other");
  home.write(join(home.env.HOME, ".conda/environments.txt"), `${join(home.project, "../other")}\n`);
  const editor = await home.open(["main.py"]);
  await editor.poll(DIAGNOSTICS).toMatch(/could not be resolved/);
  await editor.keys(",e");
  await editor.sees("conda has it");
  await editor.keys("<CR>");
  await editor.poll(DIAGNOSTICS).toMatch(RESOLVED);
  await (await home.open(["main.py"])).poll(DIAGNOSTICS).toMatch(RESOLVED);
});

test("ruff formats a ruff project on save, sorts imports and fixes all", async () => {
  const text = "import sys\nimport abc\nimport os\n\nprint(sys, abc, 'as it is')\n";
  const home = homeFor("python", { "main.py": text, "ruff.toml": `[format]\nquote-style = "single"\n` });
  addTools(home, "ruff");
  const editor = await home.open(["main.py"]);
  await editor.poll(DIAGNOSTICS).toMatch(/`os` imported but unused/);
  await editor.command("write");
  expect(home.read("main.py")).toBe(text);
  await editor.keys(" lo");
  await expect.poll(() => textOf(editor)).toMatch(/^import abc\nimport os\nimport sys/);
  await editor.keys(",f");
  await expect.poll(() => textOf(editor)).toMatch(/^import abc\nimport sys/);
  await editor.expectClean();
});

test("ESLint's server waits for trust, then reports and fixes all", async () => {
  const home = homeFor("typescript", {
    "main.js": "let count = 1;\nconsole.log(count);\n",
    "package.json": "{}",
    "package-lock.json": "{}",
    "eslint.config.mjs": `export default [{ rules: { "prefer-const": "error" } }];\n`,
  });
  addPackages(home, "eslint");
  const editor = await home.open(["main.js"]);
  await editor.poll(ATTACHED).toEqual(["ts_ls"]);
  await editor.command("Floe trust");
  await editor.poll(DIAGNOSTICS).toMatch(/Use 'const' instead/);
  await editor.keys(",f");
  await expect.poll(() => textOf(editor)).toMatch(/^const count/);
});

test("one server spans a monorepo, and finds the source behind a declaration", async () => {
  const home = homeFor("typescript", {
    "package-lock.json": "{}",
    "packages/app/package.json": "{}",
    "packages/app/tsconfig.json": "{}",
    "packages/app/main.ts": `import { total } from "prices";\ntotal();\n`,
    "packages/other/tsconfig.json": "{}",
    "packages/other/main.ts": "export const a: string = 1;\n",
    "node_modules/prices/index.d.ts": "export declare function total(): number;\n",
    "node_modules/prices/index.js": "exports.total = function total() { return 1; };\n",
  });
  const editor = await home.open(["packages/other/main.ts"]);
  await editor.poll(DIAGNOSTICS).toMatch(/not assignable/);
  await goTo(editor, join(home.project, "packages/app/main.ts"), "total()");
  await editor.poll(ATTACHED).toEqual(["ts_ls"]);
  expect(await editor.get("#vim.lsp.get_clients()")).toBe(1);
  await editor.keys(",g");
  await editor.poll(FILE).toMatch(/prices\/index\.js$/);
});

test.each([
  ["vitest", `import { it } from "vitest";\n`, "a.test.mjs", "../../node_modules/.bin/vitest"],
  ["jest", "", "a.test.js", "node_modules/.bin/jest"],
])("%s runs the one test at the cursor", async (runner, head, file, program) => {
  const home = homeFor("typescript", {
    "package.json": JSON.stringify({ devDependencies: { [runner]: "*" } }),
    [file]: `${head}it("adds (1 + 1) too", () => { throw Error() });\nit("adds 1+1", () => {\n  // here\n});\n`,
  });
  addPackages(home, runner);
  home.write("node_modules/.bin/README", "");
  symlinkSync(join(import.meta.dirname, program), join(home.project, "node_modules/.bin", runner));
  home.floe("trust");
  const editor = await home.open([]);
  await goTo(editor, file, "here");
  await editor.keys(",t");
  await expectOneNotice(editor, / has passed/);
  await editor.sees(/1 passed/);
  await editor.keys(",T");
  await expectOneNotice(editor, / has failed/);
});

test("goimports formats when it is installed, and a lens runs its test", async () => {
  const home = homeFor("go", {
    "go.mod": "module shop\n\ngo 1.21\n",
    "a_test.go": "package shop\n\nfunc TestOne(t *testing.T) {}\n",
  });
  addTools(home, "goimports");
  home.floe("trust");
  const editor = await home.open(["a_test.go"]);
  await editor.poll(ATTACHED).toEqual(["gopls"]);
  await editor.keys(" lf");
  await expect.poll(() => textOf(editor)).toContain('import "testing"');
  await editor.command("write");
  await editor.sees("run test");
  await goTo(editor, "a_test.go", "func Test");
  await editor.keys("grx");
  await editor.sees("PASS: TestOne");
});

test("the switch key finds a header in another folder", async () => {
  const home = homeFor("cpp", {
    "src/a.c": `#include "a.h"\nint a(void) { return b; }\n`,
    "include/a.h": "int a(void);\n",
  });
  const entry = { directory: home.project, file: "src/a.c", arguments: ["cc", "-Iinclude", "src/a.c"] };
  home.write("cmake-build-debug/compile_commands.json", JSON.stringify([entry]));
  const editor = await home.open(["src/a.c"]);
  await editor.poll(DIAGNOSTICS).toMatch(/^Use of undeclared identifier 'b'$/);
  await editor.keys(",s");
  await editor.poll(FILE).toMatch(/include\/a\.h$/);
});

upstream("[upstream] offline, a well-known file gets no remote schema and no complaint about one", async () => {
  const home = homeFor("json", { "package.json": '{"a":1,"a":2}\n' });
  const editor = await home.open(["package.json"]);
  await editor.poll(DIAGNOSTICS).toMatch(/^(Duplicate object key\n?)+$/);
  await editor.expectClean();
});

upstream("[upstream] Cargo.toml gets the help of crates.nvim", async () => {
  const home = homeFor("rust", { "Cargo.toml": '[dependencies]\nserde = "1"\n' });
  const editor = await home.open(["Cargo.toml"]);
  await editor.poll("vim.fn.exists(':Crates')").toBe(2);
  await editor.expectClean();
});
