import { join } from "node:path";
import { expect } from "vitest";
import { Home, upstream } from "../support/home.ts";

const LOOK = "{ vim.g.colors_name, vim.o.background }";
const NORMAL = "vim.api.nvim_get_hl(0, { name = 'Normal' }).bg";

upstream("three families come dark and light", async () => {
  const editor = await new Home({ plugins: true }).open();
  const backgrounds = new Set();
  for (const family of ["tokyonight", "gruvbox", "kanagawa"]) {
    for (const [key, background] of [
      [`${family}-light`, "light"],
      [family, "dark"],
    ]) {
      await editor.command(`Floe theme ${key}`);
      expect(await editor.get(LOOK)).toEqual([expect.stringContaining(family), background]);
      const colour = await editor.get(NORMAL);
      expect(colour >> 16 > 128, key).toBe(background === "light");
      backgrounds.add(colour);
    }
  }
  expect(backgrounds.size).toBe(6);
  await editor.expectClean();
});

upstream("the picker previews, cancels and remembers; Ice.colorscheme beats it", async () => {
  const home = new Home({ plugins: true, custom: "Ice.highlights.Comment = { fg = '#123456' }" });
  const editor = await home.open(["a.txt"]);
  const before = await editor.get(NORMAL);
  await editor.keys(":IceColorscheme<CR>/gruvbox-light<CR>");
  await editor.poll(LOOK).toEqual(["gruvbox", "light"]);
  await editor.keys("q");
  await editor.poll(NORMAL).toBe(before);
  await editor.keys(" ut/^kanagawa$<CR><CR>");
  await editor.poll(LOOK).toEqual(["kanagawa", "dark"]);
  await editor.command("colorscheme blue");
  expect(await editor.get("vim.api.nvim_get_hl(0, { name = 'Comment' }).fg")).toBe(0x123456);

  expect(await (await home.open()).get(LOOK)).toEqual(["kanagawa", "dark"]);
  home.custom("init.lua", "Ice.colorscheme = 'tokyonight'");
  expect(await (await home.open()).get(NORMAL)).toBe(before);
});

upstream("a theme's setup may be a table or a function", async () => {
  const home = new Home({ plugins: true, custom: "Ice.colorschemes.tokyonight.setup = { transparent = true }" });
  expect(await (await home.open()).get(NORMAL)).toBeNull();
  home.custom(
    "init.lua",
    "Ice.colorschemes.mine = { name = 'gruvbox', setup = function() require('gruvbox').setup({ contrast = 'hard' }) end }; Ice.colorscheme = 'mine'",
  );
  for (let start = 0; start < 2; start++) expect(await (await home.open()).get(NORMAL)).toBe(0x1d2021);
});

upstream("the cached theme is the real one; it follows its inputs, and is rebuilt when damaged", async () => {
  const home = new Home({ plugins: true, cold: true });
  const start = async () => {
    const editor = await home.open(["a.txt"]);
    const groups = await editor.lua(`
      local groups = vim.api.nvim_get_hl(0, {})
      for name in pairs(groups) do if name:find("^lualine") then groups[name] = nil end end
      return groups`);
    const result = {
      groups,
      red: await editor.get("vim.g.terminal_color_1"),
      cached: await editor.get("package.loaded.tokyonight == nil"),
    };
    await editor.quit();
    return result;
  };
  const real = await start();
  expect(real.cached).toBe(false);
  expect(await start()).toEqual({ ...real, cached: true });
  for (const file of ["theme-v1", "chunks-v1"]) {
    const path = join(home.dir, ".cache/nvim/floe", file);
    home.write(path, home.read(path, null).subarray(0, 5000));
  }
  expect(await start()).toEqual(real);
  expect((await start()).cached).toBe(true);
  home.custom("init.lua", "Ice.plugins.tokyonight.opts.style = 'night'");
  expect((await start()).groups.Normal).not.toEqual(real.groups.Normal);
});
