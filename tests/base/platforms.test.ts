// The branches for other systems, with those systems' facts put in.
import { join } from "node:path";
import { expect, test } from "vitest";
import { turnOn } from "../support/languages.ts";
import { Home } from "../support/home.ts";

async function on(system, machine, custom = "") {
  const home = new Home({ custom });
  const editor = await home.open();
  await editor.lua(`require("floe.base.platform").become(...)`, system, machine);
  return { home, editor };
}

/** Runs Lua while no program starts, and returns the commands with their options. */
const recorded = (code, answer = "") => `
  local calls, real = {}, vim.system
  vim.system = function(command, options, done)
    table.insert(calls, { command = command, detach = options.detach, env = options.env })
    vim.schedule(function() done({ code = 0, signal = 0, stdout = [[${answer}]] }) end)
    return {}
  end
  ${code}
  vim.system = real
  return calls`;

test("Windows: git takes long paths, and no child opens a console", async () => {
  const { editor } = await on("Windows", "x86_64");
  const [call] = await editor.lua(recorded(`require("floe.install.git").git(".", "status")`));
  expect([call.detach, Object.values(call.env).includes("core.longpaths")]).toEqual([false, true]);
});

test("Windows: of npm's shims, the one that Windows can run is found", async () => {
  const { home, editor } = await on("Windows", "x86_64");
  for (const name of ["tool", "tool.cmd"]) home.program(name, "");
  await editor.lua("vim.env.PATH = ...", `${home.base};${home.bin}`);
  expect(await editor.get("require('floe').tools().findTool('tool')")).toBe(join(home.bin, "tool.cmd"));
});

test("Windows: MinGW builds with no CC, and Visual Studio's compiler is found off PATH", async () => {
  const { home, editor } = await on("Windows", "x86_64");
  const build = `local parsers = require("floe.language.parsers.compile") parsers.compile(parsers.findCompiler(), vim.fn.getcwd(), "out.so")`;
  await editor.lua("vim.env.PATH = ...", home.bin);
  const calls = await editor.lua(recorded(build, "C:\\Visual Studio\\vcvarsall.bat"));
  expect(calls.map(({ command }) => command[0])).toEqual([expect.stringMatching(/vswhere\.exe$/), "cmd.exe"]);
  expect(home.read("floe-build.bat")).toMatch(
    /^@call "C:\\Visual Studio\\vcvarsall.bat" x64.*\r\n@cl .*\/LD .*\/Feout.so/,
  );
  const gcc = home.program("gcc.exe", "");
  const [{ command }] = await editor.lua(recorded(build));
  expect([command[0], command.includes("-fPIC")]).toEqual([gcc, false]);
});

test("Windows: a parser that is in use is moved aside, not renamed over", async () => {
  const { home, editor } = await on("Windows", "x86_64");
  await editor.lua(
    `local path, rename = ..., vim.uv.fs_rename
    vim.uv.fs_rename = function(from, to)
      if vim.uv.fs_stat(to) then return nil, "EPERM" end
      return rename(from, to)
    end
    vim.fs.rm = function() end
    for _, text in ipairs({ "second", "third" }) do
      require("floe.base.fs").replace(path, function(draft) vim.fn.writefile({ text }, draft) end)
    end`,
    home.write("python.so", "first"),
  );
  expect(home.read("python.so")).toBe("third\n");
});

test("macOS: C and Rust are debugged with lldb, also before it is installed", async () => {
  const { editor } = await on("Darwin", "arm64", turnOn("cpp", "rust", "debug"));
  for (const filetype of ["c", "rust"])
    expect(await editor.get("require('floe').choice().choicesFor('debuggers', ..., '/a')[1].tool.name", filetype)).toBe(
      "lldb",
    );
});

test("the yank flash uses the function that Neovim's next version has in place of on_yank", async () => {
  const { editor } = await on("Linux", "x86_64");
  await editor.lua("vim.hl.hl_op = function() vim.g.flashed = true end");
  await editor.keys("ia<Esc>yy");
  await editor.poll("vim.g.flashed").toBe(true);
});
