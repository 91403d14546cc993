// Every way to a file, against `:edit`: the same window, and the same treatment of a swap file.
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { addPrograms, on } from "../features/support.ts";
import { Home, npmTools, provided } from "../support/home.ts";

const withTools = test.skipIf(!provided.upstream || !provided.debianTools || !provided.debianFzf);
const QUESTION = /\[O\]pen Read-Only/;
const NAME = "vim.fn.expand('%:t')";
const PANELS = `vim.iter(vim.api.nvim_tabpage_list_wins(0)):filter(function(w)
  return vim.bo[vim.fn.winbufnr(w)].buftype == "terminal" or vim.wo[w].winfixbuf
end):map(vim.fn.winbufnr):totable()`;

const list = (editor, ...files) =>
  editor.lua(
    "vim.fn.setqflist(...)",
    files.map((filename) => ({ filename, lnum: 1, text: "here" })),
  );

async function pick(editor, keys, file) {
  await editor.keys(keys);
  await editor.poll("vim.fn.mode()").toMatch(/[it]/);
  await editor.sees(/\d+ ?\/ ?\d+/);
  await editor.keys(file);
  await editor.sees(/ 1 ?\/ ?\d+/);
  await editor.keys("<CR>");
}

async function inTree(editor, file) {
  await editor.keys(" e");
  await editor.poll(`vim.bo.buftype ~= "terminal" and vim.fn.search([[${file}]], "cw") > 0`).toBe(true);
  await editor.keys("<CR>");
}

async function click(editor, text, times = 1) {
  await editor.sees(text);
  const rows = editor.grid
    .cells()
    .map((row) => row.map((cell) => (cell.text?.length === 1 ? cell.text : " ")).join(""));
  const row = rows.findIndex((each) => each.includes(text));
  // Neovim counts the clicks on one cell, also those of an earlier turn.
  const column = rows[row].indexOf(text) + (text.startsWith("dead") ? 2 : 1);
  for (const action of Array(times).fill(["press", "release"]).flat())
    await editor.nvim.request("nvim_input_mouse", ["left", action, "", 0, row, column]);
}

/** Puts the cursor on a file's function, in the window with 'winfixbuf'. */
async function onUse(editor, file) {
  await editor.command(`1wincmd w | call search('import \\zsin_${file.slice(0, -3)}')`);
  await editor.poll("#vim.lsp.get_clients({ bufnr = 0 })").toBe(1);
}

/** Each starts in the terminal, unless it has to be elsewhere. */
const PICKER_AND_TREE = {
  "the picker's files": (editor, file) => pick(editor, " ff", file),
  "the picker's buffers": async (editor, file) => (await editor.command(`badd ${file}`), pick(editor, " fb", file)),
  "the tree": inTree,
};

const OTHERS = {
  gd: async (editor, file) => (await onUse(editor, file), editor.keys("gd")),
  references: async (editor, file) => (await onUse(editor, file), pick(editor, "grr", `${file} def`)),
  "a server's showDocument": (editor, file) =>
    editor.lua(
      `local client, method = vim.lsp.get_clients()[1], "window/showDocument"
      local asked = { uri = vim.uri_from_fname(vim.fs.abspath(...)), takeFocus = true }
      client.handlers[method](nil, asked, { client_id = client.id, method = method })`,
      file,
    ),
  "Enter in the quickfix list": async (editor, file) => (await list(editor, file), editor.keys(":copen<CR><CR>")),
  async "a double click in the quickfix list"(editor, file) {
    await list(editor, file);
    await editor.command("botright copen 3");
    await click(editor, `${file}|1`, 2);
  },
  "]q": async (editor, file) => (await list(editor, "main.py", file), editor.keys("]q")),
  async "[q"(editor, file) {
    await list(editor, file, "main.py");
    await editor.lua("vim.fn.setqflist({}, 'a', { idx = 2 })");
    await editor.keys("[q");
  },
  async trouble(editor, file) {
    await list(editor, file);
    await editor.command("Trouble qflist open focus=true");
    await editor.poll("vim.bo.filetype == 'trouble' and vim.fn.search('here', 'cw') > 0").toBe(true);
    await editor.keys("<CR>");
  },
  async "the task pane"(editor, file) {
    await editor.lua(
      `require("floe").tasks.start({ folder = vim.fn.getcwd(), commands = { { "echo", ... .. ":1:1: error: no" } } }, ...)`,
      file,
    );
    await editor.sees("passed after");
    await editor.lua("vim.fn.win_gotoid(require('floe.tasks.pane').paneWindow())");
    await editor.keys("gg<CR>");
  },
  async "gf in a terminal"(editor, file) {
    await editor.lua("vim.fn.chansend(vim.bo.channel, 'echo see ' .. ... .. '\\n')", file);
    await editor.poll(`vim.fn.search([[^see \\zs${file}]], "cw") > 0`).toBe(true);
    await editor.keys("gf");
  },
  async "gf in the agent"(editor, file) {
    await editor.keys(" aa");
    await editor.poll("vim.b.floe_agent ~= nil and vim.fn.mode()").toBe("t");
    await editor.keys(`${file}<CR><C-\\><C-n>`);
    await editor.poll(`vim.fn.mode() == "n" and vim.fn.search([[${file}]], "cw") > 0`).toBe(true);
    await editor.keys("gf");
  },
  async "a pin"(editor, file, home) {
    const id = await editor.get("vim.fn.sha256(vim.fn.getcwd()):sub(1, 32)");
    home.write(join(home.state, `floe/pins/${id}.json`), JSON.stringify({ version: 1, files: [file] }));
    await editor.keys(" h<CR>");
  },
  "a click on a tab": async (editor, file) => (
    await editor.command(`badd ${file} | redrawtabline`),
    click(editor, file)
  ),
  async "the next tab"(editor, file) {
    await editor.command(`badd ${file} | redrawtabline`);
    await editor.sees(file);
    await editor.keys(" bl");
  },
};

/** Leaves each `live` file open in another editor, and each `dead` one with the swap file of a crash. */
async function addSwapFiles(home, names) {
  for (const kind of ["live", "dead"]) {
    const other = await home.open(["--clean"], { ready: false });
    for (const name of names.filter((each) => each.startsWith(kind)))
      await other.command(`edit ${name} | call append(1, '# unsaved') | silent preserve`);
    if (kind === "dead") await (other.process.kill("SIGKILL"), other.exited);
  }
}

/** Waits until the file is open, answers the question if it is due, and returns what the user has been told. */
async function outcome(editor, file) {
  if (file.startsWith("dead")) await answer(editor, "e");
  await editor.poll(NAME).toBe(file);
  if (file.startsWith("live")) await expect.poll(() => editor.messages()).toMatch("W325");
  await editor.poll("vim.fn.mode(true)").toBe("n");
  const state = await editor.get(
    `{ vim.fn.win_getid(), vim.bo.filetype, vim.bo.readonly, vim.bo.modified, vim.bo.buflisted, vim.fn.swapname("%"):sub(-3), vim.fn.undotree().seq_last }`,
  );
  return [...state, (await editor.messages()).match(/\b[EW]\d+:|traceback/g)];
}

async function answer(editor, key) {
  await editor.sees(QUESTION);
  await editor.keys(key);
  await expect.poll(() => editor.screen()).not.toMatch(QUESTION);
}

const SIZE = { width: 140, height: 50 };

withTools.each([
  ["telescope", "nvim-tree", { ...PICKER_AND_TREE, ...OTHERS }],
  ["snacks", "neo-tree", PICKER_AND_TREE],
  ["fzf-lua", "oil", PICKER_AND_TREE],
])(
  "[upstream] [debian] with %s and %s, each way to a file is as :edit",
  async (picker, tree, ways) => {
    const custom = `Ice.roles.picker, Ice.roles.tree, Ice.trust, Ice.icons = "${picker}", "${tree}", true, false
      ${on("pinned_files", "agent", ...(ways.gd ? ["python"] : []))}Ice.modules.agent.settings.command = { "cat" }`;
    const home = new Home({ plugins: true, custom, path: [npmTools] });
    fs.symlinkSync(join(provided.debianFzf, "usr/bin/fzf"), join(home.bin, "fzf"));
    const rows = [
      ["oracle", (editor, file) => editor.keys(`:2wincmd w<CR>:edit ${file}<CR>`)],
      ...Object.entries(ways),
    ];
    const fileFor = (kind, index) => `${kind}_${(index + 10).toString(36)}${index + 10}.py`;
    const names = rows.flatMap((_, index) => ["live", "dead"].map((kind) => fileFor(kind, index)));
    const stems = names.map((name) => name.slice(0, -3));
    for (const stem of stems) home.write(`${stem}.py`, `def in_${stem}(): pass\n`);
    home.commit(".", { "fixed.py": stems.map((stem) => `from ${stem} import in_${stem}\n`).join(""), "main.py": "" });
    const editor = await home.open(["fixed.py"], SIZE);
    await addSwapFiles(home, names);
    // The third window could take a file too, but the second was used later.
    await editor.command("setlocal winfixbuf | vsplit main.py | vsplit main.py | wincmd p | ToggleTerm");
    const [terminal, layout] = await editor.get("{ vim.fn.win_getid(), vim.api.nvim_list_wins() }");
    const panels = await editor.get(PANELS);
    const wanted = {};
    for (const [index, [way, go]] of rows.entries()) {
      for (const kind of ["live", "dead"]) {
        const file = fileFor(kind, index);
        await editor.keys(`<C-\\><C-n>:messages clear | 2wincmd w | call win_gotoid(${terminal})<CR><C-\\><C-n>`);
        await editor.settle();
        await editor.keys("<C-\\><C-n>");
        const got = await go(editor, file, home)
          .then(() => outcome(editor, file))
          .catch((error) => expect.fail(`${way}, ${kind}: ${error.message}\n${editor.screen()}`));
        expect(got, `${way}, ${kind}`).toEqual((wanted[kind] ??= got));
        await editor.lua(
          `local floe, kept = require("floe"), ...
          vim.cmd("buffer main.py | bwipeout #")
          floe.role("tree").close()
          floe.dismissNotices()
          for _, w in ipairs(vim.api.nvim_list_wins()) do
            if not vim.list_contains(kept, w) then pcall(vim.api.nvim_win_close, w, true) end
          end`,
          layout,
        );
        expect(await editor.get(PANELS), way).toEqual(panels);
      }
    }
    expect(wanted.live).toEqual([layout[1], "python", false, false, true, "swo", 0, ["W325:"]]);
  },
  300_000,
);

withTools(
  "[upstream] [debian] each answer about a crash's swap file holds after gd, and a rename names it",
  async () => {
    const home = new Home({ plugins: true, custom: `Ice.trust = true\n${on("python")}`, path: [npmTools] });
    const stems = ["dead_q", "dead_a", "dead_o", "dead_r", "dead_d", "dead_x", "live_x"];
    for (const stem of stems) home.write(`${stem}.py`, `\n\ndef in_${stem}(): pass\n`);
    home.commit(".", { "main.py": stems.map((stem) => `from ${stem} import in_${stem}\n`).join("") });
    const editor = await home.open(["main.py"], SIZE);
    await addSwapFiles(
      home,
      stems.map((stem) => `${stem}.py`),
    );
    const STATE = `{ ${NAME}, vim.bo.readonly, vim.fn.search("unsaved", "n") > 0, #vim.fn.getbufinfo({ buflisted = 1, bufloaded = 1 }) }`;
    for (const [key, state] of Object.entries({
      q: ["main.py", false, false, 1],
      a: ["main.py", false, false, 1],
      o: ["dead_o.py", true, false, 2],
      d: ["dead_d.py", false, false, 3],
      r: ["dead_r.py", false, true, 4],
    })) {
      await editor.command("buffer main.py");
      await onUse(editor, `dead_${key}.py`);
      await editor.keys("gd");
      await answer(editor, key);
      if (key === "r") await (await editor.sees(/Recovery completed[^]*Press ENTER/), editor.dismiss());
      await editor.poll(STATE, { message: key }).toEqual(state);
      if (key === "o") expect(await editor.get("vim.fn.line('.')")).toBe(3);
    }
    for (const [stem, said] of [
      ["dead_x", /dead_x.py was changed here, and has unsaved text in the swap file/],
      ["live_x", /live_x.py was changed here, and Neovim process \d+ has it open too/],
    ]) {
      await editor.command("buffer main.py | messages clear");
      await onUse(editor, `${stem}.py`);
      await editor.lua(`vim.lsp.buf.rename("new_${stem}")`);
      await expect.poll(() => editor.messages()).toMatch(said);
      expect(await editor.get(`vim.fn.getbufoneline("${stem}.py", 3)`)).toBe(`def new_${stem}(): pass`);
      await editor.expectClean();
    }
    expect(fs.readdirSync(join(home.state, "swap")).join()).toMatch("dead_x.py.swp");
  },
);

withTools(
  "[upstream] [debian] the start screen, a session, the review and the debugger ask as :edit does",
  async () => {
    const custom = `Ice.trust = true\n${on("python", "debug")}Ice.modules.lsp.enabled = false`;
    const home = new Home({ plugins: true, custom });
    addPrograms(home, "debugpy-adapter", "python3");
    const names = ["dead_recent.py", "dead_session.py", "dead_review.py", "dead_stop.py"];
    home.commit(".", { ...Object.fromEntries(names.map((name) => [name, "def f():\n    pass\n"])) });
    home.commit(".", { "main.py": "import dead_stop\ndead_stop.f()\n" });
    home.write("dead_review.py", "changed = 1\n");
    const first = await home.open(["dead_session.py"]);
    await first.keys(":qall<CR>");
    await first.exited;
    await addSwapFiles(home, names);
    const editor = await home.open(
      ["--cmd", `au VimEnter * let v:oldfiles = ['${home.project}/dead_recent.py']`, "-i", "NONE"],
      SIZE,
    );
    await editor.sees("dead_recent.py");
    for (const [keys, file] of [
      ["1", "dead_recent.py"],
      [" sr", "dead_session.py"],
      [" gD", "dead_review.py"],
    ]) {
      await editor.keys(keys);
      await answer(editor, "e");
      await editor.poll(NAME).toBe(file);
      expect(await editor.messages()).not.toMatch(/traceback|Lua/);
    }
    await editor.keys("q:edit main.py<CR>j db dc");
    const STOPPED = "vim.tbl_get(require('dap').session() or {}, 'current_frame', 'line')";
    await editor.poll(STOPPED, { timeout: 120_000 }).toBe(2);
    const window = await editor.get("vim.fn.win_getid()");
    await editor.keys(" di");
    await answer(editor, "e");
    await editor.poll(`{ ${NAME}, vim.fn.line("."), vim.fn.win_getid() }`).toEqual(["dead_stop.py", 2, window]);
    expect(await editor.messages()).not.toMatch(/traceback|Lua/);
    expect(await editor.problems()).toEqual([]);
  },
);

withTools("[upstream] [debian] a tab that has only panels gets a window for the file", async () => {
  const home = new Home({ plugins: true });
  home.commit(".", { "a.txt": "", "wanted.txt": "" });
  const editor = await home.open(["a.txt"]);
  for (const only of ["execute 'terminal' | setlocal nobuflisted", "copen", "setlocal winfixbuf"]) {
    await editor.command(`edit a.txt | ${only} | only`);
    const [window, buffer] = await editor.get("{ vim.fn.win_getid(), vim.fn.bufnr() }");
    await editor.settle();
    await pick(editor, "<C-\\><C-n> ff", "wanted");
    await editor.poll(NAME).toBe("wanted.txt");
    expect(await editor.get("vim.fn.winbufnr(...)", window), only).toBe(buffer);
    await editor.command("only");
  }
  expect(await editor.get("#vim.fn.getbufinfo({ buflisted = 1 })")).toBe(2);
  await editor.expectClean();
});
