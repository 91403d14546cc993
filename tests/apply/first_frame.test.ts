import { expect } from "vitest";
import { Home, upstream } from "../support/home.ts";

const SOURCE = Array.from({ length: 400 }, (_, line) => `local value_${line} = { "text", ${line} } -- a note\n`).join(
  "",
);

for (const manager of ["lazy", "pack"]) {
  for (const files of [["a.lua"], ["a.lua", "b.lua"]]) {
    upstream(`under ${manager}, the first frame of ${files.join(" and ")} is the final look`, async () => {
      const home = new Home({
        plugins: true,
        custom: `Ice.manager = "${manager}"; Ice.lsp["lua-language-server"].enabled = false`,
      });
      home.commit(".", { "a.lua": SOURCE, "b.lua": "" });
      // The first start fills the caches, and the second uses them.
      for (let start = 0; start < 2; start++) {
        const editor = await home.open(files, { record: true });
        await editor.command("redraw!");
        await editor.settle();
        const first = editor.grid.frames.find((frame) => frame.text.includes("value_0"));
        expect(first.text).toBe(editor.screen());
        const colours = (cells) =>
          cells
            .slice(0, -1)
            .map((row) => row.map((cell) => `${cell.text.trim() && cell.foreground}/${cell.background}`).join());
        expect(colours(first.cells)).toEqual(colours(editor.grid.cells()));
        await editor.quit();
      }
    });
  }
}

upstream("before the first frame, nothing is spawned, searched for on PATH or loaded from a plugin", async () => {
  const home = new Home({ cold: true, plugins: true });
  home.commit(".", { "a.lua": SOURCE });
  await (await home.open(["a.lua"])).quit();
  const spy = home.write(
    `${home.base}/spy.lua`,
    `local calls = {}
     for owner, names in pairs({ [vim.uv] = { "spawn" }, [vim.fn] = { "executable", "exepath", "system", "jobstart" } }) do
       for _, name in ipairs(names) do
         local real = owner[name]
         owner[name] = function(...) table.insert(calls, name) return real(...) end
       end
     end
     vim.api.nvim_create_autocmd("UIEnter", { callback = function()
       _G.early = { calls = vim.deepcopy(calls), lsp = package.loaded["vim.lsp"] ~= nil, plugins = vim.o.runtimepath:find("pack/floe") ~= nil }
     end })`,
  );
  const editor = await home.open(["--cmd", `source ${spy}`, "a.lua"]);
  expect(await editor.get("early")).toEqual({ calls: [], lsp: false, plugins: false });
  await editor.poll("{ jit.status() == true, vim.fn.exists(':Lazy') }").toEqual([true, 2]);
});

upstream("a plugin or lazy.nvim itself can be used before the first frame", async () => {
  const home = new Home({
    plugins: true,
    custom: "Ice.modules.mine = { config = function() vim.g.count = require('lazy').stats().count end }",
  });
  const editor = await home.open();
  expect(await editor.get("vim.g.count > 20 and vim.fn.exists(':Tutor')")).toBe(2);
  home.custom("init.lua", "");
  const second = await home.open(["+Telescope builtin"]);
  await second.sees("Telescope Builtin");
  await second.expectClean();
});

upstream(":Floe profile shows phases, modules and plugins", async () => {
  const custom = "Ice.modules.slow = { setup = function() vim.uv.sleep(20) end }";
  const editor = await new Home({ plugins: true, custom }).open(["a.txt"], { height: 90 });
  await editor.command("Floe profile");
  await editor.sees(/ms +resolve[^]*ms +slow[^]*ms +gitsigns\.nvim/);
});

upstream(":help floe opens the manual", async () => {
  const editor = await new Home({ plugins: true }).open();
  await editor.command("help floe-keys");
  await editor.sees("The leader is Space");
});
