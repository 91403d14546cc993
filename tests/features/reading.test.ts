// What is on by default for reading code: folds, a symbol's uses, the place in the statusline, lists, linters, projects.
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectTyped, SMALL, startTypescript } from "../support/day.ts";
import { Home, upstream } from "../support/home.ts";
import { on, start } from "./support.ts";

const LUA = `local M = {}\n\nfunction M.greet(name)\n  local function inner()\n    return name -- name\n  end\n  return inner(name)\nend\n\nreturn M\n`;
const PYTHON =
  "class Shape:\n    def area(self):\n        a = 1\n\n        return a\n\n    def name(self):\n        pass\n";
const CLOSED = "{ vim.fn.foldclosed('.'), vim.fn.foldclosedend('.') }";
const MARKED = `vim.tbl_map(function(m) return m[2] + 1 .. ":" .. m[3] + 1 end,
  vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace("floe.uses"), 0, -1, {}))`;
const PLACE = "vim.fn.line('.') .. ':' .. vim.fn.col('.')";

upstream("folds are made by the first command that needs them, and zf stays Vim's", async () => {
  const files = {
    "a.lua": LUA,
    "b.py": PYTHON,
    "f.java": "void a()\n{\n    b();\n}\nvoid c(\n    int d\n) {\n    e();\n}\n",
    "c.py": PYTHON,
    "d.py": PYTHON,
    "e.py": `# vim: fdm=marker\n${PYTHON}`,
  };
  const { editor } = await start(`vim.o.modeline = true vim.keymap.set("n", "<F2>", "za")`, files, { size: SMALL });
  await editor.hintsReady();
  const UNUSED = ["folding.folds", "uses.marks", "statusline.symbols", "lint.linters", "projects.projects"];
  for (const name of UNUSED)
    expect(await editor.get(`package.loaded["floe.modules.features.${name}"] ~= nil`), name).toBe(false);
  async function expectFold(keys, lines) {
    await editor.keys(keys);
    await editor.poll(CLOSED, { message: keys }).toEqual(lines);
  }
  await expectFold("4Gzc", [4, 6]);
  await expectFold("zc", [3, 8]);
  await expectFold("zR", [-1, -1]);
  await expectFold("9Gzfj", [9, 10]);
  await expectFold("3Gzc", [3, 8]);
  // With no parser, a block's first line is in its fold.
  await expectFold(":edit b.py<CR>2G<F2>", [2, 5]);
  await expectFold("zo7Gzm", [7, 8]);
  await expectFold(":edit f.java<CR>zc", [1, 4]);
  await expectFold("5Gzc", [5, 9]);
  await expectFold(":edit c.py<CR>:foldclose<CR>", [1, 8]);
  await expectFold(":edit d.py<CR>3Gzfjzozc", [3, 4]);
  await editor.keys(":edit e.py<CR>zM");
  await editor.poll("vim.fn.expand('%') .. vim.wo.foldmethod").toBe("e.pymarker");
  await editor.expectClean();
});

test("what the user has set for folds and comments stays", async () => {
  const custom = `vim.o.foldmethod = "manual" vim.opt.formatoptions:remove("r")`;
  const { editor } = await start(custom, { "a.py": `# a\n${PYTHON}` }, { plugins: [] });
  await editor.keys("zMA<CR>b<Esc>");
  await editor.poll("{ vim.fn.getline(2), vim.wo.foldmethod }").toEqual(["b", "manual"]);
});

upstream("with no server: the same word is marked and reached, and the statusline has the place", async () => {
  const files = {
    "src/deep/a.lua": LUA,
    "a/very/long/way/down/into/the/tree/of/folders/%{mkdir(1)}.md": "# Top\n\n## Sub\n\ntext\n",
  };
  const { home, editor } = await start("vim.o.updatetime = 20", files, { size: SMALL });
  await editor.keys("5G^w");
  await editor.sees("src/deep/a.lua › M.greet › inner ");
  await editor.poll(MARKED).toEqual(["3:18", "5:12", "7:16"]);
  await editor.keys("2]u");
  await editor.poll(PLACE).toBe("7:16");
  await editor.sees(/a\.lua › M\.greet +lua/);
  await editor.keys("]u");
  await editor.poll(PLACE).toBe("3:18");
  await editor.keys("<C-o>^");
  await editor.poll(`{ ${PLACE}, ${MARKED} }`).toEqual(["7:3", []]);
  await editor.lua("vim.cmd.edit({ ..., magic = { file = false } })", Object.keys(files)[1]);
  await editor.keys("G");
  await editor.sees(/NORMAL +…\/.*folders\/%\{mkdir\(1\)\}\.md › Top › Sub +markdown/);
  expect(home.exists("1")).toBe(false);
  await editor.expectClean();
});

upstream("a server knows the uses and the enclosing symbol; the local leader is titled with the language", async () => {
  const { editor } = await startTypescript({ custom: "vim.o.updatetime = 20" });
  await editor.command(`edit src/shapes.ts | call setline(4, '  return "é😀" && square(side);')`);
  await editor.keys("4G$Fs");
  // The parameter of the same name, on line 7, is another symbol.
  await editor.poll(MARKED).toEqual(["3:22", "4:29"]);
  await editor.sees(/shapes\.ts.* › area/);
  await editor.keys("]u");
  await editor.poll(PLACE).toBe("3:22");
  await editor.hintsReady();
  await editor.keys(",");
  await editor.sees(/ \+TypeScript/);
});

const ENTER = [
  ["- a", "<CR>b", ["- a", "- b"]],
  ["  * [x] a", "<CR>b", ["  * [x] a", "  * [ ] b"]],
  ["9) a", "<CR>b<CR><CR>c", ["9) a", "10) b", "c"]],
  ["1. a\n   more\n2. c\n3. d", "<Up><End><Down><Down><Down><Up><CR>x", ["1. a", "   more", "2. c", "3. x", "4. d"]],
  ["1. a\n1. b", "<CR>x", ["1. a", "1. x", "1. b"]],
  ["1. a\n   - b", "<Down><End><CR><CR>c", ["1. a", "   - b", "2. c"]],
  ["> - a", "<CR><CR>b<CR><CR>c", ["> - a", "> b", "c"]],
  ["- ab", "<Left><CR>", ["- a", "- b"]],
  ["- a", "<Home><CR>", ["", "- a"]],
  ["- a", "<CR>b<Esc>.", ["- a", "- b", "- b"]],
  ["* * *", "<CR>b", ["* * *", "b"]],
  ["```\n- a", "<Down><End><CR>b", ["```", "- a", "b"]],
];

upstream.each([["blink"], ["native"], ["nvim-cmp"], [false]].map(([name]) => [`${name}`, name]))(
  "Enter continues lists and comments, and still splits a pair, with completion by %s",
  async (_, provider) => {
    const { editor } = await start(`Ice.roles.completion = ${JSON.stringify(provider)}`, { "a.md": "" });
    await editor.keys("i<Esc>");
    await editor.settle();
    async function expectAfter(text, keys, lines) {
      await editor.keys("<Esc>");
      await editor.poll("vim.fn.mode()").toBe("n");
      await editor.lua("vim.api.nvim_buf_set_lines(0, 0, -1, false, ...)", text.split("\n"));
      await expectTyped(editor, `ggA${keys}`, lines);
    }
    for (const row of ENTER) await expectAfter(...row);
    await editor.keys("<Esc>:edit! a.go<CR>");
    await expectAfter("// a", "<CR>b", ["// a", "// b"]);
    await expectAfter("func a() ", "{<CR>b", ["func a() {", "\tb", "}"]);
    await editor.keys("<Esc>:edit! a.py<CR>");
    await expectAfter("a = 1  # b", "<CR>c", ["a = 1  # b", "c"]);
    await expectAfter("    # a", "<CR>b", ["    # a", "    # b"]);
    await editor.expectClean();
  },
);

upstream(
  "a linter runs by default only by the project's own config, and nothing is said of a missing one",
  async () => {
    const home = new Home({
      plugins: true,
      custom: `${on("yaml", "docker")}Ice.modules.lsp.enabled = false Ice.modules.treesitter.enabled = false`,
    });
    home.program("yamllint", `cat >/dev/null; pwd >> "$HOME/calls"; echo 'stdin:1:1: [error] found (rule)'`);
    home.write("../.yamllint", "");
    home.commit(".", { "a.yaml": "a: 1\n" });
    home.commit("../second", { "b.yaml": "a: 1\n", ".yamllint": "", Dockerfile: "FROM a\n", ".hadolint.yaml": "" });
    const editor = await home.open(["a.yaml"]);
    await editor.command("write");
    await editor.settle();
    expect(await editor.get("require('floe').isLoaded('lint')")).toBe(false);
    await editor.command("edit ../second/Dockerfile");
    await editor.settle();
    await editor.command("edit b.yaml");
    await editor.poll("vim.tbl_map(function(d) return d.message end, vim.diagnostic.get(0))").toEqual(["found"]);
    expect((await editor.notices()).filter((line) => /lint/.test(line))).toEqual([]);
    expect(home.read("../calls")).not.toContain("project");
    expect(home.floe("doctor").stdout).not.toMatch(/yamllint|hadolint/);
    await editor.command("edit Dockerfile");
    await editor.keys(" ll");
    await editor.sees("hadolint is missing");
  },
);

upstream(
  "a session is saved with `sessions` off, survives quick edits, and puts its project in the picker",
  async () => {
    const home = new Home({ plugins: true });
    home.commit(".", { "a.txt": "", "b.txt": "", "c.txt": "", ".env": "", ".git/COMMIT_EDITMSG": "" });
    home.commit("../second", { "other.txt": "" });
    async function visit(args, cwd) {
      const editor = await home.open(args, { cwd });
      await editor.keys(":qall!<CR>");
      await editor.exited;
    }
    await visit(["-O", "a.txt", ".env", "b.txt"]);
    const folder = join(home.state, "floe/sessions");
    const saved = () => fs.readdirSync(folder).map((name) => fs.readFileSync(join(folder, name), "utf8"));
    const before = saved();
    expect(before.join()).not.toContain(".env");
    await visit(["c.txt", ".env", ".git/COMMIT_EDITMSG"]);
    expect(saved()).toEqual(before);

    fs.rmSync(join(home.state, "shada"), { recursive: true });
    const editor = await home.open(["other.txt"], { cwd: join(home.dir, "second"), ...SMALL });
    await editor.keys(" fp");
    await editor.sees(/~\/second[^]*> ~\/project|> ~\/project[^]*~\/second/);
    await editor.keys("<CR>");
    await editor.sees("c.txt");
    await editor.keys("c.txt");
    await editor.sees(/ 1 \/ \d/);
    await editor.keys("<CR>");
    await editor.poll("{ vim.fn.getcwd(), vim.fn.expand('%:t') }").toEqual([home.project, "c.txt"]);
    await editor.keys(" sr");
    await editor
      .poll("vim.tbl_map(function(b) return vim.fs.basename(b.name) end, vim.fn.getbufinfo({ buflisted = 1 }))")
      .toEqual(["a.txt", "b.txt"]);
    await editor.expectClean();
  },
);
