// Whatever Neovim does with no config, it must do with Floe: each case runs under both and is compared.
import { openSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect } from "vitest";
import { Editor } from "../support/editor.ts";
import { Home, provided, upstream } from "../support/home.ts";

const VIEW = `vim.tbl_map(function(window)
  local buffer = vim.api.nvim_win_get_buf(window)
  return {
    name = vim.api.nvim_buf_get_name(buffer), lines = vim.api.nvim_buf_get_lines(buffer, 0, -1, false),
    cursor = vim.api.nvim_win_get_cursor(window), current = window == vim.api.nvim_get_current_win(),
    filetype = vim.bo[buffer].filetype, readonly = vim.bo[buffer].readonly, diff = vim.wo[window].diff,
  }
end, vim.tbl_filter(function(window) return vim.api.nvim_win_get_config(window).relative == "" end, vim.api.nvim_list_wins()))`;

const NUMBERS = Array.from({ length: 60 }, (_, index) => `line ${index + 1}\n`).join("");

/** The files are in a project below the working directory, so that a change of root could break a relative path. */
function project() {
  const home = new Home({ plugins: true });
  home.commit("inner", { "a.txt": NUMBERS, "b.txt": NUMBERS.replace("line 7", "other"), "sub/c.txt": "c\n" });
  home.write("errors", "inner/a.txt:12:3: first\ninner/sub/c.txt:1:1: second\n");
  home.write("session.vim", "edit inner/a.txt\n30\nvsplit inner/b.txt\n9\n");
  return home;
}

async function viewOf(home, args, { input, keys } = {}) {
  const stdio = [
    "pipe",
    "pipe",
    "ignore",
    ...(input === undefined ? [] : [openSync(home.write(join(home.base, "input"), input))]),
  ];
  const editor = new Editor(provided.nvim, ["-n", "-i", "NONE", ...args], { cwd: home.project, env: home.env, stdio });
  home.editors.push(editor);
  await editor.attach(100, 30, input === undefined ? {} : { stdin_fd: 3 });
  await editor.poll(args[0] === "--clean" ? "vim.v.vim_did_enter == 1" : "vim.g.floe_ready").toBe(true);
  if (keys) await editor.keys(`${keys}<Esc>:let g:typed = 1<CR>`);
  if (keys) await editor.poll("vim.g.typed").toBe(1);
  if (args[0] !== "--clean") await editor.expectClean();
  const view = await editor.get(VIEW);
  await editor.quit();
  return view;
}

async function expectSame(home, args, options) {
  const stock = await viewOf(home, ["--clean", "--cmd", "set splitright splitbelow", ...args], options);
  expect(await viewOf(home, args, options)).toEqual(stock);
  return stock;
}

for (const [name, args, options] of [
  ["piped input", [], { input: "piped\ntext\n" }],
  ["empty piped input", ["-"], { input: "" }],
  ["+42 file", ["+42", "inner/a.txt"]],
  ["-d", ["-d", "inner/a.txt", "inner/b.txt"]],
  ["-q", ["-q", "errors"], { keys: ":cnext<CR>" }],
  ["-S", ["-S", "session.vim"]],
  ["-R", ["-R", "inner/a.txt"]],
  ["+Man!", ["+Man!"], { input: "LS(1)\n\nN\bNA\bAM\bME\bE\n    ls\n" }],
  [
    "relative paths after a change of root",
    ["inner/a.txt", "inner/sub/c.txt", "-c", "split inner/b.txt"],
    { keys: ":next<CR>" },
  ],
  [
    "Vim's own keys",
    ["inner/a.txt"],
    {
      keys: "sx<Esc>jSy<Esc>jYpHLMqa~q@a..<C-a>fi;,gUiwJ<C-o><C-i>vjSnew<Esc>ggdd3Gyiw5GP:s/i/!/<CR>jcc<C-r>0<C-w>z<Esc>u<C-r>",
    },
  ],
]) {
  upstream(`${name} gives the same content and cursor as nvim --clean`, async () => {
    expect(await expectSame(project(), args, options)).not.toHaveLength(0);
  });
}

upstream("--headless prints only what it is asked to", () => {
  const { status, stdout, stderr } = project().run(provided.nvim, [
    "--headless",
    "inner/a.txt",
    "+42",
    "+lua io.write(vim.fn.getline('.'))",
    "+q",
  ]);
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: "line 42", stderr: "" });
});

upstream("git commit gets the message, with the cursor where stock Neovim has it", async () => {
  const home = project();
  home.write("inner/a.txt", "changed\n");
  home.run("git", ["-C", "inner", "commit", "--all"], { env: { GIT_EDITOR: "true" } });
  expect(await expectSame(home, ["inner/.git/COMMIT_EDITMSG"])).toMatchObject([
    { filetype: "gitcommit", cursor: [1, 0] },
  ]);
  const script = home.write(join(home.base, "type.lua"), "vim.api.nvim_input('iSubject<Esc>:wq<CR>')");
  home.program("editor", `exec "${provided.nvim}" --headless -c "autocmd User FloeReady source ${script}" "$1"`);
  expect(home.run("git", ["-C", "inner", "commit", "--all"], { env: { GIT_EDITOR: "editor" } }).status).toBe(0);
  expect(home.git("inner", "log", "-1", "--format=%B")).toBe("Subject");
});

for (const manager of ["lazy", "pack"]) {
  upstream(`under ${manager}, archives, EditorConfig, matchit, :Tutor, gx and 'exrc' work`, async () => {
    const home = new Home({ plugins: true, custom: `Ice.manager = "${manager}"; vim.o.exrc = true` });
    home.write("a.txt.gz", gzipSync("packed\n"));
    home.write(".editorconfig", "[*.vim]\nindent_style = tab\nindent_size = 3\n");
    home.write("a.vim", 'if 1\n" https://example.invalid/page\nendif\n');
    home.write(".nvim.lua", "vim.g.from_exrc = true");
    home.program("xdg-open", `echo "$1" > "${home.base}/opened"`);
    // Neovim lists an archive with unzip, which a small system may lack.
    home.program("unzip", "echo member.txt");
    home.write("a.zip", "PK\x03\x04");
    home.run(provided.nvim, ["--clean", "--headless", ".nvim.lua", "+trust", "+q"]);

    const editor = await home.open(["a.txt.gz"]);
    expect(await editor.get("vim.g.from_exrc")).toBe(true);
    await editor.command("normal! A more");
    await editor.command("silent write");
    expect(gunzipSync(home.read("a.txt.gz", null)).toString()).toBe("packed more\n");
    await editor.command("edit a.zip");
    expect(await editor.get("vim.bo.filetype")).toBe("zip");
    expect(await editor.lines()).toContain("member.txt");
    await editor.keys(":edit a.vim<CR>%");
    await editor.poll("{ vim.fn.line('.'), vim.bo.expandtab, vim.bo.shiftwidth }").toEqual([3, false, 3]);
    // With no redraw before it, the parser has no tree yet.
    await editor.command("enew | bwipeout a.vim | edit a.vim | normal 2G$gx");
    await expect
      .poll(() => home.exists(`${home.base}/opened`) && home.read(`${home.base}/opened`))
      .toBe("https://example.invalid/page\n");
    await editor.command("Tutor");
    await editor.sees(/Welcome to the Neovim Tutorial/i);
    await editor.expectClean();
  });
}
