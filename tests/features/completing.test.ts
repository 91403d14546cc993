import { expect, test } from "vitest";
import { start } from "./support.ts";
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
