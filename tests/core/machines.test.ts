import { chmodSync, lstatSync, mkdirSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, npmTools, upstream, upstreamMirror } from "../support/home.ts";

const ODD = "Zoë's [1] 50% #2";

async function worksThroughout(home, env) {
  const name = `${ODD} %{1+1} $(touch hacked).py`;
  home.commit(ODD, { [name]: "def f(a: int): ...\nf('x')\n", "other.lua": "return 1\n" });
  home.git(ODD, "checkout", "--quiet", "-b", "100%{1+1}");
  const editor = await home.open([join(ODD, "other.lua")], { env, width: 160 });
  expect(await editor.get("vim.g.colors_name")).toMatch(/^tokyonight/);
  await editor.poll("vim.fn.getcwd()").toBe(join(home.project, ODD));
  await editor.keys(" ffhacked");
  await editor.sees(/1 \/ 2/);
  await editor.keys("<CR>");
  await editor.sees("cannot be assigned");
  await expect.poll(() => editor.screen().split("\n").at(-2)).toContain(`100%{1+1}  ${name}`);
  await editor.keys("Go# new<Esc>:write<CR>");
  await editor.sees(/┃.*# new/);
  await editor.keys(" e");
  await editor.poll("vim.bo.filetype").toBe("NvimTree");
  await editor.command("wincmd p | help telescope.nvim");
  expect(await editor.get("{ vim.bo.filetype, vim.g.from_plugin_dir }")).toEqual(["help", true]);
  expect(home.exists(join(ODD, "hacked"))).toBe(false);
  await editor.expectClean();
}

for (const manager of ["lazy", "pack"]) {
  upstream(
    `under ${manager}, a home and a project may have spaces, accents, brackets, % and #`,
    async () => {
      const custom = `Ice.manager = "${manager}"; Ice.lsp.pyright.enabled = true`;
      const home = new Home({ name: ODD, mirror: upstreamMirror, path: [npmTools], custom });
      home.custom("plugin/mine.lua", "vim.g.from_plugin_dir = true");
      expect(home.floe("sync", "--only", "plugins")).toMatchObject({ status: 0 });
      await worksThroughout(home);
    },
    240_000,
  );
}

upstream("another NVIM_APPNAME, LC_ALL=C, a linked config folder and linked custom files work", async () => {
  const home = new Home({ plugins: true, appname: "floe", path: [npmTools] });
  const dotfiles = join(home.dir, "dotfiles");
  home.write(join(dotfiles, "init.lua"), "Ice.lsp.pyright.enabled = true");
  home.write(join(dotfiles, "plugin/mine.lua"), "vim.g.from_plugin_dir = true");
  renameSync(home.config, join(dotfiles, "floe"));
  symlinkSync(join(dotfiles, "floe"), home.config);
  mkdirSync(join(home.config, "lua/custom"));
  for (const name of ["init.lua", "plugin"]) symlinkSync(join(dotfiles, name), join(home.config, "lua/custom", name));
  await worksThroughout(home, { LC_ALL: "C" });
  expect(lstatSync(join(home.config, "lua/custom/init.lua")).isSymbolicLink()).toBe(true);
  expect(home.exists(join(home.dir, ".local/state/nvim"))).toBe(false);
});

test("a read-only config folder starts, and installs a plugin of the user's", async () => {
  const home = new Home();
  const remote = join(home.base, "remote");
  home.commit(remote, { "plugin/one.lua": "vim.g.one = true" });
  const run = async () => {
    home.run("chmod", ["-R", "a-w", home.config]);
    // Root writes whatever the mode says, so it gives up that power.
    const limits = process.getuid() === 0 ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] : ["env"];
    const report = `autocmd User FloeInstalled lua io.write(vim.json.encode({ vim.g.one or false, require('floe').problems(), vim.fn.filewritable(vim.fn.stdpath('config')) })) vim.cmd.qall()`;
    const env = { FLOE_OFFLINE: "0", FLOE_MIRROR: "file:///unreachable/{owner}/{repo}" };
    return JSON.parse(
      home.run(limits[0], [...limits.slice(1), home.env.FLOE_NVIM, "--headless", "--cmd", report], { env }).stdout,
    );
  };
  expect(await run()).toEqual([false, [], 0]);
  chmodSync(join(home.config, "lua"), 0o755);
  home.custom("init.lua", `Ice.plugins.one = { url = "${remote}" }`);
  expect(await run()).toEqual([true, [], 0]);
});

upstream("with no compiler, a language is highlighted by regex, and one notice says why", async () => {
  const home = new Home({
    plugins: true,
    mirror: "file:///unreachable/{owner}/{repo}",
    custom: "Ice.modules.python.enabled = true; Ice.lsp.pyright.enabled = false",
  });
  symlinkSync("/usr/bin/git", join(home.bin, "git"));
  const editor = await home.open([home.write("a.py", "def f(): ...\n")], { env: { PATH: home.bin } });
  await editor.sees(/compiler/);
  expect(await editor.get("vim.fn.synIDattr(vim.fn.synID(1, 1, 1), 'name')")).toBe("pythonStatement");
  expect(await editor.notices()).toHaveLength(1);
  await editor.expectClean();
});

const SETTING = '-- caf\u00e9\nvim.g.word = "\u00e9\u{1f642}"\n';

test.each([
  ["a BOM", Buffer.from(`\ufeff${SETTING}`)],
  ["CRLF", Buffer.from(SETTING.replaceAll("\n", "\r\n"))],
  ["UTF-16", Buffer.from(`\ufeff${SETTING}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${SETTING}`, "utf16le").swap16()],
])("a custom file saved with %s works", async (_, bytes) => {
  const editor = await new Home({ custom: bytes }).open();
  expect(await editor.get("vim.g.word")).toBe("\u00e9\u{1f642}");
  await editor.expectClean();
});

test("a custom file in UTF-16 with no mark gets a message that names the cause", async () => {
  const editor = await new Home({ custom: Buffer.from(SETTING, "utf16le") }).open();
  expect(await editor.problems()).toMatchObject([{ message: expect.stringMatching(/UTF-16.*save it as UTF-8/) }]);
});

test("a custom file in Latin-1 runs, and its first accented line is named", async () => {
  const editor = await new Home({ custom: Buffer.from('vim.g.ran = true\nvim.g.word = "caf\u00e9"', "latin1") }).open();
  expect(await editor.problems()).toMatchObject([{ line: 2, message: expect.stringContaining("save it as UTF-8") }]);
  expect(await editor.get("vim.g.ran")).toBe(true);
});

test("over SSH, a copy goes out as OSC 52, and a paste asks the terminal nothing", async () => {
  const home = new Home({ env: { SSH_TTY: "/dev/pts/0" } });
  const editor = await home.open([home.write("a.txt", "caf\u00e9\n")]);
  expect(await editor.get("vim.g.loaded_clipboard_provider")).toBeNull();
  await editor.lua("_G.sent = {}; vim.api.nvim_ui_send = function(text) table.insert(sent, text) end");
  await editor.keys("V y p");
  await expect.poll(() => editor.lines()).toEqual(["caf\u00e9", "caf\u00e9"]);
  expect(await editor.get("sent")).toEqual([`\x1b]52;c;${Buffer.from("caf\u00e9\n").toString("base64")}\x1b\\`]);
});

test("in WSL, the clipboard goes through PowerShell, which does not run before that", async () => {
  const home = new Home({ env: { WSL_DISTRO_NAME: "Debian" } });
  const board = join(home.base, "board");
  home.program("powershell.exe", `case "$*" in *Set-Clipboard*) cat > "${board}" ;; *) cat "${board}" ;; esac`);
  const editor = await home.open([home.write("a.txt", "caf\u00e9\n")]);
  expect(home.exists(board)).toBe(false);
  await editor.keys("V y");
  await expect.poll(() => home.exists(board) && home.read(board)).toBe("caf\u00e9\r\n");
  home.write(board, "from\r\nWindows\r\n");
  await editor.keys(" p");
  await expect.poll(() => editor.lines()).toEqual(["caf\u00e9", "from", "Windows"]);
});

upstream("costly features are off for a big file or a long line, with one notice, and stay on elsewhere", async () => {
  const home = new Home({ plugins: true, path: [npmTools], custom: "Ice.modules.python.enabled = true" });
  home.commit(".", {
    "big.py": "if True:\n    x = 1  # TODO: y\n".repeat(50_000),
    "long.lua": `return {${"1,".repeat(20_000)}}\n`,
    "small.py": "x: int = 'a'\n",
  });
  const FEATURES =
    "{ #vim.lsp.get_clients({ bufnr = 0 }), vim.b.ts_highlight or vim.fn.synID(1, 1, 1) ~= 0 or vim.b.current_syntax ~= nil, require('gitsigns').get_hunks() ~= nil }";
  const editor = await home.open(["big.py"]);
  await editor.command("edit small.py");
  await editor.poll(FEATURES).toEqual([1, true, true]);
  for (const file of ["big.py", "long.lua"]) {
    await editor.keys(`:edit ${file}<CR>ggIx<Esc>:write<CR>:edit<CR>`);
    await editor.settle();
    expect(await editor.get(FEATURES), file).toEqual([0, false, false]);
    expect((await editor.notices()).filter((text) => text.includes(file))).toHaveLength(1);
  }
  await editor.command("buffer small.py");
  expect(await editor.get(FEATURES)).toEqual([1, true, true]);
  await editor.expectClean();
});
