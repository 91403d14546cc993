// Plugins that map a key only if it is free get it, as they did in the old config.
import { expect } from "vitest";
import { localPlugin } from "../support/fixtures.ts";
import { Home, upstream } from "../support/home.ts";
import { imported } from "./support.ts";

const ifFree = (lhs, desc, more = "") =>
  `if vim.fn.mapcheck("${lhs}", "n") == "" then vim.keymap.set("n", "${lhs}", "<Nop>", { desc = "${desc}", ${more} }) end`;

const ATTACH = `vim.lsp.start({ name = "any", cmd = function() return {
  request = function(_, _, answer) vim.schedule(function() answer(nil, { capabilities = {} }) end) return true, 1 end,
  notify = function() return true end, is_closing = function() return false end, terminate = function() end } end })`;

upstream("a default is out of sight while such a plugin looks, and is back unless that has taken it", async () => {
  const home = new Home({ plugins: ["which-key.nvim"] });
  const script = localPlugin(home, "script", {
    "plugin/script.vim": `let g:free = maparg('\\', 'x') == ''\nlet g:mine = maparg('Q', 'n') != ''`,
  });
  const leap = localPlugin(home, "leap.nvim", { "lua/leap.lua": `return function() ${ifFree("\\\\", "leap")} end` });
  const zero = localPlugin(home, "lsp-zero.nvim", {
    "plugin/zero.lua": `vim.api.nvim_create_autocmd("LspAttach", { callback = function()
      ${ifFree("gd", "zero", "buffer = 0")} end })`,
  });
  imported(home, {
    "init.lua": `_G.log = function() end
      vim.keymap.set("n", "Q", "gq")
      require("lazy").setup({ { dir = ${script}, event = "User Late" }, { dir = ${leap} }, { dir = ${zero}, event = "User Late" } })
      require("leap")()`,
  });
  const editor = await home.open([home.write("a.txt", "")]);
  await editor.command("doautocmd User Late");
  expect(await editor.get("{ vim.g.free, vim.g.mine }")).toEqual([1, 1]);
  await expect.poll(() => editor.mapping("g")).toMatch(/which-key/);
  await editor.lua(ATTACH);
  await expect.poll(() => editor.mapping("gd")).toBe("zero");
  const keys = [editor.mapping("\\"), editor.mapping("\\", "x"), editor.mapping("grr")];
  expect(await Promise.all(keys)).toEqual(["leap", "black hole register", "list references"]);
  await expect.poll(() => editor.mapping("g")).toMatch(/which-key/);
  await editor.expectClean();
});
