import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, root, upstream } from "../support/home.ts";

const read = (path) => readFileSync(join(root, path), "utf8");
const blocks = (path) => [...read(path).matchAll(/^```lua\n([^]*?)^```/gm)].map(([, code]) => code);
const STEPS = "docs/writing-a-module.md";

upstream("custom.example works", async () => {
  const home = new Home({ plugins: true });
  cpSync(join(root, "custom.example"), join(home.config, "lua/custom"), { recursive: true });
  const editor = await home.open();
  expect([
    await editor.mapping("<C-p>"),
    await editor.mapping("<Space>q"),
    await editor.get("vim.g.colors_name"),
  ]).toEqual(["Files", null, "kanagawa"]);
  await editor.keys(" No");
  await expect.poll(() => editor.lines()).toEqual(["# Journal"]);
  expect([await editor.get("vim.bo.textwidth"), await editor.mapping("<Space>Nf")]).toEqual([80, null]);
  await editor.keys(" Nv");
  await editor.lua("require('telescope')");
  await expect.poll(() => editor.mapping("<Space>Nf")).toBe("Search notes");
  await editor.expectClean();
});

test("the steps of the manual make the example module", () => {
  expect(blocks(STEPS).join("\n")).toBe(read("custom.example/modules/notes.lua").replace(/^--.*\n/, ""));
});

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];

for (const page of pages.filter((path) => path.endsWith(".md") && path !== STEPS && blocks(path).length > 0)) {
  upstream(`every Lua block of ${page} runs with no problem`, () => {
    const home = new Home({ plugins: true });
    for (const code of blocks(page)) {
      home.custom("init.lua", code);
      expect(home.floe("check").stdout, code).toBe("no problems\n");
    }
  });
}
