// Testing and building by keys, with each real runner, on a small screen and below an odd folder.
import { expect, test } from "vitest";
import { DIAGNOSTICS, turnOn } from "../support/languages.ts";
import { MARKS, nextPlace, SMALL, told } from "../support/tasks.ts";
import { loops } from "./loops.ts";
import { FILE, goTo, serverHome } from "./support.ts";

const FOLDER = "my shöp";

test.each(loops)("$runner: the nearest test, all, the failed ones, and a file that is broken", async (loop) => {
  const { language, files, prepare, says, broken, builds, marks = "✓✗" } = loop;
  const below = Object.fromEntries(Object.entries(files).map(([path, text]) => [`${FOLDER}/${path}`, text]));
  const home = serverHome(below, `${turnOn(language)}Ice.modules.lsp.enabled = false\nIce.trust = true`, false);
  const [source, file] = [loop.source, loop.test].map((path) => `${home.project}/${FOLDER}/${path}`);
  home.git(".", "init");
  prepare?.(home, FOLDER);
  const editor = await home.open([], SMALL);

  await goTo(editor, file, "total(1)");
  await told(editor, ",t", /\S*[gG]ood has passed/);
  expect(await editor.get(MARKS)).toBe("✓");
  expect(await editor.get("vim.fn.winheight(0)")).toBeGreaterThanOrEqual(12);

  await told(editor, " ta", /1 of 2 tests has failed/);
  expect(await editor.get(MARKS)).toBe(marks);
  expect(await nextPlace(editor)).toContain("HERE");
  expect(await editor.get(DIAGNOSTICS)).toMatch(says);
  await told(editor, " tF", /\S*[bB]ad\S* has failed/);

  if (source !== file) {
    await goTo(editor, source, "total");
    await editor.keys(",s");
    await editor.poll(FILE).toBe(file);
    await editor.keys(",s");
    await editor.poll(FILE).toBe(source);
  }

  await editor.lua("vim.fn.append('$', ...) vim.cmd('silent write')", broken);
  for (const keys of builds ? [" tt", ",b"] : [" tt"]) {
    await goTo(editor, file, "total(1)");
    await told(editor, keys, /.* has failed/);
    expect(await editor.get(MARKS)).not.toContain("✓");
    expect(await nextPlace(editor)).toContain(broken);
  }
  await editor.expectClean();
});
