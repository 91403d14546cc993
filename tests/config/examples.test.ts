import { expect } from "vitest";
import { fixture } from "../support/fixtures.ts";
import { Home, npmTools, upstream } from "../support/home.ts";

upstream("every line of a custom file in IceNvim's style takes effect", async () => {
  const home = new Home({ plugins: true, path: [npmTools], custom: fixture("ice_style.lua") });
  home.program("lua-language-server", `touch "${home.base}/lua-server-ran"`);
  home.commit("inner", {
    "a.py": "def double(number):\n    return number * 2\n\n\ndouble(1)\n",
    "b.lua": "return 1\n",
  });
  const editor = await home.open(["inner/a.py"]);

  expect(await editor.mapping(";ff")).toBe("Files");
  expect(await editor.mapping("<Space>ff")).toBeNull();
  expect(await editor.get("vim.o.relativenumber")).toBe(false);
  expect(await editor.get("{ vim.g.colors_name, vim.o.background }")).toEqual(["morning", "light"]);
  expect(await editor.mapping("\\")).toBeNull();
  expect([await editor.mapping(";W"), await editor.mapping(";W", "x")]).toEqual(["write all", "write all"]);

  // Only strict mode objects to a parameter with no type.
  await editor.poll("vim.inspect(vim.diagnostic.get(0))").toContain("reportMissingParameterType");
  expect(await editor.get("vim.fn.maparg(';lk', 'n', false, true).callback == vim.lsp.buf.signature_help")).toBe(true);
  expect(await editor.get("vim.fn.maparg(';lk', 'n', false, true).buffer")).toBe(1);
  await editor.keys("Godoub");
  await editor.poll("package.loaded['blink.cmp'] and require('blink.cmp').is_menu_visible()").toBe(true);
  await editor.keys("<C-y>");
  await editor.poll("vim.api.nvim_get_current_line()").toMatch(/^double/);
  await editor.keys("<Esc>;W");
  await expect.poll(() => home.read("inner/a.py")).toMatch(/double\(1\)\ndouble/);

  await editor.command("edit inner/b.lua");
  await editor.settle();
  expect(home.exists(`${home.base}/lua-server-ran`)).toBe(false);
  expect(await editor.mapping(";lk")).toBeNull();
  expect(await editor.get("vim.fn.getcwd()")).toBe(home.project);
  expect(
    await editor.get("{ vim.fn.exists(':BufferLinePick'), pcall(require, 'bufferline') }").then((r) => r.slice(0, 2)),
  ).toEqual([0, false]);
  expect(await editor.mapping(";bp")).toBeNull();
  expect(await editor.get("require('hop').opts.hint_position == require('hop.hint').HintPosition.MIDDLE")).toBe(true);

  await editor.command("edit notes.txt");
  expect(await editor.get("{ vim.bo.textwidth, vim.wo.linebreak }")).toEqual([66, true]);
  await editor.command("edit COMMIT_EDITMSG");
  expect(await editor.get("vim.wo.colorcolumn")).toBe("73");
  await editor.keys(";e");
  await editor.poll("{ vim.bo.filetype, vim.api.nvim_win_get_width(0) }").toEqual(["NvimTree", 44]);
  await editor.expectClean();
});

upstream("every line of a user's module takes effect", async () => {
  const home = new Home({ plugins: true, custom: `Ice.modules.save_counter.settings.label = "Writes"` });
  home.custom("modules/save_counter.lua", fixture("save_counter.lua"));
  home.commit(".", { "notes.txt": "one\n" });
  const editor = await home.open(["notes.txt"]);

  await editor.command("write | normal! Atwo");
  await editor.command("write");
  expect(await editor.get("Ice.modules.save_counter.exports.count()")).toBe(2);
  await editor.hintsReady();
  await editor.keys(" ");
  await editor.sees(/i ➜ \+info/);
  await editor.keys("i");
  await editor.sees("Count saves");
  await editor.keys("s");
  await editor.sees("Writes: 2");

  expect(await editor.mapping("<Space>ic")).toBeNull();
  await editor.lua("require('telescope')");
  expect(await editor.mapping("<Space>ic")).toBe("Changed files");
  await editor.keys(" ic");
  await editor.sees(/Git Status[^]*notes\.txt/);
  await editor.expectClean();
});
