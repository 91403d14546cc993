// What every provider of the role `picker` must do, by keys.
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { pins } from "../../scripts/environment.ts";
import { addPrograms, GLYPH, on } from "../features/support.ts";
import { Home, provided, upstream, upstreamMirror } from "../support/home.ts";
import { markers } from "../trust/support.ts";

const PROVIDERS = {
  telescope: { plugin: "telescope.nvim", prompt: "TelescopePrompt", stage: "<Tab>" },
  snacks: { plugin: "snacks.nvim", prompt: "snacks_picker_input", stage: "<Tab>" },
  "fzf-lua": { plugin: "fzf-lua", prompt: "fzf", stage: "<Left>", abort: "<C-z>" },
};

const withTools = (name, body) =>
  test.skipIf(!provided.upstream || !provided.debianTools || !provided.debianFzf)(
    `[upstream] [debian] ${name}`,
    body,
    300_000,
  );

const FILE = "vim.fn.expand('%:t')";
const PLACE = `${FILE} .. vim.fn.line('.')`;
const QUICKFIX =
  "vim.fn.sort(vim.tbl_map(function(item) return vim.fs.basename(vim.fn.bufname(item.bufnr)) end, vim.fn.getqflist()))";
const choose = (name) => `Ice.roles.picker = "${name}"\n`;
const addFzf = (home) => fs.symlinkSync(join(provided.debianFzf, "usr/bin/fzf"), join(home.bin, "fzf"));

/** Works one provider's lists. */
function driver(editor, { prompt, abort }) {
  const closed = () => editor.poll(`vim.bo.filetype ~= "${prompt}" and vim.fn.mode()`).toBe("n");
  return {
    closed,
    /** Opens a list, and waits until it takes keys and shows something. */
    async open(keys, shown) {
      await editor.keys(keys);
      await editor
        .poll("vim.bo.filetype .. ' ' .. vim.fn.mode()", { message: keys })
        .toMatch(new RegExp(`^${prompt} [it]$`));
      // fzf is a program, and has begun when it counts its rows.
      if (abort) await editor.sees(/\d+\/\d+ /);
      if (shown) await editor.sees(shown);
    },
    /** Types a query, and waits until it has left so many rows. */
    async narrow(query, rows = 1) {
      await editor.keys(query);
      await editor.sees(new RegExp(` ${rows} ?/ ?\\d+`));
    },
    async leave() {
      // fzf is only hidden by Escape, and acts on the key some time later.
      if (abort) return (await editor.keys(abort), closed());
      // The first may only end Insert mode.
      const escape = async () => (await editor.keys("<Esc>"), editor.get("vim.bo.filetype"));
      await expect.poll(escape).not.toBe(prompt);
      await closed();
    },
  };
}

describe.each(Object.entries(PROVIDERS))("%s", (name, provider) => {
  const others = Object.values(PROVIDERS).filter((each) => each !== provider);
  function homeOf(custom = "", options = {}) {
    const home = new Home({ plugins: true, custom: choose(name) + custom, ...options });
    addFzf(home);
    return home;
  }

  withTools("a line that grep finds can be read, at 120 columns and at 80", async () => {
    const home = homeOf();
    addPrograms(home, "rg");
    const line = "const total = needle(first) + somewhat(longer, call, that, ends, here);";
    home.commit(".", { "src/shapes/area.js": `${" ".repeat(32)}${line}\n` });
    const editor = await home.open([], { width: 120, height: 24 });
    const list = driver(editor, provider);
    for (const [width, shown] of [
      [120, line],
      [80, line.slice(0, 40)],
    ]) {
      await editor.nvim.uiTryResize(width, 24);
      await editor.poll("vim.o.columns").toBe(width);
      await list.open(" fg");
      await list.narrow("needle");
      await expect.poll(() => editor.screen().match(/src\/shapes\/area.js:1.*/)?.[0]).toContain(shown);
      await list.leave();
    }
  });

  withTools("finds files and text, and serves the other modules' lists, with no icons if they are off", async () => {
    const home = homeOf(`Ice.icons = false\n${on("debug")}`);
    addPrograms(home, "rg");
    home.commit(".", {
      "one.lua": "local function greet() end\nreturn needle -- TODO: later\n",
      "deep/two.md": "prose\na needle here\n",
      ".hidden": "dot\n",
      ".gitignore": "built\n",
      "big.txt": "enormous\n".repeat(200_000),
      ".env": "TOKEN=hush\n",
    });
    home.write("built/out.js", "ignored needle\n");
    home.write("one.lua", `${home.read("one.lua")}-- changed\n`);
    const editor = await home.open([], { record: true });
    const list = driver(editor, provider);
    const screens = [];
    const shows = async (keys, shown) => (await list.open(keys, shown), screens.push(editor.screen()), list.leave());

    // From the tree, beside the start screen.
    await editor.sees("Find a file");
    await shows("f", ".hidden");
    await editor.keys(" e");
    await editor.poll("vim.bo.filetype").toBe("NvimTree");
    await list.open(" ff", "two.md");
    expect(editor.screen()).not.toContain("out.js");
    await list.narrow("one.lua");
    await editor.sees("function greet");
    await editor.keys("<CR>");
    await editor.poll(FILE).toBe("one.lua");
    await list.closed();
    expect(await editor.get("vim.fn.getbufvar(vim.fn.winbufnr(1), '&filetype') .. vim.fn.winnr()")).toBe("NvimTree2");
    await editor.command("only");

    await list.open(" ff", "two.md");
    await editor.keys("<M-i>");
    await editor.sees("out.js");
    await list.leave();
    await list.open(" ff", "two.md");
    await list.narrow("big.txt");
    await editor.sees(/size limit|large file/);
    expect(editor.screen()).not.toContain("enormous");
    await list.leave();
    await list.open(" ff", "two.md");
    await list.narrow(".env");
    await editor.sees("TOKEN=hush");
    await list.leave();
    await list.open(" f.", /Files[^]*\.env/);
    await list.leave();
    expect(await editor.get("vim.fn.bufexists('.env')")).toBe(0);

    await list.open("2Gw fw", "a needle here");
    await editor.sees(/ 2 ?\/ ?2/);
    await editor.keys("<C-q>");
    await editor.poll(QUICKFIX).toEqual(["one.lua", "two.md"]);
    await editor.poll("vim.bo.filetype .. vim.fn.mode()").toBe("qfn");
    await editor.command("cclose");
    await list.open(" fG*.md<CR>");
    await list.narrow("h");
    await editor.sees("a needle here");
    await editor.keys("<CR>");
    // Telescope may search a second time, and has no row meanwhile.
    const place = async () => (name === "telescope" && (await editor.keys("<CR>")), editor.get(PLACE));
    await expect.poll(place).toBe("two.md2");
    await list.closed();

    await list.open(" ft", /one\.lua:2.*TODO: later/);
    await editor.keys("<CR>");
    await editor.poll(PLACE).toBe("one.lua2");
    await list.closed();
    await editor.lua(
      "vim.diagnostic.set(vim.api.nvim_create_namespace('t'), 0, { { lnum = 0, col = 0, message = 'amiss' } })",
    );
    await editor.keys(" db");
    await editor.poll("vim.fn.maparg(' dfb')").not.toBe("");
    for (const [keys, shown] of [
      [" dfb", /Breakpoints[^]*return needle/],
      [" fd", "amiss"],
      [" fs", /greet[^]*greet/],
      [" fc", "init.lua"],
      [" fF", "out.js"],
      [" gf", "-- changed"],
      [" gB", /main[^]*change/],
    ]) {
      await shows(keys, shown);
    }
    await editor.keys("2G0w m");
    await editor.sees("Search for this word");
    await shows("w", "a needle here");

    await list.open(" ?", "[Help]");
    await editor.keys("<S-Tab>");
    await editor.sees("[Options]");
    await editor.sees(/\w+ = /);
    await list.narrow("maxmempattern 1000");
    await editor.keys("<CR>");
    await editor.poll("vim.fn.getcmdline()").toMatch(/^set maxmempattern=/);
    await editor.keys("<C-\\><C-n>");
    await list.closed();

    await editor.lua("answers = {}");
    const ask = `<Cmd>lua vim.ui.select({ "red", "green" }, { prompt = "Colour:" }, function(item, index) table.insert(answers, { item or "none", index }) end)<CR>`;
    await list.open(ask, "green");
    await list.narrow("gre");
    await editor.keys("<CR>");
    await editor.poll("answers").toEqual([["green", 2]]);
    await list.closed();
    await list.open(ask, "green");
    await driver(editor, { prompt: provider.prompt }).leave();
    await editor.poll("answers").toEqual([["green", 2], ["none"]]);

    expect(screens.join("\n")).not.toMatch(GLYPH);
    for (const { plugin } of others) expect(await editor.get(`require("floe").isInstalled("${plugin}")`)).toBe(false);
    expect(await editor.get("require('floe').isInstalled('telescope-dap')")).toBe(name === "telescope");
    expect(await editor.get("vim.fn.serverlist()")).not.toContainEqual(expect.stringMatching(/:\d+$/));
    await editor.expectClean();
    await editor.quit();
    expect(home.run("grep", ["-rl", "hush", home.state, join(home.data, "snacks")]).stdout).toBe("");
  });

  withTools("opens every list, and loses neither unsaved text nor uncommitted changes", async () => {
    const home = homeOf();
    home.commit(".", { "a.txt": "first\n", "b.txt": "other\n", "-A": "dash\n", ".gitignore": "built\n" });
    home.write("built/out.js", "first\n");
    home.write("a.txt", "stashed\n");
    home.git(".", "stash");
    for (const file of ["a.txt", "-A"]) home.write(file, "uncommitted\n");
    const editor = await home.open(["a.txt", "b.txt"]);
    const list = driver(editor, provider);

    // There is no ripgrep here.
    await list.open(" ff", ".gitignore");
    expect(editor.screen()).not.toContain("out.js");
    await list.leave();
    await list.open(" fg");
    await list.narrow("h", 1);
    await editor.sees(/b\.txt:1.*other/);
    await list.leave();

    await list.open(" gf", "-A");
    await list.narrow("-A");
    await editor.keys(provider.stage);
    await expect.poll(() => home.git(".", "diff", "--cached", "--name-only")).toBe("-A");
    await list.leave();
    for (const keys of [" gh", " gL"]) {
      await list.open(keys, /[0-9a-f]{7} .*change/);
      await editor.keys("<CR>");
      await editor.poll("vim.bo.filetype .. vim.fn.mode()").toBe("gitn");
      expect(await editor.lines()).toContain("+first");
      await editor.keys("q");
      await editor.poll(FILE).toBe("a.txt");
    }
    expect(home.read("a.txt")).toBe("uncommitted\n");

    await editor.keys("mqG/unc<CR>yy:bnext<CR>ounsaved<Esc>:bprevious<CR>");
    await editor.poll(`${FILE} .. vim.fn.getbufvar('b.txt', '&modified')`).toBe("a.txt1");
    await list.open(" fb", / [12] ?\/ ?[12]/);
    await list.narrow("b.txt");
    await editor.keys("<M-d>");
    await editor.sees('Save changes to "b.txt"?');
    await editor.keys("y");
    await editor.poll("vim.fn.buflisted('b.txt')").toBe(0);
    expect(home.read("b.txt")).toBe("other\nunsaved\n");
    await editor.dismiss();
    await editor.sees(/ 0 ?\/ ?[01]\b/);
    await list.leave();

    await editor.lua(`local items = { { filename = "a.txt", lnum = 1, text = "listed" } }
      vim.fn.setqflist(items) vim.fn.setloclist(0, items)
      vim.diagnostic.set(vim.api.nvim_create_namespace("t"), 0, { { lnum = 0, col = 0, message = "amiss" } })`);
    for (const [each, shown] of Object.entries({
      help: /\d{4}/,
      keys: / \d+ ?\/ ?\d{2,}/,
      buffer_diagnostics: "amiss",
      marks: /q .*1/,
      command_history: "bprevious",
      search_history: / 1 ?\/ ?1/,
      commands: / \d+ ?\/ ?\d{2,}/,
      quickfix: "listed",
      location_list: "listed",
      registers: / \d+ ?\/ ?\d+/,
      jumps: /b\.txt|a\.txt.*uncommitted/,
      lines: / 1 ?\/ ?1/,
      autocommands: / \d+ ?\/ ?\d{2,}/,
      highlights: / \d+ ?\/ ?\d{3,}/,
      options: / \d+ ?\/ ?\d{3,}/,
      git_files: ".gitignore",
      git_stash: "stash@{0}",
    })) {
      await list.open(`<Cmd>lua require("floe").pick("${each}")<CR>`, shown);
      await list.leave();
    }
    await editor.expectClean();
  });

  withTools("runs nothing of an untrusted project", async () => {
    const home = homeOf();
    addPrograms(home, "rg");
    const marks = markers(home);
    for (const program of ["mark", "magick", "convert", "identify", "curl", "tectonic", "pdflatex"])
      home.write(join(home.bin, program), marks.sh(program), 0o755);
    const cwd = join(home.project, "d`mark`$(mark) it's");
    const modules = ["nvim-web-devicons", "mini/icons", "coxpcall", "fzf-lua/make_entry", "string/buffer", "jit/vmdef"];
    home.commit(cwd, {
      "a$(mark)": "first text\n",
      "b`mark`": "second text\n",
      "--pre=mark": "third text\n",
      "picture.png": "fourth text\n",
      "notes.md": "fifth text\n\n![](picture.png)\n\n$$ x^2 $$\n",
      "{};mark;": "sixth text\n",
      ".gitattributes": "* diff=own filter=own\n",
      ...Object.fromEntries(modules.map((module) => [`${module}.lua`, marks.lua(module)])),
    });
    home.git(cwd, "commit", "--amend", "--message", "change $(mark)");
    home.git(cwd, "branch", "z$(mark)");
    home.write(join(cwd, "a$(mark)"), "first text\nand more\n");
    for (const key of ["core.fsmonitor", "core.pager", "diff.external", "diff.own.textconv", "diff.own.command"])
      home.git(cwd, "config", key, home.write(join(home.base, key), marks.sh(key), 0o755));
    const editor = await home.open(["{};mark;"], { cwd });
    const list = driver(editor, provider);

    for (const [keys, query, shown] of [
      [" ff", "a$(m", "first text"],
      [" ff", "b`m", "second text"],
      [" ff", "pre=", "third text"],
      [" ff", "picture", "fourth text"],
      [" ff", "notes.md", "fifth text"],
      [" fg", "--pre=mark|third", "third text"],
      [" gf", "", "and more"],
      [" gL", "", /first text|diff=own|diff --git|Author: test/],
      [" gh", "", "change $(mark)"],
      [" gB", "z$(m", "change $(mark)"],
      ["<Cmd>lua require('floe').pick('git_files')<CR>", "b`m", "second text"],
    ]) {
      await list.open(keys, keys === " fg" ? undefined : / [1-9]\d* ?\/ ?\d+/);
      if (query !== "") await list.narrow(query);
      await editor.sees(shown);
      await list.leave();
      expect(marks.fired(), `${keys} ${query}`).toEqual([]);
    }
    await list.open(" gf", "and more");
    await editor.keys(provider.stage);
    await editor.sees("Staging runs the code of");
    await editor.keys("n");
    await list.leave();
    expect(marks.fired()).toEqual([]);
    expect(home.git(cwd, "-c", "core.fsmonitor=false", "diff", "--cached", "--name-only")).toBe("");
  });

  withTools("has Neovim's stand-ins until it is installed at its pin, and then comes alive", async () => {
    const only = `for name, module in pairs(Ice.modules) do module.enabled = name == "picker" end\nIce.manager = "pack"\n`;
    const home = homeOf(only, { plugins: [] });
    home.write("a.txt", "needle\n");
    const before = await home.open();
    await before.keys(" fgneedle<CR>");
    await before.poll(QUICKFIX).toEqual(["a.txt"]);
    await before.keys(" ff");
    await before.poll("vim.fn.getcmdline()").toBe("find ");
    await before.quit();

    const editor = await home.open([], { env: { FLOE_OFFLINE: "", FLOE_MIRROR: upstreamMirror } });
    await editor.poll("require('floe').canPick()", { timeout: 120_000 }).toBe(true);
    await editor.settle();
    await driver(editor, provider).open(" ff", "a.txt");
    const [, { commit }] = Object.entries(pins).find(([repo]) => repo.endsWith(`/${provider.plugin}`));
    expect(home.git(join(home.pluginRoot, provider.plugin), "rev-parse", "HEAD")).toBe(commit);
    for (const { plugin } of others) expect(fs.existsSync(join(home.pluginRoot, plugin))).toBe(false);
  });
});

const HOLDER = "require('floe').plan().roles.picker.holder.name";

withTools("a spec of the user's takes the role with its options, and keeps Floe's guards", async () => {
  const home = new Home({ plugins: true });
  addFzf(home);
  home.commit(".", { "a.txt": "first\n" });
  home.write("a.txt", "uncommitted\n");
  for (const [provider, spec] of [
    ["snacks", `{ "folke/snacks.nvim", opts = { picker = { prompt = "mine> " } } }`],
    [
      "fzf-lua",
      `{ "ibhagwan/fzf-lua", config = function() require("fzf-lua").setup({ defaults = { prompt = "mine> " } }) end }`,
    ],
  ]) {
    home.custom("plugins/mine.lua", `return ${spec}`);
    const editor = await home.open(["a.txt"]);
    expect(await editor.get(HOLDER)).toBe(`picker.${provider}`);
    await driver(editor, PROVIDERS[provider]).open(" gh", /mine> [^]*[0-9a-f]{7} .*change/);
    await editor.keys("<CR>");
    await editor.poll("vim.bo.filetype").toBe("git");
    expect(home.read("a.txt")).toBe("uncommitted\n");
    await editor.quit();
  }
  home.custom("plugins/mine.lua", `return { "folke/snacks.nvim", opts = { words = {} } }`);
  const editor = await home.open();
  expect(await editor.get(`${HOLDER} .. tostring(Snacks.config.picker.enabled)`)).toBe("pickernil");
  await editor.expectClean();
});

upstream("without fzf, one notice and the doctor say so, and Neovim's commands stand in", async () => {
  const home = new Home({ plugins: true, custom: choose("fzf-lua") });
  home.program("fzf", "echo '0.20.0 (old)'");
  const editor = await home.open();
  for (const [keys, typed] of [
    [" ff", "find "],
    [" fb", "buffer "],
  ]) {
    await editor.keys(keys);
    await editor.poll("vim.fn.getcmdline()").toBe(typed);
    await editor.keys("<C-\\><C-n>");
    await editor.poll("vim.fn.mode()").toBe("n");
  }
  const told = async () => (await editor.notices()).filter((line) => line.includes("fzf"));
  await expect.poll(told).toEqual([expect.stringContaining("fzf is 0.20, and fzf-lua needs 0.36")]);
  fs.rmSync(join(home.bin, "fzf"));
  if (!fs.existsSync("/usr/bin/fzf")) expect(home.floe("doctor").stdout).toContain("fzf is missing, so Neovim's own");
});

upstream("a mini.pick of the user's is on the role's keys", async () => {
  const home = new Home({ plugins: true });
  home.link(["mini.nvim"]);
  home.custom(
    "plugins/mine.lua",
    `return { "nvim-mini/mini.nvim", config = function() require("mini.pick").setup() end }`,
  );
  home.commit(".", { "found.txt": "TODO: later\n" });
  const editor = await home.open();
  for (const keys of [" ff", " ft"]) {
    await editor.command("enew | %bdelete");
    await editor.keys(keys);
    await editor.sees(/found\.txt[^]*\|1\|1/);
    await editor.keys("<CR>");
    await editor.poll(FILE).toBe("found.txt");
  }
  await editor.expectClean();
});
