// What the plugins and tools of the features would run of a project, each on the pinned plugin.
import { expect, test } from "vitest";
import { turnOn } from "../support/languages.ts";
import { Home, provided, upstream } from "../support/home.ts";
import { markers, quiet } from "./support.ts";

function setUp(options = {}) {
  const home = new Home({ plugins: provided.upstream || [], ...options });
  return { home, marks: markers(home) };
}

upstream("a folder's name stays text in the buffer tabs", async () => {
  const { home } = setUp();
  const files = ["b/a.txt", "c/a.txt", "%{mkdir(1)}/a.txt"];
  home.commit(".", Object.fromEntries(files.map((file) => [file, ""])));
  const editor = await home.open(files);
  await editor.sees("c/a.txt");
  await quiet(editor);
  expect(home.exists("1")).toBe(false);
});

const GRUG = `_G.search = require("grug-far").open(...)`;

test.runIf(provided.upstream && provided.debianTools).each([
  ["a text", { prefills: { search: "old", replacement: "new" } }],
  ["Lua", { prefills: { search: "old", replacement: "return 'new'" }, replacementInterpreter: "lua" }],
])("[upstream] [debian] a file's name is no flag to ripgrep when its text is replaced by %s", async (_, options) => {
  const { home, marks } = setUp({ path: [`${provided.debianTools}/usr/bin`] });
  home.commit(".", { "--pre=sh": "old\n", "a.txt": marks.sh("pre") });
  const editor = await home.open();
  await editor.lua(GRUG, options);
  await editor.sees("1 matches");
  await editor.lua("search:replace()");
  await expect.poll(() => home.read("--pre=sh")).not.toBe("old\n");
  expect([marks.fired(), home.read("--pre=sh")]).toEqual([[], "new\n"]);
});

for (const trusted of [false, true]) {
  upstream(`ast-grep ${trusted ? "has a trusted" : "runs without an untrusted"} project's config`, async () => {
    const { home, marks } = setUp({ custom: `Ice.trust = ${trusted}` });
    home.commit(".", { "sgconfig.yml": "customLanguages: { x: { libraryPath: x.so, extensions: [x] } }\n" });
    home.program("ast-grep", `[ "$1" = --version ] && echo ast-grep 0.39.0 || echo "$@" > '${marks.path("args")}'`);
    const editor = await home.open();
    await editor.lua(GRUG, { engine: "astgrep", prefills: { search: "old" } });
    await expect.poll(() => marks.has("args") && home.read(marks.path("args"))).toMatch(/^run /);
    expect(home.read(marks.path("args")).includes(`--config=${home.state}/`)).toBe(!trusted);
  });
}

const TEST = { "test_a.py": "def test_a(): pass\n" };

upstream("a trusted project's tests are not looked for from an untrusted working directory", async () => {
  const { home, marks } = setUp({ custom: `${turnOn("test")}Ice.auto_chdir = false\nIce.trust = { "~/other" }` });
  home.commit("../other", { ...TEST, "pyproject.toml": "" });
  home.commit(".", { "pytest.py": `open("${marks.path("import")}", "w")\n` });
  const editor = await home.open(["../other/test_a.py"], { height: 60 });
  await editor.keys(" ts");
  await editor.sees("neotest-python");
  await quiet(editor);
  await quiet(editor);
  expect(marks.fired()).toEqual([]);
  await editor.keys(" tt");
  await editor.sees("Testing runs the code of ~/project. Trust it?");
  await editor.keys("y");
  await expect.poll(() => marks.fired()).toEqual(["import"]);
});

upstream("nor with the interpreter of an untrusted project around it", async () => {
  const { home, marks } = setUp({ custom: `${turnOn("test")}Ice.trust = { "~/project/inner" }` });
  home.commit(".", { "pyproject.toml": "", ".venv/pyvenv.cfg": "" });
  home.write(".venv/bin/python", marks.sh("python"), 0o755);
  home.commit("inner", TEST);
  const editor = await home.open(["test_a.py"], { cwd: `${home.project}/inner`, height: 60 });
  await editor.keys(" ts");
  await editor.sees("neotest-python");
  await quiet(editor);
  await quiet(editor);
  expect(marks.fired()).toEqual([]);
});

upstream("a refused launch.json does not reach a debugger that is running", async () => {
  const { home } = setUp({ custom: turnOn("debug") });
  home.commit(".", { ".vscode/launch.json": '{ "configurations": [{ "name": "a", "program": "./x" }] }' });
  const editor = await home.open();
  await editor.lua(`local dap = require("dap")
    vim.fn.confirm = function() return 2 end
    local function request(_, _, body) _G.sent = body.arguments.program or "nothing" end
    dap.set_session({ id = 1, config = { name = "a" }, capabilities = { supportsRestartRequest = true }, request = request })
    dap.run(require("dap.ext.vscode").getconfigs()[1])
    dap.set_session(nil)`);
  await editor.poll("sent").toBe("nothing");
});

upstream("the search for a server's root does not run the project's program", async () => {
  const { home, marks } = setUp({ custom: `Ice.lsp.tsc = { enabled = true, filetypes = { "typescript" } }` });
  home.commit(".", { "a.ts": "" });
  home.write("node_modules/.bin/tsc", marks.sh("theirs", "echo 7.0.0"), 0o755);
  home.write(`${home.bin}/tsc`, marks.sh("own", "echo 5.0.0"), 0o755);
  await home.open(["a.ts"]);
  await expect.poll(() => marks.has("own")).toBe(true);
  expect(marks.fired()).toEqual(["own"]);
});

upstream("nor a toolchain in an untrusted working directory", async () => {
  const { home, marks } = setUp({ custom: turnOn("go") });
  home.commit(".", { "a.go": "" });
  home.program("gopls", "exec cat >/dev/null");
  home.program("go", `pwd > '${marks.path("cwd")}'; echo /none`);
  await home.open(["a.go"]);
  await expect.poll(() => marks.has("cwd") && home.read(marks.path("cwd"))).toBe(`${home.config}\n`);
});

upstream("mason asks npm nothing in an untrusted project", async () => {
  const { home, marks } = setUp();
  home.commit(".", { ".npmrc": "" });
  home.program("npm", `pwd > '${marks.path("cwd")}'`);
  const editor = await home.open();
  await editor.lua(`require("mason")
    require("mason-core.async").run(function() require("mason-core.spawn").npm({ "version", "--json" }) end, function() end)`);
  await expect.poll(() => marks.has("cwd") && home.read(marks.path("cwd"))).toBe(`${home.config}\n`);
});

upstream("lazy.nvim and codecompanion load no config of a project", async () => {
  const { home, marks } = setUp({ custom: turnOn("ai_chat") });
  home.commit(".", { ".lazy.lua": marks.lua("lazy"), ".codecompanion.lua": marks.lua("chat") });
  const editor = await home.open();
  await editor.lua(`require("codecompanion")`);
  await quiet(editor);
  expect(marks.fired()).toEqual([]);
});

test.each([false, true])("the completion key takes an ftplugin's omnifunc only with trust (%s)", async (trusted) => {
  const home = new Home({ custom: `Ice.trust = ${trusted}` });
  home.commit(".", { "a.c": "" });
  const editor = await home.open(["a.c"]);
  await editor.keys("ia<A-.><Esc>");
  await editor.settle();
  expect(await editor.lua(`return vim.fn.exists("*ccomplete#Complete")`)).toBe(trusted ? 1 : 0);
});

test.each([
  ["Running lazygit", " gG", ".git/lazygit.yml", ""],
  ["Running lazygit", " gG", ".git/hooks/reference-transaction", ""],
  ["The agent", " aa", "bunfig.toml", ""],
  ["The agent", " aa", ".env", ""],
  ["The agent", " aa", ".git/config", "[core]\nfsmonitor = ./x\n"],
])("%s, by%s, asks first where there is %s", async (purpose, keys, file, text) => {
  const home = new Home({ custom: turnOn("agent") });
  const marks = markers(home);
  home.commit(".");
  home.write(file, text);
  for (const name of ["lazygit", "claude"]) home.write(`${home.bin}/${name}`, marks.sh(name), 0o755);
  const editor = await home.open();
  await editor.keys(keys);
  await editor.sees(`${purpose} runs the code of ~/project. Trust it?`);
  await editor.keys("n");
  await quiet(editor);
  expect(marks.fired()).toEqual([]);
});

test("Copilot's server starts outside the project", async () => {
  const home = new Home({ custom: turnOn("copilot"), mirror: "file:///none/{owner}+{repo}" });
  const marks = markers(home);
  home.commit(".", { "a.txt": "" });
  home.program("copilot-language-server", `pwd > '${marks.path("cwd")}'; exec cat >/dev/null`);
  await home.open(["a.txt"]);
  await expect.poll(() => marks.has("cwd") && home.read(marks.path("cwd"))).toBe(`${home.config}\n`);
});

test.each([false, true])(
  "the search for a Python host imports from a project only with trust (%s)",
  async (trusted) => {
    const { home, marks } = setUp({ custom: `Ice.trust = ${trusted}` });
    home.commit(".", { tool: "#!/usr/bin/env python3\n", "importlib.py": `open("${marks.path("import")}", "w")\n` });
    await quiet(await home.open(["tool"]));
    expect(marks.fired()).toEqual(trusted ? ["import"] : []);
  },
);
