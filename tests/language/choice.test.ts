// The project decides which server, formatter and linter run. Stand-ins record which program was called, and how.
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, upstream } from "../support/home.ts";
import { expectOneNotice, turnOn } from "../support/languages.ts";

function project(files, custom, options = {}) {
  const home = new Home({ custom, ...options });
  home.commit(".", files);
  return home;
}

const chosen = (home, file, kind) =>
  [...home.floe("why", file).stdout.matchAll(new RegExp(`^  ${kind} (\\S+) is chosen`, "gm"))].map((match) => match[1]);

const RUFF = { "pyproject.toml": "[tool.ruff]\n" };
const ALL = turnOn("python", "typescript", "json", "css", "ruby", "csharp", "lint");

test.each([
  ["a.py", {}, "formatter", ["black"]],
  ["a.py", RUFF, "formatter", ["ruff_format"]],
  ["a.py", { ".ruff.toml": "" }, "formatter", ["ruff_format"]],
  ["a.py", { "pyproject.toml": "[tool.ruff.lint]\n[tool.black]\n" }, "formatter", ["black"]],
  ["sub/a.py", { "pyproject.toml": "[tool.black]\n", "sub/ruff.toml": "" }, "formatter", ["ruff_format"]],
  ["a.py", { "pyproject.toml": "[tool.basedpyright]\n" }, "server", ["basedpyright", "ruff"]],
  ["a.ts", { "package.json": "{}" }, "server", ["typescript-language-server"]],
  ["a.ts", { "package.json": "{}" }, "linter", []],
  ["a.ts", { "deno.jsonc": "{}", "package-lock.json": "{}" }, "server", ["deno"]],
  ["web/a.ts", { "deno.json": "{}", "web/yarn.lock": "" }, "server", ["typescript-language-server"]],
  ["a.ts", { "deno.json": "{}" }, "formatter", ["deno_fmt"]],
  ["a.ts", { "eslint.config.js": "" }, "server", ["eslint-lsp", "typescript-language-server"]],
  ["a.ts", { ".oxlintrc.json": "{}" }, "server", ["oxlint", "typescript-language-server"]],
  ["a.json", { "biome.json": "{}" }, "formatter", ["biome"]],
  ["a.scss", { "biome.json": "{}" }, "formatter", ["prettier"]],
  ["a.ts", { "biome.json": "{}", ".prettierrc": "{}" }, "formatter", ["prettier"]],
  ["a.css", {}, "linter", []],
  ["a.css", { ".stylelintrc.json": "{}" }, "linter", ["stylelint"]],
  ["a.rb", {}, "linter", ["rubocop"]],
  ["a.rb", { ".standard.yml": "" }, "linter", ["standardrb"]],
  ["a.cs", { ".config/dotnet-tools.json": '{ "tools": { "csharpier": {} } }' }, "formatter", ["dotnet_csharpier"]],
])("%s beside %j gets as its %s %j", (file, files, kind, wanted) => {
  expect(chosen(project({ [file]: "", ...files }, ALL), file, kind)).toEqual(wanted);
});

test.each([
  ['Ice.lsp.pyright.formatter = "black"', "formatter", ["black"]],
  [
    'for key, server in pairs(Ice.lsp) do if key == "pyright" then server.formatter = "yapf" end end',
    "formatter",
    ["yapf"],
  ],
  ['Ice.modules.python.settings.server = "pyright"', "server", ["pyright", "ruff"]],
  ["Ice.lsp.basedpyright.enabled = false Ice.lsp.ruff.enabled = false", "server", ["pyright"]],
])("the user's %s beats the project", (custom, kind, wanted) => {
  const files = { "a.py": "", "pyproject.toml": "[tool.ruff]\n[tool.basedpyright]\n" };
  expect(chosen(project(files, ALL + custom), "a.py", kind)).toEqual(wanted);
});

test("an entry of the user's for a server that a language has gained stands alone", async () => {
  const editor = await new Home({
    custom: `Ice.lsp.ruff = { enabled = true }\nIce.lsp.eslint = {}\n${turnOn("typescript")}`,
  }).open();
  const on =
    "vim.tbl_map(function(s) return s.key end, vim.tbl_filter(function(s) return s.enabled end, require('floe').plan().servers))";
  const keys = await editor.get(on);
  expect(["ruff", "eslint", "eslint-lsp", "pyright"].filter((key) => keys.includes(key))).toEqual(["ruff", "eslint"]);
  await editor.expectClean();
});

const recorder = (home, name) => home.program(name, `echo "${name} $*" >> "${home.base}/calls"; cat`);
const calls = (home) => (home.exists("../../calls") ? home.read("../../calls") : "");

upstream("a save runs the project's formatter, never the other one, and :Floe why says why", async () => {
  const home = project(
    { "a.py": "x = 1\n", ...RUFF },
    `${turnOn("python")}Ice.format_on_save = true Ice.lsp.ruff.enabled = false`,
    { plugins: true },
  );
  recorder(home, "black");
  const editor = await home.open(["a.py"]);
  await editor.keys(" lf");
  await editor.sees("ruff or conform is missing");
  recorder(home, "ruff");
  await editor.command("write");
  expect(calls(home)).toMatch(/^ruff format [^\n]*\n$/);
  await editor.command("Floe why");
  await editor.sees(/formatter ruff_format is chosen: \S*pyproject.toml asks for it/);
});

upstream("csharpier gets its own arguments, also where dotnet has one", async () => {
  const home = project({ "a.cs": "class A {}\n" }, turnOn("csharp"), { plugins: true });
  for (const name of ["csharpier", "dotnet"]) recorder(home, name);
  await (await home.open(["a.cs"])).keys(" lf");
  await expect.poll(() => calls(home)).toBe(`csharpier format --stdin-path ${home.project}/a.cs\n`);
});

upstream("golangci-lint has its arguments when it is installed after nvim-lint has loaded", async () => {
  const home = project({ "a.go": "package a\n" }, turnOn("go", "lint"), { plugins: true });
  const editor = await home.open(["a.go"]);
  await editor.lua("return require('lint').linters.golangcilint.cmd");
  home.program("go", "true");
  home.program("golangci-lint", `echo "$*" >> "${home.base}/calls"; echo "has version 2.1.0" >&2`);
  await editor.keys(" ll");
  await expect.poll(() => calls(home)).toMatch(/^run --output.json.path=stdout/m);
});

upstream("a linter that fails gives one notice with its reason, no finding, and doctor agrees", async () => {
  const home = project({ "a.css": "a {}\n", ".stylelintrc.json": "{}" }, turnOn("css", "lint"), { plugins: true });
  home.program("stylelint", `[ "$1" = --version ] && exit 0; echo "ConfigurationError: no rules" >&2; exit 78`);
  const editor = await home.open(["a.css"]);
  await expectOneNotice(editor, /stylelint has failed.*ConfigurationError: no rules/);
  await editor.poll("#vim.diagnostic.get(0)").toBe(0);
  expect(home.floe("doctor").stdout).toMatch(/stylelint does not run \(ConfigurationError: no rules\)/);
  home.program("stylelint", `echo '[{ "warnings": [] }]'`);
  await editor.keys(" ll");
  await expect.poll(() => home.floe("doctor").stdout).not.toMatch(/stylelint does not run/);
});

/** A server that records how it was started and what it was told, and offers nothing. */
function recordingServer(home, name) {
  const script = home.write(
    join(home.base, "server.cjs"),
    `require("fs").appendFileSync("${home.base}/calls", process.argv.slice(2).join(" ") + "\\n");
    process.stdin.once("data", () => {
      const body = JSON.stringify({ jsonrpc: "2.0", id: 1, result: { capabilities: {} } });
      process.stdout.write("Content-Length: " + body.length + "\\r\\n\\r\\n" + body);
    });`,
  );
  home.program(name, `exec node ${script} "$@"`);
}

upstream("Java has nvim-jdtls, and a workspace for each project, also two of one name", async () => {
  const home = project({ "one/app/pom.xml": "", "two/app/pom.xml": "" }, `${turnOn("java")}Ice.trust = true`, {
    plugins: true,
  });
  recordingServer(home, "jdtls");
  const editor = await home.open([home.write("one/app/A.java", "")]);
  await editor
    .poll(
      "vim.tbl_get(vim.lsp.get_clients()[1] or {}, 'config', 'init_options', 'extendedClientCapabilities', 'classFileContentsSupport')",
    )
    .toBe(true);
  await editor.command(`edit ${home.write("two/app/A.java", "")}`);
  await expect.poll(() => new Set(calls(home).match(/^-data \S+\/jdtls\/app-\w+$/gm)).size).toBe(2);
  await editor.expectClean();
});

upstream(
  "the Lua server is told of Neovim, Ice and the loaded plugins for the user's files, and reads them though git ignores them",
  async () => {
    const home = new Home({ plugins: true, custom: "" });
    recordingServer(home, "lua-language-server");
    const editor = await home.open([join(home.config, "lua/custom/init.lua")]);
    await editor.poll("(vim.lsp.get_clients()[1] or {}).root_dir").toBe(home.config);
    const { workspace } = await editor.get("vim.lsp.get_clients()[1].settings.Lua");
    expect(workspace).toMatchObject({ useGitIgnore: false, ignoreDir: expect.arrayContaining(["lua/floe"]) });
    for (const part of ["runtime/lua", "lua/floe/annotations", "gitsigns.nvim/lua"])
      expect(workspace.library.filter((folder) => folder.endsWith(part))).toHaveLength(1);
    expect(home.read(join(home.config, "lua/floe/annotations/ice.lua"))).not.toMatch(
      /@field (package|private|protected|public)\?/,
    );
  },
);

test("Python's environment is found for uv, Poetry, conda and $VIRTUAL_ENV, and the picker's choice is kept", async () => {
  const home = project({ "a.py": "", "pyproject.toml": "", "environment.yml": "name: shop\n" }, turnOn("python"));
  const make = (folder) => (home.write(join(folder, "bin/python"), "", 0o755), folder);
  const found = (env = {}) =>
    /environment (\S+): (.*)/.exec(home.run(join(home.config, "bin/floe"), ["why", "a.py"], { env }).stdout)?.[2];
  expect(found()).toBeUndefined();
  home.write("../.conda/environments.txt", `${make(join(home.dir, "conda/envs/shop"))}\n`);
  expect(found()).toBe("environment.yml names it");
  const hash = (await import("node:crypto")).createHash("sha256").update(home.project).digest("base64url").slice(0, 8);
  make(join(home.dir, `.cache/pypoetry/virtualenvs/shop-${hash}-py3.12`));
  expect(found()).toBe("Poetry made it for the project");
  make(join(home.project, ".venv"));
  expect(found()).toBe("it is in the project");
  expect(found({ VIRTUAL_ENV: make(join(home.dir, "active")) })).toBe("$VIRTUAL_ENV names it");
  const editor = await home.open(["a.py"]);
  await editor.lua("vim.ui.select = function(items, _, done) done(items[3]) end");
  await editor.keys(",e");
  await editor.sees("conda/envs/shop");
  expect(found()).toBe("you chose it");
});

test("a task asks for trust, runs in a terminal, and names a program that is missing", async () => {
  const home = project({ "my script.sh": "echo ran $((6 * 7))\n", "a.rb": "" }, turnOn("bash", "ruby"));
  const editor = await home.open(["my script.sh"]);
  await editor.keys(",r");
  await editor.sees(/runs the code of/);
  await editor.keys("y");
  await editor.sees("ran 42");
  await editor.lua("Ice.modules.ruby.tasks.run = { 'no-such-ruby' }");
  await editor.keys(":edit a.rb<CR>,r");
  await editor.sees("no-such-ruby is missing");
});
