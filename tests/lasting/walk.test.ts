import { expect, test } from "vitest";
import { provided } from "../support/home.ts";
import { sampling } from "../support/seeds.ts";
import { defaultKeys, describe, leg, shrink } from "./walk/index.ts";
import { play } from "./walk/play.ts";
import { canJail, World } from "./walk/world.ts";

const walking = (name, body) =>
  test.skipIf(!provided.upstream || !canJail)(`[upstream] [unshare] ${name}`, body, 900_000);

walking("a random walk meets no error, prompt, hang or crash, and loses no text", async () => {
  const world = new World();
  const keys = await defaultKeys(world);
  const { seed: first, numRuns } = sampling(1, 4);
  for (let seed = first; seed < first + numRuns; seed++) {
    const fault = await leg(world, seed, keys);
    // On a busy machine keys may land elsewhere, so a fault counts once it has come again.
    const short = fault && (await shrink(world, fault, { tries: 30 }));
    if (short) expect.fail(describe(short, seed));
    if (fault) process.stderr.write(`It did not come again: ${describe(fault, seed)}`);
  }
});

/** What walks have found. */
const MENDED = {
  ":edit in a picker's prompt": ["ix<Esc>", " ff", ["wait"], "<C-\\><C-n>:e notes.md<CR>"],
  "a picker that closes at once": [" fc<Esc><Esc>"],
  "Ctrl-C at a question": ["ix<Esc>", " bd", "<C-c>", " bnix<Esc> bdy", "<C-c>"],
  "a jump in the command-line window": ["q:iabc abc<Esc>0", " jw", "a"],
  "a blame whose file is closed": [" ga", ["wait"], "<C-w>p:bd<CR>", ["resize", 90, 28], "<C-w>o"],
  "a blame of a new line, which is moved to a tab": ["G ga", ["wait"], "s", ["wait"], "<C-w>t", "<C-w>T", "j"],
  "a long title over a narrow window with 'linebreak'": [["resize", 45, 10], ":vs<CR>:e notes.md<CR>", " ?"],
  "the tab of an unsaved file that is gone": ["ix<Esc>:e notes.md<CR>", ["delete", "main.py"], ["wait"], " bh"],
  "a terminal from a float": [" ut", " ot"],
  "a list and a terminal with no room": [["resize", 40, 3], " xq", " ot"],
  "a second window of the tree": [" e", ["wait"], ":tab split<CR>", "G", "O"],
  "Neogit in a folder that moves": [" gg", ["wait"], ["move"], "<C-r>", ["wait"]],
  "Neovim's menu on five lines": [["resize", 47, 5], ":e a\\ b.txt<CR>", "<CR>A><Esc>", ["wait"], "A<C-n>"],
  "a file in Neogit's window": [" gg", ["wait"], "<C-r>:e notes.md<CR>", ["wait"]],
  "a blame that git has outdated": [" ga", ["wait"], ["checkout"], ["wait"], ["focus"], ["wait"], ["resize", 90, 28]],
  "a file in a list's window": [
    ":vimgrep /side/j *.py<CR>",
    " xq",
    ["wait"],
    "<C-w>jGi",
    ":e main.py<CR>",
    "j",
    ["wait"],
  ],
  "a review on three lines": [["resize", 59, 3], " gD", ["wait"]],
  "a list's entry past the end of its file": [
    ":vimgrep /print/j main.py<CR>",
    " xq",
    ["wait"],
    "<Cmd>lua vim.api.nvim_buf_set_lines(0, 1, -1, false, {})<CR><C-w>jG",
    "<CR>",
    ["wait"],
  ],
  ":edit in the replacer": [" r", ["wait"], "<Esc>:e<CR>", "<CR>"],
  "diagnostics past the end of a file that is not loaded": [
    "<Cmd>lua for _, file in ipairs({ 'main.py', 'page.html' }) do vim.diagnostic.set(vim.api.nvim_create_namespace('a'), vim.fn.bufadd(file), { { lnum = 5, col = 0, message = 'a' } }) end<CR>",
    ["empty", "page.html"],
    ":e page.html<CR>",
  ],
};

walking("the steps that once led to a fault no longer do", async () => {
  const world = new World({ served: false });
  for (const [name, steps] of Object.entries(MENDED)) {
    const fault = await play(world, steps);
    expect.soft(fault && describe(fault), name).toBeUndefined();
  }
});

const INJECTED = [
  ["<F2>", `vim.schedule(function() error("injected") end)`, /^error: .*injected/],
  ["<F3>", `vim.notify(select(2, pcall(function() return (nil).x end)))`, /^error: .*attempt to index/],
  ["<F4>", `vim.api.nvim_echo({ { "one\\ntwo" } }, false, {})`, /^prompt: two/],
  ["<F5>", `vim.uv.sleep(1e6)`, /^hang/],
  ["<F10>", `vim.wait(1e6)`, /^hang/],
  ["<F6>", `vim.uv.kill(vim.fn.getpid(), 9)`, /^crash/],
  ["<F7>", `vim.fn.writefile({}, "notes.md")`, /^lost: a file changed/],
  ["<F8>", `vim.cmd("qall!")`, /^lost: unsaved/],
  ["<F9>", `vim.cmd("bwipeout!")`, /^lost: unsaved/],
];

walking("it catches each kind of fault, and shrinks the steps to those that it needs", async () => {
  const mappings = INJECTED.map(([key, code]) => `vim.keymap.set("n", "${key}", function() ${code} end)\n`);
  const world = new World({ custom: mappings.join(""), served: false });
  let fault;
  for (const [key, , message] of INJECTED) {
    fault = await play(
      world,
      ["j", "ix<Esc>", ["resize", 90, 30], key, "k"],
      message.test("hang") ? { patience: 1000 } : {},
    );
    expect(String(fault?.message), key).toMatch(message);
  }
  expect(describe(await shrink(world, fault), 7)).toContain(
    `Seed 7, 2 steps: npm run walk -- --replay '["ix<Esc>","<F9>"]'`,
  );
  expect(await play(world, ["ix<Esc>", " bd", "n", ":e notes.md<CR>ix<Esc>", " w", " q"])).toBeUndefined();
});
