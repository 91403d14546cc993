// A user's pin of a shipped plugin works, or is a problem at that pin. And what older specs say is deprecated is a note.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { start } from "../features/support.ts";
import { npmTools, upstream } from "../support/home.ts";
import { expectServed, FAULTY } from "../support/languages.ts";

/** Puts another version in a plugin's place, and returns its commit. */
function replace(home, name, files) {
  rmSync(join(home.pluginRoot, name), { recursive: true });
  return home.commit(join(home.pluginRoot, name), files);
}

upstream("a pin that does not fit is a problem at its line, and costs only its plugin", async () => {
  const custom = `Ice.plugins.a = { "nvim-treesitter/nvim-treesitter",
      branch = "master", config = function() require("nvim-treesitter.configs").setup({}) end }
    Ice.plugins.b = { "saghen/blink.cmp",
      tag = "v9.0.0" }
    Ice.plugins.c = { "folke/trouble.nvim", version = "*" }
    Ice.plugins.d = { "nvim-mini/mini.surround", version = "*" }`;
  function prepare(home) {
    replace(home, "nvim-treesitter", { "lua/nvim-treesitter/configs.lua": "return { setup = function() end }" });
    replace(home, "blink.cmp", {
      "lua/blink/cmp/init.lua": "error('it needs more')",
      "plugin/a.lua": "require('blink.cmp')",
    });
    // It fits, though it has none of mini.nvim's other parts.
    replace(home, "mini.surround", { "lua/mini/surround.lua": "return { setup = function() end }" });
    const commit = replace(home, "nvim-autopairs", { "lua/nvim-autopairs.lua": "return {}" });
    home.custom("lazy-lock.json", `{\n"nvim-autopairs": { "branch": "master", "commit": "${commit}" }\n}`);
  }
  const { home, editor } = await start(custom, { "a.words": "concave\n" }, { prepare });
  await editor.keys("o");
  await editor.poll("vim.bo.autocomplete").toBe(true);
  await editor.keys("con");
  await editor.poll("vim.fn.pumvisible()").toBe(1);
  const told = (await editor.problems()).map(
    ({ file, line, message }) => `${file?.split("/").pop()}:${line} ${message.replace(/\(.*\)/, "()")}`,
  );
  expect(told.sort()).toEqual([
    "init.lua:2 nvim-treesitter does not fit Floe at this pin (); remove its branch, and run `floe sync`",
    "init.lua:4 blink.cmp does not fit Floe at this pin (); remove its tag, and run `floe sync`",
    "lazy-lock.json:2 nvim-autopairs does not fit Floe at this pin (); remove this line, and run `floe sync`",
  ]);
  expect(home.floe("doctor").stdout).toMatch(/nvim-treesitter does not fit/);
});

upstream("an old spec for nvim-lspconfig or nvim-treesitter is a note, and its server starts once", async () => {
  const custom = `Ice.modules.python.enabled = true
    Ice.plugins.mine = { "neovim/nvim-lspconfig", event = "BufReadPre", config = function()
      require("lspconfig").pyright.setup({})
      vim.tbl_flatten({})
    end }
    Ice.plugins.old = { "nvim-treesitter/nvim-treesitter", main = "nvim-treesitter.configs",
      opts = { textobjects = { select = { enable = true } } } }`;
  const { home, editor } = await start(custom, { "a.py": FAULTY }, { path: [npmTools] });
  await expectServed(editor);
  await editor.expectClean();
  expect(await editor.messages()).not.toMatch(/deprecated/);
  const notes = await editor.get(
    "vim.tbl_map(function(p) return tostring(p.line) .. ' ' .. p.message end, require('floe.check.problems').findings())",
  );
  expect(notes.join("\n")).toMatch(/^3 The `require\('lspconfig'\)`.*\n4 vim.tbl_flatten is deprecated/m);
  expect(notes.join("\n")).toMatch(/has no textobjects/);
  // As telescope 0.1 asks, before it highlights a preview.
  const asked = `require("nvim-treesitter.configs").is_enabled("highlight", require("nvim-treesitter.parsers").ft_to_lang("help"))`;
  expect(await editor.get(asked)).toBe(true);
  expect(home.floe("check").status).toBe(0);
});
