// A user can write any module that Floe ships: they use only what the manual lists, and all of that is there.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, provided, root } from "../support/home.ts";

const manual = readFileSync(join(root, "docs/api.md"), "utf8");
const documented = [...manual.matchAll(/^(?:\| `|## )([\w.]+)/gm)].map(([, name]) => name);

test("each name of the manual is in a running editor, and in the annotations", async () => {
  const editor = await new Home().open();
  const missing = await editor.get(
    `vim.tbl_filter(function(name) return loadstring("return require('floe')." .. name)() == nil end, ...)`,
    documented,
  );
  expect(missing).toEqual([]);
  expect(documented).toEqual(expect.arrayContaining(["tools", "tools.find", "isTrusted"]));
  const annotations = readFileSync(join(root, "lua/floe/annotations/floe.lua"), "utf8");
  expect(documented.filter((name) => !new RegExp(`floe\\.${name}[ (]`).test(annotations))).toEqual([]);
});

test("the compiled modules reach Floe only by those names", () => {
  const folder = join(root, "lua/floe/modules");
  const used = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".lua"))
    .flatMap((file) => {
      const text = readFileSync(join(folder, file), "utf8");
      const files = [...text.matchAll(/(?:require|use)\(["'](floe\.(?!modules\.|api["']|lualib_bundle)[\w.]+)["']\)/g)];
      const names = [...text.matchAll(/____api\.(\w+)|require\(["']floe["']\)\.(\w+)/g)];
      return [...files, ...names].map(([, one, other]) => one ?? other);
    });
  expect(used.length).toBeGreaterThan(300);
  expect([...new Set(used)].filter((name) => !documented.includes(name))).toEqual([]);
});

test("`yields` still switches what has other names now", async () => {
  const custom = `Ice.modules.mine = { yields = true, requires = "tree" }
    Ice.modules.tree.enabled = false
    Ice.modules.git_ui.yields = false
    Ice.plugins.own = { "NeogitOrg/neogit" }`;
  const editor = await new Home({ custom }).open();
  const on = "{ require('floe').plan().allModules.mine.enabled, require('floe').plan().allModules.git_ui.enabled }";
  expect(await editor.get(on)).toEqual([false, true]);
  expect(await editor.problems()).toEqual([]);
});

test("a notice is shown once for its subject: in one editor, or for good", async () => {
  const home = new Home();
  async function shown() {
    const editor = await home.open();
    await editor.lua(`for _, text in ipairs({ "first", "second" }) do
      require("floe").noticeOnce("mine here", text .. " here")
      require("floe").noticeOnce("mine ever", text .. " ever", "info", true)
    end`);
    await editor.settle();
    return (await editor.notices()).join().match(/(first|second) \w+/g);
  }
  home.run(provided.nvim, ["--headless", "+lua require('floe').noticeOnce('mine ever', 'unseen', 'info', true)", "+q"]);
  expect(await shown()).toEqual(["first here", "first ever"]);
  expect(await shown()).toEqual(["first here"]);
});
