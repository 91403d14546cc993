import { expect, test } from "vitest";
import { Home } from "../support/home.ts";
import { expectOneNotice, noticesAbout, turnOn } from "../support/languages.ts";

const HINT = / is off\. Turn it on/;

async function hints(editor) {
  await editor.settle();
  return noticesAbout(editor, HINT);
}

test("a language that is off says once, ever, how to turn it on, and that works", async () => {
  const home = new Home();
  const first = await home.open(["a.c"]);
  await first.sees("Ice.modules.cpp.enabled = true");
  await first.command("edit b.cpp");
  await expectOneNotice(first, HINT);
  await first.expectClean();
  const [line] = /Ice\..*/.exec((await hints(first))[0]);

  const second = await home.open(["c.c"]);
  await second.command("edit page.html");
  await expectOneNotice(second, HINT);
  expect(await hints(second)).toEqual([expect.stringContaining("html is off")]);

  home.custom("init.lua", line);
  expect(await (await home.open()).get("require('floe').plan().allModules.cpp.enabled")).toBe(true);
});

test.each([
  ["is on", turnOn("go")],
  ["was switched off by the user", "Ice.modules.go.enabled = false"],
  ["has a server of the user's own", `Ice.lsp.mine = { cmd = { "mine" }, filetypes = { "go" } }`],
  ["has the hint switched off", "Ice.modules.language_hint.enabled = false"],
])("there is no hint for a language that %s", async (_, custom) => {
  expect(await hints(await new Home({ custom }).open(["main.go"]))).toEqual([]);
});

test("a preview or a headless run does not use the hint up", async () => {
  const home = new Home();
  const wait = "+autocmd User FloeReady quitall";
  expect(home.run(home.env.FLOE_NVIM, ["--headless", "main.go", wait]).stderr).not.toMatch(HINT);
  const editor = await home.open();
  await editor.command("new | setlocal buftype=nofile filetype=go");
  expect(await hints(editor)).toEqual([]);
  await editor.command("edit main.go");
  await expectOneNotice(editor, HINT);
});
