import { expect } from "vitest";
import { Home, upstream } from "../support/home.ts";

const LOADED = "require('floe').isLoaded('lualine')";

upstream("lualine loads only for a config that has a use for it, and draws the same line", async () => {
  const home = new Home({ plugins: true, custom: "vim.o.wrap = false" });
  home.commit(".", { "a.txt": "one\ntwo\nthree\n" });
  const line = (editor) => editor.screen().split("\n")[34];
  const plain = await home.open(["-n", "a.txt"]);
  expect(await plain.get(LOADED)).toBe(false);
  await plain.keys("jv");
  await plain.sees(/VISUAL .*main +a\.txt +text +66% +2:1/);

  home.custom("lua/later.lua", "return Ice.plugins.lualine");
  const drawn = await home.open(["-n", "a.txt"]);
  expect(await drawn.get("vim.o.statusline")).toContain("lualine");
  await drawn.keys("jv");
  await expect.poll(() => line(drawn)).toBe(line(plain));
  home.custom("lua/later.lua", "");

  await plain.keys("<Esc>");
  home.custom("init.lua", "Ice.plugins.lualine.opts.sections.lualine_z = { function() return 'mine' end }");
  await plain.command("Floe reload");
  await plain.sees(/NORMAL .* mine/);

  home.custom(
    "init.lua",
    "Ice.modules.mine = { actions = { { plugins = 'role:statusline', action = function() vim.g.ran = 1 end } } }",
  );
  expect(await (await home.open()).get("vim.g.ran")).toBe(1);
});

upstream("with a statusline for each window, only the current one has the mode", async () => {
  const editor = await new Home({ plugins: true, custom: "vim.o.laststatus = 2" }).open(["-o", "a.txt", "b.txt"]);
  await editor.sees(/NORMAL +a\.txt[^]*\n b\.txt *\n/);
  await editor.keys("<C-w>j");
  await editor.sees(/\n a\.txt *\n[^]*NORMAL +b\.txt/);
});
