import { expect, test } from "vitest";
import { debian, Home, upstream } from "../support/home.ts";

const KEYS = `vim.iter(require("floe").plan().keys)
  :filter(function(key) return key.mode == "n" and key.scope == "global" and vim.fn.maparg(key.lhs, "n") ~= "" end)
  :map(function(key) return key.lhs end)
  :totable()`;
/** One ends the editor, and the other needs a clipboard. */
const LEFT_OUT = ["<leader>q", "<leader>p"];
/** Answers whatever a key waits for, such as a motion or a letter, and leaves any picker. */
const BACK = "<Esc><Esc><Esc>";

async function pressEach(options) {
  const home = new Home(options);
  home.commit(".", { "a.lua": "local word = 1\nprint(word)\n" });
  const first = await home.open(["a.lua"]);
  const keys = (await first.get(KEYS)).filter((key) => !LEFT_OUT.includes(key));
  await first.quit();
  expect(keys.length).toBeGreaterThan(10);
  for (const key of keys) {
    const editor = await home.open(["-n", "a.lua"], { record: true });
    await editor.keys(key.replace("<leader>", " "));
    // A key that waits for another takes no request meanwhile, so there is nothing to wait on but time.
    await new Promise((done) => setTimeout(done, 300));
    await editor.keys(BACK);
    await editor.expectClean();
    expect(editor.grid.frames.map(({ text }) => text).join("\n"), key).not.toMatch(/Press ENTER|WARN/);
    await editor.quit();
  }
}

upstream("no default key ends in an error or a prompt", () => pressEach({ plugins: true }), 300_000);
debian("nor does one with Debian's plugins", () => pressEach({ system: true }), 300_000);
test("nor does one with no plugin", () => pressEach({}), 300_000);
