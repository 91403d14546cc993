import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { Home, upstream } from "../support/home.ts";
import { addPrograms, features, GLYPH, on, start, styleOf, withPrograms } from "./support.ts";

const background = (name) => `vim.api.nvim_get_hl(0, { name = "${name}", link = false }).bg`;

upstream("transparency: from the theme cache too, across themes, and never stored in the cache", async () => {
  const { home, editor } = await start(on("transparency"), { "a.txt": "a\n" });
  expect(await editor.get(background("Normal"))).toBe(null);
  expect(existsSync(`${home.dir}/.cache/nvim/floe/theme-v1`)).toBe(true);

  const cached = await home.open();
  expect(await cached.get("require('floe').isLoaded('tokyonight')")).toBe(false);
  expect(await cached.get(background("Normal"))).toBe(null);
  await cached.command("Floe theme gruvbox");
  expect(await cached.get(background("SignColumn"))).toBe(null);
  await cached.keys(" ub");
  await cached.poll(background("Normal")).toBe(0x282828);

  home.custom("init.lua", 'Ice.colorscheme = "tokyonight"');
  const opaque = await home.open();
  expect(await opaque.get("require('floe').isLoaded('tokyonight')")).toBe(false);
  expect(await opaque.get(background("Normal"))).toBe(0x222436);
});

test("transparency: with no theme, and never against Ice.highlights", async () => {
  const { editor } = await start(
    `${on("transparency")}Ice.highlights.SignColumn = { bg = "#010203" }`,
    {},
    { plugins: [] },
  );
  expect(await editor.get(background("Normal"))).toBe(null);
  expect(await editor.get(background("SignColumn"))).toBe(0x010203);
});

upstream("colour previews paint colours but not their names, and not in a big file", async () => {
  const files = { "a.css": "\na { color: #ff8800; b: rgb(1, 2, 3); c: red }\n", "big.css": "\n#ff8800\n".repeat(40) };
  const { editor } = await start(`${on("colour_previews")}Ice.max_file_size = 200`, files);
  await expect.poll(() => styleOf(editor, "#ff8800").background).toBe(0xff8800);
  expect(styleOf(editor, "rgb(").background).toBe(0x010203);
  expect(styleOf(editor, "red").background).not.toBe(0xff0000);
  await editor.command("edit big.css");
  await editor.expectClean();
  expect(await editor.get("require('colorizer').is_buffer_attached(0)")).toBe(false);
});

upstream("rainbow delimiters give each depth its colour", async () => {
  const { editor } = await start(on("rainbow_delimiters"), { "a.lua": "\nlocal t = {a, {b, {c}}}\n" });
  await expect.poll(() => new Set(["{a", "{b", "{c"].map((text) => styleOf(editor, text).foreground)).size).toBe(3);
  await editor.expectClean();
});

upstream("the scrollbar follows the view", async () => {
  const { editor } = await start(on("scrollbar"), { "a.txt": "line\n".repeat(300) });
  const isBar = (row) => {
    const cells = editor.grid.cells()[row];
    return cells.at(-1).background !== cells.at(-5).background;
  };
  await expect.poll(() => [isBar(1), isBar(32)]).toEqual([true, false]);
  await editor.keys("G");
  await expect.poll(() => [isBar(1), isBar(32)]).toEqual([false, true]);
  await editor.expectClean();
});

upstream("each further theme applies, light or dark as it says, and comes back from the cache", async () => {
  const { home, editor } = await start(on("nightfox", "onedark", "everforest"));
  const themes = [
    "dayfox",
    "nightfox",
    "carbonfox",
    "nordfox",
    "onedark-light",
    "onedark",
    "everforest-light",
    "everforest",
  ];
  const seen = {};
  for (const theme of themes) {
    await editor.command(`Floe theme ${theme}`);
    seen[theme] = await editor.get(background("Normal"));
    expect(seen[theme] > 0x800000, theme).toBe(/light|day/.test(theme));
  }
  expect(new Set(Object.values(seen)).size).toBe(themes.length);
  await editor.expectClean();
  for (const theme of ["nightfox", "onedark", "everforest"]) {
    await editor.command(`Floe theme ${theme}`);
    await (await home.open()).quit();
    const again = await home.open();
    expect(await again.get(`{ ${background("Normal")}, require("floe").isLoaded("${theme}") }`)).toEqual([
      seen[theme],
      false,
    ]);
    await again.quit();
  }
});

withPrograms("with everything on and no icons, no glyph is ever drawn", async () => {
  const markdown =
    "top\n\n# One\n\n## Two\n\n- [ ] a\n- [x] b\n- [-] c\n\n> [!NOTE]\n> [l](https://github.com) ![i](a.png) [[w]] <a@b.c>\n\n```lua\nlocal a\n```\n\nnote[^1]\n";
  const files = { "a.md": markdown, "a.lua": "-- TODO: more\nlocal function named() end\n" };
  const prepare = (home) => {
    addPrograms(home, "rg");
    home.commit(".");
    home.write("new.txt", "");
  };
  // LazyVim has other things on the keys of this tour.
  const modules = on(...features.filter((name) => name !== "lazyvim_keys"));
  const { home, editor: first } = await start(`Ice.icons = false\nIce.trust = true\n${modules}`, files, {
    prepare,
  });
  await first.quit();
  const editor = await home.open(["-n", "a.md", "a.lua"]);
  const glyphs = [];
  editor.grid.flush = () =>
    glyphs.push(
      ...editor
        .screen()
        .split("\n")
        .filter((line) => GLYPH.test(line)),
    );
  const tour = [
    ["", "☐ a", ":edit a.lua<CR>"],
    [" oo", /\[F\] named/, "q"],
    [" e", "new.txt", ""],
    [" m", "Search in this folder", "q e"],
    [" du", /run +in +over/, " du"],
    [" ts", "No tests found", " ts"],
    [" ff", "Find Files", "<C-c>"],
    [" ?", "[Help]", "<C-c>"],
    [" gg", "Untracked files", "q"],
    [" ", "+debug", "<Esc>"],
    ["o<C-u>nam", /named +Text/, "<Esc>u"],
    [" r", "Search:", "named"],
    ["", "1 matches in 1 files", ""],
  ];
  for (const [keys, wanted, leave] of tour) {
    await editor.keys(keys);
    await editor.sees(wanted);
    await editor.keys(leave);
    if (leave === "" || leave === "named") continue;
    await editor.poll("vim.bo.filetype .. vim.fn.mode()").toBe("luan");
    await editor.hintsReady();
  }
  expect([...new Set(glyphs)]).toEqual([]);
  await editor.expectClean();
});

upstream("indent guides follow what is typed, and are not set anew for a letter", async () => {
  const home = new Home({ plugins: true });
  const editor = await home.open([home.write("a.txt", "one\n    two\n")]);
  await editor.keys("jo<C-t>x");
  await editor.sees("│   │   x");
  await editor.lua("_G.sets = 0; require('ibl.hooks').register('ACTIVE', function() sets = sets + 1 return true end)");
  for (const letter of "abcdef") {
    await editor.keys(letter);
    await editor.lua("vim.wait(120)");
  }
  expect(await editor.get("sets")).toBeLessThan(2);
  await editor.keys("<CR>y");
  await editor.sees("│   │   y");
});
