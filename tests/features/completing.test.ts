import { expect, test } from "vitest";
import { start } from "./support.ts";
import { upstream } from "../support/home.ts";
import { pause } from "../support/day.ts";

test("the command line completes as it is typed, keeps its history keys, and runs nothing meanwhile", async () => {
  const { home, editor } = await start("", { "a.txt": "", "alpine.txt": "" }, { plugins: [] });
  await editor.keys(":echo 1<CR>:echo 2<CR>");
  await editor.keys(":edit alp");
  await editor.sees("alpine.txt");
  expect(await editor.get("vim.fn.getcmdline()")).toBe("edit alp");
  await editor.keys("<Tab><CR>");
  await editor.poll("vim.fn.expand('%')").toBe("alpine.txt");
  await editor.keys(":ech");
  await editor.sees("echoerr");
  for (const line of ["echo 2", "echo 1"]) {
    await editor.keys("<Up>");
    await editor.poll("vim.fn.getcmdline()").toBe(line);
  }
  await editor.keys("<C-u>edit `touch mark`");
  await editor.poll("vim.fn.getcmdline()").toBe("edit `touch mark`");
  await pause(200);
  expect(home.exists("mark")).toBe(false);
});

upstream("under noice, the command line's menu waits until that is drawn", async () => {
  const custom = `Ice.plugins.mine = { "folke/noice.nvim", opts = {}, dependencies = "MunifTanjim/nui.nvim" }
    vim.keymap.set("n", "<F2>", ":edit ")`;
  const prepare = (home) => home.link(["noice.nvim"]);
  const { editor } = await start(custom, { "a.txt": "", "alpine.txt": "" }, { prepare });
  await editor.poll("require('noice.config').is_running()").toBe(true);
  for (const [keys, item] of [
    ["<F2><Esc><F2><Esc>:ech", "echoerr"],
    ["<Esc><F2><Esc><F2>al", "alpine.txt"],
    ["<Esc>/a<Esc>:<Esc>:setl", "setlocal"],
  ]) {
    await editor.keys(keys);
    await editor.sees(item);
  }
  await editor.keys("<Tab>");
  await editor.poll("vim.fn.getcmdline()").toBe("setlocal");
  await editor.keys("<C-c>");
  await editor.settle();
  expect(await editor.get("#require('noice.message.manager').get({ error = true }, { history = true })")).toBe(0);
});
