// Whatever is given to `vim.notify` is a notice.
import { expect, test } from "vitest";
import { Home } from "../support/home.ts";

test("long, many, failed and early notifications ask for no Enter, and stay in :messages", async () => {
  const home = new Home({ custom: `vim.notify("early\\n" .. ("word "):rep(40))` });
  const editor = await home.open([], { width: 80, height: 24 });
  await editor.lua(`for i = 1, 50 do vim.notify("number " .. i, vim.log.levels.WARN) end
    vim.notify({ 1 }, "error")
    vim.uv.new_timer():start(0, 0, function() vim.notify(("long "):rep(200) .. "end", vim.log.levels.ERROR) end)`);
  await editor.sees(/\(see[\s│]+:messages\)/);
  expect(await editor.nvim.mode).toEqual({ mode: "n", blocking: false });
  expect(await editor.messages()).toMatch(/early\nword[^]*number 1\n[^]*number 50\n\{ 1 \}\n(long ){200}end/);
});

test("the history has each notice whole, with its level, the latest first", async () => {
  const editor = await new Home().open([], { width: 80, height: 24 });
  await editor.lua(`vim.notify(("word "):rep(40)) vim.notify("two\\nlines", vim.log.levels.ERROR)`);
  await editor.sees(/│word word[^]*│two lines/);
  expect(await editor.nvim.mode).toEqual({ mode: "n", blocking: false });
  await editor.keys(" on");
  await editor.sees(/Notices[^]*\d\d:\d\d:\d\d error two *│\s*│ +lines[^]* info +word/);
  expect(editor.screen().match(/word/g)).toHaveLength(40);
  await editor.keys("q");
  await editor.poll("#vim.api.nvim_list_wins()").toBe(1);
});

test("a user's own wrapper is called, and with no screen or no holder it is Neovim's", async () => {
  const home = new Home({
    custom: `local notify = vim.notify
      vim.notify = function(text, ...) notify(text:upper(), ...) end`,
  });
  const editor = await home.open();
  await editor.lua(`require("floe").notice("wrapped")`);
  await editor.sees(/│FLOE: WRAPPED/);
  await editor.lua(`Ice.roles.notices = false vim.notify("plain")`);
  await editor.sees(/\nPLAIN\s*$/);
  const { stderr } = home.run(home.env.FLOE_NVIM, ["--headless", "+lua vim.notify('at once') os.exit()"]);
  expect(stderr).toContain("AT ONCE");
});
