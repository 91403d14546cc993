import { expect, test } from "vitest";
import { BARE, localPlugin } from "../support/fixtures.ts";
import { Home } from "../support/home.ts";

const MODULE = `
local function module(name, fields)
  fields.setup = function() log(name .. " setup") end
  fields.config = function() log(name .. " config") end
  return fields
end`;

const start = (lua) => new Home({ custom: `${BARE} ${MODULE} ${lua}` }).open();
const messages = async (editor) => (await editor.problems()).map((problem) => problem.message);

test("requirements are turned on and applied first; all setups come before all configs", async () => {
  const editor = await start(`
    Ice.modules.a = module("a", { requires = { "z" } })
    Ice.modules.b = module("b", {})
    Ice.modules.z = module("z", { optional = true })
    Ice.modules.unasked = module("unasked", { optional = true })`);
  expect(await editor.get("events")).toEqual(["z setup", "a setup", "b setup", "z config", "a config", "b config"]);
  await editor.expectClean();
});

test("a cycle, a requirement set to false and an unknown one are named", async () => {
  const editor = await start(`
    Ice.modules.a = module("a", { requires = "b" })
    Ice.modules.b = module("b", { requires = "a" })
    Ice.modules.c = module("c", { requires = "off" })
    Ice.modules.d = module("d", { requires = "nowhere" })
    Ice.modules.off = module("off", { enabled = false })
    Ice.modules.sound = module("sound", {})`);
  const text = (await messages(editor)).join("\n");
  expect(text).toContain("a -> b -> a");
  expect(text).toContain("module c requires off, which is switched off");
  expect(text).toMatch(/module d requires nowhere/);
  expect(await editor.get("events")).toEqual(["sound setup", "sound config"]);
});

test("children follow their parent", async () => {
  const editor = await start(`
    Ice.modules.on = { modules = { child = module("on.child", {}), off = module("on.off", { enabled = false }) } }
    Ice.modules.off = { enabled = false, modules = { child = module("off.child", { enabled = true }) } }`);
  expect(await editor.get("events")).toEqual(["on.child setup", "on.child config"]);
  await editor.expectClean();
});

test("a module that throws is reported by name, and the others carry on", async () => {
  const editor = await start(`
    Ice.modules.a = { setup = function() error("one") end, binds = function() error("two") end, cmds = function() error("three") end }
    Ice.modules.b = module("b", { cmds = { { "Hello", function(call) log("hello " .. call.args) end, { nargs = 1 } } } })`);
  expect((await messages(editor)).sort()).toEqual(["module a: one", "module a: three", "module a: two"]);
  await editor.command("Hello you");
  expect(await editor.get("events")).toEqual(["b setup", "b config", "hello you"]);
});

test("autocommands, commands, ft and run work as rows or as functions", async () => {
  const editor = await start(`
    Ice.modules.a = {
      autocmds = function() return { { "User", "Ping", function() log("pinged"); return true end }, { "User", "Ping", "let g:pinged = 1" } } end,
      cmds = { { "Ping", "doautocmd User Ping" } },
      ft = { ["Neo*"] = function() log("ft " .. vim.bo.filetype) end },
      run = function(word) log("run " .. word) end,
    }`);
  for (const command of ["Ping", "Ping", "set filetype=NeogitStatus", "Floe run a now"]) await editor.command(command);
  expect(await editor.get("{ events, vim.g.pinged }")).toEqual([["pinged", "pinged", "ft NeogitStatus", "run now"], 1]);
});

test("a module's plugins count while it is on, and the user's always", async () => {
  const home = new Home();
  const dirs = Object.fromEntries(["a", "b", "c", "d", "e", "f", "g"].map((name) => [name, localPlugin(home, name)]));
  home.custom(
    "modules/one.lua",
    `return { uses = { a = { dir = ${dirs.a}, opts = { x = 1 } }, d = { dir = ${dirs.d} }, e = { dir = ${dirs.e} }, f = { dir = ${dirs.f} } } }`,
  );
  home.custom(
    "modules/two.lua",
    `return { packages = { a = { dir = ${dirs.a}, opts = { y = 2 } } }, configs = { a = function(_, opts) require("a").setup(opts) end } }`,
  );
  home.custom("modules/off.lua", `return { enabled = false, plugins = { b = { dir = ${dirs.b} } } }`);
  home.custom("plugins/seven.lua", `return { dir = ${dirs.g} }`);
  home.custom(
    "init.lua",
    `${BARE}
    Ice.modules.one.enabled, Ice.modules.two.enabled = true, true
    Ice.plugins.a.opts.z = 3
    Ice.plugins.c = { dir = ${dirs.c} }
    Ice.plugins.d, Ice.plugins.e, Ice.plugins.f.enabled = nil, false, false
    local inner = Ice.modules.two.configs.a
    Ice.modules.two.configs.a = function(...) log("wrapped"); inner(...) end`,
  );
  const editor = await home.open();
  expect(await editor.get("events")).toEqual(["a sourced", "wrapped", "a setup", "c sourced", "g sourced"]);
  expect(await editor.get("a_opts")).toEqual({ x: 1, y: 2, z: 3 });
  await editor.expectClean();
});

test("a server's switch follows its language, and turns it on", () => {
  const enabled = (custom) => {
    const rows = JSON.parse(new Home({ custom }).floe("modules", "--json").stdout);
    return rows.filter((row) => row.kind === "lang" && row.enabled).map((row) => row.name);
  };
  expect(enabled("")).toEqual(["lua"]);
  expect(enabled("Ice.lsp.pyright.enabled = true")).toEqual(["lua", "python"]);
  expect(enabled("Ice.modules.typescript.enabled = true; Ice.modules.lua.enabled = false")).toEqual(["typescript"]);
});
