import { join } from "node:path";
import { expect, test } from "vitest";
import { start } from "./support.ts";
import { Home, provided, upstream, upstreamMirror } from "../support/home.ts";
import { expectTyped, FILE, SMALL } from "../support/day.ts";

const isOn = (name) => `require("floe").plan().allModules.${name}.enabled`;

upstream("the first start shows the install, its end, and what to do next", async () => {
  const editor = await new Home({ mirror: upstreamMirror }).open([], { ...SMALL, record: true });
  await expect
    .poll(() => editor.screen(), { timeout: 100_000 })
    .toMatch("The plugins are installed. Press <Space> to see the keys");
  const frames = editor.grid.frames.map(({ text }) => text).join("\n");
  expect(frames).toMatch(/Installing plugins: \d+ of \d+/);
  expect(frames).not.toMatch(/NVIM v|Press ENTER/);
  expect(editor.screen()).toMatch(/Find a file +f[^]*Turn a language on +l/);
  await editor.keys("l");
  await editor.sees(/\[ \] +astro +lang/);
  await editor.expectClean();
});

test("with no plugin the start screen says so, and gives way to typing", async () => {
  const editor = await new Home().open([], SMALL);
  await editor.sees(/\d+ plugins not installed; see :Floe doctor/);
  await expectTyped(editor, "ihello<Esc>0cwbye<Esc>", ["bye"]);
  await expect.poll(() => editor.screen()).not.toMatch("Your settings");
});

upstream("the start screen lists recent files and projects at 80 by 24, but no secret", async () => {
  const home = new Home({ plugins: true });
  home.commit("../other", { "far.txt": "" });
  home.commit(".", { "near.txt": "", ".env": "" });
  const first = await home.open();
  await first.keys(":edit .env<CR>:edit near.txt<CR>:edit ../other/far.txt<CR>:qall<CR>");
  await first.exited;
  const editor = await home.open([], SMALL);
  await editor.sees(/Recent files\s+near\.txt +1\s+~\/other\/far\.txt +2\s+Recent projects\s+~\/other +3\s+Press/);
  await editor.keys("1");
  await editor.poll(FILE).toBe("near.txt");
  await editor.command("Alpha");
  await editor.keys("3");
  await editor.poll("{ vim.fn.getcwd(), vim.bo.filetype }").toEqual([join(home.dir, "other"), "TelescopePrompt"]);
});

test("the language hint names one key, which turns the language on for good", async () => {
  const { home, editor } = await start("", { "a.py": "" }, { plugins: [] });
  await editor.sees("support for python is off. Turn it on with <Space>L");
  await editor.keys(" L");
  await editor.poll(isOn("python")).toBe(true);
  expect(await (await home.open()).get(isOn("python"))).toBe(true);
});

test("floe enable and disable switch modules from a shell, and say when they cannot", () => {
  const home = new Home({ custom: "Ice.modules.rust.enabled = false" });
  const on = () =>
    JSON.parse(home.floe("modules", "--json").stdout).flatMap(({ name, enabled }) => (enabled ? [name] : []));
  expect(home.floe("enable", "python", "go")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/python, go are on/),
  });
  expect(home.floe("disable", "go", "todo").status).toBe(0);
  expect(home.floe("enable", "zig", "pyhton")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no module pyhton.*python/),
  });
  expect(home.floe("enable", "rust")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/your files keep rust off/),
  });
  expect(home.floe("enable").status).toBe(2);
  expect(on().filter((name) => ["python", "go", "todo", "zig", "rust"].includes(name))).toEqual(["python"]);
});

test("a search of the modules puts names first", async () => {
  const editor = await new Home().open([], SMALL);
  await editor.keys(":Floe modules<CR>/typescript<CR>");
  await editor.sees(/\[ \] +typescript[^]*compile_on_save/);
  await editor.keys("<CR>");
  await editor.poll(`{ ${isOn("typescript")}, ${isOn("compile_on_save")} }`).toEqual([true, true]);
});

for (const [term, colorterm] of [["linux"], ["screen-256color"], ["xterm-256color", "truecolor"]]) {
  upstream(`TERM=${term} gets ${colorterm ? "24-bit" : "256"} colours, with the theme's cache and without`, () => {
    const quit = `vim.api.nvim_create_autocmd("User", { pattern = "FloeReady", callback = function() vim.defer_fn(vim.cmd.qall, 300) end })`;
    const home = new Home({ plugins: true, custom: quit, env: { TERM: term, COLORTERM: colorterm ?? "" } });
    home.write("a.lua", "local a = 'text' -- words\n");
    for (let start = 0; start < 2; start++) {
      const { stdout } = home.run("script", ["-qec", `stty cols 80 rows 24; '${provided.nvim}' a.lua`, "/dev/null"]);
      const found = (pattern) => new Set(stdout.match(pattern)).size;
      const [many, few] = [found(/38[;:]2[;:][\d;:]+/g), found(/38[;:]5[;:]\d+/g)];
      expect(colorterm ? few : many).toBe(0);
      expect(colorterm ? many : few).toBeGreaterThan(4);
    }
  });
}

upstream("a light background gives the theme's light form, at the start and later", async () => {
  const LOOK =
    "{ vim.o.background, vim.api.nvim_get_hl(0, { name = 'Normal' }).bg > 0xc00000, (vim.g.colors_name or ''):sub(1, 4) }";
  for (const theme of ["tokyonight", "gruvbox", "kanagawa"]) {
    const { editor } = await start(
      `vim.o.background = "light"\n${theme === "tokyonight" ? "" : `Ice.colorscheme = "${theme}"`}`,
      { "a.txt": "" },
    );
    expect(await editor.get(LOOK)).toEqual(["light", true, theme.slice(0, 4)]);
    for (const background of ["dark", "light"]) {
      await editor.keys(`:set background=${background}<CR>`);
      await editor.settle();
      await editor.poll(LOOK).toEqual([background, background === "light", theme.slice(0, 4)]);
    }
  }
});

test("over SSH, a display with no clipboard program gets OSC 52", async () => {
  const env = { SSH_TTY: "/dev/pts/0", DISPLAY: "localhost:10.0" };
  const { home, editor } = await start("", { "a.txt": "one\n" }, { plugins: [], env });
  await editor.lua("vim.api.nvim_ui_send = function(text) sent = text end");
  await editor.keys(" yy");
  await editor.poll("sent").toContain(`]52;c;${btoa("one\n")}`);
  home.program("xclip", "");
  expect(await (await home.open()).get("vim.g.clipboard")).toBe(null);
});

upstream(":Lazy puts no border round the screen, and the key hints' health has no duplicate", async () => {
  const { editor } = await start("", { "a.txt": "" });
  await editor.command("Lazy");
  await editor.sees("Total:");
  expect(editor.screen().split("\n")[0]).not.toMatch(/╭|─/);
  await editor.keys("q");
  await editor.command("Floe reload");
  await editor.command("silent checkhealth which-key");
  await editor.poll("vim.fn.search('No duplicate mappings found', 'nw')").toBeGreaterThan(0);
  // Neovim's own gc and gcc overlap.
  expect((await editor.lines()).filter((line) => /overlaps/.test(line) && !line.includes("<gc>"))).toEqual([]);
});

upstream("the start screen is drawn with no plugin, and alpha takes over with the user's options", async () => {
  const custom = `Ice.plugins.dashboard.opts.header = { "my header" }
  vim.api.nvim_create_autocmd("UIEnter", { callback = function() vim.g.early = package.loaded.alpha and "alpha" or package.loaded["lazy.core.loader"] and "lazy" end })`;
  const home = new Home({ plugins: true, custom });
  // The first start loads the theme, to cache it.
  await home.open();
  const editor = await home.open();
  expect([await editor.get("vim.g.early"), await editor.get("vim.bo.filetype")]).toEqual([null, "alpha"]);
  await editor.sees(/my header[^]*Find a file/);
  await editor.keys("i");
  await editor.poll("{ vim.fn.mode(), vim.wo.number, vim.wo.signcolumn }").toEqual(["i", true, "yes"]);
  await editor.expectClean();
});
