import { expect, test } from "vitest";
import { Home } from "../support/home.ts";

test("placesOf follows locals, loops, returned tables and required files, in running order", async () => {
  const home = new Home({
    custom: `local tree = Ice.plugins["nvim-tree"]
      tree.opts.view.width = 40
      for _, name in ipairs({ "go", "zig" }) do
        Ice.modules[name].enabled = false
      end
      require("custom.more")
      Ice.modules.mine.description = "Later"
      local function unrelated(tree) tree.opts = {} end
      -- Ice.modules.go.enabled = true
      Ice.ft:set("text", function() end)`,
  });
  home.custom("more.lua", "\nIce.modules.go.enabled = false");
  home.custom("modules/mine.lua", 'local M = {}\nM.description = "Mine"\nfunction M.setup() end\nreturn M');
  home.custom("plugins/two.lua", 'return {\n{ "a/one", enabled = false },\n{ "a/two",\nenabled = false },\n}');
  const editor = await home.open();
  const places = async (...path) =>
    (await editor.lua("return require('floe.check.locate').placesOf(...)", path)).map(
      ({ file, line }) => `${file.split("/custom/")[1]}:${line}`,
    );
  expect(await places("plugins", "nvim-tree")).toEqual(["init.lua:2"]);
  expect(await places("modules", "go")).toEqual(["init.lua:4", "more.lua:2"]);
  expect(await places("modules", "mine", "description")).toEqual(["modules/mine.lua:2", "init.lua:7"]);
  expect(await places("modules", "mine", "setup")).toEqual(["modules/mine.lua:3"]);
  expect(await places("plugins", "two", "enabled")).toEqual(["plugins/two.lua:4"]);
  expect(await places("ft", "text")).toEqual(["init.lua:10"]);
  expect(await places("modules", "python")).toEqual([]);
});
