// Staging writes what `git add` would, or refuses and says why. The oracle is `git add` itself, in a twin repository.
import * as fs from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Home, upstream } from "../support/home.ts";
import { sampling } from "../support/seeds.ts";
import { markers } from "./support.ts";

const wide = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  bom: (text) => Buffer.from(`\ufeff${text}`),
  latin1: (text) => Buffer.from(text, "latin1"),
  utf16le: wide,
  utf16be: (text) => wide(text).swap16(),
  declared16: wide,
  declaredLatin1: (text) => Buffer.from(text, "latin1"),
};
const DECLARED = { declared16: "working-tree-encoding=UTF-16", declaredLatin1: "working-tree-encoding=ISO-8859-1" };

const ENDS = {
  lf: (lines) => `${lines.join("\n")}\n`,
  crlf: (lines) => `${lines.join("\r\n")}\r\n`,
  lfOpen: (lines) => lines.join("\n"),
  crlfOpen: (lines) => lines.join("\r\n"),
  cr: (lines) => `${lines.join("\r")}\r`,
  mixed: (lines) => lines.map((line, index) => line + (index % 2 ? "\n" : "\r\n")).join(""),
};

const LINES = ["é first", "$Id$", ..."abcdefghij", "last"];
const edited = (...numbers) => LINES.map((line, index) => (numbers.includes(index + 1) ? `${line} new` : line));

/** A long-running filter, in git's packet format, that swaps letters as the simple one does. */
const PROCESS = `
const fs = require("fs");
const take = (size) => { const data = Buffer.alloc(size); for (let at = 0; at < size; ) at += fs.readSync(0, data, at, size - at) || process.exit(); return data; };
const list = () => { const all = []; for (let size; (size = parseInt(take(4), 16)); ) all.push(take(size - 4)); return all; };
const send = (...all) => { for (const data of all) fs.writeSync(1, Buffer.concat([Buffer.from((data.length + 4).toString(16).padStart(4, 0)), Buffer.from(data)])); fs.writeSync(1, "0000"); };
list(); send("git-filter-server", "version=2"); list(); send("capability=clean", "capability=smudge");
for (;;) { list(); const data = list(); send("status=success"); send(...data.map((part) => part.map((c) => c < 97 || c > 122 ? c : 97 + (c - 84) % 26))); send(); }`;

function repository(home, dir, settings = {}) {
  home.commit(dir);
  for (const [key, value] of Object.entries(settings)) home.git(dir, "config", key, value);
}

const SWAP = "tr a-z n-za-m";
const SECRET = { "filter.secret.clean": SWAP, "filter.secret.smudge": SWAP };

/** The bytes that the index has for a file, or null. */
function staged(home, dir, file) {
  const { status, stdout } = home.run("git", ["-C", dir, "cat-file", "blob", `:${file}`], { encoding: "latin1" });
  return status === 0 ? stdout : null;
}

/** What `git add` makes of the files as they are now. */
function twinOf(home, dir) {
  const twin = fs.mkdtempSync(join(home.base, "twin"));
  fs.cpSync(join(home.project, dir), twin, { recursive: true });
  home.git(twin, "add", "--all");
  return (file) => staged(home, twin, file);
}

async function open(home, args = []) {
  const editor = await home.open(args);
  await editor.lua(`_G.said, _G.changes = {}, 0
    vim.notify = function(text) if not text:find("is not trusted") then table.insert(said, text) end end
    vim.api.nvim_create_autocmd("User", { pattern = "GitSignsChanged", callback = function() changes = changes + 1 end })`);
  return editor;
}

const SIGNED = "(require('gitsigns.cache').cache[vim.fn.bufnr()] or {}).hunks_staged ~= nil";

async function edit(editor, file, tracked = true) {
  await editor.lua("vim.cmd('silent %bwipeout!') vim.cmd.edit({ ..., mods = { silent = true } })", file);
  await editor.poll("require('floe').isLoaded('gitsigns')").toBe(true);
  if (tracked) await editor.poll(SIGNED).toBe(true);
}

/** Types keys, waits for the index to change or for a notice, and returns the notice. */
async function press(editor, keys) {
  await editor.lua("said, changes = {}, 0");
  await editor.keys(keys);
  await editor.poll("#said + changes").toBeGreaterThan(0);
  return editor.get("said[1]");
}

const WAYS = {
  normal: (line) => `${line} gs`,
  visual: (line) => `${line}V gs`,
  buffer: () => ":Gitsigns stage_buffer<CR>",
};

const ordinary = ({ encoding, ends, converter, tracked, before }) =>
  tracked && !converter && before === "same" && /^(utf8|bom|latin1)$/.test(encoding) && /lf/.test(ends);

function matrix() {
  const { seed, numRuns: runs } = sampling(2, 8);
  const any = (values) => fc.constantFrom(...values);
  const plain = { encoding: "utf8", ends: "lf", autocrlf: "false", text: "", converter: "", before: "same" };
  const axes = {
    encoding: Object.keys(ENCODINGS),
    ends: Object.keys(ENDS),
    autocrlf: ["false", "true", "input"],
    text: ["", "text", "-text", "text=auto", "text eol=crlf", "eol=lf"],
    converter: ["", "ident", "filter=secret", "filter=process"],
    // How the index came by its text: by `git add`, as it is on the disk, or with LF.
    before: ["same", "raw", "lf"],
    tracked: [true, false],
  };
  const use = { line: any(["gg", "G"]), way: any(Object.keys(WAYS)) };
  const mixes = (names, numRuns) =>
    fc.sample(fc.record({ ...use, ...Object.fromEntries(names.map((name) => [name, any(axes[name])])) }), {
      seed,
      numRuns,
    });
  const each = Object.entries(axes).flatMap(([name, values]) => values.slice(1).map((value) => ({ [name]: value })));
  return [
    ...mixes([], each.length).map((row, index) => ({ ...row, ...each[index] })),
    ...mixes(["ends", "autocrlf", "text", "before"], 3 * runs),
    ...mixes(["encoding", "ends", "autocrlf"], runs),
    ...mixes(Object.keys(axes), runs),
  ].map((row, index) => ({ ...plain, tracked: true, ...row, file: `${index} é.txt` }));
}

for (const trusted of [false, true]) {
  upstream(
    `a key stages what git add does, or says why not, in ${trusted ? "a " : "an un"}trusted project`,
    async () => {
      const home = new Home({ plugins: ["gitsigns.nvim"], custom: trusted ? "Ice.trust = true" : "" });
      const rows = matrix().filter(({ converter }, index) => converter || index % 2 === Number(trusted));
      const filter = `node ${home.write("../process.cjs", PROCESS)}`;
      const editor = await open(home);
      for (const dir of ["false", "true", "input"]) {
        const here = rows.filter(({ autocrlf }) => autocrlf === dir);
        const write = (row, lines, ends = row.ends) =>
          home.write(join(dir, row.file), ENCODINGS[row.encoding](ENDS[ends](lines)));
        repository(home, dir, { ...SECRET, "filter.process.process": filter, "filter.process.required": "true" });
        for (const row of here) if (row.tracked && row.before === "raw") write(row, LINES);
        home.commit(dir);
        home.git(dir, "config", "core.autocrlf", dir);
        const rule = (row) => `"${row.file}" ${row.text} ${row.converter} ${DECLARED[row.encoding] ?? ""}\n`;
        home.write(join(dir, ".gitattributes"), here.map(rule).join(""));
        const added = here.filter((row) => row.tracked && row.before !== "raw");
        for (const row of added)
          write(row, LINES, row.before === "lf" ? row.ends.replace(/^(crlf|cr|mixed)/, "lf") : row.ends);
        home.git(dir, "add", ".gitattributes", ...added.map(({ file }) => file));
        home.git(dir, "commit", "--message", "more");
        for (const row of here) write(row, edited(row.line === "gg" ? 1 : LINES.length));
        const oracle = twinOf(home, dir);
        for (const row of here) {
          const [before, name] = [staged(home, dir, row.file), JSON.stringify(row)];
          await edit(editor, join(home.project, dir, row.file), row.tracked);
          // Where other lines differ too, one line or hunk is only a part of the change.
          const partial = row.before !== "same" && (row.way === "visual" || row.ends === "mixed");
          const keys = partial ? "ggVG gs" : WAYS[row.way](row.line);
          const refusal = await press(editor, keys);
          expect
            .soft(refusal, name)
            .toEqual(refusal && !ordinary(row) ? expect.stringMatching(/not staged: \w+/) : null);
          expect.soft(staged(home, dir, row.file), name).toBe(refusal ? before : oracle(row.file));
        }
      }
      await editor.expectClean();
    },
  );
}

const ORDINARY = [
  ["utf8", "lf", "false"],
  ["bom", "crlf", "false"],
  ["utf8", "crlf", "true"],
  ["latin1", "crlfOpen", "input"],
];

upstream("one hunk of several is staged, unstaged and reset, saved or not", async () => {
  const home = new Home({ plugins: ["gitsigns.nvim"] });
  const editor = await open(home);
  for (const [encoding, ends, autocrlf] of ORDINARY) {
    const dir = `${encoding}-${ends}`;
    const bytes = (lines) => ENCODINGS[encoding](ENDS[ends](lines));
    const write = (lines) => home.write(`${dir}/a.txt`, bytes(lines));
    const added = (lines) => (write(lines), twinOf(home, dir)("a.txt"));
    repository(home, dir, { "core.autocrlf": autocrlf });
    write(LINES);
    home.commit(dir);
    const steps = [
      ["G gs", edited(13)],
      ["ggV gs", edited(1, 13)],
      ["G gs", edited(1)],
      ["6G gs", edited(1).toSpliced(5, 0, "unsaved")],
      ["GV gs", edited(1, 13).toSpliced(5, 0, "unsaved")],
      ["6G gs", edited(1, 13)],
      ["ggV gs", edited(13)],
      ["6G gs", edited(13).toSpliced(5, 0, "unsaved")],
      [":Gitsigns undo_stage_hunk<CR>", edited(13)],
      ["GV gs", LINES],
    ].map(([keys, lines]) => [keys, added(lines)]);
    await edit(editor, write(edited(1, 13)));
    await editor.keys("5Gounsaved<Esc>");
    await editor.poll("#(require('gitsigns').get_hunks() or {})").toBe(3);
    for (const [keys, wanted] of steps) {
      // Until gitsigns has read the index anew, a key is refused.
      await expect.poll(() => press(editor, keys), { message: `${dir} ${keys}`, interval: 200 }).toBe(null);
      expect(staged(home, dir, "a.txt"), `${dir} ${keys}`).toBe(wanted);
      await editor.poll(SIGNED).toBe(true);
    }
    // After so many changes in a row, its watcher may have missed the last.
    await editor.command("Gitsigns refresh");
    await editor.poll("#(require('gitsigns').get_hunks() or {})").toBe(3);
    for (const [index, keys] of ["gg gr", "6GV gr", "G gr"].entries()) {
      await editor.keys(keys);
      await editor
        .poll("require('gitsigns').get_hunks() or false", { message: `${dir} ${keys}` })
        .toHaveLength(2 - index);
    }
    await editor.command("silent write");
    expect(home.read(`${dir}/a.txt`, "latin1"), dir).toBe(bytes(LINES).toString("latin1"));
  }
});

upstream("a converted file is neither reset to its stored form nor filtered twice", async () => {
  const home = new Home({ plugins: ["gitsigns.nvim"], custom: "Ice.trust = true" });
  repository(home, ".", SECRET);
  home.commit(".", { ".gitattributes": "a.txt filter=secret\n", "a.txt": "one\n", "b.txt": wide("one\n"), c: "one\n" });
  const editor = await open(home);
  await edit(editor, home.write("c", "two\n"));
  await editor.keys(" gr");
  await expect.poll(() => editor.lines()).toEqual(["one"]);
  await editor.keys(" gd");
  await editor.poll("vim.fn.winnr('$')").toBe(2);
  expect(await press(editor, ":1wincmd w<CR>ccthree<Esc>:w<CR>")).toBe(null);
  expect(staged(home, ".", "c")).toBe("three\n");
  for (const [file, text, why] of [
    ["b.txt", wide("two\n"), "utf-16le"],
    ["a.txt", "two\n", "filter=secret"],
  ]) {
    await edit(editor, home.write(file, text));
    for (const keys of [" gr", "V gr", ":Gitsigns reset_buffer<CR>"]) expect(await press(editor, keys)).toContain(why);
    expect(await editor.get("{ vim.fn.getline(1), vim.bo.modified, vim.bo.eol }")).toEqual(["two", false, true]);
  }
  await editor.keys(" gd");
  await editor.poll("vim.fn.winnr('$')").toBe(2);
  expect(await press(editor, ":1wincmd w<CR>:w<CR>")).toContain("filter=secret");
  expect(staged(home, ".", "a.txt")).toBe("bar\n");
});

upstream("Neogit stages, unstages and discards a hunk as git has it", async () => {
  const home = new Home({ plugins: true, custom: "Ice.modules.git_ui.enabled = true" });
  const editor = await open(home);
  const cases = {
    autocrlf: [{ "core.autocrlf": "true" }, "", ENDS.crlf],
    crlf: [{}, "", ENDS.crlf],
    mixed: [{}, "", (lines) => ENDS.mixed(lines).replaceAll("new", "\x1b[1m něco")],
    filter: [SECRET, "filter=secret", ENDS.lfOpen],
    declared: [{}, DECLARED.declared16, (lines) => wide(ENDS.crlf(lines))],
    textconv: [{ ...SECRET, "diff.plain.textconv": "cat" }, "filter=secret diff=plain", ENDS.lf],
  };
  for (const [dir, [settings, attributes, text]] of Object.entries(cases)) {
    repository(home, dir, settings);
    home.commit(dir, { ".gitattributes": `*.txt ${attributes}\n`, "a b.txt": text(LINES) });
    const before = staged(home, dir, "a b.txt");
    home.write(`${dir}/a b.txt`, text(edited(1)));
    const wanted = twinOf(home, dir)("a b.txt");
    home.write(`${dir}/a b.txt`, text(edited(1, 13)));
    await editor.lua("said = {} vim.cmd('silent tabonly | enew') vim.fn.chdir(...)", join(home.project, dir));
    await editor.keys(" gg");
    if (settings["filter.secret.clean"]) {
      await editor.sees("Opening Neogit runs the code");
      await editor.keys("y");
    }
    async function onHunk(section, keys) {
      await editor.sees(`${section} changes (1)`);
      await editor.settle();
      await editor.lua(`vim.fn.search("^" .. ... .. " changes", "cw")`, section);
      if (!(await editor.get("vim.fn.getline(vim.fn.line('.') + 2)")).startsWith("@@")) await editor.keys("j<Tab>k");
      await editor.poll("vim.fn.getline(vim.fn.line('.') + 2)").toMatch(/^@@/);
      await editor.keys(`jj${keys}`);
    }
    await onHunk("Unstaged", "s");
    if (dir === "textconv") {
      await editor.poll("said[#said]").toMatch(/not staged: .* converts/);
      expect(staged(home, dir, "a b.txt")).toBe(before);
      continue;
    }
    await expect.poll(() => staged(home, dir, "a b.txt"), { message: dir }).toBe(wanted);
    await onHunk("Staged", "u");
    await expect.poll(() => staged(home, dir, "a b.txt"), { message: dir }).toBe(before);
    await expect.poll(() => editor.screen()).not.toContain("Staged changes");
    await onHunk("Unstaged", "x");
    await editor.sees("Discard hunk?");
    await editor.keys("y");
    const kept = Buffer.from(text(edited(13)));
    await expect.poll(() => home.read(`${dir}/a b.txt`, "latin1"), { message: dir }).toBe(kept.toString("latin1"));
    await editor.keys("q");
    await editor.poll("vim.bo.filetype").not.toBe("NeogitStatus");
  }
});

const GUARDED = {
  "a clean filter": () => SECRET,
  "a required one": () => ({ ...SECRET, "filter.secret.required": "true" }),
  "a process": (home) => ({ "filter.secret.process": `node ${home.write("../process.cjs", PROCESS)}` }),
  "a filter with textconv": () => ({ ...SECRET, "diff.secret.textconv": "cat" }),
};

test.each(Object.keys(GUARDED))("in an untrusted project, git gives no plain text in place of %s", async (name) => {
  const home = new Home();
  repository(home, ".", GUARDED[name](home));
  home.commit(".", { ".gitattributes": "*.txt filter=secret diff=secret\n", "a.txt": "one\n", "b.txt": "one\n" });
  // The same size and the text that is stored: unfiltered, it looks unchanged.
  fs.utimesSync(home.write("b.txt", "bar\n"), 1000, 1000);
  home.write("a.txt", "two words\n");
  const oracle = twinOf(home, ".");
  const editor = await home.open();
  const git = (...args) => editor.get(`vim.system({ "git", ... }):wait()`, ...args);
  for (const reading of ["diff", "diff-files -p", "diff-index -p HEAD", "cat-file --filters :a.txt"])
    expect(await git(...reading.split(" ")), reading).toMatchObject({
      stdout: "",
      stderr: expect.stringMatching(/filter.*failed/),
    });
  for (const refreshing of ["diff b.txt", "describe --always --dirty"]) await git(...refreshing.split(" "));
  expect((await git("status", "--short")).stdout).toContain(" M a.txt");
  await editor.lua(`vim.system({ "git", "apply", "--cached" }, { stdin = ... }):wait()`, (await git("diff")).stdout);
  expect(staged(home, ".", "a.txt")).toBe("bar\n");
  await expect.poll(() => editor.messages()).toContain("is not trusted");
  // These ways, and the verbs that write, keep the filter.
  await editor.lua(`vim.fn.system("git apply --cached", vim.fn.system("git diff --no-textconv a.txt"))`);
  await git("update-index", "b.txt");
  for (const file of ["a.txt", "b.txt"]) expect(staged(home, ".", file)).toBe(oracle(file));
});

test("without its textconv or external diff, git prints a patch of what it would store", async () => {
  const home = new Home();
  const marks = markers(home);
  const mark = home.write("../mark", marks.sh("diff"), 0o755);
  home.commit(".", { ".gitattributes": "*.txt text diff=shown\n", "a.txt": "one\r\n" });
  for (const key of ["diff.shown.textconv", "diff.external"]) home.git(".", "config", key, mark);
  home.write("a.txt", "two\r\n");
  const editor = await home.open();
  const git = (...args) => editor.get(`vim.system({ "git", ... }):wait()`, ...args);
  for (const verb of ["blame", "show", "log"]) expect((await git(verb, "a.txt")).code, verb).toBe(0);
  expect((await git("cat-file", "--textconv", ":a.txt")).code).not.toBe(0);
  await editor.lua(`vim.system({ "git", "apply", "--cached" }, { stdin = ... }):wait()`, (await git("diff")).stdout);
  expect([staged(home, ".", "a.txt"), marks.fired()]).toEqual(["two\n", []]);
});

test("git-lfs runs in an untrusted project, unless the repository gives it programs", async () => {
  const home = new Home();
  const marks = markers(home);
  home.commit(".", { ".gitattributes": "*.txt filter=lfs\n", "a.txt": "one\n" });
  home.write(join(home.bin, "git-lfs"), marks.sh("lfs", SWAP), 0o755);
  home.git(".", "config", "filter.lfs.clean", "git-lfs clean -- %f");
  home.git(".", "config", "lfs.extension.own.clean", "./own");
  home.write("a.txt", "three\n");
  const editor = await home.open();
  const diff = () => editor.get(`vim.system({ "git", "diff" }):wait().stdout`);
  expect([await diff(), marks.fired()]).toEqual(["", []]);
  home.git(".", "config", "--remove-section", "lfs.extension.own");
  expect(await diff()).toContain("+guerr");
});

test("a repository's config is plain only if each of its keys is known to be", async () => {
  const home = new Home();
  home.commit(".");
  const [editor, made] = [await home.open(), home.read(".git/config")];
  const PLAIN = {
    '[remote "origin"]\n\turl = ../include-helper\n[branch "fix.command"]\r\n\tmerge = a # b\r\n; c\n': true,
    "[core]\n\tpager = ./own\n": false,
    "[new]\n\tname = ./own\n": false,
    "[core] fsmonitor = ./own\n": false,
    "[core]\n\tbare = false\\\n[user]\n\tname = a\n": false,
    '[submodule "a"]\n\tupdate = !./own\n': false,
  };
  for (const [text, plain] of Object.entries(PLAIN)) {
    home.write(".git/config", made + text);
    expect(await editor.get("require('floe').gitGuard().isArmed(vim.fn.getcwd())"), text).toBe(!plain);
  }
});
