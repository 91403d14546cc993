import { join } from "node:path";
import { expect, test } from "vitest";
import { localPlugin } from "../support/fixtures.ts";
import { Home, upstream } from "../support/home.ts";

const MINE = `
vim.keymap.set("n", "<F2>", "x", { desc = "direct" })
vim.keymap.set("n", "<leader>bd", "x", { desc = "over a default" })
vim.api.nvim_create_user_command("Direct", "echo", {})
vim.api.nvim_create_autocmd("User", { pattern = "Mine", command = "let g:count += 1" })
vim.cmd("autocmd User Mine let g:count += 10")
Ice.keymap.general.entry = { "n", "<F3>", "x" }
Ice.modules.mine = {
  binds = { { "<F4>", "x", name = "Bound" } },
  cmds = { { "Declared", "echo" } },
  autocmds = { { "User", "Mine", "let g:count += 100" } },
  setup = function() vim.api.nvim_create_autocmd("User", { pattern = "Mine", command = "let g:count += 1000" }) end,
}`;
const FIRE = "vim.g.count = 0; vim.cmd('silent doautocmd User Mine'); return vim.g.count";
const COUNTS =
  "{ #vim.api.nvim_get_autocmds({}), vim.tbl_count(vim.api.nvim_get_commands({})), #vim.tbl_filter(function(m) return not (m.desc or ''):find('which%-key') end, vim.api.nvim_get_keymap('')) }";

upstream("edits apply live, 100 reloads double nothing, and what is removed goes away", async () => {
  const home = new Home({ plugins: true, custom: MINE });
  const editor = await home.open();
  await editor.command("Floe reload");
  // A notice's window has autocommands of its own.
  await editor.sees("reloaded");
  await editor.lua("require('floe').dismissNotices()");
  const counts = await editor.get(COUNTS);
  await editor.lua("for _ = 1, 100 do require('floe.lifecycle.reload').reload() end");
  expect(await editor.get(COUNTS)).toEqual(counts);
  expect(await editor.lua(FIRE)).toBe(1111);
  await expect.poll(() => editor.notices()).toContain("Floe: reloaded");

  home.custom(
    "init.lua",
    "Ice.colorscheme = 'gruvbox'; Ice.modules.terminal.enabled = true; Ice.remap['<leader>ff'] = '<F5>'; Ice.plugins.gitsigns.opts.numhl = true",
  );
  await editor.command("Floe reload");
  await editor.sees("a restart is needed for gitsigns.nvim");
  expect(await editor.lua(FIRE)).toBe(0);
  for (const lhs of ["<F2>", "<F3>", "<F4>", "<Space>ff"]) expect(await editor.mapping(lhs), lhs).toBeNull();
  expect([await editor.mapping("<Space>bd"), await editor.mapping("<F5>")]).toEqual(["close buffer", "Files"]);
  expect(
    await editor.get(
      "{ vim.fn.exists(':Direct'), vim.fn.exists(':Declared'), vim.g.colors_name, require('floe').load('toggleterm.nvim') }",
    ),
  ).toEqual([0, 0, "gruvbox", true]);
  await editor.expectClean();
});

test("saving a custom file offers a reload, which reports a new mistake and forgets a mended one", async () => {
  const home = new Home({ custom: "" });
  const editor = await home.open([join(home.config, "lua/custom/init.lua")]);
  await editor.keys("iIce.ofline = true<Esc>:write<CR>");
  await editor.sees(":Floe reload applies it");
  await editor.command("Floe reload");
  expect(await editor.problems()).toMatchObject([{ line: 1, message: expect.stringContaining("offline") }]);
  await editor.command("%delete | write | Floe reload");
  expect(await editor.problems()).toEqual([]);
});

test(":Floe modules toggles a module at once, and saves that without touching the user's Lua", async () => {
  const custom = "Ice.modules.folding.enabled = false";
  const home = new Home({ custom });
  const editor = await home.open();
  await editor.keys(":Floe modules<CR>/ capture <CR><CR>");
  await editor.sees(/\[x\] +capture +feature +`:Capture`/);
  expect(await editor.get("vim.fn.exists(':Capture')")).toBe(2);
  await editor.keys("/ folding <CR><CR>");
  await editor.sees("your files keep folding off");
  expect(home.read(join(home.config, "lua/custom/init.lua"))).toBe(custom);
  expect(await (await home.open()).get("vim.fn.exists(':Capture')")).toBe(2);
});

test(".floe.lua runs only once trusted, and only as it was then", async () => {
  const home = new Home({ custom: "Ice.format_on_save = false" });
  const file = home.write(".floe.lua", "Ice.format_on_save = true\nIce.modules.capture.enabled = true\n");
  const STATE = "{ Ice.format_on_save, vim.fn.exists(':Capture') }";
  const editor = await home.open([home.write("deep/a.txt", "")], { cwd: home.dir });
  await editor.sees("is not trusted");
  expect([await editor.get(STATE), (await editor.nvim.mode).blocking]).toEqual([[false, 0], false]);
  await editor.command("Floe trust");
  expect(await editor.get(STATE)).toEqual([true, 2]);
  expect(await (await home.open()).get(STATE)).toEqual([true, 2]);

  home.write(".floe.lua", "Ice.format_on_save = true\nerror('mine')\n");
  const changed = await home.open();
  await changed.sees("has changed since it was trusted");
  expect(await changed.get(STATE)).toEqual([false, 0]);
  expect(home.floe("trust").status).toBe(0);
  expect(home.floe("check").stdout).toBe(`${file}:2: mine\n`);
});

test("why names who declared a thing, who changed it, and why it is on or off", () => {
  const home = new Home({
    custom: `Ice.lsp.pyright.enabled = true\nIce.modules.jump.enabled = false\nIce.remap = { ["<leader>ff"] = "<C-p>" }\nvim.keymap.set("n", "<leader>bd", "x")\nIce.plugins.telescope.opts.pickers = {}`,
  });
  const why = (subject) => home.floe("why", subject).stdout;
  expect(why("pyright")).toMatch(
    /server pyright is on: enabled = true\n +declared by module python\n +changed at lua\/custom\/init\.lua:1/,
  );
  expect(why("python")).toMatch(/module python is on: its server pyright is enabled[^]*init\.lua:1/);
  expect(why("hop")).toMatch(/plugin hop\.nvim is off: its module jump is off[^]*init\.lua:2/);
  expect(why("telescope")).toMatch(/is on[^]*module picker[^]*init\.lua:5/);
  expect(why("<c-P>")).toMatch(/"Files", is on[^]*module picker[^]*moves <leader>ff to <C-p>[^]*init\.lua:3/);
  expect(why("<Space>bd")).toMatch(/is yours.*init\.lua:4[^]*close_buffer/);
  expect(why("<leader>jw")).toMatch(/is off, as its module is off[^]*module jump/);
  expect(home.floe("why", "pyrigth")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("did you mean pyright"),
  });
});

upstream("bisect finds a faulty module, or a module's plugin, among all the defaults, and changes no file", () => {
  const home = new Home({
    plugins: true,
    custom: "Ice.modules.innocent = { requires = 'base' }; Ice.modules.base = { optional = true }",
  });
  home.custom(
    "modules/faulty.lua",
    `return { requires = "base", autocmds = { { "BufReadPost", "*.txt", "call Nonesuch()" } } }`,
  );
  home.commit(".", { "a.txt": "text\n" });
  home.commit(join(home.config, "lua/custom"));
  expect(home.floe("bisect", "--", "--headless", "a.txt", "+q")).toMatchObject({
    status: 0,
    stdout: "the cause is module faulty\n",
  });
  expect([
    home.git(".", "status", "--porcelain"),
    home.git(join(home.config, "lua/custom"), "status", "--porcelain"),
  ]).toEqual(["", ""]);
  expect(home.floe("bisect", "--", "other.lua")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("does not show"),
  });

  const [sound, deadly] = [
    localPlugin(home, "sound", { "plugin/sound.lua": "" }),
    localPlugin(home, "deadly", { "plugin/deadly.lua": "os.exit(3)" }),
  ];
  home.custom(
    "modules/faulty.lua",
    `return { plugins = { sound = { dir = ${sound} }, deadly = { dir = ${deadly} } } }`,
  );
  expect(home.floe("bisect", "--").stdout).toBe("the cause is plugin deadly, of module faulty\n");
});

test("bisect in a terminal shows each trial, and asks whether it was good or bad", async () => {
  const home = new Home();
  home.custom("modules/faulty.lua", "return { config = function() vim.g.fault = true end }");
  home.write("trial.vim", "call writefile([exists('g:fault') ? 'b' : 'g'], 'verdict')\nquitall");
  const terminal = await home.open(["--clean"], { ready: false, height: 60 });
  await terminal.lua(
    "vim.fn.jobstart({ ..., 'bisect', '--', '-S', 'trial.vim' }, { term = true })",
    join(home.config, "bin/floe"),
  );
  const asked = () => terminal.screen().match(/good or bad\?/g)?.length ?? 0;
  let answers = 0;
  for (;;) {
    await expect.poll(() => asked() > answers || terminal.screen().includes("the cause")).toBe(true);
    if (terminal.screen().includes("the cause")) break;
    await terminal.lua("vim.fn.chansend(vim.bo.channel, ...)", home.read("verdict"));
    answers++;
  }
  await terminal.sees("the cause is module faulty");
  expect(answers).toBeGreaterThan(4);
});
