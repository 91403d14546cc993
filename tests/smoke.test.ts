import { expect } from "vitest";
import { Home, upstream } from "./support/home.ts";

upstream("the default editor starts themed, with no problem", async () => {
  const home = new Home({ plugins: true });
  home.write("notes.txt", "hello\n");
  const editor = await home.open(["notes.txt"]);
  await editor.sees(/NORMAL.*notes\.txt/);
  expect(await editor.get("vim.g.colors_name")).toMatch(/^tokyonight/);
  await editor.expectClean();
});
