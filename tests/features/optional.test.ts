// The optional modules for moving about and editing, each with its real plugin.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { provide } from "../../scripts/environment.ts";
import { expectTyped, FILE, SMALL } from "../support/day.ts";
import { Home, provided, root, upstream } from "../support/home.ts";
import { on, start } from "./support.ts";

async function leave(editor) {
  await editor.keys("<Esc>:qall!<CR>");
  await editor.exited;
}

upstream("the sticky context shows the function's head, and several cursors take the same edit", async () => {
  const files = {
    "a.lua": `local function long(a)\n${"  print(a)\n".repeat(60)}end\n`,
    "b.txt": "one a\none b\none c\none d\n",
  };
  const { editor } = await start(on("sticky_context", "multiple_cursors"), files, { size: SMALL });
  await editor.hintsReady();
  await editor.keys("50G");
  await editor.sees(/local function long\(a\)[^]*50:/);
  await editor.keys(" uk");
  await expect.poll(() => editor.screen()).not.toContain("function long");
  await editor.command("edit b.txt");
  const CURSORS = "require('multicursor-nvim').numCursors()";
  const press = async (keys, cursors) => {
    await editor.keys(keys);
    await editor.poll(`package.loaded['multicursor-nvim'] and ${CURSORS}`).toBe(cursors);
    await editor.settle();
  };
  await press(" vn", 2);
  await press("<C-s>", 2);
  await press("<C-n>", 3);
  await expectTyped(editor, "ciwf(x)<Esc>", ["f(x) a", "one b", "f(x) c", "f(x) d"]);
  await expectTyped(editor, "gUU", ["F(X) A", "one b", "F(X) C", "F(X) D"]);
  await press("u", 3);
  await press("u", 3);
  expect((await editor.lines()).join()).toBe("one a,one b,one c,one d");
  await press("<Esc>", 1);
  await expectTyped(editor, "ggS(", ["()", "one b", "one c", "one d"]);
  await editor.expectClean();
});

upstream("yanks are stepped through, picked and kept, but for those from a private file", async () => {
  const { home, editor } = await start(on("yank_history"), { "a.txt": "one\ntwo\nthree\n", ".env": "KEY=hunter2\n" });
  await expectTyped(editor, "yyjyyjyyp", ["one", "two", "three", "three"]);
  await expectTyped(editor, "[y", ["one", "two", "three", "two"]);
  await expectTyped(editor, 'u"ayw2"aPu2p', ["one", "two", "tthreethreehree"]);
  expect(await editor.get("vim.fn.getreg('1')")).toBe("");
  await editor.keys(":edit! .env<CR>yyx");
  await editor.poll("vim.fn.getline(1)").toBe("EY=hunter2");
  await leave(editor);
  // A yank that comes before the plugin does.
  await leave(await home.open([".env", "+normal! yy"]));
  expect(home.read(join(home.state, "shada/main.shada"), "latin1")).not.toContain("hunter2");
  const next = await home.open(["a.txt"]);
  await next.keys("gg fy");
  await next.sees(/\d {2}two/);
  await next.keys("two");
  await next.sees(/ 1 \/ \d/);
  await expectTyped(next, "<CR>", ["one", "two", "two", "three"]);
  await next.expectClean();
});

test("pinned files are kept for each project, opened by number, moved and unpinned", async () => {
  const ODD = "it's 100% a|b #1.txt";
  const home = new Home({ custom: on("pinned_files") });
  home.commit(".", { "a.txt": "", [ODD]: "" });
  const first = await home.open(["a.txt", ODD]);
  await first.keys(" H:next<CR> H");
  await first.sees("as 2");
  const editor = await home.open([], SMALL);
  await editor.keys(" 2");
  await editor.poll(FILE).toBe(ODD);
  await editor.keys(" hJ<Esc> 2");
  await editor.poll(FILE).toBe("a.txt");
  await editor.keys(" hd<Esc> 2");
  await editor.sees("no file is pinned as 2");
  home.commit("../second", { "b.txt": "" });
  await editor.command("edit ../second/b.txt");
  await editor.settle();
  await editor.keys(" h");
  await editor.sees("no file is pinned in this project");
  await editor.expectClean();
});

test.skipIf(!provided.upstream || !provided.debianTools)(
  "[upstream] [debian] the same keys cross windows and tmux's panes",
  async () => {
    const home = new Home({ plugins: true, custom: on("tmux", "lazyvim_keys") });
    const prefix = provide("debian", "test-tmux", "tmux");
    home.program("tmux", `exec '${prefix}/usr/bin/tmux' "$@"`);
    const socket = join(home.base, "socket");
    const tmux = (...args) =>
      home.run(join(home.bin, "tmux"), ["-S", socket, "-f", "/dev/null", ...args]).stdout.trim();
    // Hooks run last first, so this comes before the home is removed.
    onTestFinished(() => void tmux("kill-server"));
    const ready = "autocmd User FloeReady call writefile([], 'ready')";
    const entered = "autocmd WinEnter * call writefile([bufname()], 'window')";
    tmux("new-session", "-d", "-x160", "-y24", provided.nvim, "-O", "a", "b", "--cmd", ready, "-c", entered);
    tmux("split-window", "-hd", "cat");
    await expect.poll(() => home.exists("ready")).toBe(true);
    const pane = () => tmux("display-message", "-p", "-t0:", "#{pane_index}");
    tmux("send-keys", "C-l");
    await expect.poll(() => home.exists("window") && home.read("window")).toBe("b\n");
    expect(pane()).toBe("0");
    tmux("send-keys", "C-l");
    await expect.poll(pane).toBe("1");

    // The manual's lines for tmux act on what is typed into a client, which runs in a second session here.
    const [, lines] = readFileSync(join(root, "docs/features.md"), "utf8").match(/```tmux\n([^]*?)```/);
    tmux("source-file", home.write("tmux.conf", lines));
    tmux(
      "new-session",
      "-d",
      "-souter",
      "-x160",
      "-y24",
      "env",
      "-u",
      "TMUX",
      join(home.bin, "tmux"),
      "-S",
      socket,
      "attach",
      "-t0",
    );
    await expect.poll(() => tmux("list-clients")).not.toBe("");
    tmux("send-keys", "-touter", "C-h");
    await expect.poll(pane).toBe("0");
    tmux("send-keys", "-touter", "C-h");
    await expect.poll(() => home.read("window")).toBe("a\n");
  },
);

upstream.each([
  ["catppuccin", "catppuccin", "#1e1e2e", "#eff1f5"],
  ["rose_pine", "rose-pine", "#191724", "#faf4ed"],
])("%s comes from the cache, has a light form, and can be transparent", async (module, key, dark, light) => {
  const { editor } = await start(`${on(module, "transparency")}Ice.colorscheme = "${key}"`, { "a.txt": "" });
  const BACKGROUND = `("#%06x"):format(vim.api.nvim_get_hl(0, { name = "Normal" }).bg or 0)`;
  expect(await editor.get(`{ package.loaded["${key}"] ~= nil, ${BACKGROUND} }`)).toEqual([false, "#000000"]);
  await editor.keys(" ub");
  await editor.poll(BACKGROUND).toBe(dark);
  await editor.keys(":set background=light<CR>");
  await editor.poll(BACKGROUND).toBe(light);
  await editor.keys(" ut");
  await editor.sees(new RegExp(`${key}-(frappe|moon)`));
  await editor.expectClean();
});

test("naming one of these themes while its module is off says how to get it", () => {
  expect(new Home({ custom: `Ice.colorscheme = "rose-pine"` }).floe("check").stdout).toContain(
    "Ice.modules.rose_pine.enabled",
  );
});

test("a spec of the user's for one of these keeps its own folder while the module is off", async () => {
  const editor = await new Home({
    custom: `Ice.plugins.a = { "catppuccin/nvim" } Ice.plugins.b = { "rose-pine/neovim", name = "rose" }`,
  }).open();
  const names = await editor.get("vim.tbl_map(function(p) return p.name end, require('floe').plan().plugins)");
  expect(names.filter((name) => /^n(eo)?vim$|rose|catp/.test(name)).sort()).toEqual(["nvim", "rose"]);
});

upstream.each([
  ["off", ""],
  ["on", on("catppuccin", "yank_history", "sticky_context", "pinned_files")],
])("LazyVim's specs for the same plugins keep working, with these modules %s", async (_, modules) => {
  const custom = `${modules}Ice.plugins.mine = {
    { "LazyVim/LazyVim", import = "lazyvim.plugins", opts = { colorscheme = "catppuccin" } },
    ${modules && '{ import = "lazyvim.plugins.extras.coding.yanky" },'}
    { import = "lazyvim.plugins.extras.ui.treesitter-context" },
    { "catppuccin/nvim", name = "catppuccin", opts = { flavour = "frappe" } },
  }`;
  const { editor } = await start(custom, { "a.txt": "one\ntwo\n" });
  expect(await editor.get("{ vim.g.colors_name, require('treesitter-context.config').mode }")).toEqual([
    "catppuccin-frappe",
    "cursor",
  ]);
  await expectTyped(editor, "yyjyyp", ["one", "two", "two"]);
  if (modules) await expectTyped(editor, "[y", ["one", "two", "one"]);
  await editor.expectClean();
});
