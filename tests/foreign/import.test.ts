import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { localPlugin } from "../support/fixtures.ts";
import { Home, root } from "../support/home.ts";
import { checked } from "./support.ts";

const BOOTSTRAP = `local lazypath = vim.fn.stdpath("data") .. "/lazy/lazy.nvim"
if not vim.uv.fs_stat(lazypath) then
  vim.fn.system({ "touch", vim.env.HOME .. "/cloned", lazypath })
end
vim.opt.rtp:prepend(lazypath)
`;

function oldConfig(home, files) {
  for (const [path, text] of Object.entries(files)) home.write(join(home.dir, "old", path), text);
  return join(home.dir, "old");
}

const sums = (folder) =>
  execFileSync("sh", ["-c", "find . -type f -exec cksum {} + | sort"], { cwd: folder, encoding: "utf8" });

test("a LazyVim config is copied as data, its extras become switches, and the rest is listed by line", async () => {
  const home = new Home();
  const old = oldConfig(home, {
    "init.lua": `require("config.lazy")`,
    "lua/config/lazy.lua": `${BOOTSTRAP}require("lazy").setup({ spec = {
      { "LazyVim/LazyVim", import = "lazyvim.plugins" },
      { import = "lazyvim.plugins.extras.lang.go" },
      -- { import = "lazyvim.plugins.extras.lang.rust" },
      { import = "plugins" } } })`,
    "lua/config/options.lua": `vim.fn.writefile({}, vim.env.HOME .. "/ran") _G.log = function() end vim.o.scrolloff = 9`,
    "lua/config/keymaps.lua": `vim.keymap.del("n", "<leader>bd")\nvim.keymap.set("n", "<F2>", function()\n  Snacks.zen()\nend)`,
    "lua/plugins/own.lua": `return { dir = ${localPlugin(home, "own")}, event = "LazyFile", opts = require("util").opts }`,
    "lua/util.lua": "return { opts = { n = 1 } }",
    "after/ftplugin/text.lua": "vim.bo.textwidth = 55",
    "lazyvim.json": `{ "extras": [\n"lazyvim.plugins.extras.dap.core",\n"lazyvim.plugins.extras.util.octo"\n] }`,
    "lazy-lock.json": JSON.stringify(
      Object.fromEntries(
        ["telescope.nvim", "LazyVim", "own"].map((name) => [name, { branch: "main", commit: "abcdef0" }]),
      ),
    ),
  });
  const before = sums(old);
  const { status, stdout } = home.floe("import", old);
  expect([status, sums(old), home.exists("../ran")]).toEqual([0, before, false]);
  expect(stdout.split("\n").filter((line) => line.startsWith(old))).toEqual([
    expect.stringMatching(/old\/lazyvim.json:2: dap.core comes without nvim-dap-virtual-text/),
    expect.stringMatching(/old\/lazyvim.json:3: .*util.octo/),
  ]);
  expect(Object.keys(JSON.parse(home.read(join(home.config, "lua/custom/lazy-lock.json"))))).toEqual(["own"]);
  const on = JSON.parse(home.floe("modules", "--json").stdout)
    .filter(({ enabled }) => enabled)
    .map(({ name }) => name);
  expect([["go", "debug", "lazyvim_keys"].every((name) => on.includes(name)), on.includes("rust")]).toEqual([
    true,
    false,
  ]);

  const editor = await home.open([home.write("a.txt", "")]);
  expect(await editor.get("{ vim.o.scrolloff, vim.bo.textwidth, own_opts.n }")).toEqual([9, 55, 1]);
  expect([await editor.mapping(" bd"), await editor.mapping("<F2>"), home.exists("../cloned")]).toEqual([
    null,
    "",
    false,
  ]);
  await editor.expectClean();
});

test("a kickstart config keeps its order: options, then specs, then what needs the plugins", async () => {
  const home = new Home();
  const [used, unused, own] = ["used", "unused", "own"].map((name) => localPlugin(home, name));
  const old = oldConfig(home, {
    "init.lua": `vim.g.mapleader = ";"\nrequire 'options'\nrequire 'lazy-bootstrap'\nrequire 'lazy-plugins'\nrequire("used").setup({ late = true })`,
    "lua/options.lua": "_G.events = {} function _G.log(text) table.insert(events, text) end",
    "lua/lazy-bootstrap.lua": BOOTSTRAP,
    "lua/lazy-plugins.lua": `require('lazy').setup({\n  require 'kickstart/plugins/used',\n  -- require 'kickstart.plugins.unused',\n  { import = 'custom.plugins' },\n}, { ui = {} })`,
    "lua/kickstart/plugins/used.lua": `return { dir = ${used}, keys = { { "<leader>z", "<Nop>", desc = "Mine" } } }`,
    "lua/kickstart/plugins/unused.lua": `return { dir = ${unused} }`,
    "lua/custom/plugins/init.lua": `return { { dir = ${own} } }`,
  });
  expect(home.floe("import", old).stdout).not.toMatch(/need a hand/);
  const editor = await home.open();
  expect(await editor.get("events")).toEqual(["own sourced", "used sourced", "used setup"]);
  await editor.command("Floe reload");
  await editor.expectClean();
  expect([await editor.mapping(";z"), home.exists("../cloned")]).toEqual(["Mine", false]);
});

test("an IceNvim config's own files are copied, and nothing is overwritten", () => {
  const home = new Home();
  const old = oldConfig(home, {
    "init.lua": "Ice = {}",
    "lua/core/init.lua": "",
    "lua/custom/init.lua": "Ice.auto_chdir = false",
    "lua/custom/snippets/a.json": "{}",
  });
  expect(checked(home)).toEqual([]);
  expect(home.floe("import", old).stdout).toMatch(/^Copied 3 files/);
  expect(home.floe("import", old).stdout).toMatch(/^Copied 0 files(?![^]*need a hand)/);
  const init = home.custom("init.lua", "-- mine");
  expect(home.floe("import", old).stdout).toMatch(
    /lua\/custom\/init.lua:1: it is not copied, since lua\/custom\/init.lua is there/,
  );
  expect(home.read(init)).toBe("-- mine");
});

test("a folder that is no config is refused, and init offers to import one that is", () => {
  const home = new Home();
  for (const [folder, cause] of [
    ["nowhere", "is not a folder"],
    [".", "holds no config"],
    [home.config, "own folder"],
  ])
    expect(home.floe("import", folder)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  home.write(join(home.dir, ".config/other/lazyvim.json"), "{}");
  const { stdout } = home.run(join(root, "bin/floe"), ["init"], { env: { NVIM_APPNAME: "other" } });
  expect(stdout).toMatch(/config for LazyVim.*floe' import '.*other.backup-/);
});
