// Permalinks, blame, the hunk object, the colours of conflicts, and the ways into a diff and out of it.
import { expect, test } from "vitest";
import { SMALL } from "../support/day.ts";
import { Home, upstream } from "../support/home.ts";
import { styleOf } from "./support.ts";

test("a permalink has the host's form, the lines of a commit that the remote has, and no credentials", async () => {
  const home = new Home({ custom: `Ice.modules.git_review.settings.hosts["git.example.com"] = "gitea"` });
  const id = home.commit(".", { "src/a b#é.c": "one\ntwo\nthree\nfour\n", "README.md": "# a\n" });
  home.program("ssh", `[ "$*" = "-G work" ] && echo 'user git' && echo 'hostname ssh.github.com'`);
  for (const name of ["xdg-open", "open"]) home.program(name, `echo "$1" > '${home.base}/opened'`);
  const editor = await home.open(["src/a b#é.c"]);
  async function link(keys) {
    await editor.command("let @\" = '' | messages clear");
    await editor.keys(`${keys} gy`);
    await expect.poll(() => editor.messages(), { message: keys }).toMatch(/link/);
    return (await editor.get(`vim.fn.getreg('"')`)) || editor.messages();
  }
  expect(await link("")).toMatch(/no remote on a host/);
  home.git(".", "remote", "add", "origin", "/a/folder");
  home.git(".", "update-ref", "refs/remotes/origin/main", id);
  expect(await link("")).toMatch(/no remote on a host/);
  home.git(".", "config", "--global", "url.https://token@github.com/.insteadOf", "gh:");
  const file = `${id}/src/a%20b%23%C3%A9.c`;
  const github = `https://github.com/o/r/blob/${file}`;
  for (const [remote, wanted] of [
    ["git@gitlab.com:o/group/r.git", `https://gitlab.com/o/group/r/-/blob/${file}#L2-3`],
    ["https://me:p@s/s@gitlab.example.com:8443/o/r/", `https://gitlab.example.com:8443/o/r/-/blob/${file}#L2-3`],
    ["https://me@bitbucket.org/o/r.git", `https://bitbucket.org/o/r/src/${file}#lines-2:3`],
    ["ssh://git@codeberg.org:2222/o/r.git", `https://codeberg.org/o/r/src/commit/${file}#L2-L3`],
    ["git@git.example.com:o/r", `https://git.example.com/o/r/src/commit/${file}#L2-L3`],
    ["git@git.sr.ht:~o/r", `https://git.sr.ht/~o/r/tree/${file.replace("/", "/item/")}#L2-3`],
    [
      "git@ssh.dev.azure.com:v3/o/p/r",
      expect.stringMatching(/^https:..dev.azure.com.o.p._git.r\?path=.*&line=2&lineEnd=4/),
    ],
    ["git@other.example.com:o/r", expect.stringMatching(/settings.hosts\["other.example.com"\] to one of azure/)],
    ...["work:o/r.git", "gh:o/r", "https://x:token@github.com/o/r.git?token=1"].map((url) => [url, `${github}#L2-L3`]),
  ]) {
    home.git(".", "remote", "set-url", "origin", remote);
    expect(await link("3GVk"), remote).toEqual(wanted);
  }

  const later = home.commit(".", { "src/a b#é.c": "zero\none\ntwo\nfour\n" });
  await editor.command("edit | call append(0, 'unsaved')");
  expect([await link("3GVj"), await link("5G")]).toEqual([`${github}#L1-L2`, `${github}#L4`]);
  expect(await link("4GVj")).toBe(`${github.replace(id, later)}#L3-L4`);
  expect(await editor.messages()).toMatch(/works once you have pushed/);
  expect(await link("gg")).toMatch(/this line is not committed/);
  await editor.command("Floe review HEAD^!");
  await editor.poll("vim.wo.diff").toBe(true);
  expect(await link("<C-w>h3G")).toBe(`${github}#L3`);
  await editor.keys("q:edit README.md<CR> go");
  await expect
    .poll(() => home.exists("../../opened") && home.read("../../opened"))
    .toBe(`https://github.com/o/r/blob/${id}/README.md?plain=1#L1\n`);
  await editor.expectClean();
});

upstream("a file's diff and blame close with q, a hunk is a text object, and Neogit's d reviews", async () => {
  const home = new Home({ plugins: true });
  home.commit(".", { "a.txt": "one\ntwo\nthree\nfour\n" });
  home.git(".", "checkout", "-qb", "topic");
  home.commit(".", { "b.txt": "b\n" });
  home.write("a.txt", "one\n2\n3\nfour\n");
  const editor = await home.open(["a.txt"], SMALL);
  const STATE = "{ vim.fn.winnr('$'), vim.wo.diff, vim.wo.scrollbind, vim.fn.maparg('q'), vim.fn.expand('%') }";
  const plain = await editor.get(STATE);
  for (const [key, shown] of [
    [" gd", /two +│.* 2/],
    [" ga", /Not Committed Yet/],
  ]) {
    for (const end of ["q", "<C-w>wq", key]) {
      await editor.keys(key);
      await editor.sees(shown);
      await expect.poll(() => editor.mapping("q")).not.toBe(null);
      await editor.keys(end);
      await editor.poll(STATE, { message: key + end }).toEqual(plain);
    }
  }
  await editor.keys("2Gyih");
  await editor.poll(`vim.fn.getreg('"')`).toBe("2\n3\n");

  await editor.keys(" gg");
  await editor.sees("Unstaged changes");
  for (const [place, key, shown] of [
    ["a.txt", "b", /1\/2 files.*topic since main/],
    ["a.txt", "d", /1\/1 file .*unstaged changes/],
    ["Head:", "d", /A b.txt/],
  ]) {
    await editor.keys(`gg/${place}<CR>d`);
    await editor.sees(/b branch/);
    await editor.keys(key);
    await editor.sees(shown);
    await editor.keys("q");
    await editor.poll("vim.bo.filetype").toBe("NeogitStatus");
  }
  await editor.keys("q:edit new.txt<CR> ga");
  await editor.sees("this file has no signs");
  await editor.expectClean();
});

test("each side of git's conflict has a colour, until it is settled", async () => {
  const home = new Home();
  const base = home.commit(".", { a: "plain\nearlier\n" });
  home.commit(".", { a: "plain\nyours\n" });
  home.git(".", "checkout", "-qb", "topic", base);
  home.commit(".", { a: "plain\nmine\n" });
  const editor = await home.open(["a"]);
  expect(await editor.get(`package.loaded["floe.modules.features.git_conflicts.colours"]`)).toBe(null);
  expect(home.run("git", ["-c", "merge.conflictStyle=diff3", "merge", "main"]).status).toBe(1);
  await editor.command("set nocursorline | checktime");
  const colours = (...words) =>
    new Set(words.map((word) => styleOf(editor, word)).map((cell) => `${cell?.background} ${cell?.foreground}`)).size;
  await expect.poll(() => colours("plain", "mine", "earlier", "yours")).toBe(4);
  for (const [words, shown] of [
    ["", /1\/1 file[^]*<<<<<<< HEAD/],
    ["--unstaged", /mine +│.*mine/],
    ["--staged", /Unmerged/],
  ]) {
    await editor.command(`Floe review ${words}`);
    await editor.sees(shown);
    await editor.keys("q");
    await editor.poll("vim.fn.tabpagenr('$')").toBe(1);
  }
  await editor.keys("]x gxb");
  await editor.sees(/plain\s.*mine\s.*yours/);
  await expect.poll(() => colours("plain", "mine", "yours")).toBe(1);
  await editor.keys("u");
  await expect.poll(() => colours("plain", "mine", "earlier", "yours")).toBe(4);
});
