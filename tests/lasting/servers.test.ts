// Servers that die, files that change outside the editor, and servers that no buffer needs.
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, npmTools } from "../support/home.ts";
import { ATTACHED, DIAGNOSTICS, expectServed, FAULTY, noticesAbout, pyright, turnOn } from "../support/languages.ts";

const linux = test.runIf(process.platform === "linux");
const set = (name, value) => `Ice.modules.lsp.settings.${name} = ${value}\n`;
const CLIENTS = "#vim.lsp.get_clients({ _uninitialized = true })";
const ALL = "#vim.diagnostic.get()";

/** The real pyright. Each start leaves its process id, and fails while the file `broken` has lines, one line a start. */
function python(custom) {
  const home = new Home({ custom });
  const [log, broken] = [home.write("../log", ""), home.write("../broken", "")];
  home.program(
    "pyright-langserver",
    `echo $$ >> '${log}'
    code=$(head -n 1 '${broken}')
    if [ -n "$code" ]; then tail -n +2 '${broken}' > '${broken}.new'; mv '${broken}.new' '${broken}'; echo "Error: no luck" >&2; exit $code; fi
    exec '${pyright}' "$@"`,
  );
  const starts = () => home.read(log).split("\n").filter(Boolean).map(Number);
  const fail = (...codes) => home.write(broken, codes.map((code) => `${code}\n`).join(""));
  return { home, starts, fail, kill: (index = -1) => process.kill(starts().at(index), "SIGKILL") };
}

async function why(editor, subject) {
  await editor.command(`Floe why ${subject}`);
  const text = `${(await editor.lines()).join("\n")}\n${await editor.messages()}`;
  if ((await editor.get("vim.fn.win_gettype()")) === "popup") await editor.command("close");
  return text;
}

test("a server that is killed comes back for all of its buffers, up to a bound, and says why", async () => {
  const { home, starts, fail, kill } = python(turnOn("python") + set("restarts", 2));
  home.commit(".", { "main.py": FAULTY, "hidden.py": FAULTY });
  const editor = await home.open(["hidden.py"], { width: 80, height: 24 });
  await expectServed(editor);
  await editor.command("edit main.py");
  await editor.poll(ALL).toBe(2);
  // What a server has said of a file that is not open, in both ways.
  await editor.lua(`for _, pulled in ipairs({ true, false }) do
    vim.diagnostic.set(vim.lsp.diagnostic.get_namespace(1, pulled), vim.fn.bufadd("closed.py"), { { lnum = 0, col = 0, message = "stale" } })
  end`);
  kill();
  await editor.poll("vim.tbl_count((vim.lsp.get_client_by_id(2) or {}).attached_buffers or {})").toBe(2);
  await expectServed(editor);
  await editor
    .poll("vim.tbl_map(function(d) return d.message:match('nowhere') or d.message end, vim.diagnostic.get())")
    .toEqual(["nowhere", "nowhere"]);
  expect(await noticesAbout(editor, /pyright/)).toEqual(["Floe: pyright was ended by signal 9. It is starting again"]);
  expect(await why(editor, "pyright")).toMatch(/pyright in ~\/project was ended by signal 9 .*started again/);

  for (const [codes, revive] of [
    [[3], ":lsp restart<CR>"],
    [[0, 3], ":edit<CR>"],
  ]) {
    const before = starts().length;
    fail(...codes);
    kill();
    await editor.poll("(vim.b.floe_outages or {}).pyright or ''").toMatch(/stays off/);
    await editor.poll(`${CLIENTS} + ${ALL}`).toBe(0);
    expect(starts().length).toBe(before + codes.length);
    expect(await why(editor, "")).toMatch(/exit code 3: Error: no luck .*3 times in a row.*stays off/);
    const told = (await editor.notices()).length;
    await editor.keys("gd");
    await expect.poll(async () => (await editor.notices()).slice(told).join()).toMatch(/no luck. It stays off/);
    await editor.keys(revive);
    await expectServed(editor);
    await editor.poll(ALL).toBe(2);
  }
  expect(await editor.messages()).not.toMatch(/quit with|No clients/);

  const before = starts().length;
  await editor.command("lsp stop");
  await editor.poll(`${CLIENTS} + ${ALL}`).toBe(0);
  await editor.lua("vim.wait(900)");
  expect([starts().length, await editor.get("vim.b.floe_outages")]).toEqual([before, null]);
  await editor.expectClean();
});

test("one that fails as it first starts is tried again; with no buffer it stops, until the next file", async () => {
  const { home, starts, fail } = python(turnOn("python") + set("stop_idle_after", 0.002));
  home.commit(".", { "main.py": FAULTY });
  fail(0, 1);
  const editor = await home.open(["main.py"]);
  await expectServed(editor);
  expect(starts()).toHaveLength(3);
  await editor.command("bdelete");
  await editor.poll(CLIENTS).toBe(0);
  await editor.command("edit main.py");
  await expectServed(editor);
  expect([starts().length, await noticesAbout(editor, /pyright/)]).toEqual([4, []]);
});

test("a user's own server comes back in its own root, unless it has been disabled or has lost trust", async () => {
  const { home, starts, kill } = python(`
    vim.lsp.config("mine", { cmd = { "pyright-langserver", "--stdio" }, filetypes = { "python" }, root_markers = { ".git" },
      on_exit = function(_, signal) _G.signal = signal end })
    vim.lsp.enable("mine")`);
  for (const name of ["one", "two"]) home.commit(name, { "main.py": FAULTY });
  const editor = await home.open(["one/main.py"]);
  await editor.poll(ATTACHED).toEqual(["mine"]);
  await editor.command(`edit ${home.project}/two/main.py`);
  await editor.poll(ATTACHED).toEqual(["mine"]);
  kill(0);
  await editor
    .poll(
      "vim.tbl_map(function(c) return c.id .. vim.fs.basename(c.root_dir) .. vim.tbl_count(c.attached_buffers) end, vim.lsp.get_clients())",
    )
    .toEqual(["2two1", "3one1"]);
  expect(await editor.get("{ signal, vim.lsp.get_clients()[1].config.cmd[2] }")).toEqual([9, "--stdio"]);
  await editor.lua(
    `vim.api.nvim_create_autocmd("LspDetach", { once = true, command = "lua vim.lsp.enable('mine', false)" })`,
  );
  kill();
  await editor.poll(`${CLIENTS} == 0 and vim.b[1].floe_outages == nil`).toBe(true);
  expect(starts()).toHaveLength(3);

  // The project's own program, which runs only with trust. The setting changes with no event.
  const program = home.write("two/server", `#!/bin/sh\nexec pyright-langserver "$@"\n`, 0o755);
  await editor.lua(`Ice.trust = true vim.lsp.start({ name = "local", cmd = { ..., "--stdio" } })`, program);
  await editor.poll(ATTACHED).toEqual(["local"]);
  await editor.lua("Ice.trust = {}");
  kill();
  await editor.poll("require('floe').trustMark()").toBe("untrusted");
  expect([starts().length, await editor.get(CLIENTS)]).toEqual([4, 0]);
});

/** The system's own count. */
const watches = ({ process: { pid } }) =>
  fs
    .readdirSync(`/proc/${pid}/fdinfo`)
    .flatMap((name) => {
      try {
        return fs.readFileSync(`/proc/${pid}/fdinfo/${name}`, "utf8").split("\n");
      } catch {
        return [];
      }
    })
    .filter((line) => line.startsWith("inotify wd:")).length;

for (const git of [true, false]) {
  linux(`pyright hears of files and folders that change outside, ${git ? "with" : "without"} git`, async () => {
    const { home } = python(turnOn("python"));
    const files = { "pyproject.toml": "", ".gitignore": "built\n", "lib.py": "", "src/deep/a.py": "" };
    for (const [name, text] of Object.entries(files)) home.write(name, text);
    home.write("main.py", "from lib import one\nfrom made.inner.mod import two\nprint(one, two)\n");
    if (git) home.commit(".");
    for (let index = 0; index < 300; index++)
      for (const folder of ["node_modules", git ? "src/built" : ".cache"])
        home.write(`${folder}/p${index}/lib/a.js`, "");
    const editor = await home.open(["main.py"]);
    const says = (pattern) => editor.poll(DIAGNOSTICS).toMatch(pattern);
    const at = (path) => join(home.project, path);
    await says(/"one" is unknown/);
    await expect.poll(() => watches(editor)).toBeGreaterThanOrEqual(3);
    home.write("lib.py", "one = 1\n");
    await says(/^Import "made.inner.mod" could not be resolved$/);
    home.write("made/inner/mod.py", "two = 2\n");
    await says(/^$/);
    fs.renameSync(at("made"), at("moved"));
    await says(/could not be resolved/);
    fs.renameSync(at("moved"), at("made"));
    await says(/^$/);
    home.write("made/inner/mod.py", "");
    await says(/"two" is unknown/);
    // The server goes by a hidden buffer's text.
    await editor.command("edit made/inner/mod.py");
    await editor.poll(ATTACHED).toEqual(["pyright"]);
    await editor.command("buffer main.py");
    home.write("made/inner/mod.py", "two = 2\n");
    await says(/^$/);
    fs.rmSync(at("lib.py"));
    await says(/"lib" could not be resolved/);
    // Five folders, and one for each of Python's own that pyright names.
    expect(watches(editor)).toBeLessThan(15);
    await editor.command("lsp stop");
    await expect.poll(() => watches(editor)).toBe(0);
    await editor.expectClean();
  });
}

linux("home is never walked, and a limit on watches is named with its cure", async () => {
  const { home } = python(turnOn("python") + set("watched_folders", 20));
  for (let index = 0; index < 30; index++) home.write(`many/p${index}/a.txt`, "");
  home.write("../pyproject.toml", "");
  const editor = await home.open([home.write("../main.py", "import beside\n")], { cwd: home.dir });
  await editor.poll(DIAGNOSTICS).toMatch(/could not be resolved/);
  home.write("../beside.py", "");
  await editor.poll(DIAGNOSTICS).not.toMatch(/could not be resolved/);
  expect(watches(editor)).toBeLessThan(10);
  const open = (name) => (
    home.write(`${name}/pyproject.toml`, ""),
    editor.command(`edit ${home.write(`${name}/a.py`, "")}`)
  );
  await open("many");
  await editor.poll("vim.fn.execute('messages')").toMatch(/over 20 folders.*watched_folders/);
  await editor.lua(
    "vim.uv.new_fs_event = function() return { start = function() return nil, '', 'ENOSPC' end, close = function() end } end",
  );
  await open("full");
  await editor.poll("vim.fn.execute('messages')").toMatch(/no watches left.*fs.inotify.max_user_watches/);
  await editor.expectClean();
});

test("TypeScript's server comes back, and hears of a change", async () => {
  const home = new Home({
    custom: `${turnOn("typescript")}Ice.lsp["typescript-language-server"].setup = { init_options = { disableAutomaticTypingAcquisition = true } }`,
  });
  const log = home.write("../log", "");
  home.program("typescript-language-server", `echo $$ > '${log}'; exec '${npmTools}/typescript-language-server' "$@"`);
  fs.symlinkSync(join(npmTools, "tsserver"), join(home.bin, "tsserver"));
  home.commit(".", {
    "tsconfig.json": `{ "compilerOptions": { "lib": ["es5"], "types": [] } }`,
    "lib.ts": "export {};\n",
    "main.ts": `import { one } from "./lib";\nexport const two = one;\n`,
  });
  const editor = await home.open(["main.ts"]);
  await editor.poll(DIAGNOSTICS).toMatch(/no exported member/);
  process.kill(Number(home.read(log)), "SIGKILL");
  await editor.poll(`vim.lsp.get_client_by_id(1) == nil and ${DIAGNOSTICS} or ""`).toMatch(/no exported member/);
  home.write("lib.ts", "export const one = 1;\n");
  await editor.poll(DIAGNOSTICS).toBe("");
  await editor.expectClean();
});
