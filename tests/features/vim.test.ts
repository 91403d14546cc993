// Vim's own commands give Vim's own results. The oracle is `nvim --clean`, and the only exceptions are the manual's.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect } from "vitest";
import { Home, root, upstream } from "../support/home.ts";
import { sampling } from "../support/seeds.ts";
import { commands, singleKeys } from "./vim_keys.ts";

const TEXT = `alpha Beta (gamma [delta 7] "zeta eta") theta.
  one {two 'three' <four>} five 41 été go
\tindented <b>tag</b> \`tick\` data. Next one.

{
  beta = call(1, (2, 3), "ta");
}
seven eight nine ten

last but one, with 009 and a zebra
the end
`;

/** What the manual's section lists in backticks, in the first column of its tables. */
const manual = readFileSync(join(root, "docs/editing.md"), "utf8").split("## Where it differs from Vim")[1];
const listed = [...manual.split("\n## ")[0].matchAll(/^\| (.*?) \|/gm)]
  .flatMap(([, cell]) => [...cell.matchAll(/`` (.+?) ``|`(.+?)`/g)])
  .map(([, padded, plain]) => padded ?? plain);
const options = listed.filter((name) => /^'\w+'$/.test(name)).map((name) => name.slice(1, -1));

const STATE = `
local rows = { "cursor " .. vim.fn.line(".") .. ":" .. vim.fn.col("."), "mode " .. vim.fn.mode(true) }
for name in ('"abm012-./'):gmatch(".") do
  local text = vim.fn.keytrans(vim.fn.getreg(name)):gsub("<Space>", " ")
  -- Neovim records a mark where it has looked ahead for an accent, and the last Escape may go with it.
  if name == "m" then text = text:gsub("<Ignore>", ""):gsub("<Esc>", "") end
  table.insert(rows, name .. " " .. vim.fn.getregtype(name) .. " " .. text)
end
return vim.list_extend(rows, vim.api.nvim_buf_get_lines(0, 0, -1, false))`;

/** A default Floe and a plain Neovim with the options that the manual lists. With `quick`, neither waits long for a key. */
async function pair(file, quick = true) {
  const home = new Home({ plugins: true, custom: quick ? `Ice.plugins["which-key"].opts.delay = 5` : undefined });
  const floe = await home.open([home.write(file, TEXT)]);
  const plain = await home.open(["--clean", "-n", home.write(`plain/${file}`, TEXT)], { ready: false });
  for (const name of options)
    await plain.lua("local k, v = ...; vim.o[k] = v", name, await floe.get("vim.o[...]", name));
  // Floe has a tab line.
  await plain.command(`resize ${await floe.get("vim.fn.winheight(0)")}`);
  // Without this, Neovim inserts what is typed ahead in one piece, and its last change starts elsewhere.
  for (const editor of [floe, plain]) await editor.command("autocmd InsertCharPre * :");
  if (quick) for (const editor of [floe, plain]) await editor.command("set timeoutlen=25");
  return [floe, plain];
}

let turn = 0;

async function finish(editor) {
  const mark = ++turn;
  await editor.keys(`<Esc><Cmd>let g:turn = ${mark}<CR>`);
  await expect.poll(() => editor.get("vim.g.turn"), { interval: 5 }).toBe(mark);
}

/** Types the keys into an editor that has forgotten the keys before, and returns how it stands then. */
async function play(editor, keys, pause) {
  await editor.lua(
    `vim.cmd("setlocal undolevels=-1 | silent edit! | execute 'normal! ix' | silent edit! | set undolevels<")
    vim.cmd("delmarks! | clearjumps")
    for name in ("abm0123456789-"):gmatch(".") do vim.fn.setreg(name, name == "m" and "" or "r" .. name, "v") end`,
  );
  await editor.keys(`gg0qmq@m:s/end/end/e<CR>5Gjma9Gmbgg0/a<CR>favjy2Gix<Esc>x3Gw`);
  await finish(editor);
  await sleep(10);
  if (pause === 0) await editor.keys(keys);
  for (const key of pause === 0 ? [] : singleKeys(keys)) await Promise.all([editor.keys(key), sleep(pause)]);
  await finish(editor);
  return editor.lua(STATE);
}

async function agree([floe, plain], keys, pause) {
  const [ours, vims] = await Promise.all([play(floe, keys, pause), play(plain, keys, 0)]);
  const only = (one, other) => JSON.stringify(one.filter((row, index) => row !== other[index]));
  expect(ours, `${keys}: Floe has ${only(ours, vims)}, Vim ${only(vims, ours)}`).toEqual(vims);
}

upstream.each([
  ["in one burst", 0, 150],
  ["with pauses", 40, 25],
])(
  "any of Vim's commands, typed %s, do what they do in Vim",
  async (_, pause, runs) => {
    const editors = await pair("notes");
    await fc.assert(
      fc.asyncProperty(commands, (keys) => agree(editors, keys.join(""), pause)),
      { ...sampling(21, runs), includeErrorInReport: true },
    );
    expect(await editors[0].problems()).toEqual([]);
  },
  600_000,
);

upstream("counts, registers and prefixes mean the same at the default timings, while the hints are open", async () => {
  const editors = await pair("notes.txt", false);
  const [floe] = editors;
  for (const keys of ["8GVk5ggd", 'v"b2gUu', 'vj"azy', "c2gex", "A<C-o>2gex", "v<C-d>y", "v<BS>g<Esc>d"])
    for (const pause of [0, 350]) await agree(editors, keys, pause);
  // Neovim looks ahead after the character of f, t and r.
  for (const keys of ["ct>if x", "dt>aa", 'fQ"ayy', "fQgUw", '"fdw"fp', "vrxif", "re\u0301", "qmct>ac<Esc>qu@m"])
    await agree(editors, keys, 0);
  // More prefixes than which-key takes for a loop; and a recording that passes through another buffer.
  await agree(editors, "gg0" + "g~l".repeat(61), 0);
  await agree(editors, ":new<CR>ia b<Esc><C-w>pqm<C-w>pgUU<C-w>pq<C-w>p:bd!<CR>", 60);
  for (const [keys, hint] of [
    ["g", "Comment"],
    ["vg", "Surround the selection"],
    ["d", "inside"],
    ["i<C-r>", "last yank"],
  ]) {
    // Keys that reach a busy editor together open no hints, so they are typed again.
    async function shown() {
      for (const key of singleKeys(keys)) await Promise.all([floe.keys(key), sleep(200)]);
      await sleep(keys === "d" ? 1800 : 600);
      const screen = floe.screen();
      await floe.keys("<Esc><Esc>");
      await finish(floe);
      return screen;
    }
    await expect.poll(shown).toMatch(new RegExp(hint, "i"));
  }
});

upstream("the manual lists every key and every option of editing that differs from Vim's", async () => {
  const home = new Home({ plugins: true });
  const editors = [await home.open(["a.txt"]), await home.open(["--clean", "a.txt"], { ready: false })];
  await editors[0].keys("ia<Esc>");
  await editors[0].settle();
  const [ours, vims] = await Promise.all(
    editors.map((editor) =>
      editor.lua(`local all = {}
      for name in pairs(vim.api.nvim_get_all_options_info()) do all["'" .. name .. "'"] = tostring(vim.o[name]) end
      for mode in ("nxoi"):gmatch(".") do
        for _, key in ipairs(vim.list_extend(vim.api.nvim_get_keymap(mode), vim.api.nvim_buf_get_keymap(0, mode))) do
          local own = not key.lhs:find("^ ") and not key.lhs:find("^<Plug>") and not (key.desc or ""):find("which%-key")
          if own then all[key.lhs] = (all[key.lhs] or "") .. mode .. (key.desc or key.rhs or "") end
        end
      end
      return all`),
    ),
  );
  const LOOK = `cursorline inccommand laststatus loadplugins modified packpath pumheight runtimepath shadafile showmode statusline
    showtabline tabline termguicolors updatetime winborder`;
  const known = [...listed, ...LOOK.split(/\s+/).map((name) => `'${name}'`)].map((name) =>
    name.replace(/(?<=<C-)./, (letter) => letter.toUpperCase()),
  );
  const differing = Object.keys(ours).filter((name) => ours[name] !== vims[name]);
  expect(differing).toContain("'ignorecase'");
  expect(differing.filter((name) => !known.includes(name))).toEqual([]);
});
