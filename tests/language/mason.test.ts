// The real mason, with a registry and downloads that are local files. tests/servers has an install from npm.
import { execFileSync } from "node:child_process";
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { Home, upstream, upstreamMirror } from "../support/home.ts";
import { expectOneNotice, expectServed, FAULTY, labelled, localRegistry, turnOn } from "../support/languages.ts";

const PROGRAM = "pyright-langserver";
const QUIET = "Ice.modules.treesitter.enabled = false\nIce.modules.completion.enabled = false\n";

const download = (name, bin, url, file = bin) => ({
  name,
  source: { id: `pkg:generic/${name}@1.0.0`, download: { files: { [file]: url } } },
  bin: { [bin]: bin },
});

/** A home with Python on, whose registry has pyright unless `packages` says otherwise. */
function setUp(packages) {
  const home = new Home({ plugins: true, mirror: upstreamMirror });
  const log = join(home.base, "log");
  const script = `file://${home.write(join(home.base, "server"), labelled("mason", log))}`;
  const registry = localRegistry(
    home,
    packages?.(script) ?? [download("pyright", PROGRAM, script), download("zls", "zls", script)],
  );
  home.custom("init.lua", turnOn("python") + QUIET + registry);
  home.write("main.py", FAULTY);
  return { home, installed: (name) => existsSync(join(home.data, "mason/packages", name)) };
}

/** Leaves only these of the system's programs on PATH. */
function restrictPath(home, ...programs) {
  for (const name of programs)
    symlinkSync(execFileSync("which", [name], { encoding: "utf8" }).trim(), join(home.bin, name));
  home.env.PATH = home.bin;
}

upstream("a missing server is installed with progress, and attaches to every open file with no restart", async () => {
  const { home, installed } = setUp();
  const gate = join(home.base, "gate");
  home.program("curl", `for _ in $(seq 900); do [ -e '${gate}' ] && break; sleep 0.1; done; exec /usr/bin/curl "$@"`);
  const editor = await home.open(["-o", "main.py", home.write("other.py", FAULTY)]);
  await editor.sees("installing pyright");
  home.write(gate, "");
  await expectServed(editor);
  await editor.command("wincmd w");
  await expectServed(editor);
  expect(editor.screen()).not.toContain("installing pyright");
  expect([installed("pyright"), installed("zls")]).toEqual([true, false]);
  await editor.expectClean();
});

upstream("mason's installers do not inherit the repository of a surrounding git", async () => {
  const { home } = setUp();
  const seen = join(home.base, "seen");
  home.program("curl", `echo "[$GIT_DIR$GIT_INDEX_FILE]" > '${seen}'; exec /usr/bin/curl "$@"`);
  const env = { GIT_DIR: join(home.project, ".git"), GIT_INDEX_FILE: join(home.project, ".git/index") };
  await expectServed(await home.open(["main.py"], { env }));
  expect(home.read(seen)).toBe("[]\n");
});

upstream("nothing is installed for a server that is on PATH, or before a file needs it", async () => {
  const { home, installed } = setUp();
  await (await home.open([home.write("notes.txt", "")])).expectClean();
  home.write(join(home.bin, PROGRAM), labelled("path", join(home.base, "log")), 0o755);
  await expectServed(await home.open(["main.py"]));
  expect(installed("pyright")).toBe(false);
});

upstream("a copy that does not run is replaced by mason's", async () => {
  const { home, installed } = setUp();
  home.program(PROGRAM, "exit 1");
  await expectServed(await home.open(["main.py"]));
  expect(installed("pyright")).toBe(true);
});

upstream("a missing formatter is installed when a file of its language opens", async () => {
  const { home } = setUp((script) => [download("pyright", PROGRAM, script), download("black", "black", script)]);
  restrictPath(home, "curl");
  const editor = await home.open(["main.py"]);
  await editor.poll("require('floe').tools().findTool('black')").toBe(join(home.data, "mason/bin/black"));
});

for (const [missing, source] of [
  ["npm", { id: "pkg:npm/pyright@1.1.414" }],
  ["unzip", download("pyright", PROGRAM, "file:///server.zip", "server.zip").source],
  ["tar and xz", download("pyright", PROGRAM, "file:///server.tar.xz", "server.tar.xz").source],
  ["cargo and a C compiler", { id: "pkg:cargo/pyright@1.0.0" }],
]) {
  upstream(`the lack of ${missing} is named before any download`, async () => {
    const { home } = setUp(() => [{ name: "pyright", source, bin: { [PROGRAM]: PROGRAM } }]);
    restrictPath(home);
    home.program("curl", `: > '${home.base}/downloaded'; exit 1`);
    const editor = await home.open(["main.py"]);
    await expectOneNotice(editor, new RegExp(`pyright needs ${missing} on PATH`));
    expect(home.exists(`${home.base}/downloaded`)).toBe(false);
    await editor.expectClean();
  });
}

upstream("a failed install is told once, and :MasonInstall then brings the server alive", async () => {
  const { home } = setUp();
  const fault = home.write(join(home.base, "fault"), "");
  for (const name of ["curl", "wget"]) home.program(name, `[ -s '${fault}' ] || exit 7; exec /usr/bin/${name} "$@"`);
  const editor = await home.open(["main.py"]);
  await expectOneNotice(editor, /pyright-langserver is missing, so pyright cannot start .*MasonLog/);
  home.write(fault, "mended");
  await editor.command("MasonInstall pyright");
  await editor.poll("vim.bo.filetype").toBe("mason");
  await editor.keys("q");
  await expectServed(editor);
});

upstream("a package that lacks the program is told, not installed over and over", async () => {
  const { home } = setUp((script) => [download("pyright", "other", script)]);
  await expectOneNotice(await home.open(["main.py"]), /mason installed pyright, which has no such program/);
});

upstream("floe sync installs what is on, and offline installs nothing", async () => {
  const { home, installed } = setUp();
  const sync = (env) => home.run(join(home.config, "bin/floe"), ["sync", "--only", "tools"], { env });
  expect(sync({ FLOE_OFFLINE: "1" }).status).toBe(1);
  expect(installed("pyright")).toBe(false);
  sync({});
  expect([installed("pyright"), installed("zls")]).toEqual([true, false]);
});

upstream.each([
  ["vim.lsp.enable", `vim.lsp.enable("pyright")`],
  [
    "vim.lsp.start",
    `vim.api.nvim_create_autocmd("FileType", { pattern = "python", callback = function()
      vim.lsp.start({ name = "pyright", cmd = { "${PROGRAM}", "--stdio" } })
    end })`,
  ],
])("a missing server that the user's %s asks for is installed, or is one notice", async (_, code) => {
  const { home } = setUp();
  const file = join(home.config, "lua/custom/init.lua");
  home.write(file, home.read(file).replace(turnOn("python"), "") + code);
  home.env.FLOE_OFFLINE = "1";
  const offline = await home.open(["main.py"]);
  await expectOneNotice(offline, /pyright-langserver is missing/);
  await offline.expectClean();
  await offline.quit();
  delete home.env.FLOE_OFFLINE;
  await expectServed(await home.open(["main.py"]));
});
