// The terminal shrinks and grows, attaches late, or has shells in it when the user quits.
import { spawn } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { on } from "../features/support.ts";
import { Home, provided, upstream } from "../support/home.ts";
import { SIZES } from "../support/tasks.ts";

async function resize(editor, width, height) {
  await editor.nvim.uiTryResize(width, height);
  await editor.poll("vim.o.columns").toBe(width);
  await editor.settle();
}

upstream("splits keep their proportions, and panels their size, through any size of the terminal", async () => {
  const home = new Home({ plugins: true });
  home.commit(".", { "a.txt": "text\n" });
  const editor = await home.open(["a.txt"], { width: 160, height: 40 });
  const sizes = async () => (await editor.settle(), editor.get(SIZES));
  await editor.keys(":vs<CR>:tab split | vs | vertical resize 40<CR>gt");
  await sizes();
  await resize(editor, 80, 40);
  expect(await sizes()).toMatch(/^(40x37 39x37|39x37 40x37)$/);
  await editor.keys("gt");
  await editor.poll(SIZES).toBe("59x37 20x37");
  await editor.keys(":tabclose<CR>");
  await resize(editor, 160, 40);
  await editor.keys(":sp<CR> e");
  await editor.poll("vim.bo.filetype").toBe("NvimTree");
  await editor.keys("<A-t>");
  await editor.poll("vim.fn.mode()").toBe("t");
  await editor.keys("<C-\\><C-n>:2wincmd w<CR>");
  const before = await sizes();
  await resize(editor, 100, 40);
  expect((await sizes()).split(" ").map((size) => parseInt(size))).toSatisfy(
    ([tree, left, right]) => tree === 32 && Math.abs(left - right) <= 2,
  );
  for (const keys of ["", " on", " ff"]) {
    await resize(editor, 160, 40);
    await editor.keys(keys);
    if (keys) await editor.poll("vim.fn.win_gettype()").toBe("popup");
    const float = await editor.get("vim.fn.win_screenpos(0)");
    for (const [width, height] of [
      [40, 12],
      [12, 3],
      [200, 60],
      [160, 40],
    ])
      await resize(editor, width, height);
    expect(await sizes(), keys).toBe(before);
    expect(await editor.get("vim.fn.win_screenpos(0)"), keys).toEqual(float);
    await expect.poll(async () => (await editor.keys("<Esc>"), editor.get("vim.fn.win_gettype()"))).toBe("");
    await editor.expectClean();
  }
});

upstream("the start screen, a notice and Floe's floats follow the terminal", async () => {
  const editor = await new Home({ plugins: true }).open();
  await editor.lua("require('floe').notice('a word')");
  for (const [width, height] of [
    [12, 3],
    [150, 45],
  ])
    await resize(editor, width, height);
  await editor.sees(/^.{135,}a word/m);
  await editor.sees(/^ {50,}.*Find a file/m);
  await editor.lua("require('floe').windows.float({}, { at = 'screen' })");
  await resize(editor, 90, 30);
  expect(await editor.get("{ vim.fn.winwidth(0), vim.fn.winheight(0) }")).toEqual([90, 28]);
  await editor.expectClean();
});

const SHELLS = ["/bin/sh", "/bin/bash", "/usr/bin/fish", process.env.FLOE_TEST_SHELL ?? ""].filter(fs.existsSync);

async function openShell(home, shell) {
  const editor = await home.open(["a.txt"], { env: { SHELL: shell } });
  await editor.keys("ix<Esc><A-t>");
  await editor.poll("vim.fn.mode()").toBe("t");
  await editor.keys("echo ready$SHLVL.<CR>");
  await editor.sees(/^ready\d*\./m);
  return editor;
}

upstream(":wqa quits past an idle shell, and every way of quitting asks about a busy one", async () => {
  const home = new Home({ plugins: true });
  for (const shell of SHELLS) {
    home.write("a.txt", "\n");
    const idle = await openShell(home, shell);
    await idle.keys("<A-t>:wqa<CR>");
    await idle.exited;
    expect(home.read("a.txt"), shell).toBe("x\n");

    const busy = await openShell(home, shell);
    await busy.keys("sh -c 'echo go$?; read line'<CR>");
    await busy.sees(/^go0/m);
    await busy.keys("<A-t>");
    for (const keys of [":wqa<CR>", ":xa<CR>", ":qa<CR>", ":w | q<CR>", "ZZ", " q"]) {
      await busy.keys(keys);
      await expect.poll(() => busy.screen(), { message: keys }).toMatch("Still running: sh. Stop and quit?");
      await busy.keys("n");
      await busy.expectClean();
      expect(await busy.get("{ vim.fn.bufname(), #vim.api.nvim_list_wins() }"), keys).toEqual(["a.txt", 1]);
    }
    await busy.keys(shell === "/bin/sh" ? ":qa!<CR>" : "ix<Esc>:xa<CR>y");
    await busy.exited;
  }
  expect(home.read("a.txt")).toBe("xxx\n");
});

upstream("quitting asks about a task and an agent, but not about a task that has ended", async () => {
  const custom = `Ice.trust = true\n${on("agent")}Ice.modules.agent.settings.command = { "cat" }`;
  const home = new Home({ plugins: true, custom });
  const editor = await home.open([home.write("a.txt", "")]);
  const run = (...command) =>
    editor.lua(
      "require('floe').tasks.start({ folder = vim.fn.getcwd(), commands = { { ... } } }, 'a.txt')",
      ...command,
    );
  await run("true");
  await editor.sees("passed after");
  await run("sleep", "600");
  await editor.keys(" aa");
  await editor.poll("vim.fn.mode()").toBe("t");
  await editor.keys("<C-q> e:qa<CR>");
  await editor.sees("Still running");
  await editor.keys("n e");
  await editor.poll("vim.bo.filetype").toBe("NvimTree");
  await editor.expectClean();
  await editor.keys(":wqa<CR>");
  await editor.sees("Still running: sleep, cat. Stop and quit?");
  await editor.keys("y");
  await editor.exited;
});

/** Starts a server, and returns the function that attaches Neovim's own UI to it, in another editor's terminal. */
async function serve(home, args = [], env = {}) {
  const socket = join(home.base, `server${home.editors.length}`);
  const options = { cwd: home.project, env: { ...home.env, ...env }, stdio: "ignore" };
  const server = spawn(provided.nvim, ["--headless", "--listen", socket, ...args], options);
  onTestFinished(() => void server.kill("SIGKILL"));
  const ask = (code) =>
    home.run(provided.nvim, ["--clean", "--headless", "--server", socket, "--remote-expr", code]).stdout;
  await expect.poll(() => fs.existsSync(socket) && ask("get(g:, 'floe_ready') ? 1 : 0")).toBe("1");
  async function attach(colours = "truecolor") {
    const outer = await home.open(["--clean"], { ready: false });
    const command = [provided.nvim, "--server", socket, "--remote-ui"];
    await outer.lua("vim.fn.jobstart(select(1, ...), { term = true, env = select(2, ...) })", command, {
      COLORTERM: colours,
    });
    await outer.keys("i");
    await expect.poll(() => ask("len(nvim_list_uis())")).toBe("1");
    return outer;
  }
  return { ask, attach };
}

upstream("a UI that attaches to a headless server gets what any start has, and again after detaching", async () => {
  const home = new Home({ plugins: true, custom: "Ice.no_such_field = 1" });
  const { ask, attach } = await serve(home, [], { SSH_CONNECTION: "a" });
  const first = await attach();
  await first.sees("Find a file");
  await first.sees(/no_such_field/);
  expect(ask("g:colors_name .. &termguicolors")).toMatch(/^tokyonight.*1$/);
  await first.lua(
    "vim.g.clipboard = { name = 'a', copy = { ['+'] = function(lines) _G.copied = lines[1] end, ['*'] = function() end }, paste = { ['+'] = function() end, ['*'] = function() end } }",
  );
  await first.keys("iword<Esc>0");
  await first.sees("word");
  await first.keys('"+yiw');
  await first.poll("_G.copied").toBe("word");
  await first.keys(":detach<CR>");
  await expect.poll(() => ask("len(nvim_list_uis())")).toBe("0");
  ask(`luaeval("require('floe').notice('while you were away')")`);
  const second = await attach("none");
  await second.sees("while you were away");
  await second.sees(/1 +word/);
  expect(ask("&termguicolors")).toBe("0");
  await expect.poll(() => ask("synIDattr(hlID('Normal'), 'bg', 'cterm')")).toMatch(/^\d+$/);
});

upstream("a server restores the session, or opens the tree, for its first UI", async () => {
  const home = new Home({ plugins: true, custom: on("sessions") });
  home.commit(".", { "a.txt": "from the session\n" });
  const before = await home.open(["a.txt"]);
  await before.keys(":qa<CR>");
  await before.exited;
  await (await (await serve(home)).attach()).sees("from the session");
  const { ask, attach } = await serve(home, ["."]);
  await attach();
  await expect.poll(() => ask("&filetype")).toBe("NvimTree");
});
