// Folders and files that go or change under the editor, links, and a second editor in the same project.
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { addPrograms, on } from "../features/support.ts";
import { Home, provided, upstream } from "../support/home.ts";

const withTools = test.skipIf(!provided.upstream || !provided.debianTools || !provided.debianFzf);
const NAMES = "vim.tbl_map(function(b) return vim.fs.basename(b.name) end, vim.fn.getbufinfo({ buflisted = 1 }))";
const PROVIDERS = [
  ["telescope", "nvim-tree"],
  ["snacks", "neo-tree"],
  ["fzf-lua", "oil"],
];

function homeWith(picker, tree, custom = "") {
  const roles = `Ice.roles.picker, Ice.roles.tree, Ice.icons = "${picker}", "${tree}", false\n`;
  const home = new Home({ plugins: true, custom: roles + custom });
  fs.symlinkSync(join(provided.debianFzf, "usr/bin/fzf"), join(home.bin, "fzf"));
  return home;
}

async function leave(editor) {
  await editor.keys("<C-\\><C-n>:qall!<CR>");
  await editor.exited;
}

async function expectCalm(editor, what) {
  await editor.settle();
  expect(await editor.messages(), what).not.toMatch(/traceback|\.lua:\d+|Error in|E5108|Command failed/);
  expect(await editor.problems(), what).toEqual([]);
}

async function showFiles(editor) {
  await editor.keys(" ff");
  await editor.poll("vim.fn.mode()").toMatch(/[it]/);
  await editor.sees(/\d+ ?\/ ?\d+/);
}

async function closeLists(editor) {
  const closed = async () => (await editor.keys("<Esc>"), editor.get("vim.fn.win_gettype() .. vim.fn.mode()"));
  await expect.poll(closed).toBe("n");
}

async function enter(editor, entry) {
  await editor.poll(`vim.bo.buftype ~= "" and vim.fn.search([[${entry}]], "cw") > 0`, { message: entry }).toBe(true);
  await editor.settle();
  await editor.keys("<CR>");
}

withTools.each(PROVIDERS)(
  "[upstream] [debian] %s and %s list and open links, and the folder stays",
  async (...names) => {
    const home = homeWith(...names);
    home.commit("../other", { "lib/inner.txt": "inner\n", "single.txt": "single\n", "more/deep.txt": "deep\n" });
    const links = { tofile: "../other/single.txt", tofolder: "../other/lib", second: "../other/more" };
    for (const [name, to] of Object.entries({ ...links, broken: "gone", ring: "ring", up: "." }))
      fs.symlinkSync(to, join(home.project, name));
    home.commit(".", { "a.txt": "" });
    const editor = await home.open(["a.txt"]);
    async function expectOpen(line) {
      await editor.poll("vim.fn.getline(1)").toBe(line);
      await expectCalm(editor, line);
      expect(await editor.get("vim.fn.getcwd()"), line).toBe(home.project);
      await editor.command("silent! edit a.txt | bwipeout #");
    }
    for (const [entries, line] of [
      [["tofile"], "single"],
      [["second", "deep.txt"], "deep"],
    ]) {
      await editor.keys(" e");
      for (const entry of entries) await enter(editor, entry);
      await expectOpen(line);
      await editor.lua("require('floe').role('tree').close()");
    }
    // First git lists them, and then ripgrep.
    for (const [query, line] of [
      ["tofile", "single"],
      ["tofolder/inner", "inner"],
    ]) {
      await showFiles(editor);
      for (const name of ["tofile", "tofolder"]) await editor.sees(name);
      await editor.keys(query);
      await editor.sees(/ 1 ?\/ ?\d+/);
      await editor.keys("<CR>");
      await expectOpen(line);
      addPrograms(home, "rg");
    }
    fs.rmSync(join(home.bin, "rg"));
    for (const name of ["broken", "ring", "tofolder"]) {
      await showFiles(editor);
      await editor.keys(name);
      await editor.sees(/ 1 ?\/ ?\d+/);
      await editor.keys("<CR>");
      await editor.poll("vim.fn.bufname() .. vim.bo.filetype").toMatch(/broken|gone|ring|netrw/);
      await expectCalm(editor, name);
      expect(await editor.get("vim.fn.getcwd()"), name).toBe(home.project);
      await editor.command("edit a.txt");
    }
  },
);

const CHANGES = {
  deleted: (folder) => fs.rmSync(folder, { recursive: true }),
  renamed: (folder) => fs.renameSync(folder, `${folder}-moved`),
  replaced(folder) {
    fs.cpSync(folder, `${folder}-new`, { recursive: true });
    fs.rmSync(folder, { recursive: true });
    fs.renameSync(`${folder}-new`, folder);
  },
};

withTools.each(PROVIDERS)("[upstream] [debian] %s and %s go on when the working folder goes", async (...names) => {
  const home = homeWith(...names, on("pinned_files"));
  const editor = await home.open();
  for (const [name, change] of Object.entries(CHANGES)) {
    const folder = join(home.dir, name);
    home.commit(folder, { "a.txt": "old\n", "b.txt": "" });
    home.git(folder, "switch", "--create", name);
    await editor.command(`edit ${folder}/a.txt`);
    await editor.poll("vim.fn.getcwd()").toBe(folder);
    await editor.keys("ciwunsaved<Esc>");
    await editor.poll("vim.fn.getline(1)").toBe("unsaved");
    await editor.poll("{ vim.g.gitsigns_head, vim.b.gitsigns_status }").toEqual([name, "~1"]);
    change(folder);
    await editor.lua("require('gitsigns').refresh()");
    for (const keys of [" ff", " fg", " fr", " e", " e", " H", " ss", " fp", "<A-t>", "<A-t>"]) {
      await editor.keys(keys);
      await expectCalm(editor, `${name}: ${keys}`);
      if (keys.startsWith(" f")) await closeLists(editor);
    }
    const wanted = { deleted: home.dir, renamed: `${folder}-moved`, replaced: folder }[name];
    expect(await editor.get("vim.uv.cwd()"), name).toBe(wanted);
    await editor.keys("<C-\\><C-n>:write<CR>");
    const question = { deleted: "is missing. Make it?", replaced: "changed since reading it" }[name];
    if (question) await (await editor.sees(question), editor.keys("y"));
    await expect.poll(async () => (await editor.dismiss(), (await editor.nvim.mode).mode)).toBe("n");
    const file = join(name === "renamed" ? wanted : folder, "a.txt");
    await expect.poll(() => home.exists(file) && home.read(file), { message: name }).toBe("unsaved\n");
    await expectCalm(editor, name);
  }
});

upstream("it starts in a folder that has been deleted", async () => {
  const home = new Home({ plugins: true, custom: on("sessions") });
  const file = home.write("a.txt", "text\n");
  for (const args of [[], [file], ["new.txt"]]) {
    const cwd = join(home.dir, "gone");
    fs.mkdirSync(cwd);
    const editor = await home.open(args, { cwd, under: ["sh", "-c", 'rmdir "$PWD"; exec "$@"', "sh"] });
    await editor.sees(args.length === 0 ? "Find a file" : args[0] === file ? "text" : "new.txt");
    await editor.keys(" e");
    await expectCalm(editor, args.join());
    await leave(editor);
  }
});

upstream("the text stays when its file is deleted, renamed, or replaced by a folder or another file", async () => {
  const home = new Home({ plugins: true });
  const changes = {
    deleted: (file) => fs.rmSync(file),
    renamed: (file) => fs.renameSync(file, `${file}.old`),
    folder: (file) => (fs.rmSync(file), fs.mkdirSync(file)),
    ring: (file) => (fs.rmSync(file), fs.symlinkSync(file, file)),
    replaced: (file) => (fs.rmSync(file), fs.writeFileSync(file, "other text\n")),
  };
  home.commit(".", Object.fromEntries(Object.keys(changes).map((name) => [name, "text\n"])));
  const editor = await home.open();
  for (const [name, change] of Object.entries(changes)) {
    await editor.command(`edit ${name}`);
    await editor.settle();
    change(join(home.project, name));
    await editor.command("doautocmd FocusGained");
    await expectCalm(editor, name);
    expect(await editor.lines(), name).toEqual([name === "replaced" ? "other text" : "text"]);
  }
});

test("each project has its own session, wherever the editor has been", async () => {
  const home = new Home({ custom: on("sessions") });
  const [p, q] = [home.project, join(home.dir, "q")];
  home.commit(p, { "p.txt": "", "sub/s.txt": "" });
  home.commit(q, { "q.txt": "", "r.txt": "" });
  async function visit(cwd, names, ...commands) {
    const editor = await home.open([], { cwd });
    await editor.expectClean();
    expect(await editor.get(`{ vim.fn.getcwd(), ${NAMES} }`)).toEqual([cwd, names]);
    for (const command of commands) await (await editor.command(command), editor.settle());
    await leave(editor);
  }
  await visit(p, [""], "edit ../q/q.txt");
  await visit(p, [""], "edit p.txt", "vsplit ../q/q.txt");
  await visit(q, ["q.txt"], "edit r.txt", "tabedit ../project/p.txt");
  await visit(p, ["p.txt"], "edit ../q/r.txt", "edit ../project/p.txt", "cd sub");
  fs.rmSync(join(p, "sub"), { recursive: true });
  await visit(p, ["p.txt"]);
  await visit(q, ["q.txt", "r.txt"]);
});

upstream("a second editor in the project shares its session, pins, undo and history", async () => {
  const home = new Home({ plugins: true, custom: on("sessions", "pinned_files") });
  home.commit(".", { "a.txt": "a\n", "b.txt": "b\n", "c.txt": "c\n" });
  const first = await home.open();
  await first.keys(":edit a.txt<CR> H ss h");
  await first.sees("Pinned files");
  const second = await home.open();
  await expect.poll(() => second.messages()).toMatch("W325");
  await second.keys("A2<Esc>:write<CR>:edit b.txt<CR> H:let g:second = 1<CR>");
  await second.sees("pinned b.txt as 2");
  await first.keys("J");
  await first.sees(/1 +b.txt[^]*2 +a.txt/);
  await first.keys("q:doautocmd FocusGained<CR>");
  await expect.poll(() => first.lines()).toEqual(["a2"]);
  await first.keys("A1<Esc>:write<CR>:edit c.txt<CR>");
  for (const editor of [first, second]) await editor.expectClean();
  for (const editor of [second, first]) await leave(editor);
  const third = await home.open();
  expect(await third.get(NAMES)).toEqual(["a.txt", "c.txt"]);
  expect(await third.get("vim.fn.execute('history :')")).toMatch(/g:second[^]*edit c.txt|edit c.txt[^]*g:second/);
  await third.keys(" 2u");
  await expect.poll(() => third.lines()).toEqual(["a2"]);
  await third.expectClean();
});
