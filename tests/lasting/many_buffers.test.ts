import fc from "fast-check";
import { expect } from "vitest";
import { Home, upstream } from "../support/home.ts";
import { sampling } from "../support/seeds.ts";

const nameOf = (number) => (number % 5 === 4 ? `part${number}/index.txt` : `${"n".repeat(number % 23)}${number}.txt`);
const names = (count) => Array.from({ length: count }, (_, number) => nameOf(number));

const STEPS = [
  (n) => `${n + 1}bnext`,
  () => "bprevious",
  (n) => `edit new${n}/index.txt`,
  () => "call setline(1, 'changed')",
  () => "set nomodified",
  () => "bdelete!",
  (n) => `silent! bdelete! ${n + 1}`,
  (n) => `silent! file renamed${n}.md`,
  (n) => `set columns=${40 + 3 * n}`,
  () => "only | vsplit | bnext",
  () => "only | new | setlocal nobuflisted buftype=nofile bufhidden=wipe",
  (n) =>
    `lua vim.diagnostic.set(vim.api.nvim_create_namespace('test'), 0, { { lnum = 0, col = 0, message = '${n}' } })`,
  ...["TogglePin", "MoveNext", "MovePrev", "SortByExtension", "CycleNext"].map(
    (name) => () => `silent! BufferLine${name}`,
  ),
];

const OPTIONS = "Ice.plugins.bufferline.opts.options";

upstream.each([
  ["as it comes", ""],
  [
    "with numbers, diagnostics and groups",
    `${OPTIONS}.numbers, ${OPTIONS}.diagnostics, ${OPTIONS}.tab_size = "ordinal", "nvim_lsp", 0
     ${OPTIONS}.groups = { items = { { name = "changed", matcher = function(tab) return tab.modified end } } }`,
  ],
])("the tabs are those that bufferline draws by itself, %s", async (_, custom) => {
  const open = async (more) => {
    const editor = await new Home({ plugins: true, custom: `${custom}\n${more}` }).open(["-n", ...names(50)]);
    await editor.command("set noconfirm");
    return editor;
  };
  const editors = await Promise.all(["", "Ice.modules.buffer_tabs.actions.many = false"].map(open));
  const { seed, numRuns } = sampling(25, 60);
  const steps = fc.sample(fc.tuple(fc.constantFrom(...STEPS), fc.nat(49)), { seed, numRuns });
  for (const command of steps.map(([step, number]) => step(number))) {
    const draw = "vim.cmd(...) return (nvim_bufferline())";
    const [ours, theirs] = await Promise.all(editors.map((editor) => editor.lua(draw, command)));
    expect(ours, command).toBe(theirs);
  }
});

upstream("among 300 buffers, a switch works only on what is shown", async () => {
  const editor = await new Home({ plugins: true }).open(["-n", ...names(300)]);
  await editor.command("buffer 150");
  await editor.sees("part149/index.txt");
  await editor.settle();
  const described = await editor.lua(`
    local model, calls = require("bufferline.models").Buffer, 0
    local new = model.new
    model.new = function(...) calls = calls + 1 return new(...) end
    vim.cmd("bnext")
    nvim_bufferline()
    return calls`);
  expect(described).toBeGreaterThan(3);
  expect(described).toBeLessThan(40);

  await editor.lua("for _ = 1, 20 do vim.cmd('bnext') end");
  expect(await editor.get("vim.tbl_count(require('which-key.buf').bufs)")).toBeLessThan(10);

  // The tabs that are shown have letters, though there are more buffers than letters.
  await editor.keys(" bp");
  const FIRST = /^[^\n]*? ([a-z]) +(\S+\.txt)/;
  await editor.sees(FIRST);
  const [, letter, name] = FIRST.exec(editor.screen());
  await editor.keys(letter);
  await editor.poll("vim.fn.expand('%:.')").toContain(name);
  await editor.expectClean();
});

upstream(
  "after a commit, git is asked only about the files that are shown, and about the others when they are",
  async () => {
    const home = new Home({ plugins: true });
    home.commit(".", { "a.txt": "a\n", "b.txt": "b\n" });
    for (const file of ["a.txt", "b.txt"]) home.write(file, "changed\n");
    const editor = await home.open(["b.txt"]);
    await editor.poll("vim.b.gitsigns_status").toBe("~1");
    await editor.command("edit a.txt");
    await editor.poll("vim.b.gitsigns_status").toBe("~1");
    await editor.lua(`local spawn = vim.uv.spawn
    _G.asked = ""
    vim.uv.spawn = function(name, options, done)
      asked = asked .. table.concat(options.args, " ")
      return spawn(name, options, done)
    end`);
    home.git(".", "switch", "--quiet", "--create", "elsewhere");
    home.commit(".");
    await editor.poll("vim.b.gitsigns_status").toBe("");
    await editor.sees(/NORMAL .*elsewhere/);
    expect(await editor.get("asked")).not.toContain("b.txt");
    await editor.command("edit b.txt");
    await editor.poll("vim.b.gitsigns_status").toBe("");
  },
);
