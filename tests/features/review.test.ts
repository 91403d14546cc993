// Git is the oracle: for what is listed, what each side holds, and where the hunks are.
import * as fs from "node:fs";
import { expect, test } from "vitest";
import { SMALL } from "../support/day.ts";
import { Home, upstream } from "../support/home.ts";

const numbered = (count, word = "line") => Array.from({ length: count }, (_, index) => `${word} ${index + 1}`);
const text = (lines) => `${lines.join("\n")}\n`;
const LONG = numbered(60);

const PANES = `vim.tbl_map(function(number)
  return vim.fn.getbufline(vim.fn.winbufnr(number), 1, "$")
end, { 1, 2, 3 })`;
const panes = (editor) => editor.get(PANES);
const TABS = "vim.fn.tabpagenr('$')";

/** Opens a review, and returns its rows as a letter and a path. */
async function review(editor, words = "") {
  if ((await editor.get(TABS)) > 1) await close(editor);
  await editor.command(`Floe review ${words}`);
  await editor.poll(TABS, { message: words }).toBe(2);
  return (await panes(editor))[0].map((row) => row.replace(/( \(was .*| {2}.*)$/, ""));
}

async function close(editor) {
  await editor.keys("q");
  await editor.poll(TABS).toBe(1);
}

async function expectRefusal(editor, words, reason) {
  await editor.command(`messages clear | Floe review ${words}`);
  await expect.poll(() => editor.messages(), { message: words }).toMatch(reason);
}

const gitRows = (home, dir, ...args) =>
  home
    .git(dir, "diff", "--name-status", "-M", ...args)
    .split("\n")
    .map((row) => `${row[0]} ${row.split("\t").at(-1)}`);

/** Shows the file of a row, and returns its two sides. */
async function sides(editor, rows, row) {
  const number = rows.indexOf(row) + 1;
  expect(number, row).toBeGreaterThan(0);
  await editor.keys(`1<C-w>w${number}G<CR>`);
  await editor.poll("vim.fn.winnr() > 1 and vim.fn.line('.', vim.fn.win_getid(1))").toBe(number);
  return (await panes(editor)).slice(1);
}

upstream("one key shows the branch at 80 by 24, one walks git's hunks, and one gives the layout back", async () => {
  const home = new Home({ plugins: true });
  const base = home.commit(".", { "a.txt": text(LONG), "b.txt": text(LONG), "c.txt": text(LONG), "d.txt": "d\n" });
  home.commit(".", { "d.txt": "only on main\n" });
  home.git(".", "checkout", "-qb", "feature", base);
  const a = LONG.with(0, "first").with(29, `line 30 ${"and so on ".repeat(9)}`);
  home.commit(".", { "a.txt": text(a), "b.txt": text(LONG.toSpliced(9, 2)) });
  home.write("c.txt", text([...LONG.toSpliced(19, 0, "new"), "last"]));
  const stops = ["a.txt", "b.txt", "c.txt"].flatMap((file) =>
    [...home.git(".", "diff", "-U0", base, "--", file).matchAll(/^@@ \S+ \+(\d+)(,0)?/gm)].map(
      ([, line, none]) => `${file}:${Number(line) + (none ? 1 : 0)}`,
    ),
  );
  expect(stops).toHaveLength(5);
  const editor = await home.open(["c.txt"], SMALL);
  await editor.command("nnoremap <buffer> <Tab> mine| vsplit d.txt | vertical resize 25");
  const LAYOUT = `{ vim.fn.winlayout(), vim.fn.winrestcmd(), vim.fn.win_getid(), #vim.fn.getbufinfo({ buflisted = 1 }) }`;
  const OPTIONS = `vim.fn.eval("[&diff, &winbar, &signcolumn, &foldmethod, &foldcolumn, &rnu, &wrap, &scrollbind]")`;
  const [layout, options] = [await editor.get(LAYOUT), await editor.get(OPTIONS)];
  const HERE = "vim.fn.expand('%:t') .. ':' .. vim.fn.line('.')";
  await editor.keys(" gD");
  await editor.sees(/1\/3 files \+4 -4 +feature since main +<Tab> next +q close[^]*line 1 +│ +1 first/);
  expect(await editor.get("vim.fn.winheight(0)")).toBeGreaterThanOrEqual(12);
  for (const [keys, places] of [
    ["<Tab>", stops.slice(1)],
    ["<S-Tab>", stops.toReversed().slice(1)],
  ]) {
    for (const place of places) await editor.keys(keys).then(() => editor.poll(HERE).toBe(place));
    await editor.keys(keys);
    await editor.sees(/This is the (last|first) hunk/);
  }

  // The right side is the file, and the list follows what is written.
  await editor.keys("2<Tab>do:write<CR>");
  await expect.poll(() => home.read("b.txt")).toBe(text(LONG));
  await editor.sees("2/3 files +4 -2");
  await editor.keys(":edit c.txt<CR>");
  await editor.sees(/3\/3 files[^]*main c.txt +│working c.txt/);
  await editor.keys(":edit d.txt<CR>");
  await editor.sees("no diff");
  expect(await editor.get(OPTIONS)).toEqual(options);
  await editor.keys("<Tab>");
  await editor.poll(HERE).toBe(stops[3]);
  await close(editor);
  expect(await editor.get(LAYOUT)).toEqual(layout.with(3, 3));
  expect(await editor.get("vim.fn.bufexists('a.txt')")).toBe(0);
  for (const file of ["b.txt", "c.txt"]) {
    await editor.command(`edit ${file}`);
    expect([await editor.get(OPTIONS), await editor.mapping("q")], file).toEqual([options, null]);
  }
  expect(await editor.get("vim.fn.maparg('<Tab>', 'n')")).toBe("mine");

  // However it ends, an edit is kept.
  for (const end of [":quit<CR>", ":tabclose<CR>", "<C-w>h:quit<CR>", " gD"]) {
    await review(editor);
    await editor.keys(`ggIx<Esc>${end}`);
    await editor.poll(TABS, { message: end }).toBe(1);
  }
  await editor.command("buffer a.txt");
  expect([(await editor.lines())[0], await editor.get(OPTIONS)]).toEqual(["xxxxfirst", options]);
  await editor.expectClean();
});

test("every kind of change is listed and shown, and the repository is left as it was", async () => {
  const home = new Home({ custom: "Ice.max_file_size = 5000" });
  const odd = ["-n", "%#|$HOME `id`.txt", "[a]*{b,c}", "новый 文.txt", "two\nlines", ":(top)x", "~"];
  const old = { gone: "gone\n", moved: text(LONG), shifted: text(numbered(30, "s")), script: "sh\n", kind: "kind\n" };
  const more = { image: "a\0b", big: "small\n", ".env": "OLD=1\n", dos: "a\nb\n", forgotten: "f\n", same: "same\n" };
  const sub = home.commit("sub", { file: "1" });
  home.write("latin", Buffer.from("caf\xe9\n", "latin1"));
  home.write("wide", Buffer.from("\ufeffwide\n", "utf16le"));
  home.commit(".", { ...old, ...more, ...Object.fromEntries(odd.map((name) => [name, "old\n"])) });
  const subNow = home.commit("sub", { file: "2" });
  home.commit("nested", { file: "1" });
  home.git(".", "mv", "moved", "there");
  home.git(".", "rm", "-q", "--cached", "forgotten");
  const at = (name) => `${home.project}/${name}`;
  fs.renameSync(at("shifted"), at("untold"));
  for (const name of ["gone", "kind"]) fs.rmSync(at(name));
  fs.symlinkSync("same", at("kind"));
  fs.chmodSync(at("script"), 0o755);
  fs.utimesSync(at("same"), 5, 5);
  const now = {
    image: "a\0c",
    big: "x\n".repeat(3000),
    huge: "y\n".repeat(3000),
    ".env": "NEW=2\n",
    dos: "a\r\nb\r\n",
  };
  for (const [name, content] of Object.entries({ ...now, fresh: "fresh\n", empty: "", forgotten: "g\n" }))
    home.write(name, content);
  home.write("latin", Buffer.from("th\xe9\n", "latin1"));
  home.write("wide", Buffer.from("\ufeffwider\n", "utf16le"));
  for (const name of odd) home.write(name, "new\n");
  const stored = () => [home.read(".git/index", "hex"), home.git(".", "count-objects")];
  const before = stored();
  const editor = await home.open([], SMALL);
  const rows = await review(editor);
  const note = (words) => [expect.stringMatching(words), "Enter shows it."];
  const expected = {
    "D gone": [["gone"], [""]],
    "R there": [LONG, LONG],
    "R untold": [numbered(30, "s"), numbered(30, "s")],
    "M script": [["sh"], ["sh"]],
    "T kind": [["kind"], ["same"]],
    "M image": [["Binary: 3 bytes"], ["Binary: 3 bytes"]],
    "M big": [["small"], note(/^Big/)],
    "? huge": [[""], note(/^Big/)],
    "M dos": [
      ["a", "b"],
      ["a", "b"],
    ],
    "M latin": [["café"], ["thé"]],
    "M wide": [["wide"], ["wider"]],
    "M forgotten": [["f"], ["g"]],
    "? fresh": [[""], ["fresh"]],
    "? empty": [[""], [""]],
    "M sub": [[`Subproject commit ${sub}`], [`Subproject commit ${subNow}`]],
    "? nested": [[""], [`Subproject commit ${home.git("nested", "rev-parse", "HEAD")}`]],
    ...Object.fromEntries(odd.map((name) => [`M ${name.replace("\n", "^@")}`, [["old"], ["new"]]])),
    "M .env": [note(/^Private/), note(/^Private/)],
  };
  expect(rows.toSorted()).toEqual(Object.keys(expected).sort());
  for (const [row, both] of Object.entries(expected)) expect(await sides(editor, rows, row), row).toEqual(both);
  await editor.keys("<CR>");
  await editor.sees(/OLD=1 .* NEW=2/);
  expect(await editor.get("vim.b[vim.fn.winbufnr(2)].floe_private and vim.b.floe_private")).toBe(true);
  await sides(editor, rows, "M dos");
  await editor.sees("working dos CRLF, same lines");
  await sides(editor, rows, "M script");
  await editor.sees(/100644 to 100755[^]*script executable/);
  expect(stored()).toEqual(before);
  await sides(editor, rows, "D gone");
  await editor.keys("dp<C-w>l:write<CR>");
  await expect.poll(() => home.exists("gone") && home.read("gone")).toBe("gone\n");
  await editor.expectClean();
});

test("a file with a swap file opens as the user chooses", async () => {
  const home = new Home();
  home.commit(".", { a: "old\n", b: "old\n" });
  for (const name of ["a", "b"]) home.write(name, "new\n");
  const crashed = await home.open(["-o", "a", "b"]);
  await crashed.command("windo call setline(1, 'lost') | preserve");
  crashed.process.kill("SIGKILL");
  await crashed.exited;
  const editor = await home.open();
  for (const [keys, answer, shown] of [
    [" gD", "e", /1 old +│ +1 new/],
    ["<Tab>", "q", /working b[^]*It cannot be opened/],
  ]) {
    await editor.keys(keys);
    await editor.sees("(E)dit anyway");
    await editor.keys(answer);
    await expect.poll(() => editor.screen()).not.toContain("(E)dit anyway");
    await editor.sees(shown);
  }
  await close(editor);
  expect(await editor.problems()).toEqual([]);
});

test("the base is found in every kind of repository", async () => {
  const home = new Home();
  const editor = await home.open();
  async function expectReview(dir, title, rows) {
    if ((await editor.get(TABS)) > 1) await close(editor);
    await editor.command(`cd ${home.project}/${dir}`);
    expect(await review(editor), `${dir}: ${title}`).toEqual(rows);
    await editor.sees(title);
  }
  await expectRefusal(editor, "", /in no git repository/);
  home.write("new/a", "a\n");
  home.write("new/b", "b\n");
  home.git("new", "init", "-q");
  await expectReview("new", "uncommitted work", ["? a", "? b"]);
  home.git("new", "add", "a");
  await expectReview("new", "uncommitted work", ["A a", "? b"]);

  for (const name of ["master", "stable"]) {
    home.commit(name, { a: "a\n" });
    home.git(name, "branch", "-m", name);
    home.write(`${name}/a`, "changed\n");
    await expectReview(name, "uncommitted work", ["M a"]);
    home.git(name, "checkout", "-qb", "topic");
    home.commit(name, { b: "b\n" });
    await expectReview(name, `topic since ${name}`, ["M a", "A b"]);
  }
  home.git("stable", "checkout", "-q", "--detach");
  await expectReview("stable", "HEAD since stable", ["M a", "A b"]);
  home.git("master", "worktree", "add", "-qb", "other", "../tree", "topic");
  home.write("tree/c", "c\n");
  await expectReview("tree", "other since master", ["M a", "A b", "? c"]);

  // The remote's default beats a usual name, and a local copy that is behind does not count.
  home.git("stable", "checkout", "-q", "stable");
  home.git(".", "clone", "-q", "stable", "clone");
  home.git("clone", "branch", "main");
  home.commit("clone", { unpushed: "u\n" });
  await expectReview("clone", "stable since origin/stable", ["A unpushed"]);
  home.commit("stable", { theirs: "t\n" });
  home.git("clone", "fetch", "-q");
  home.git("clone", "checkout", "-qb", "work", "origin/stable");
  home.commit("clone", { mine: "m\n" });
  await expectReview("clone", "work since stable", ["A mine"]);
  await editor.lua(`Ice.modules.git_review.settings.base = "main"`);
  await expectReview("clone", "work since main", ["A mine", "A theirs"]);
  await editor.lua(`Ice.modules.git_review.settings.base = ""`);
  home.git("clone", "checkout", "-q", "--orphan", "alone");
  home.commit("clone");
  home.write("clone/a", "again\n");
  await expectReview("clone", "no commit in common with stable", ["M a"]);
  await editor.expectClean();
});

test("revisions and ranges mean what they do to git diff, and are completed", async () => {
  const home = new Home();
  const first = home.commit(".", { a: "1\n", "dir/b": "1\n", c: "1\n" });
  home.commit(".", { a: "main\n" });
  home.git(".", "checkout", "-qb", "topic", first);
  home.commit(".", { "dir/b": "topic\n" });
  home.write("c", "staged\n");
  home.git(".", "add", "c");
  home.write("dir/b", "working\n");
  const editor = await home.open();
  for (const words of [
    ...["main", "HEAD~1", "main..topic", "main...topic", "main...", "..main", "main topic", "topic^!", ":/change"],
    ...["--merge-base main", "--merge-base main topic", "--staged", "--staged main", "main -- dir c"],
  ])
    expect(await review(editor, words), words).toEqual(gitRows(home, ".", ...words.split(" ")));
  expect(await review(editor, "--unstaged")).toEqual(gitRows(home, "."));
  expect(await review(editor, `${first}^!`)).toEqual(["A a", "A c", "A dir/b"]);
  await review(editor, "main...topic");
  expect([(await panes(editor)).slice(1), await editor.get("vim.bo.modifiable")]).toEqual([[["1"], ["topic"]], false]);
  await close(editor);
  await expectRefusal(editor, "mian..topic", /git knows no commit or branch mian/);
  await expectRefusal(editor, "-Oa", /git knows no commit or branch -Oa/);
  await expectRefusal(editor, "main..main", /nothing has changed/);
  await expectRefusal(editor, "--staged main..topic", /one revision at most/);
  await expectRefusal(editor, "#1", /offline/);
  await editor.command("edit a | call setline(1, 'unsaved')");
  await expectRefusal(editor, "HEAD -- a", /nothing has changed; 1 unsaved file/);
  const completed = (line) => editor.get("vim.fn.getcompletion(..., 'cmdline')", `Floe review ${line}`);
  expect([await completed("to"), await completed("main...to")]).toEqual([["topic"], ["main...topic"]]);
  await editor.expectClean();
});

test("5,000 changes are listed, and only the file on show is open", async () => {
  const home = new Home();
  const names = Array.from({ length: 5000 }, (_, index) => `d${index % 50}/f${index}`);
  home.commit(".", Object.fromEntries(names.slice(1000).map((name) => [name, "old\n"])));
  for (const name of names) home.write(name, "new\n");
  const editor = await home.open([], SMALL);
  expect((await review(editor)).map((row) => row.slice(2))).toEqual(names.toSorted());
  await editor.keys("20<Tab>");
  await editor.sees("21/5000 files");
  await editor.expectClean();
  await editor.keys("4000]f");
  await editor.sees("4021/5000 files +5000 -4000");
  expect(
    await editor.get("#vim.tbl_filter(function(each) return each.name:find('/d%d+/f') end, vim.fn.getbufinfo())"),
  ).toBe(1);
  await editor.expectClean();
});

test("nothing of an untrusted repository runs, nor of its submodule; a filter waits for trust", async () => {
  const home = new Home();
  home.commit("sub", { s: "1\n" });
  home.commit(".", { ".gitattributes": "a diff=mine\nsecret filter=mine\n", a: "1\n" });
  const marks = `${home.base}/ran`;
  const spy = (name, rest = "cat") => home.program(name, `echo ${name} >> '${marks}'; ${rest}`);
  home.git(".", "config", "filter.mine.clean", spy("clean", "tr a-z A-Z"));
  home.git(".", "config", "filter.mine.smudge", spy("smudge", "tr A-Z a-z"));
  home.write("secret", "plain\n");
  for (const name of ["secret", "a"]) fs.utimesSync(`${home.project}/${name}`, 5, 5);
  home.commit(".");
  for (const key of ["diff.external", "diff.mine.command", "diff.mine.textconv", "core.fsmonitor"])
    home.git(".", "config", key, spy(key, "true"));
  home.git("sub", "config", "core.fsmonitor", spy("submodule", "true"));
  home.write(".git/hooks/post-index-change", `#!/bin/sh\necho hook >> '${marks}'\n`, 0o755);
  for (const name of ["a", "untracked", "sub/s"]) home.write(name, "2\n");
  fs.rmSync(marks);
  const editor = await home.open();
  expect(await review(editor)).toEqual(["M a", "? untracked"]);
  expect(await review(editor, "HEAD^!")).toEqual(["A secret"]);
  expect((await panes(editor))[2]).toEqual(["PLAIN"]);
  await close(editor);
  home.write("secret", "plainer\n");
  await editor.keys(" gD");
  await editor.sees(/Comparing filtered files/);
  await editor.keys("n");
  await editor.sees(/waits for trust/);
  expect(home.exists(marks) && home.read(marks)).toBe(false);

  await editor.command("Floe trust");
  expect(await sides(editor, await review(editor), "M secret")).toEqual([["plain"], ["plainer"]]);
});

test("a pull request is fetched and shown, and no branch moves", async () => {
  const home = new Home();
  home.ownMirror();
  home.custom("init.lua", "for name, module in pairs(Ice.modules) do module.enabled = name == 'git_review' end");
  const base = home.commit("../host", { a: "1\n", b: "1\n" });
  home.git(".", "clone", "-q", "../host", ".");
  home.git(".", "remote", "set-url", "origin", "git@github.com:me/thing.git");
  home.git(".", "config", "--global", `url.${home.dir}/host.insteadOf`, "git@github.com:me/thing.git");
  const head = home.commit("../host", { a: "theirs\n" });
  home.git("../host", "update-ref", "refs/pull/7/head", head);
  home.git("../host", "reset", "-q", "--hard", base);
  const baseRefOid = home.commit("../host", { b: "later\n" });
  const editor = await home.open();
  await expectRefusal(editor, "#7", /needs gh/);
  const url = "https://github.com/Me/thing/pull/7";
  const pull = { number: 7, title: "100% better", url, baseRefName: "main", headRefOid: head };
  const gh = (script) => home.program("gh", `echo "$*" >> '${home.base}/asked'; ${script}`);
  const refs = home.git(".", "for-each-ref");
  gh(
    `case "$*" in *baseRefOid*) echo 'Unknown JSON field: "baseRefOid"' >&2; exit 1;; esac; echo '${JSON.stringify(pull)}'`,
  );
  expect(await review(editor, "#7")).toEqual(["M a"]);
  await editor.sees(/#7 100% better[^]* 1 +│ +1 theirs/);
  expect([home.git(".", "for-each-ref"), home.read("a")]).toEqual([refs, "1\n"]);
  gh(`echo '${JSON.stringify({ ...pull, baseRefOid })}'`);
  expect(await review(editor, url)).toEqual(["M a"]);
  home.git(".", "checkout", "-q", head);
  await review(editor, "--pr");
  expect(await editor.get("vim.api.nvim_buf_get_name(0)")).toBe(`${home.project}/a`);
  const asked = home.read(`${home.base}/asked`).replace(/ --json \S+/g, "");
  expect(asked).toBe(text(["pr view -- 7", "pr view -- 7", `pr view -- ${url}`, "pr view"]));
  gh("echo 'To get started, run: gh auth login' >&2; exit 4");
  await expectRefusal(editor, "--pr 7", /gh: To get started, run: gh auth login/);
  gh("echo nonsense");
  await expectRefusal(editor, "--pr 7", /did not answer with a pull request/);
});
