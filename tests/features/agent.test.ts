// The agent is a stand-in that records what it is given.
import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { expectOneNotice, turnOn } from "../support/languages.ts";
import { Home } from "../support/home.ts";

const [BEGIN, END] = ["\x1b[200~", " \x1b[201~"];

async function start({
  custom = "",
  files = { "a.txt": "one\ntwo\nthree\n" },
  bracketed = true,
  name = "claude",
} = {}) {
  const home = new Home({ custom: turnOn("agent") + custom });
  const ask = bracketed ? "sleep 0.3; printf '\\033[?2004h'" : "";
  const log = `${home.base}/started`;
  home.program(
    name,
    `[ "$1" = --version ] && exit; echo "$PWD $* $HTTPS_PROXY" >> '${log}'; stty raw -echo; ${ask}\necho ready; exec cat > '${home.base}/got'`,
  );
  home.commit(".", files);
  const editor = await home.open([Object.keys(files)[0]]);
  const read = (file) => (home.exists(file) ? home.read(file) : "");
  return { home, editor, got: () => read(`${home.base}/got`), started: () => read(log).split("\n").slice(0, -1) };
}

test("one key toggles it, each project has its own, and nothing starts before", async () => {
  const { home, editor, started } = await start({
    name: "mine",
    custom: `Ice.modules.agent.settings.command = { "mine", "a b" }`,
  });
  home.commit("../other", { "b.txt": "" });
  expect(started()).toEqual([]);
  await editor.keys(" aa");
  await editor.sees(/one .*ready/);
  await editor.keys("<C-q> aa");
  await editor.poll("vim.fn.winnr('$')").toBe(1);
  await editor.keys(" aa");
  await editor.sees("ready");
  await editor.keys(`<C-q>:edit ${home.dir}/other/b.txt<CR> aa`);
  // Floe is offline here.
  await expect
    .poll(started)
    .toEqual([home.project, `${home.dir}/other`].map((folder) => `${folder} a b http://127.0.0.1:0`));
  expect(home.floe("doctor").stdout).toMatch(/Module agent\n +ok .*mine/);
});

test("a place, a selection and diagnostics are pasted, and nothing in them can end the paste", async () => {
  const { editor, got } = await start({ files: { "src/a.txt": "one\nt\x1b[201~w\u009b201~o\r\nthree\n" } });
  await editor.keys("j as");
  await expect.poll(got).toBe(`${BEGIN}src/a.txt:2${END}`);
  await editor.keys("<C-q>Vj as");
  await expect.poll(got).toContain(`${BEGIN}src/a.txt:2-3\n\`\`\`\`text\nt[201~w201~o\nthree\n\`\`\`\`${END}`);
  await editor.keys("<C-q>");
  await editor.lua(
    `vim.diagnostic.set(vim.api.nvim_create_namespace("a"), vim.fn.bufnr("a.txt"), { { lnum = 0, col = 0, message = "wrong" } })`,
  );
  await editor.keys(" ad");
  await expect.poll(got).toContain(`${BEGIN}src/a.txt:1: wrong${END}`);
  expect(got()).not.toContain("\r");
});

test("a program that takes no paste gets one line, with no Enter", async () => {
  const { editor, got } = await start({ bracketed: false });
  await editor.keys("Vj as");
  await expect.poll(got).toBe("a.txt:1-2 ````text one two ```` ");
});

test("a failing run is sent with its output", async () => {
  const { editor, got } = await start({
    custom: `${turnOn("bash")}Ice.trust = true`,
    files: { "a.sh": "echo broken $((6 * 7)); exit 1\n" },
  });
  await editor.keys(" at");
  await expectOneNotice(editor, /no test has failed/);
  await editor.keys(",r");
  await expectOneNotice(editor, /has failed, with/);
  await editor.keys(" at");
  await expect.poll(got).toMatch(/This fails: .*a\.sh\n[^]*broken 42/);
});

test("a private or big file is not sent, and starts nothing", async () => {
  const { editor, started } = await start({
    custom: "Ice.max_file_size = 50",
    files: { ".env": "KEY=1\n", "big.txt": "a\n".repeat(40) },
  });
  await editor.keys("V as");
  await expectOneNotice(editor, /\.env is private/);
  await editor.keys("<Esc>:edit big.txt<CR> as");
  await expectOneNotice(editor, /big\.txt is big, so it is not sent/);
  expect(started()).toEqual([]);
});

test("a missing agent gives one notice, doctor agrees, and a project's hooks wait for trust", async () => {
  const { home, editor, started } = await start({ files: { "a.txt": "", ".mcp.json": "{}" } });
  await editor.keys(" aa");
  await editor.sees("The agent runs the code of");
  await editor.keys("n");
  rmSync(`${home.bin}/claude`);
  await editor.keys(" aa");
  await expectOneNotice(editor, /no agent is on PATH.*settings\.command/);
  expect([started(), home.floe("doctor").stdout]).toEqual([[], expect.stringMatching(/warn +no agent is on PATH/)]);
});

test("changed files reload, also hidden ones, and one with unsaved edits asks first", async () => {
  const { home, editor } = await start({ files: { "a.txt": "one\n", "b.txt": "two\n" } });
  await editor.keys(":edit b.txt<CR>Amine<Esc> aa");
  await editor.sees("ready");
  for (const file of ["a.txt", "b.txt"]) home.write(file, "from the agent\n");
  await editor.poll("vim.fn.getbufline('a.txt', 1)").toEqual(["from the agent"]);
  await editor.keys("<C-q>");
  await editor.sees(/b\.txt" has changed and the buffer was changed/);
  await editor.keys("o");
  await editor.dismiss();
  expect(await editor.lines()).toEqual(["twomine"]);
});

test("the review has what changed since the start and nothing earlier, and takes a hunk back", async () => {
  const lines = Array.from({ length: 30 }, (_, index) => `line ${index}`);
  const { home, editor } = await start({ files: { "a.txt": `${lines.join("\n")}\n`, "gone.txt": "gone\n" } });
  lines[0] = "mine";
  home.write("a.txt", `${lines.join("\n")}\n`);
  const before = home.git(".", "count-objects") + home.git(".", "status", "--short");
  await editor.keys(" aa");
  await editor.sees("ready");
  await editor.keys("<C-q> ar");
  await expectOneNotice(editor, /nothing has changed/);
  expect(home.git(".", "count-objects") + home.git(".", "status", "--short")).toBe(before);
  home.write("a.txt", `${lines.with(10, "first").with(20, "second").join("\n")}\n`);
  for (const file of ["new file.txt", ".env"]) home.write(file, "new\n");
  rmSync(`${home.project}/gone.txt`);
  await editor.keys(" ar");
  await editor
    .poll("vim.fn.getbufline(vim.fn.winbufnr(1), 1, '$')")
    .toEqual(["M a.txt  +2 -2", "D gone.txt  -1", "? new file.txt  +1"]);
  await editor.sees(/line 10 .* first/);
  await editor.keys("]qdo:write<CR>]q");
  await expect.poll(() => home.read("a.txt")).toBe(`${lines.with(10, "first").join("\n")}\n`);
  await editor.sees(/gone +│/);
  await editor.keys(" ar");
  await editor.poll("{ vim.fn.tabpagenr('$'), vim.wo.diff }").toEqual([1, false]);
  expect(await editor.problems()).toEqual([]);
});
