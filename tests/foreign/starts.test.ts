// Real starts, against plain lazy.nvim: with a UI and Floe's default modules, cold and warm, and in every way to start.
import { rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect } from "vitest";
import { Home, upstream } from "../support/home.ts";
import { sampling } from "../support/seeds.ts";

const TRIGGERS = {
  python: 'ft = "python"',
  either: 'ft = { "lua", "python" }',
  prose: 'ft = "markdown"',
  own: 'ft = "mine"',
  manifest: 'event = "BufRead Cargo.toml"',
  before: 'event = "BufReadPre"',
  after: 'event = { "BufReadPost", "BufNewFile" }',
  fresh: 'event = "BufNewFile"',
  shown: 'event = "BufWinEnter *.lua"',
  piped: 'event = "StdinReadPost"',
  session: 'event = "SessionLoadPost"',
  entered: 'event = "VimEnter"',
  ui: 'event = "UIEnter"',
  late: 'event = "VeryLazy"',
  command: 'cmd = "Runcommand"',
  required: "lazy = true",
};

/** It records for which buffer it was loaded, and each event of a file that it is shown. */
const plugin = (name) => `
local function file(buffer) return vim.fs.basename(vim.api.nvim_buf_get_name(buffer)):match("^%w+%.%w+$") end
local seen = { "loaded for " .. (("entered ui late"):find("${name}") and "the start" or file(0) or "no file") }
_G.seen.${name} = _G.seen.${name} and { "loaded twice" } or seen
vim.api.nvim_create_user_command("Run${name}", function(call) table.insert(seen, "ran " .. call.args) end, { nargs = "*" })
local group = vim.api.nvim_create_augroup("${name}", {})
vim.api.nvim_create_autocmd({ "BufReadPre", "BufReadPost", "BufNewFile", "FileType" }, { group = group, callback = function(fired)
  if file(fired.buf) then table.insert(seen, fired.event .. " " .. file(fired.buf)) end
end })
vim.api.nvim_create_autocmd({ "StdinReadPost", "VimEnter", "UIEnter" }, { group = group, callback = function(fired)
  table.insert(seen, fired.event)
end })`;

/** Plugins that load for one event hide each other's faults, so each start has only some. */
const ALWAYS = ["python", "late", "command", "required"];
const some = fc.subarray(
  Object.keys(TRIGGERS).filter((name) => !ALWAYS.includes(name)),
  { minLength: 3 },
);

function makeHome(names) {
  const home = new Home({ plugins: true, cold: true });
  const specs = names.map((name) => {
    const dir = join(home.dir, "plugins", name);
    home.write(join(dir, "plugin/own.lua"), plugin(name));
    home.write(join(dir, `lua/${name}.lua`), "return {}");
    return `{ dir = "${dir}", ${TRIGGERS[name]} },`;
  });
  home.write("../plugins/own/ftdetect/mine.lua", 'vim.filetype.add({ extension = { mine = "mine" } })');
  home.write("../plugins/python/ftplugin/python.lua", "vim.b.served = true");
  home.custom("plugins/all.lua", `return { ${specs.join("\n")} }`);
  home.write(
    "../plain.lua",
    `vim.opt.rtp:prepend("${home.pluginRoot}/lazy.nvim")
    require("lazy").setup(dofile("${home.config}/lua/custom/plugins/all.lua"), {
      install = { missing = false }, pkg = { enabled = false }, rocks = { enabled = false }, readme = { enabled = false },
      change_detection = { enabled = false }, performance = { rtp = { reset = false } },
    })`,
  );
  for (const file of ["a.py", "b.py", "c.lua", "d.md", "e.mine", "Cargo.toml", "sub/f.py"]) home.write(file, "\n");
  home.write("session", "badd c.lua\nedit a.py\nvsplit d.md\ndoautoall SessionLoadPost\n");
  return home;
}

async function observe(home, args, manager) {
  const plain = manager === "plain";
  home.custom("init.lua", `Ice.manager = "${manager}"`);
  const own = ["-n", "-i", "NONE", "--cmd", "lua _G.seen = {}", ...(plain ? ["-u", "../plain.lua"] : [])];
  const piped = args.includes("-") ? join(home.project, "a.py") : undefined;
  const editor = await home.open([...own, ...args], { ready: !plain, piped });
  await editor.poll("_G.seen.late ~= nil").toBe(true);
  const started = await editor.get("vim.deepcopy(_G.seen)");
  // What has not loaded by now must still be waiting.
  for (const file of ["b.py", "e.mine"]) await editor.command(`tabedit ${file}`);
  const served = await editor.get(`vim.iter(vim.api.nvim_list_bufs())
    :filter(function(buffer) return vim.b[buffer].served end):map(vim.fn.bufname):totable()`);
  const later = await editor.get("_G.seen");
  if (!plain) expect(await editor.problems()).toEqual([]);
  await editor.quit();
  return { started, served: served.sort(), later };
}

const STARTS = [
  ["no file", []],
  ["a Python file", ["a.py"]],
  ["a Lua file", ["c.lua"]],
  ["a new file", ["new.py"]],
  ["a file that only a plugin knows", ["e.mine"]],
  ["a file by its name", ["Cargo.toml"]],
  ["several files", ["d.md", "a.py"]],
  ["-o", ["-o", "c.lua", "a.py", "d.md"]],
  ["-p", ["-p", "a.py", "Cargo.toml"]],
  ["-d", ["-d", "a.py", "sub/f.py"]],
  ["a folder", ["."]],
  ["piped text", ["-", "+set filetype=python"]],
  ["a session", ["-S", "session"]],
  ["+command", ["+edit a.py", "+Runcommand now", "+lua require('required')"]],
  ["a UI that comes later", ["--headless", "a.py"]],
];

const chosen = fc.sample(some, { ...sampling(21), numRuns: STARTS.length });

upstream.each(STARTS.map((row, index) => [...row, chosen[index]]))(
  "a start with %s loads what plain lazy.nvim loads, and shows it the same events",
  async (_, args, names) => {
    const home = makeHome([...ALWAYS, ...names]);
    const wanted = await observe(home, args, "plain");
    expect(wanted.served).toContain("b.py");
    for (const manager of ["lazy", "pack"]) {
      rmSync(join(home.dir, ".cache"), { recursive: true, force: true });
      for (const start of ["cold", "warm"])
        expect(await observe(home, args, manager), `${manager}, ${start}, with ${names}`).toEqual(wanted);
    }
  },
);

upstream.each([
  ["Cargo.toml", "crates"],
  ["App.java", "jdtls"],
  ["a.py", "hop"],
])("%s has its shipped plugin at each start, also while lazy.nvim waits for the first frame", async (file, name) => {
  const custom = `Ice.modules.rust.enabled = true; Ice.modules.java.enabled = true; Ice.plugins.hop.ft = "python"
    _G.loads = 0
    Ice.modules.mine = { actions = { { plugins = "${name}", action = function() _G.loads = _G.loads + 1 end } } }`;
  const home = new Home({ plugins: true, custom, cold: true });
  home.write(file, "\n");
  for (const args of [[file], [file], ["-o", "c.lua", file], [`+edit ${file}`]]) {
    const editor = await home.open(["-n", ...args]);
    expect(await editor.get("{ _G.loads, package.loaded['floe.manager.standby'] ~= nil }"), `${args}`).toEqual([
      1,
      true,
    ]);
    await editor.expectClean();
    await editor.quit();
  }
});
