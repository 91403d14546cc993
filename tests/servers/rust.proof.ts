// The real rust-analyzer, with and without the plugin that manages it.
import { expect, test } from "vitest";
import { ATTACHED, expectOneNotice } from "../languages/support.ts";
import { cases } from "./cases.ts";
import { expectAnswer, serverHome, withUpstream } from "./support.ts";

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
