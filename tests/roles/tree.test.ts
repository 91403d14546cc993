// Every provider of the tree keeps the same promises.
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { GLYPH, on, start } from "../features/support.ts";
import { startTypescript } from "../support/day.ts";
import { upstream } from "../support/home.ts";
import { markers, quiet } from "../trust/support.ts";

/** `rename` and `remove` are what each asks after the menu's key, and the answer. */
const TREES = {
  "nvim-tree": { filetype: "NvimTree", rename: [["Rename to", "<C-u>%<CR>"]], remove: [["Remove", "y<CR>"]] },
  "neo-tree": {
    filetype: "neo-tree",
    rename: [["Enter new name", "<C-u>%<CR>"]],
    remove: [["Are you sure", "y"]],
    preview: "P",
  },
  oil: {
    filetype: "oil",
    rename: [
      ["Rename to", "<C-u>%<CR>"],
      ["MOVE", "y"],
    ],
    remove: [["DELETE", "y"]],
    preview: "<C-p>",
  },
};

/** The tiled windows: a file's name, or else a filetype. */
const WINDOWS = `vim.tbl_map(function(w)
  local options = vim.bo[w.bufnr]
  return options.buftype == "" and vim.fs.basename(vim.api.nvim_buf_get_name(w.bufnr)) or options.filetype
end, vim.tbl_filter(function(w) return vim.fn.win_gettype(w.winid) == "" end, vim.fn.getwininfo()))`;
const BUFFERS = `vim.tbl_map(function(b) return vim.fs.basename(b.name) end, vim.fn.getbufinfo({ buflisted = 1 }))`;

async function show(editor, { filetype }) {
  if ((await editor.get("vim.bo.filetype")) !== filetype) {
    const shown = await editor.lua(
      "for _, w in ipairs(vim.fn.getwininfo()) do if vim.bo[w.bufnr].filetype == ... then return vim.fn.win_gotoid(w.winid) end end",
      filetype,
    );
    if (!shown) await editor.keys(" e");
  }
  await editor.poll("vim.bo.filetype").toBe(filetype);
}

/** Puts the cursor on an entry. A tree may still move it while it draws. */
async function goTo(editor, tree, name) {
  await show(editor, tree);
  await editor.settle();
  const moved = `local name = ...
    local there = vim.fs.basename((require("floe").role("tree").entry() or {}).path or "") == name
    if not there then vim.fn.cursor(vim.fn.line(".") % vim.fn.line("$") + 1, 1) end
    return there`;
  await expect.poll(() => editor.lua(moved, name), { interval: 10 }).toBe(true);
}

async function act(editor, tree, name, key, answers = [], text = "") {
  await goTo(editor, tree, name);
  await editor.keys(" m");
  await editor.sees("Copy the path");
  await editor.keys(key);
  for (const [question, answer] of answers) {
    await editor.sees(question);
    if (answer.includes("%")) await expect.poll(async () => (await editor.nvim.mode).mode).toMatch(/^[ic]/);
    await editor.keys(answer.replace("%", text));
  }
}

const unblocked = (editor) =>
  expect.poll(async () => (await editor.dismiss(), (await editor.nvim.mode).blocking)).toBe(false);

async function quit(editor) {
  await editor.keys(":qall!<CR>");
  await editor.exited;
}

describe.each(Object.entries(TREES))("%s", (name, tree) => {
  const chosen = `Ice.roles.tree = "${name}"\n`;
  const beside = (...files) => (name === "oil" ? ["oil", ...files.slice(1)] : [tree.filetype, ...files]);

  upstream("it opens for a folder and on its key, and the other modules follow", async () => {
    const custom = `${chosen}Ice.icons = false\n${on("transparency", "scrollbar")}`;
    function prepare(home) {
      home.commit(".");
      for (const file of ["a.txt", "new.lua"]) home.write(file, "changed\n");
      home.commit("../other", { "far.txt": "" });
    }
    const files = { "a.txt": "a\n", "b.txt": "b\n", ".hidden": "", "inner/c.txt": "" };
    const { home, editor } = await start(custom, files, { prepare, args: ["."] });
    await editor.poll(WINDOWS).toEqual(beside(""));
    await editor.sees(/inner[^]*\.hidden[^]*new\.lua/);
    await quiet(editor);
    expect(editor.screen()).not.toMatch(GLYPH);
    expect(
      await editor.get(
        "vim.api.nvim_get_hl(0, { name = vim.wo.winhighlight:match('%f[%w]Normal:(%w+)') or 'Normal', link = false }).bg",
      ),
    ).toBe(null);
    expect(await editor.get("vim.g.scrollview_excluded_filetypes")).toContain(tree.filetype);
    await goTo(editor, tree, "a.txt");
    await editor.keys("<CR>");
    await editor.poll("vim.fn.expand('%:t')").toBe("a.txt");
    await act(editor, tree, "b.txt", "v");
    await editor.poll("{ vim.fn.expand('%:t'), #vim.fn.getbufinfo({ buflisted = 1 }) }").toEqual(["b.txt", 2]);
    if (name !== "oil") await editor.sees(/^ +Files +│/);
    await editor.keys(" e");
    await expect.poll(async () => (await editor.get(WINDOWS)).sort()).toEqual(["a.txt", "b.txt"]);

    await editor.lua(`require("floe").role("tree").open(vim.fn.getcwd() .. "/inner")`);
    await editor.sees("c.txt");
    await editor.poll("vim.bo.filetype").toBe(tree.filetype);
    await editor.keys(" e");
    await editor.poll("vim.bo.buftype").toBe("");
    await editor.keys(":edit ../other/far.txt<CR>");
    await editor.poll("vim.fn.getcwd()").toBe(join(home.dir, "other"));
    await editor.keys(" e");
    await editor.poll("{ vim.bo.filetype, vim.fn.search('far.txt', 'nw') > 0 }").toEqual([tree.filetype, true]);
    await editor.expectClean();
  });

  upstream("unsaved text is neither lost nor written, and previews leave private and big files alone", async () => {
    const files = { "a.txt": "old\n", "src/b.txt": "old\n", "src2/c.txt": "old\n", ".env": "SECRET\n" };
    const custom = `${chosen}Ice.max_file_size = 1000`;
    const { home, editor } = await start(custom, {
      ...files,
      "big.txt": "LARGE\n".repeat(500),
      "small.txt": "LITTLE\n",
    });
    await editor.command(
      "edit src/b.txt | call setline(1, 'two') | edit src2/c.txt | call setline(1, 'three') | edit a.txt | call setline(1, 'one')",
    );
    const STATE = `vim.tbl_map(function(b) return vim.fn.fnamemodify(b.name, ":.") .. " " .. vim.fn.getbufoneline(b.bufnr, 1) end, vim.fn.getbufinfo({ buflisted = 1, bufmodified = 1 }))`;
    await act(editor, tree, "a.txt", "r", tree.rename, "z.txt");
    await editor.poll(STATE).toEqual(["z.txt one", "src/b.txt two", "src2/c.txt three"]);
    await act(editor, tree, "src", "r", tree.rename, "lib");
    await editor.poll(STATE).toEqual(["z.txt one", "lib/b.txt two", "src2/c.txt three"]);
    expect([home.read("z.txt"), home.read("lib/b.txt")]).toEqual(["old\n", "old\n"]);
    for (const [entry, file] of [
      ["z.txt", "z.txt"],
      ["lib", "b.txt"],
    ]) {
      await act(editor, tree, entry, "d", [...tree.remove, [`Save changes to "${file}"?`, "c"]]);
      await unblocked(editor);
      expect(home.exists(entry)).toBe(false);
    }
    expect(await editor.get(STATE)).toEqual(["z.txt one", "lib/b.txt two", "src2/c.txt three"]);

    if (tree.preview) {
      await goTo(editor, tree, "small.txt");
      await editor.keys(tree.preview);
      for (const file of [".env", "big.txt"]) {
        await editor.sees("LITTLE");
        await goTo(editor, tree, file);
        await editor.sees(/Not previewed|Preview disabled/);
        expect(editor.screen()).not.toMatch(/SECRET|LARGE/);
        await goTo(editor, tree, "small.txt");
      }
    }
    await editor.expectClean();
  });

  upstream(
    "a rename mends importers",
    async () => {
      const { home, editor } = await startTypescript({ custom: chosen, args: ["src"] });
      await act(editor, tree, "unit.ts", "r", tree.rename, "one.ts");
      await expect.poll(() => home.read("src/shapes.ts"), { timeout: 60_000 }).toContain('from "./one";');
      await editor.expectClean();
    },
    150_000,
  );

  upstream("nothing of an untrusted project runs", async () => {
    const HOSTILE = ["`ran`", "$(ran)", "a|!ran", "+!ran", "%{system('ran')}"];
    let marks;
    function prepare(home) {
      marks = markers(home);
      for (const program of ["ran", "ssh", "scp", "aws"]) home.program(program, `touch '${marks.path(program)}'`);
      for (const each of HOSTILE) for (const file of [each, `${each}.d/in.txt`]) home.write(file, "HARMLESS\n");
      home.write("oil-ssh:/nowhere.invalid/in.txt", "");
      fs.symlinkSync("oil-ssh://nowhere.invalid/", join(home.project, "link"));
      home.commit(".", { ".gitattributes": "*.txt filter=own\n" });
      for (const key of ["core.fsmonitor", "filter.own.clean"])
        home.git(".", "config", key, home.write(key, marks.sh(key, "cat"), 0o755));
      home.write("a.txt", "b\n");
    }
    const { home, editor } = await start(chosen, { "a.txt": "a\n" }, { prepare, size: { height: 50 } });
    for (const each of HOSTILE) {
      await goTo(editor, tree, each);
      if (name === "oil") {
        await editor.keys(tree.preview);
        await editor.sees("HARMLESS");
        await editor.keys("<C-w>w");
        await editor.poll("vim.fn.expand('%:t')").toBe(each);
        await editor.command("pclose");
      }
      await goTo(editor, tree, each);
      await editor.keys("<CR>");
      await editor.poll("vim.fn.expand('%:t')").toBe(each);
    }
    for (const each of ["link", "oil-ssh:", "`ran`.d"]) {
      await goTo(editor, tree, each);
      await editor.keys("<CR>");
      await editor.poll("vim.fn.search('in.txt\\\\|nowhere', 'nw') > 0").toBe(true);
      // The link's own line has its target, and oil goes there a moment later.
      if (name === "oil") await editor.poll("require('oil').get_current_dir()").not.toBe(`${home.project}/`);
      await editor.lua(`require("floe").role("tree").open(vim.fn.getcwd())`);
    }
    if (name === "neo-tree") {
      await editor.command("Neotree git_status");
      await editor.lua("vim.api.nvim_set_current_dir(...) vim.cmd('Neotree buffers')", "a|!ran.d");
    }
    await quiet(editor);
    expect(marks.fired()).toEqual([]);
    await editor.expectClean();
    if (name !== "neo-tree") return;
    await editor.command("Floe trust\nNeotree git_status");
    await expect.poll(() => marks.fired()).toContain("core_fsmonitor");
  });

  upstream("netrw stands in while the plugin is absent", async () => {
    const { editor } = await start(chosen, { "a.txt": "" }, { plugins: [], args: ["."] });
    await editor.poll(WINDOWS).toHaveLength(1);
    await editor.poll("vim.bo.filetype").toBe("netrw");
    await editor.keys(":edit a.txt<CR> e");
    await editor.poll("{ vim.bo.filetype, vim.fn.winnr('$') }").toEqual(["netrw", 2]);
  });

  const SESSIONS = {
    ":mksession": { save: "mksession! ../s.vim", load: "source ../s.vim" },
    persistence: {
      custom: `Ice.plugins.mine = { "folke/persistence.nvim", opts = {} }`,
      load: "lua require('persistence').load()",
    },
    "auto-session": { custom: `Ice.plugins.mine = { "rmagatti/auto-session", lazy = false, opts = {} }`, args: ["."] },
    "Floe's module": { custom: on("sessions") },
  };
  for (const [keeper, { custom = "", save, load, args }] of Object.entries(SESSIONS)) {
    upstream(`a session of ${keeper} has the files, and no tree`, async () => {
      const prepare = (home) => home.link(["persistence.nvim", "auto-session"]);
      const { home, editor } = await start(chosen + custom, { "a.txt": "", "b.txt": "" }, { prepare, args: [] });
      await editor.command("edit a.txt | rightbelow vsplit b.txt | wincmd h");
      await goTo(editor, tree, "b.txt");
      if (save) await editor.command(save);
      await quit(editor);
      const again = await home.open(args);
      // The second time, the tree is open while the session loads.
      for (const round of load ? [1, 2] : [1]) {
        if (round === 2) await goTo(again, tree, "b.txt");
        if (load) await again.command(load);
        await again.poll(WINDOWS).toEqual(["a.txt", "b.txt"]);
        await again.expectClean();
        expect((await again.get(BUFFERS)).sort()).toEqual(["a.txt", "b.txt"]);
      }
      await goTo(again, tree, "b.txt");
      await again.poll(WINDOWS).toHaveLength(name === "oil" ? 2 : 3);
    });
  }
});

const NEO_TREE = `"nvim-neo-tree/neo-tree.nvim"`;

upstream.each([
  ["neo-tree, with only options", `{ ${NEO_TREE}, opts = {} }`, "neo-tree"],
  ["neo-tree, loaded by its command", `{ ${NEO_TREE}, branch = "v3.x", cmd = "Neotree" }`, "neo-tree"],
  ["oil, with a config", `{ "stevearc/oil.nvim", config = function() require("oil").setup() end }`, "oil"],
  ["oil, loaded by a key", `{ "stevearc/oil.nvim", opts = {}, keys = { { "-", "<Cmd>Oil<CR>" } } }`, "oil"],
  ["snacks' explorer", `{ "folke/snacks.nvim", opts = { explorer = {} } }`, "snacks_picker_list"],
  ["mini.files", `{ "nvim-mini/mini.nvim", config = function() require("mini.files").setup() end }`, "minifiles"],
])("the user's %s is the one tree, also on Floe's key", async (_, spec, filetype) => {
  const prepare = (home) => home.link(["mini.nvim"]);
  const { editor } = await start(`Ice.plugins.mine = ${spec}`, { "a.txt": "" }, { prepare, args: ["."] });
  const SHOWN = `vim.tbl_filter(function(type) return vim.list_contains({ "netrw", "NvimTree", "${filetype}" }, type) end,
    vim.tbl_map(function(w) return vim.bo[w.bufnr].filetype end, vim.fn.getwininfo()))`;
  for (const shown of [[filetype], [], [filetype]]) {
    await editor.poll(SHOWN).toEqual(shown);
    if (shown[0]) await editor.sees("a.txt");
    await quiet(editor);
    expect(await editor.get(SHOWN)).toEqual(shown);
    await editor.keys(" e");
  }
  await editor.expectClean();
});
