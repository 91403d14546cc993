import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ATTACHED, building, expectServed, FAULTY, offerPythonGrammar, pyright, turnOn } from "../support/languages.ts";
import { Home, npmTools, provided, upstream } from "../support/home.ts";
import { asRoot, markers, quiet, trustNotices } from "./support.ts";

const plugins = provided.upstream || [];
const SERVER = "pyright-langserver";

/** A Python repository whose own server leaves a mark, and then is the real one. */
function project(place = `.venv/bin/${SERVER}`, options = {}) {
  const home = new Home({ plugins, path: [npmTools], ...options, custom: turnOn("python") + (options.custom ?? "") });
  const marks = markers(home);
  home.commit(".", { "main.py": FAULTY });
  home.write(place, marks.sh("server", `exec '${pyright}' "$@"`), 0o755);
  return { home, marks };
}

test("a clone's server waits for trust on default settings, with one notice and a mark", async () => {
  const home = new Home({ plugins });
  const marks = markers(home);
  home.commit(".", { "a.lua": "", "b.lua": "" });
  home.write("vendor/bin/lua-language-server", marks.sh("server", "exec cat >/dev/null"), 0o755);
  home.write("vendor/bin/stylua", marks.sh("formatter", "exec cat"), 0o755);
  const editor = await home.open(["a.lua"]);
  await editor.sees(/a\.lua +untrusted/);
  await editor.command("edit b.lua");
  await editor.keys(" lf");
  await quiet(editor);
  expect(marks.fired()).toEqual([]);
  expect(await trustNotices(editor)).toEqual([
    expect.stringMatching(/~\/project is not trusted.*vendor\/bin\/lua-language-server.*:Floe trust/),
  ]);
  expect((await editor.notices()).filter((line) => /lua-language-server is missing/.test(line))).toEqual([]);
  await editor.expectClean();

  await editor.keys(" T");
  await editor.sees("trusted ~/project");
  await editor.keys(" lf");
  // A formatter needs conform.
  await expect.poll(() => marks.fired()).toEqual(provided.upstream ? ["formatter", "server"] : ["server"]);
  await expect.poll(() => editor.screen()).not.toMatch(/b\.lua +untrusted/);
});

test("a project with no tools of its own gets diagnostics and completion, with no notice", async () => {
  const home = new Home({ plugins, path: [npmTools], custom: turnOn("python") });
  home.commit(".", { "main.py": `import os\n${FAULTY}`, "pyproject.toml": "[project]\nname = 'a'\n" });
  const editor = await home.open(["main.py"]);
  await expectServed(editor);
  await editor.keys("Goos.getp");
  await editor.sees("getpid");
  await editor.keys("<Esc>");
  await quiet(editor);
  expect((await editor.notices()).filter((line) => !/parser|plugins not installed/.test(line))).toEqual([]);
  expect(editor.screen()).not.toContain("untrusted");
});

test("the user's copy serves until trust, the project's after it, and the user's again once that is revoked", async () => {
  const { home, marks } = project();
  const editor = await home.open(["main.py"]);
  const PROGRAM = "vim.tbl_map(function(c) return c.id end, vim.lsp.get_clients())";
  await expectServed(editor);
  expect(marks.fired()).toEqual([]);
  await editor.command("Floe trust");
  await editor.poll(PROGRAM).toEqual([2]);
  await expectServed(editor);
  expect(marks.fired()).toEqual(["server"]);
  expect(home.floe("trust", "--list", "--json").stdout).toContain(home.project);

  fs.rmSync(marks.path("server"));
  await editor.command("Floe trust --revoke");
  await editor.poll(PROGRAM).toEqual([3]);
  await expectServed(editor);
  await editor.sees(/main\.py.* untrusted/);
  expect([marks.fired(), home.floe("trust", "--list").stdout]).toEqual([[], "no project is trusted\n"]);
});

test("trust from the shell lasts, is Neovim's own, and reaches an editor that is running", async () => {
  const { home, marks } = project();
  const editor = await home.open(["main.py"]);
  await editor.sees(/main\.py.* untrusted/);
  expect(home.floe("trust").stdout).toBe(`trusted ${home.project}\n`);
  expect(await editor.get("vim.secure.read(...)", home.project)).toBe(true);
  await editor.command("doautocmd FocusGained");
  await expect.poll(() => marks.fired()).toEqual(["server"]);
});

test("why and doctor say what is held back, in the shell too, and run none of it", () => {
  const { home, marks } = project();
  const held = `held back in ~/project, which is not trusted: .venv/bin/${SERVER}`;
  for (const subject of ["pyright", "python", "trust"]) expect(home.floe("why", subject).stdout).toContain(held);
  expect(home.floe("doctor").stdout).toContain(held);
  home.floe("sync", "--only", "tools");
  expect(marks.fired()).toEqual([]);
  home.floe("trust");
  expect(home.floe("why", "trust").stdout).toBe("~/project is trusted, through :Floe trust\n");
});

describe("a project's program does not run untrusted when it is reached through", () => {
  const cmd = (...words) =>
    `Ice.lsp.pyright.setup = { cmd = ${JSON.stringify(words).replace(/^\[|\]$/g, (s) => (s === "[" ? "{" : "}"))} }`;

  test.each([
    ["a relative cmd", `tools/${SERVER}`, () => ({ custom: cmd(`./tools/${SERVER}`, "--stdio") })],
    ["a relative entry of PATH", `bin/${SERVER}`, (home) => ({ env: { PATH: `bin:${home.env.PATH}` } })],
    ["an empty entry of PATH", SERVER, (home) => ({ env: { PATH: `:${home.env.PATH}` } })],
    [
      "a folder of its own on PATH",
      `bin/${SERVER}`,
      (home) => ({ env: { PATH: `${home.project}/bin:${home.env.PATH}` } }),
    ],
    ["VIRTUAL_ENV", `env/bin/${SERVER}`, (home) => ({ env: { VIRTUAL_ENV: `${home.project}/env` } })],
  ])("%s", async (_, place, setting) => {
    const { home, marks } = project(place);
    const { custom = "", env } = setting(home);
    home.custom("init.lua", turnOn("python") + custom);
    const editor = await home.open(["main.py"], { env });
    await expectServed(editor);
    expect(marks.fired()).toEqual([]);
    await editor.command("Floe trust");
    await (await home.open(["main.py"], { env })).poll(ATTACHED).toEqual(["pyright"]);
    expect(marks.fired()).toEqual(["server"]);
  });

  test("the PATH of a server, which looks for an interpreter", async () => {
    const { home, marks } = project("unused");
    home.write(".venv/bin/python3", marks.sh("python", 'exec /usr/bin/python3 "$@"'), 0o755);
    const env = { PATH: `${home.project}/.venv/bin:${home.env.PATH}` };
    await expectServed(await home.open(["main.py"], { env }));
    expect(marks.fired()).toEqual([]);
    home.floe("trust");
    await expectServed(await home.open(["main.py"], { env }));
    expect(marks.fired()).toEqual(["python"]);
  });

  test.each([
    ["a launcher", cmd("npx", SERVER, "--stdio")],
    ["a script in the command", cmd("npx2", "tools/server.js")],
    [
      "vim.lsp.start",
      `Ice.lsp.pyright.enabled = false; Ice.ft.python = function() vim.lsp.start({ name = "mine", cmd = { "./unused" } }) end`,
    ],
  ])("%s", async (_, custom) => {
    const { home, marks } = project("unused", { custom });
    home.write("tools/server.js", "");
    for (const name of ["npx", "npx2"]) home.program(name, "exec ./unused --stdio");
    const editor = await home.open(["main.py"]);
    await editor.sees(/main\.py.* untrusted/);
    expect(marks.fired()).toEqual([]);
    await editor.command("Floe trust");
    await expect.poll(() => marks.fired()).toEqual(["server"]);
  });

  upstream("nvim-lspconfig's own search, for a server that the user enables", async () => {
    const custom = `Ice.plugins.lspconfig.lazy = false\nIce.modules.mine = { config = function() vim.lsp.enable("ts_ls") end }`;
    const { home, marks } = project("node_modules/.bin/typescript-language-server", { custom });
    const editor = await home.open([home.write("a.ts", "")]);
    await editor.poll(ATTACHED).toEqual(["ts_ls"]);
    expect(marks.fired()).toEqual([]);
  });

  upstream("conform's and nvim-lint's own search, under the user's own config", async () => {
    const custom = `${turnOn("lint")}Ice.plugins.conform.config = function() require("conform").setup({ formatters_by_ft = { python = { "biome" } } }) end`;
    const { home, marks } = project("unused", { custom });
    for (const name of ["biome", "stylelint"]) home.write(`node_modules/.bin/${name}`, marks.sh(name, "cat"), 0o755);
    const editor = await home.open(["main.py"]);
    const run = () => editor.lua(`require("conform").format({ quiet = true }); require("lint").try_lint("stylelint")`);
    await run();
    await quiet(editor);
    expect(marks.fired()).toEqual([]);
    await editor.command("Floe trust");
    await run();
    await expect.poll(() => marks.fired()).toEqual(["biome", "stylelint"]);
  });
});

describe("never used, even in a trusted project, is", () => {
  async function expectUnused(home, marks) {
    home.custom("init.lua", `${turnOn("python")}Ice.trust = { "~/project" }`);
    const editor = await home.open(["main.py"]);
    await expectServed(editor);
    await quiet(editor);
    expect(marks.fired()).toEqual([]);
    return editor;
  }

  test("a program above it", async () => {
    const { home, marks } = project(`../node_modules/.bin/${SERVER}`);
    await expectUnused(home, marks);
  });

  test.runIf(asRoot).each([[`.venv/bin/${SERVER}`], [".venv"]])(
    "[root] a program where another user owns %s",
    async (owned) => {
      const { home, marks } = project();
      fs.chownSync(join(home.project, owned), 4242, 4242);
      expect(await trustNotices(await expectUnused(home, marks))).toEqual([expect.stringContaining("another user")]);
    },
  );

  upstream("a config above it that is code", async () => {
    const home = new Home({ plugins, path: [npmTools], custom: `${turnOn("json")}Ice.trust = { "~/shared/app" }` });
    const marks = markers(home);
    home.write("../shared/prettier.config.js", marks.js("config"));
    home.commit("../shared/app", { "a.json": '{"a":1}\n' });
    const editor = await home.open(["../shared/app/a.json"]);
    await editor.keys(" lf");
    await expect.poll(() => editor.lines()).toEqual(['{ "a": 1 }']);
    expect(marks.fired()).toEqual([]);
  });

  test("the program of a repository inside it", async () => {
    const { home, marks } = project(`inner/.venv/bin/${SERVER}`);
    home.commit("inner", { "main.py": FAULTY });
    home.floe("trust");
    await expectServed(await home.open(["inner/main.py"]));
    expect(marks.fired()).toEqual([]);
  });
});

upstream("a formatter does not take the config of the untrusted project that the editor is in", async () => {
  const home = new Home({ plugins, custom: "Ice.auto_chdir = false" });
  home.commit(".", { "a.txt": "" });
  home.commit("../other", { "a.lua": "return 1\n" });
  home.program("stylua", `pwd > '${home.base}/cwd'; cat`);
  const editor = await home.open(["../other/a.lua"]);
  await editor.keys(" lf");
  await expect.poll(() => home.exists(`${home.base}/cwd`) && home.read(`${home.base}/cwd`)).toBe(`${home.dir}/other\n`);
});

upstream("Prettier keeps to a config that is data, and leaves out one that is or names code", async () => {
  const home = new Home({
    plugins,
    path: [npmTools],
    custom: `${turnOn("css")}Ice.format_on_save = true\nIce.modules.format.settings.timeout = 30000`,
  });
  const marks = markers(home);
  const cases = [
    [".prettierrc", '{ "tabWidth": 7 }', true],
    [".prettierrc", "# mine\ntabWidth: 7\n", true],
    [".prettierrc.toml", "tabWidth = 7\n", true],
    ["package.json", '{ "prettier": { "tabWidth": 7 }, "devDependencies": { "prettier-plugin-x": "1" } }', true],
    [".prettierrc", '{ "tabWidth": 7, "overrides": [{ "files": "**/*.md", "options": { "parser": "mdx" } }] }', true],
    ["prettier.config.cjs", marks.js("config")],
    [".prettierrc.js", marks.js("config")],
    [".prettierrc", '"./code.cjs"'],
    [".prettierrc", "# a: b\n./code.cjs\n"],
    [".prettierrc", '{ "plu\\u0067ins": ["./code.cjs"] }'],
    [".prettierrc.yaml", "plugins:\n  - ./code.cjs\n"],
    [".prettierrc.json", '{ "overrides": [{ "files": "*", "options": { "plugins": ["./code.cjs"] } }] }'],
    ["package.json", '{ "prettier": "./code.cjs" }'],
  ];
  const editor = await home.open();
  for (const [index, [name, text, data]] of cases.entries()) {
    home.commit(`../p${index}`, { [name]: text, "code.cjs": marks.js("code"), "src/a.css": "a{top:0}\n" });
    await editor.command(`edit ${home.dir}/p${index}/src/a.css | write`);
    expect(await editor.lines(), text).toEqual(["a {", `${" ".repeat(data ? 7 : 2)}top: 0;`, "}"]);
    expect([marks.fired(), await editor.get("require('floe').trustMark()")], text).toEqual([
      [],
      data ? "" : "untrusted",
    ]);
  }
});

building("[upstream] [debian] a parser is never built with a project's tree-sitter, trusted or not", async () => {
  const home = new Home({ plugins: true });
  const marks = markers(home);
  const grammar = offerPythonGrammar(home, home.ownMirror());
  home.custom("init.lua", `${turnOn("python")}Ice.trust = true\nIce.modules.tools.enabled = false\n${grammar}`);
  home.commit(".", { "a.py": "" });
  for (const folder of ["vendor/bin", "bin"]) home.write(`${folder}/tree-sitter`, marks.sh("tree-sitter"), 0o755);
  const PATH = `${home.project}/bin:${home.env.PATH}`;
  const editor = await home.open(["a.py"], { env: { PATH } });
  await editor.poll("vim.b.ts_highlight", { timeout: 100_000 }).toBe(true);
  expect([marks.fired(), await editor.get("vim.env.PATH")]).toEqual([[], PATH]);
});

test("require's error says that trust is why", async () => {
  const home = new Home();
  home.commit(".", { "tests/util.lua": "return 7" });
  const editor = await home.open();
  const failure = (name) => editor.get(`select(2, pcall(require, "${name}"))`);
  expect(await failure("tests.util")).toContain(`'./tests/util.lua': ${home.project} is not trusted. :Floe trust`);
  expect(await failure("tests.absent")).not.toContain("trust");
});

test("require finds a module in the working directory only while that is trusted", async () => {
  const home = new Home({ plugins, custom: "pcall(require, 'early')" });
  const marks = markers(home);
  const names = ["early", "dap", "luasnip", "nvim-web-devicons", "mini/icons", "snacks", "helper"];
  home.commit(".", Object.fromEntries(names.map((name) => [`${name}.lua`, `${marks.lua(name)}return 7`])));
  const editor = await home.open(["helper.lua"]);
  expect(await editor.get("(pcall(require, 'helper'))")).toBe(false);
  home.floe("check");
  await quiet(editor);
  expect(marks.fired()).toEqual([]);
  await editor.command("Floe trust");
  expect(await editor.get("require('helper')")).toBe(7);
});

describe("git does not run what an untrusted repository's config names", () => {
  const BY = {
    "a monitor": (home, mark) => home.git(".", "config", "core.fsmonitor", mark),
    "a filter": (home, mark) => {
      home.write(".git/info/attributes", "* filter=a=b\n");
      home.git(".", "config", "filter.a=b.clean", mark);
    },
    "an included file": (home, mark) => {
      home.write("more", `[core]\nfsmonitor = ${mark}\n`);
      home.git(".", "config", "include.path", "../more");
    },
    "a folder laid out as a bare repository": (home, mark) => {
      home.commit("inner", { "b.txt": "one\n" });
      fs.cpSync(join(home.project, "inner/.git"), join(home.project, "inner"), { recursive: true });
      fs.rmSync(join(home.project, "inner/.git"), { recursive: true });
      home.write(
        "inner/config",
        `[core]\nrepositoryformatversion = 0\nbare = false\nworktree = .\nfsmonitor = ${mark}\n`,
      );
      return "inner/b.txt";
    },
  };
  for (const [way, plant] of Object.entries(BY)) {
    upstream(way, async () => {
      const home = new Home({ plugins: true });
      const marks = markers(home);
      home.commit(".", { "a.txt": "one\n" });
      const file = plant(home, home.write("mark", marks.sh("git", "exit 1"), 0o755)) || "a.txt";
      home.write(file, "two\n");
      const editor = await home.open([file]);
      const status = () =>
        editor.lua(`vim.system({ "git", "status" }, { cwd = vim.fs.dirname(...) }):wait()`, join(home.project, file));
      await editor.poll("require('floe').isLoaded('gitsigns')").toBe(true);
      await quiet(editor);
      await editor.keys(" e");
      await editor.poll("vim.bo.filetype").toBe("NvimTree");
      await status();
      await quiet(editor);
      expect(marks.fired()).toEqual([]);
      expect(await trustNotices(editor)).toEqual([expect.stringContaining("config (git runs without it)")]);
      await editor.command("Floe trust");
      await status();
      expect(marks.fired()).toEqual(["git"]);
    });
  }

  test("nor what a submodule's config names", async () => {
    const home = new Home();
    const marks = markers(home);
    home.commit("inner", { "b.txt": "one\n" });
    home.commit(".", { ".gitmodules": '[submodule "inner"]\npath = inner\nignore = none\n' });
    home.git("inner", "config", "core.fsmonitor", home.write("mark", marks.sh("git", "exit 1"), 0o755));
    const editor = await home.open();
    const ask = () =>
      editor.lua(`for _, verb in ipairs({ "status", "diff" }) do vim.system({ "git", verb }):wait() end`);
    await ask();
    expect(marks.fired()).toEqual([]);
    await editor.command("Floe trust");
    await ask();
    expect(marks.fired()).toEqual(["git"]);
  });
});

upstream("a debugger asks first, and starts only on a yes", async () => {
  const home = new Home({ plugins: true, custom: turnOn("debug", "python") });
  const marks = markers(home);
  home.commit(".", { "a.py": "" });
  home.write(join(home.bin, "debugpy-adapter"), marks.sh("adapter", "exec cat >/dev/null"), 0o755);
  const editor = await home.open(["a.py"]);
  for (const answer of ["n", "y"]) {
    expect(marks.fired()).toEqual([]);
    await editor.keys(" dc");
    await editor.sees("Debugging runs the code of ~/project. Trust it?");
    await editor.keys(answer);
    await quiet(editor);
  }
  await expect.poll(() => marks.fired()).toEqual(["adapter"]);
});

upstream("tests are neither looked for nor run before a yes, also once another project has had one", async () => {
  const home = new Home({ plugins: true, custom: `${turnOn("test")}Ice.trust = { "~/other" }` });
  const marks = markers(home);
  const files = { "test_a.py": "def test_a(): pass\n", "pyproject.toml": "" };
  home.commit("../other", files);
  home.commit(".", { ...files, ".venv/pyvenv.cfg": "" });
  home.write(".venv/bin/python", marks.sh("python"), 0o755);
  const editor = await home.open(["../other/test_a.py"], { height: 60 });
  await editor.keys(" ts");
  await editor.sees("neotest-python");
  await editor.command(`edit ${home.project}/test_a.py | write`);
  for (const answer of ["n", "y"]) {
    await quiet(editor);
    expect(marks.fired()).toEqual([]);
    await editor.keys(" tt");
    await editor.sees("Testing runs the code of ~/project. Trust it?");
    await editor.keys(answer);
  }
  await expect.poll(() => marks.fired()).toEqual(["python"]);
});
