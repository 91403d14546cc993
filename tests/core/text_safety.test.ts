import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BARE, recordingPlugin } from "../support/fixtures.ts";
import { Home, npmTools, provided, upstream } from "../support/home.ts";

for (const [way, args, keys] of [
  ["as an argument", ["draft.txt"]],
  ["through the picker", ["other.txt"], " ffdraft"],
]) {
  upstream(`after a kill, the text is recoverable when the file is reopened ${way}`, async () => {
    const home = new Home({ plugins: true });
    home.commit(".", { "draft.txt": "saved\n", "other.txt": "" });
    const first = await home.open(["draft.txt"]);
    await first.keys("ounsaved words<Esc>");
    const swaps = join(home.state, "swap");
    await expect
      .poll(() => readdirSync(swaps).some((file) => home.read(join(swaps, file), "latin1").includes("unsaved words")))
      .toBe(true);
    first.process.kill("SIGKILL");
    await first.exited;

    const editor = await home.open(args, { ready: keys !== undefined, height: 50 });
    if (keys) {
      await editor.keys(keys);
      await editor.sees(/1 \/ 2[^]*draft\.txt/);
      await editor.keys("<CR>");
    }
    await editor.sees("(R)ecover");
    await editor.keys("r");
    await expect.poll(() => editor.dismiss().then(() => editor.screen())).toMatch(/unsaved words[^]*NORMAL/);
    expect(await editor.lines()).toEqual(["saved", "unsaved words"]);
  });
}

test("undo outlives the editor", async () => {
  const home = new Home();
  const first = await home.open([home.write("a.txt", "one\n")]);
  await first.keys("cwtwo<Esc>:wq<CR>");
  await first.exited;
  const editor = await home.open(["a.txt"]);
  await editor.keys("u");
  await expect.poll(() => editor.lines()).toEqual(["one"]);
});

const rightClick = async (editor) => {
  await editor.sees(/^.*draft\.txt.*other\.txt/);
  await editor.nvim.request("nvim_input_mouse", ["right", "press", "", 0, 0, editor.screen().indexOf("draft")]);
};

const CLOSERS = {
  "the close key": (editor) => editor.keys(":buffer draft<CR> bd"),
  "close others": (editor) => editor.keys(" bo"),
  ":bdelete": (editor) => editor.keys(":bdelete draft<CR>"),
  "a right click on its tab": rightClick,
  "the buffer picker": async (editor) => {
    await editor.keys(" fbdraft");
    await editor.sees(/1 \/ 2/);
    await editor.keys("<M-d>");
  },
};

for (const [way, close] of Object.entries(CLOSERS)) {
  upstream(`closing a buffer by ${way} asks about unsaved changes`, async () => {
    const home = new Home({ plugins: true, custom: "Ice.icons = false" });
    const editor = await home.open(["draft.txt", "other.txt"]);
    await editor.keys("iprecious <Esc>:buffer other<CR>");
    await editor.poll("vim.fn.bufname()").toBe("other.txt");
    await close(editor);
    await editor.sees('Save changes to "draft.txt"?');
    await editor.keys("y");
    // Vim's own question is followed by its report of the write.
    if (way === ":bdelete") await editor.sees("Press ENTER").then(() => editor.dismiss());
    await editor.poll("vim.fn.buflisted('draft.txt')").toBe(0);
    expect(home.read("draft.txt")).toBe("precious \n");
  });
}

test("cancelling keeps the buffer, an unnamed one is given a name, and windows stay", async () => {
  const home = new Home();
  const editor = await home.open();
  await editor.keys("iprecious<Esc>:vsplit<CR> bd");
  await editor.sees("Save changes");
  await editor.keys("c");
  expect(await editor.lines()).toEqual(["precious"]);
  await editor.keys(" bdy100% #1.txt<CR>");
  await editor.poll("{ vim.fn.winnr('$'), vim.fn.getline(1) }").toEqual([2, ""]);
  expect(home.read("100% #1.txt")).toBe("precious\n");
});

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const FORMS = {
  CRLF: (word) => Buffer.from(`a = 1\r\n${word}\r\nb = 2\r\n`),
  "mixed line ends": (word) => Buffer.from(`a = 1\r\n${word}\nb = 2\r\n`),
  "Latin-1": (word) => Buffer.from(`# caf\u00e9\n${word}\n# na\u00efve\n`, "latin1"),
  "UTF-16": (word) => utf16(`# caf\u00e9\r\n${word}\r\n`),
  "big-endian UTF-16": (word) => utf16(`# caf\u00e9\n${word}\n`).swap16(),
  "a BOM": (word) => Buffer.from(`\ufeffa = 1\n${word}\n`),
  "trailing blanks and tabs": (word) => Buffer.from(`a = 1  \t\n${word}\n\tb = 2 \n\n\n`),
  "no final newline": (word) => Buffer.from(`a = 1\n${word}\nb = 2`),
};

upstream("editing one line changes only that line's bytes", async () => {
  const home = new Home({ plugins: true, path: [npmTools], custom: "Ice.modules.python.enabled = true" });
  const editor = await home.open();
  for (const [index, [form, bytes]] of Object.entries(FORMS).entries()) {
    home.write(`${index}.py`, bytes("old"));
    await editor.keys(`:edit ${index}.py<CR>2G0cwnew<Esc>:write<CR>`);
    await expect.poll(() => home.read(`${index}.py`, "hex"), { message: form }).toBe(bytes("new").toString("hex"));
  }
});

for (const [fault, script, said] of [
  ["fails", "echo half; echo 'cannot parse line 1' >&2; exit 1", /cannot parse line 1/],
  ["prints nothing", "cat >/dev/null", /printed nothing/],
  ["hangs", "exec sleep 60", /timeout/],
]) {
  upstream(`on save, a formatter that ${fault} leaves the text on disk, and says so`, async () => {
    const home = new Home({
      plugins: true,
      custom: `Ice.format_on_save = true; Ice.modules.format.settings.timeout = ${fault === "hangs" ? 300 : 20000}`,
    });
    home.program("stylua", script);
    const editor = await home.open(["a.lua"]);
    await editor.keys("ireturn  1<Esc>:write<CR>");
    await editor.sees(said);
    expect(home.read("a.lua")).toBe("return  1\n");
    await editor.expectClean();
  });
}

upstream("vim.b.autoformat overrides format_on_save, and vim.b.autoimport organises imports", async () => {
  const home = new Home({
    plugins: true,
    path: [npmTools],
    custom: "Ice.modules.typescript.enabled = true; Ice.modules.format.settings.timeout = 30000",
  });
  const text = "import {b,a} from './b'\nconsole.log(a,b,missing)\n";
  home.commit(".", { "a.ts": text, "b.ts": "export const a = 1, b = 2;\n" });
  const editor = await home.open(["a.ts"]);
  await editor.sees("Cannot find name");
  for (const setting of [
    "",
    "Ice.format_on_save = true; vim.b.autoformat = false",
    "vim.cmd('let b:autoformat = 0')",
  ]) {
    await editor.lua(`${setting}\nvim.cmd.write()`);
    expect(home.read("a.ts")).toBe(text);
  }
  await editor.lua("Ice.format_on_save = false; vim.b.autoformat = true; vim.b.autoimport = true; vim.cmd.write()");
  expect(home.read("a.ts")).toBe('import { a, b } from "./b";\nconsole.log(a, b, missing);\n');
});

test.each([
  ["the theme choice", (home) => join(home.state, "floe/theme.json"), '{ "version": 1, "colorsch'],
  ["the saved switches", (home) => join(home.config, "lua/custom/choices.json"), '{ "version": 1, "modules": { "pyt'],
  ["a file from a later Floe", (home) => join(home.config, "lua/custom/choices.json"), '{ "version": 99 }'],
])("%s, when unreadable, is reported and set aside, and the editor starts", async (_, place, text) => {
  const home = new Home({ cold: true });
  const file = home.write(place(home), text);
  const editor = await home.open();
  expect(await editor.problems()).toMatchObject([{ file, message: expect.stringContaining("cannot be read") }]);
  const folder = join(file, "..");
  expect(
    readdirSync(folder)
      .filter((name) => name.endsWith(".damaged"))
      .map((name) => home.read(join(folder, name))),
  ).toEqual([text]);
  await (await home.open()).expectClean();
});

test("a write that fails part-way leaves the stored file whole", async () => {
  const home = new Home({ custom: "Ice.colorschemes.a = { name = 'blue' }; Ice.colorschemes.b = { name = 'desert' }" });
  const editor = await home.open();
  await editor.command("Floe theme a");
  await editor.lua(
    "local write = vim.uv.fs_write; vim.uv.fs_write = function(file, text) return write(file, text:sub(1, 5)) end",
  );
  await editor.command("Floe theme b");
  await editor.sees("the disk is full");
  expect(JSON.parse(home.read(join(home.state, "floe/theme.json")))).toEqual({ version: 1, colorscheme: "a" });
});

test("installs cannot touch the repository being edited, inside a hook or as git's editor", () => {
  const home = new Home({
    custom: `${BARE} Ice.manager = "pack"
      Ice.plugins.one = { "me/" .. vim.env.NAME, build = "touch built && git add built && git -c user.name=a -c user.email=a@localhost commit -qm built" }`,
  });
  const mirror = home.ownMirror();
  for (const name of ["hooked", "edited"]) home.commit(join(mirror, `me+${name}`), recordingPlugin(name));
  home.commit(".", { "a.txt": "one\n" });
  home.write("a.txt", "two\n");
  const absolute = `export GIT_DIR="${home.project}/.git" GIT_WORK_TREE="${home.project}" GIT_OBJECT_DIRECTORY="${home.project}/.git/objects"`;
  home.write(
    ".git/hooks/pre-commit",
    `#!/bin/sh\n${absolute}\nNAME=hooked exec "${home.config}/bin/floe" sync --only plugins\n`,
    0o755,
  );
  home.program(
    "editor",
    `${absolute}\nNAME=edited exec "${provided.nvim}" --headless -c "normal! imessage" -c "autocmd User FloeInstalled wq" "$1"`,
  );
  expect(home.run("git", ["commit", "--all"], { env: { GIT_EDITOR: "editor" } }).status).toBe(0);
  for (const name of ["hooked", "edited"])
    expect(home.git(join(home.pluginRoot, name), "log", "-1", "--format=%s")).toBe("built");
  expect(home.git(".", "log", "--all", "--format=%s").split("\n")).toEqual(["message", "change"]);
  expect([
    home.git(".", "ls-files"),
    home.git(".", "status", "--porcelain"),
    home.git(".", "remote"),
    home.git(".", "fsck"),
  ]).toEqual(["a.txt", "", "", ""]);
});
