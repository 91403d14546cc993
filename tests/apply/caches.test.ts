import { readdirSync, statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home } from "../support/home.ts";

test.each([
  ["after its header", 0],
  ["within its code", 20],
])("an entry of Neovim's loader cache that is cut off %s is passed over and rebuilt", async (_, kept) => {
  const home = new Home({ custom: "vim.g.answer = require('mine').answer" });
  home.custom("lua/mine.lua", "return {\n  answer = 42,\n}\n");
  const start = async () => {
    const editor = await home.open();
    expect(await editor.get("vim.g.answer")).toBe(42);
    await editor.expectClean();
    await editor.quit();
  };
  await start();
  const folder = join(home.dir, ".cache/nvim/luac");
  const files = readdirSync(folder).map((name) => join(folder, name));
  const own = files.find((file) => file.endsWith("mine.luac"));
  const { size } = statSync(own);
  for (const file of files) truncateSync(file, home.read(file, null).indexOf(0) + 1 + kept);
  await start();
  await start();
  expect(statSync(own).size).toBe(size);
});

test("the editor starts where no cache folder can be made", async () => {
  const home = new Home({ custom: "vim.g.ran = true" });
  home.write(join(home.dir, ".cache"), "a file in the way");
  const editor = await home.open([home.write("a.lua", "return 1\n")]);
  expect(await editor.get("vim.g.ran")).toBe(true);
  await editor.expectClean();
});
