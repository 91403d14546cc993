// The real rust-analyzer, with and without the plugin that manages it.
import { expect, test } from "vitest";
import { ATTACHED, expectOneNotice } from "../support/languages.ts";
import { markers } from "../trust/support.ts";
import { cases } from "./cases.ts";
import { addTools, expectAnswer, serverHome, withUpstream } from "./support.ts";

const { files } = cases.find(({ key }) => key === "rust");
const ON = `Ice.lsp.rust.enabled = true
Ice.lsp.rust.setup = { settings = { ["rust-analyzer"] = { checkOnSave = false, procMacro = { enable = false } } } }\n`;
const managed = test.skipIf(!withUpstream);

async function expectOneClient(editor, name) {
  await editor.poll(ATTACHED).toEqual([name]);
  await expectAnswer(editor, "documentSymbol", {}, "greet");
  expect(await editor.get("#vim.lsp.get_clients({ _uninitialized = true })")).toBe(1);
  expect(await editor.get("vim.lsp.get_clients()[1].settings['rust-analyzer'].checkOnSave")).toBe(false);
  await editor.expectClean();
}

managed("[upstream] rustaceanvim starts it with the user's setup, for the first file and the next", async () => {
  const home = serverHome({ ...files, "src/other.rs": "fn greet() {}\n" }, ON);
  const editor = await home.open(["src/main.rs"]);
  for (const file of ["src/main.rs", "src/other.rs"]) {
    await editor.command(`buffer ${await editor.get("vim.fn.bufadd(...)", file)}`);
    await expectOneClient(editor, "rust-analyzer");
    expect(await editor.get("{ vim.fn.exists(':RustLsp'), vim.fn.exists(':RustAnalyzer') }")).toEqual([2, 2]);
  }
});

managed("[upstream] a file outside any project is served with no prompt", async () => {
  const editor = await serverHome({ "alone.rs": "fn greet() {}\n" }, ON).open(["alone.rs"]);
  await expectOneClient(editor, "rust-analyzer");
});

test.each([
  ["the plugin is off", "Ice.plugins.rustaceanvim = false"],
  ["managed_by_plugin is false", "Ice.lsp.rust.managed_by_plugin = false"],
])("Floe starts it when %s", async (_, custom) => {
  await expectOneClient(await serverHome(files, ON + custom).open(["src/main.rs"]), "rust_analyzer");
});

test("a shim with no server behind it is passed over", async () => {
  const home = serverHome(files, ON);
  home.write(
    "../shims/rust-analyzer",
    "#!/bin/sh\necho \"error: Unknown binary 'rust-analyzer'\" >&2\nexit 1\n",
    0o755,
  );
  const editor = await home.open(["src/main.rs"], { env: { PATH: `${home.dir}/shims:${home.env.PATH}` } });
  await expectOneClient(editor, withUpstream ? "rust-analyzer" : "rust_analyzer");
  await expectOneNotice(editor, /shims\/rust-analyzer does not run \(error: Unknown binary/);
});

const DEBUGGING = "Ice.modules.rust.enabled = true\nIce.modules.debug.enabled = true\n";

/** A repository with a crate of two modules, whose build script leaves a mark with the crate's name. */
function addCrate(home, name) {
  home.write(`${name}/Cargo.toml`, `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n`);
  home.write(`${name}/build.rs`, `fn main() { std::fs::write("${markers(home).path(name)}", "").unwrap(); }\n`);
  home.write(`${name}/src/main.rs`, "mod other;\nfn main() { other::greet() }\n");
  home.write(`${name}/src/other.rs`, "pub fn greet() {}\n");
  home.git(name, "init", "--quiet");
}

function crateHome(custom, ...names) {
  const home = serverHome({}, DEBUGGING + custom);
  addTools(home, "lldb-dap");
  for (const name of names) addCrate(home, name);
  return { home, marks: markers(home) };
}

/** Opens a crate's program, and waits until the server knows that it can be run. */
async function openCrate(editor, home, name) {
  await editor.lua("vim.cmd.buffer(vim.fn.bufadd(...))", `${home.project}/${name}/src/main.rs`);
  await editor.poll(ATTACHED).toEqual(["rust-analyzer"]);
  await expect
    .poll(() =>
      editor.lua(`local asked = { textDocument = vim.lsp.util.make_text_document_params(0) }
        local _, answer = next(vim.lsp.buf_request_sync(0, "experimental/runnables", asked, 10000) or {})
        return vim.inspect(answer)`),
    )
    .toContain(`run ${name}`);
}

const linger = () => new Promise((done) => setTimeout(done, 15_000));
const TARGETS = "vim.inspect(require('dap').configurations.rust)";

managed("[upstream] a crate is built for the debugger once it is trusted, and not before", async () => {
  const { home, marks } = crateHome("", "app");
  const editor = await home.open();
  await openCrate(editor, home, "app");
  await editor.lua("vim.cmd.buffer(vim.fn.bufadd('src/other.rs'))");
  await linger();
  expect(marks.fired()).toEqual([]);
  await editor.keys(":Floe trust<CR>");
  await editor.sees("trusted ~/project/app");
  await openCrate(editor, home, "app");
  await editor.poll(TARGETS).toContain("Cargo: build --package app");
  expect(marks.fired()).toEqual(["app"]);
});

managed("[upstream] an untrusted crate does not join the server of a trusted one", async () => {
  const { home, marks } = crateHome('Ice.trust = { "~/project/mine" }', "mine", "theirs");
  const editor = await home.open();
  await openCrate(editor, home, "mine");
  await openCrate(editor, home, "theirs");
  await expect.poll(() => marks.has("mine")).toBe(true);
  await linger();
  expect([marks.fired(), await editor.get("#vim.lsp.get_clients()")]).toEqual([["mine"], 2]);
});

managed("[upstream] reloading the server's settings keeps build scripts off", async () => {
  const { home, marks } = crateHome("Ice.modules.debug.enabled = false", "app");
  const editor = await home.open();
  await openCrate(editor, home, "app");
  await editor.command("RustAnalyzer reloadSettings");
  await editor.command("silent write");
  await linger();
  expect(marks.fired()).toEqual([]);
});
