import { readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { BARE } from "../support/fixtures.ts";
import { Home, provided, root, upstream } from "../support/home.ts";

test("custom files run in order, and later ones win", async () => {
  const home = new Home({ custom: `table.insert(order, "init"); Ice.modules.mine.settings.by = "init"` });
  home.custom(
    "modules/mine.lua",
    `_G.order = { "modules" }; return { settings = { by = "module" }, setup = function(m) _G.by = m.settings.by end }`,
  );
  home.custom("plugins/deep/er.lua", `table.insert(order, "plugins")`);
  home.custom("lsp/any.lua", `table.insert(order, "lsp")`);
  home.custom("choices.json", JSON.stringify({ version: 1, modules: { python: true } }));
  const editor = await home.open();
  expect(await editor.get("{ order, by, Ice.modules.python.enabled }")).toEqual([
    ["modules", "plugins", "lsp", "init"],
    "init",
    true,
  ]);
  await editor.expectClean();
});

test("Ice is plain data, and any part of it may be set to nil", async () => {
  const home = new Home({
    custom: `
      _G.text = vim.inspect(Ice)
      for _, callback in pairs(Ice.ft) do assert(type(callback) == "function") end
      _G.python = Ice.modules.python.lsp.pyright == Ice.lsp.pyright and Ice.modules.picker.plugins.telescope == Ice.plugins.telescope
      for field in pairs(Ice) do Ice[field] = nil end`,
  });
  const editor = await home.open(["a.lua"]);
  expect(await editor.get("text")).toContain("pyright-langserver");
  expect(await editor.get("python")).toBe(true);
  await editor.expectClean();
});

test("a missing init.lua is made from a template, every line of which is valid", async () => {
  const home = new Home();
  await (await home.open()).quit();
  const template = home.read(join(home.config, "lua/custom/init.lua"));
  expect(template).toContain("-- Ice.lsp.pyright.enabled = true");
  home.custom("init.lua", template.replace(/^-- (Ice|vim)\b/gm, "$1"));
  const editor = await home.open();
  expect(await editor.get("Ice.format_on_save")).toBe(true);
  await editor.expectClean();
});

upstream("lua/custom leads 'runtimepath', and its after/ ends it", async () => {
  const home = new Home({ plugins: true });
  home.custom("ftplugin/text.lua", "vim.b.seen = 'ftplugin'");
  home.custom("after/ftplugin/text.lua", "vim.b.seen = vim.b.seen .. ' after'");
  home.custom("colors/mine.lua", "vim.g.colors_name = 'mine'");
  const editor = await home.open(["a.txt", "+colorscheme mine"]);
  expect(await editor.get("{ vim.b.seen, vim.g.colors_name }")).toEqual(["ftplugin after", "mine"]);
  const path = await editor.get("vim.opt.runtimepath:get()");
  expect(path[0]).toBe(join(home.config, "lua/custom"));
  expect(path.findLast((folder) => folder.endsWith("/after"))).toBe(join(home.config, "lua/custom/after"));
});

test("FloeReady fires once, headless and with problems too", () => {
  const home = new Home({ custom: "error('broken')" });
  const report =
    "autocmd User FloeReady lua io.write('ready ', tostring(vim.g.floe_ready)); vim.defer_fn(vim.cmd.qall, 100)";
  const { stdout, stderr } = home.run(provided.nvim, ["--headless", "--cmd", report]);
  expect(stdout).toBe("ready true");
  expect(stderr).toContain("lua/custom/init.lua:1: broken");
});

upstream("--noplugin applies core and custom, and touches no manager or plugin", async () => {
  const home = new Home({
    plugins: true,
    custom: `Ice.keymap.general.mine = { "n", "<F2>", "x" }; Ice.keymap.plugins.theirs = { "n", "<F3>", "x" }`,
  });
  const editor = await home.open(["--noplugin", "a.lua"]);
  expect([await editor.mapping("<F2>"), await editor.mapping("<F3>"), await editor.mapping("<Space>ff")]).toEqual([
    "mine",
    null,
    null,
  ]);
  expect(
    await editor.get("{ vim.o.number, package.loaded.lazy == nil, vim.o.runtimepath:find('pack/floe') == nil }"),
  ).toEqual([true, true, true]);
  await editor.expectClean();
  expect(await (await home.open()).mapping("<F3>")).toBe("theirs");
});

test("Floe finds its files from its own location", async () => {
  const home = new Home({ custom: `${BARE} vim.g.mine = true` });
  const elsewhere = join(home.dir, "elsewhere");
  renameSync(home.config, elsewhere);
  const editor = await home.open(["-u", join(elsewhere, "init.lua")]);
  expect(await editor.get("vim.g.mine")).toBe(true);
  await editor.command("Floe run nothing");
  await editor.sees("there is no module nothing");
});

test("an older Neovim gets one line, and still edits", async () => {
  const home = new Home();
  // The fault is injected: this Neovim is made to deny being 0.12.
  const older = "lua local has = vim.fn.has; vim.fn.has = function(f) return f == 'nvim-0.12' and 0 or has(f) end";
  const editor = await home.open(["--cmd", older, "a.txt"], { ready: false });
  await editor
    .poll("vim.trim(vim.fn.execute('messages'))")
    .toMatch(/^Floe needs Neovim 0\.12 or later; this is 0\.\d+\.\S+\.$/);
  await editor.keys("ihello<Esc>:w<CR>");
  await expect.poll(() => home.exists("a.txt") && home.read("a.txt")).toBe("hello\n");
  expect(await editor.get("Ice")).toBeNull();
});

test.each([
  ["a run-time error", "vim.g.before = 1\n\nIce.nothing.here = 1\nvim.g.after = 1", 3, /Ice.nothing does not exist/, 1],
  ["an error inside Neovim's own code", "vim.g.before = 1\nvim.keymap.set('n')\nvim.g.after = 1", 2, /lhs/, 1],
  ["a syntax error", "vim.g.before = 1\nlocal = 2\nvim.g.after = 1", 2, /expected/, null],
])("%s in the custom file shows its file and line, and the rest starts", async (_, custom, line, message, ran) => {
  const home = new Home({ custom });
  const editor = await home.open([], { width: 60 });
  const file = join(home.config, "lua/custom/init.lua");
  expect(await editor.problems()).toEqual([{ file, line, message: expect.stringMatching(message) }]);
  await editor.sees(`lua/custom/init.lua:${line}:`);
  expect((await editor.notices()).filter((text) => text.includes(":Floe check"))).toHaveLength(1);
  expect(await editor.nvim.mode).toEqual({ mode: "n", blocking: false });
  expect([await editor.get("vim.g.before"), await editor.get("vim.g.after")]).toEqual([ran, ran]);
  expect(await editor.mapping("<Space>bd")).toBe("close buffer");
  await editor.command("Floe check");
  await editor.sees("Floe check");
});

test("every name that types/ declares by hand exists in Neovim", async () => {
  const names = [];
  const visit = (node, path) => {
    if (ts.isModuleDeclaration(node)) return visit(node.body, [...path, node.name.text]);
    if (ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node))
      return void names.push([...path, node.name.text]);
    if (!ts.isInterfaceDeclaration(node)) ts.forEachChild(node, (child) => visit(child, path));
  };
  for (const file of readdirSync(join(root, "types")).filter((name) => name.endsWith(".d.ts"))) {
    visit(ts.createSourceFile(file, readFileSync(join(root, "types", file), "utf8"), ts.ScriptTarget.Latest), []);
  }
  const editor = await new Home().open(["--clean"], { ready: false });
  const absent = "return vim.tbl_filter(function(path) return vim.tbl_get(_G, unpack(path)) == nil end, ...)";
  expect(names.length).toBeGreaterThan(100);
  expect(
    await editor.lua(
      absent,
      names.filter((path) => path.join(".") !== "vim.version.range"),
    ),
  ).toEqual([]);
});
