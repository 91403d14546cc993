import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, upstream } from "../support/home.ts";

const BOOTSTRAP = `local lazypath = vim.fn.stdpath("data") .. "/lazy/lazy.nvim"
if not vim.uv.fs_stat(lazypath) then
  vim.fn.system({ "git", "clone", "file:///nowhere/lazy.nvim", lazypath })
  if vim.v.shell_error ~= 0 then vim.fn.getchar() os.exit(1) end
end
vim.opt.rtp:prepend(lazypath)
`;

function oldConfig(home, files, name = "old") {
  const folder = join(home.dir, ".config", name);
  for (const [path, text] of Object.entries(files)) home.write(join(folder, path), text);
  return folder;
}

/** Puts plugins where lazy.nvim has them for the app `old`. */
function install(home, names) {
  home.link(names);
  for (const name of names)
    fs.cpSync(join(home.pluginRoot, name), join(home.dir, ".local/share/old/lazy", name), { recursive: true });
}

/** Every name in the home with its size and time, less the cache and log of the command itself. */
const contents = (home) =>
  execFileSync("sh", ["-c", "find . -path ./.cache -prune -o -type f -exec cksum {} + -o -print | sort"], {
    cwd: home.dir,
    encoding: "utf8",
  })
    .split("\n")
    .filter((line) => !/\.\/\.local\/state(\/nvim(\/nvim\.log|\/log)?)?$/.test(line));

function compared(home, old) {
  const { status, stdout, stderr } = home.floe("import", old, "--compare", "--json");
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const brief = (rows) => rows.map(({ kind, name }) => `${kind} ${name}`);

upstream(
  "a lazy.nvim config is compared with what is there, nothing changes, and the lines bring it back",
  async () => {
    const home = new Home({ plugins: ["tokyonight.nvim", "gruvbox.nvim", "nvim-lspconfig"] });
    install(home, ["lazy.nvim", "conform.nvim"]);
    home.write(join(home.dir, ".local/share/old/history.txt"), "kept\n");
    home.write(
      join(home.dir, ".local/share/old/lazy/extra/plugin/extra.lua"),
      `vim.keymap.set("n", "<F9>", "<Cmd>echo 9<CR>")`,
    );
    for (const name of ["curl", "wget"]) home.program(name, `touch "${home.dir}/downloaded"`);
    const old = oldConfig(home, {
      "lazy-lock.json": "{}",
      "init.lua": `require("settings")\n${BOOTSTRAP}require("lazy").setup("plugins")\nvim.cmd.colorscheme("habamax")`,
      "lua/settings.lua": `vim.g.mapleader = " "
      vim.o.scrolloff = 11
      vim.keymap.set({ "n", "x" }, "<leader>y", '"+y', { desc = "Yank out" })
      vim.keymap.set("n", "<F2>", vim.diagnostic.setqflist)
      vim.keymap.set("n", "<F3>", function()
        LazyVim.root()
      end)
      vim.keymap.set("n", "<Plug>(mine)", "x")
      vim.o.undodir = vim.fn.stdpath("state") .. "/mine"
      vim.lsp.enable({ "pyright", "homemade" })
      local function on(event, pattern, callback) vim.api.nvim_create_autocmd(event, { pattern = pattern, callback = callback }) end
      on("UIEnter", nil, function() vim.o.colorcolumn = "77" end)
      on("User", "VeryLazy", function() vim.o.textwidth = 66 end)
      on("LspAttach", nil, function(event) vim.keymap.set("n", "<F4>", vim.lsp.buf.rename, { buffer = event.buf }) end)
      for _, kind in ipairs({ "config", "data", "state", "cache" }) do
        vim.fn.mkdir(vim.fn.stdpath(kind), "p")
        vim.fn.writefile({ "changed" }, vim.fn.stdpath(kind) .. "/history.txt")
      end
      vim.fn.writefile({}, vim.fn.expand("~/trace"))
      vim.fn.system("curl; wget")
      print("one\\ntwo\\nthree")`,
      "lua/plugins/tools.lua": `return {
      { "someone/extra", event = "VeryLazy" },
      { "stevearc/conform.nvim", event = "BufWritePre",
        keys = { { "<F5>", "<Cmd>ConformInfo<CR>", desc = "Formatters" } },
        opts = { formatters_by_ft = { python = { "isort", "black" } }, format_on_save = {} } } }`,
    });
    home.custom("modules/imported.lua", "return {}");
    home.custom("init.lua", "");
    const before = contents(home);
    const rows = compared(home, old);
    expect(contents(home)).toEqual(before);

    const of = (owner) => rows.filter((row) => row.owner === owner);
    expect(brief(of("user"))).toEqual([
      ...["colorcolumn", "scrolloff", "textwidth"].map((name) => `option ${name}`),
      ...["n <F2>", "n <F3>", "n <F4>", "n <F5>", "n,x <leader>y"].map((name) => `key ${name}`),
      "theme habamax",
      "server homemade",
      "server pyright",
      "formatter python",
      "formatter on save",
    ]);
    expect(brief(of("plugin"))).toEqual(["key n <F9>"]);
    expect(brief(of("neovim"))).toContain("option relativenumber");
    expect(rows).toEqual([...of("user"), ...of("plugin"), ...of("neovim")]);
    expect(rows[1]).toMatchObject({
      old: "11",
      new: "4",
      file: "lua/settings.lua",
      line: 2,
      fix: "vim.o.scrolloff = 11",
    });

    home.custom("init.lua", rows.map(({ fix }) => fix).join("\n"));
    expect(compared(home, old)).toMatchObject([
      { name: "n <F3>", fix: "-- Copy its function from lua/settings.lua:5." },
    ]);
    expect(home.floe("check").status).toBe(0);
  },
);

upstream("with no import yet, it says what it will run, imports, and marks what import has named", () => {
  const home = new Home();
  install(home, ["lazy.nvim"]);
  const files = {
    "init.lua": `require("keys")\n${BOOTSTRAP}require("lazy").setup({})`,
    "lua/keys.lua": `vim.o.scrolloff = 11\nvim.keymap.set("n", "<F2>", function() print(1) end)\nrequire("more")`,
    "lua/more.lua": `vim.keymap.set("n", "<F3>", "gg")`,
  };
  // As `floe init` leaves it.
  const old = oldConfig(home, files, "old.backup-2026-01-01-120000");
  home.custom("lua/more.lua", "");
  const { status, stdout } = home.floe("import", old, "--compare");
  expect([status, stdout.split("\n")[0]]).toEqual([0, expect.stringMatching(/^This runs the old config/)]);
  expect(stdout).toMatch(/Copied \d files[^]*Run floe sync/);
  expect(stdout.match(/Your own:\n([^]*?)\n\n/)[1].split("\n")).toEqual([
    "  key n <F3>: was gg, is nothing (lua/more.lua:1) [named by import]",
    `      vim.keymap.set("n", "<F3>", "gg")`,
  ]);
});

test("an init.vim is compared through its prompts and errors, and its lines bring it back", () => {
  const home = new Home();
  const old = oldConfig(home, {
    "init.vim": `let mapleader = ","\nsource ~/.config/old/more.vim\ncall input("name? ")\nNoSuchCommand\ncolorscheme desert`,
    "more.vim": `set tabstop=3 statusline=%f listchars=tab:>\\ ,eol:$
      nnoremap <silent> <leader>w :write<Bar>echo "it's \\\\done"<CR>
      inoremap <expr> <F2> strftime("%Y")
      map <F3> <leader>w
      nnoremap ]b :echo 1<CR>`,
  });
  home.custom("modules/imported.lua", "return {}");
  const { stdout, stderr } = home.floe("import", old, "--compare", "--json");
  expect(stderr).toMatch(/^This runs the old config[^]*started with an error: E492.*NoSuchCommand/);
  const rows = JSON.parse(stdout);
  expect(brief(rows.filter(({ file }) => file === "more.vim"))).toEqual([
    ...["listchars", "statusline", "tabstop"].map((name) => `option ${name}`),
    ...["n <leader>w", "i <F2>", "n,o,s,x <F3>", "n ]b"].map((name) => `key ${name}`),
  ]);
  home.custom("init.lua", rows.map(({ fix }) => fix).join("\n"));
  expect(home.floe("import", old, "--compare").stdout).toMatch(/\nNo difference in options/);
});

test("a config that cannot start gets its cause, and wrong flags run nothing", () => {
  const home = new Home();
  home.custom("modules/imported.lua", "return {}");
  function refusal(text, ...flags) {
    const { status, stderr } = home.floe("import", oldConfig(home, { "init.lua": text }), ...flags);
    return `${status} ${stderr.trim()}`;
  }
  expect(refusal(`${BOOTSTRAP}require("lazy").setup({})`, "--compare")).toMatch(
    /^1 .*cannot start: its plugins are not installed in ~\/.local\/share\/nvim/,
  );
  expect(refusal(`\nerror("no such luck")`, "--compare")).toMatch(/^1 .*cannot start: .*old\/init.lua:2: no such luck/);
  expect(refusal("while true do end", "--compare", "--wait", "1")).toMatch(/^1 .*had not started after 1 s/);
  expect(refusal("", "--compare", "--wait", "soon")).toMatch(/^1 .*--wait takes seconds/);
  expect(refusal("", "--json")).toMatch(/^1 .*go with --compare/);
});

upstream("a key is the user's only by its own entry, and what has not changed is not listed", () => {
  const home = new Home();
  install(home, ["lazy.nvim"]);
  const theme = (name, colour) => `hi clear\nhi Normal guifg=${colour}\nlet g:colors_name = "${name}"`;
  home.write(
    join(home.dir, ".local/share/old/lazy/extra/plugin/extra.lua"),
    `for _, key in ipairs({ "<F6>", "<F7>", "<F8>" }) do vim.keymap.set("n", key, "<Cmd>echo 1<CR>") end
    vim.keymap.set("n", "<ScrollWheelUp>", function() return "<ScrollWheelUp>" end, { expr = true })`,
  );
  const old = oldConfig(home, {
    "init.lua": `vim.g.mapleader = " "\n${BOOTSTRAP}require("lazy").setup({ "someone/extra" })
      vim.keymap.set({ "n", "x" }, "<Space>", "<Nop>")
      vim.keymap.set("x", "<F6>", "<Cmd>echo 1<CR>")
      local keys = {
        ["<F7>"] = nil,
        ["<F8>"] = {
          "<Cmd>echo 1<CR>",
        },
      }
      vim.cmd.colorscheme("dusk")`,
    "colors/dusk.vim": theme("dusk", "#123456"),
  });
  home.custom("modules/imported.lua", "return {}");
  home.custom("init.lua", `Ice.colorschemes.mine = { name = "dusk-deep" }\nIce.colorscheme = "mine"`);
  const listed = (colour) => {
    home.custom("colors/dusk-deep.vim", theme("dusk-deep", colour));
    return compared(home, old)
      .filter(({ kind }) => kind !== "option")
      .map(({ owner, name }) => `${owner} ${name}`);
  };
  const keys = ["user x <F6>", "user n <F8>", "plugin n <F6>", "plugin n <F7>"];
  expect(listed("#123456")).toEqual(keys);
  expect(listed("#654321")).toEqual(keys.toSpliced(2, 0, "user dusk"));
});

test("a start that waits is compared once it is over, in the file's window, with keys that come on a second insert", () => {
  const home = new Home();
  const waits = `vim.api.nvim_create_autocmd("VimEnter", { callback = function() vim.wait(300) vim.o.textwidth = 61 end })`;
  const old = oldConfig(home, {
    "init.lua": `${waits}
      local function once(event, job) vim.api.nvim_create_autocmd(event, { once = true, callback = job }) end
      once("VimEnter", function() vim.cmd("vnew | set foldcolumn=3") end)
      once("InsertEnter", function()
        vim.schedule(function() once("InsertEnter", function() vim.keymap.set("i", "<F2>", "x") end) end)
      end)`,
  });
  home.custom("modules/imported.lua", `${waits}\nreturn {}`);
  const { stdout, stderr } = home.floe("import", old, "--compare", "--json", "--wait", "20");
  expect(stdout, stderr).toMatch(/^\[/);
  expect(brief(JSON.parse(stdout).filter(({ owner }) => owner === "user"))).toEqual(["key i <F2>"]);
});
