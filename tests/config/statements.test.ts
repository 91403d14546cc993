// A statement that fails costs that statement.
import fc from "fast-check";
import { expect, test } from "vitest";
import { BARE } from "../support/fixtures.ts";
import { Home } from "../support/home.ts";
import { sampling } from "../support/seeds.ts";

/** Starts with these files, and returns what they logged, and each problem as `file:line`. */
async function run(files) {
  const home = new Home();
  home.custom("modules/0.lua", BARE);
  for (const [path, text] of Object.entries(files)) home.custom(path, text);
  const editor = await home.open();
  const problems = await editor.problems();
  const places = problems.map(({ file, line }) => `${file?.split("custom/")[1]}:${line}`);
  return { home, editor, problems, places, events: await editor.get("_G.events") };
}

test("the line after a typo runs, and each typo is told at its own line", async () => {
  const { editor, problems } = await run({
    "init.lua":
      "Ice.modules.pyhton.enabled = true\nIce.format_on_save = true\n\nvim.o.nubmer = true\nvim.o.tabstop = 3",
  });
  expect(await editor.get("{ Ice.format_on_save, vim.o.tabstop }")).toEqual([true, 3]);
  expect(problems).toMatchObject([{ line: 1, message: expect.stringContaining("did you mean python?") }, { line: 4 }]);
  expect((await editor.notices()).filter((text) => text.includes(":Floe check"))).toHaveLength(1);
});

test.each([
  ["on one line", 'log("a"); Ice.nope.x = 1; log("b") vim.o.nada = 1 log("c")', ["a", "b", "c"], [1, 1]],
  ["over several lines", 'log("a")\nlocal t = {\n1,\nnope.x,\n} log("b")\nlog("c")', ["a", "b", "c"], [4]],
  ["in a function", 'local function f()\nlog("a")\nnope()\nend\nf()\nlog("b")', ["a", "b"], [3]],
  ["in a loop", 'local x = "b"\nfor _, x in ipairs({ "a", "z" }) do\nlog(x) nope()\nend\nlog(x)', ["a", "b"], [3]],
  ["before a return", 'nope()\nlog("a")\nif true then return end\nlog("z")', ["a"], [1]],
  ["with CRLF and a byte-order mark", '\ufefflog("a")\r\nnope()\r\nlog("b")\r\nnope()\r\n', ["a", "b"], [2, 4]],
  ["with CR", 'log("a")\rnope()\rlog("b")\rnope()\r', ["a", "b"], [2, 4]],
  ["by throwing a table", 'error({ code = 1 })\nlog("a")', ["a"], [1]],
  ["by endless recursion", 'local a = "a"\nlocal function f() return 1 + f() end\nf()\nlog(a)', ["a"], [2]],
  ["in Vim script", 'vim.cmd("set nope")\nlog("a") -- the end', ["a"], [1]],
  ["before a bracket", 'nope();\n("a"):gsub(".", log)', ["a"], [1]],
])("a failure %s", async (_, text, logged, lines) => {
  const { events, places } = await run({ "init.lua": text });
  expect(events).toEqual(logged);
  expect(places).toEqual(lines.map((line) => `init.lua:${line}`));
});

test("a function from before the failure shares its locals with the rest of the file", async () => {
  const { editor } = await run({
    "init.lua": `local count, later = 0
      vim.api.nvim_create_user_command("Count", function() count = count + 1; later() end, {})
      nope()
      count = 10
      function later() log(count) end
      nope()
      count = count + 10
      _G.current = function() return count end`,
  });
  await editor.command("Count");
  expect(await editor.get("{ _G.events, current() }")).toEqual([[21], 21]);
});

test("what only follows from a failure is not listed, and another mistake is", async () => {
  const { places, events } = await run({
    "init.lua": `local helpers = require("custom.nope")
      local map = helpers.map
      local same = map
      ${'map("n", "x", "y")\n'.repeat(200)}same()
      vim.keymap.set("n", "x", map)
      Ice.modules.mine = nope()
      Ice.modules.mine.enabled = true
      Ice.modules.other = { setup = function() helpers.go() end }
      Ice.modules.pyhton.enabled = map
      log("end")`,
  });
  expect(places).toEqual(["init.lua:1", "init.lua:206", "init.lua:209"]);
  expect(events).toEqual(["end"]);
});

test("every kind of file goes on, and so do the files that they require", async () => {
  const { editor, places, events } = await run({
    "modules/mine.lua": 'local M = {}\nnope()\nM.setup = function() log("module") end\nreturn M',
    "plugins/mine.lua": 'nope()\nreturn { "mine", virtual = true, config = function() log("spec") end }',
    "lsp/pyright.lua": 'nope()\nreturn { formatter = "yapf" }',
    "keys.lua": "local M = {}\nnope()\nM.name = ...\nreturn M",
    "lua/me/deep.lua": 'nope()\nlog("deep")',
    "lost.lua": "return { nope.x }",
    "optional.lua": 'error("not here")\nlog("optional")',
    "init.lua": `log(require("custom.keys").name)
      require("me.deep")
      local lost = require("custom.lost")
      lost.setup()
      log(tostring(pcall(require, "custom.optional")))`,
  });
  expect(events.sort()).toEqual(["custom.keys", "deep", "false", "module", "spec"]);
  expect(await editor.get("Ice.lsp.pyright.formatter")).toBe("yapf");
  const files = ["modules/mine.lua:2", "plugins/mine.lua:1", "lsp/pyright.lua:1", "keys.lua:2", "lua/me/deep.lua:1"];
  expect(places).toEqual([...files, "lost.lua:1"]);
});

test("a file that does not parse costs that file, and one with no mistake loads nothing for this", async () => {
  expect(await run({ "init.lua": 'log("a")\nlocal = 1' })).toMatchObject({ events: [], places: ["init.lua:2"] });
  const { editor } = await run({ "init.lua": 'log("a")' });
  expect(await editor.get("package.loaded['floe.config.resume'] or package.loaded['floe.base.lua_syntax']")).toBeNull();
  expect(await editor.get("getmetatable(_G)")).toBeNull();
});

test.each(["\n", "\r"])(
  "a word that is not defined gets a note where it is a value, and none where it is tested (%j)",
  (end) => {
    const home = new Home({
      custom: `Ice.icons = flase
      Ice.colorscheme = gruvbox
      Ice.plugins.hop.opts = { multi_windows = True }
      vim.api.nvim_set_var("a", None)
      if Snacks or type(LazyVim) == "table" then Ice.icons = false end
      Mine = Mine or {}`.replaceAll("\n", end),
    });
    const { status, stdout } = home.floe("check");
    expect(stdout.match(/init\.lua:.*/g)).toEqual([
      expect.stringMatching(/:1: .*flase is not defined.*did you mean false\?/),
      expect.stringMatching(/:2: .*write "gruvbox"/),
      expect.stringMatching(/:3: .*did you mean true\?/),
      expect.stringMatching(/:4: .*did you mean nil\?/),
    ]);
    expect(status).toBe(0);
  },
);

const variable = fc.constantFrom("a", "b", "c");
const sound = fc
  .tuple(variable, variable, fc.nat(9))
  .chain(([x, y, n]) =>
    fc.constantFrom(
      `local ${x} = ${y} + ${n}`,
      `${x} = ${y} + 1`,
      `out[#out + 1] = ${x}`,
      `out[#out + 1] = function() ${x} = ${x} + ${y} return ${x} end`,
      `for _, f in ipairs(out) do\nif type(f) == "function" then f() end\nend`,
      `local function get() return ${x} end out[#out + 1] = get`,
      `-- ${x}()`,
    ),
  );
const failing = variable.chain((x) =>
  fc.constantFrom("nope()", `${x} = nope.x`, `do\nlocal ${x} = 99\nerror("no")\nend`, `for ${x} = 1, 2 do nope() end`),
);

test("a file does what it would do without its failing statements", async () => {
  const editor = await new Home().open();
  const statement = fc.oneof(
    { weight: 3, arbitrary: fc.tuple(sound, fc.constant(true)) },
    { weight: 1, arbitrary: fc.tuple(failing, fc.constant(false)) },
  );
  const program = (rows) => `local out, a, b, c = {}, 1, 2, 3\n${rows.map(([code]) => code).join("\n")}\nreturn out`;
  const RUN = `local text = ...
    local out = require("floe.config.chunk").runChunk(loadstring(text, "@a.lua"), "a.lua", {}, text).value
    return vim.tbl_map(function(item) return type(item) == "function" and item() or item end, out)`;
  const property = fc.asyncProperty(fc.array(statement, { maxLength: 25, size: "max" }), async (rows) => {
    const wanted = await editor.lua(RUN, program(rows.filter(([, works]) => works)));
    expect(await editor.lua(RUN, program(rows))).toEqual(wanted);
  });
  await fc.assert(property, sampling(21, 60));
});
