import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { building, localRegistry, offerPythonGrammar, pyright } from "../support/languages.ts";
import { Home } from "../support/home.ts";

building(
  "[upstream] a bundle restores offline into a home with a space, with highlighting, a tool, completion and the picker",
  async () => {
    const first = new Home();
    const grammar = offerPythonGrammar(first, first.ownMirror());
    // mason writes a launcher for an `exec:` program, and links to it, both by absolute paths.
    const server = first.write(join(first.base, "server"), `#!/bin/sh\nexec '${pyright}' "$@"\n`);
    const source = { id: "pkg:generic/pyright@1", download: { files: { server: `file://${server}` } } };
    const registry = localRegistry(first, [{ name: "pyright", source, bin: { "pyright-langserver": "exec:server" } }]);
    const settings =
      "Ice.modules.lua.enabled = false; Ice.lsp.pyright.enabled = true; Ice.lsp.pyright.formatter = false";
    first.custom("init.lua", `${settings}\n${registry}${grammar}`);
    expect(first.floe("sync")).toMatchObject({ status: 0, stderr: expect.stringContaining("parser python: built") });

    const second = new Home({ name: "second home" });
    const bundle = join(second.base, "floe.tar");
    expect(first.floe("bundle", bundle)).toMatchObject({ status: 0, stderr: "" });
    await first.dispose();
    fs.rmSync(second.config, { recursive: true });
    fs.mkdirSync(second.config);
    expect(second.run("tar", ["-xf", bundle, "-C", second.config, "--strip-components", "1", "floe"]).status).toBe(0);
    expect(second.floe("sync", "--from", bundle)).toMatchObject({ status: 0, stderr: "" });

    const editor = await second.open([second.write("a.py", "def f(a: int): ...\nf('x')\n")]);
    await editor.poll("vim.inspect(vim.treesitter.get_captures_at_pos(0, 0, 0))").toContain("keyword");
    await editor.sees("cannot be assigned");
    await editor.keys("Go");
    await editor.poll("require('floe').isLoaded('blink-cmp')").toBe(true);
    await editor.keys("'text'.isde");
    await editor.sees("isdecimal");
    await editor.keys("<Esc>");
    await expect.poll(() => editor.screen()).not.toContain("isdecimal");
    await editor.keys(" ff");
    await editor.sees(/Find Files[^]*a\.py/);
    expect(await editor.notices()).toEqual([]);
    await editor.expectClean();
  },
  300_000,
);

test("a folder is refused as the bundle's name, and no draft is left", () => {
  const home = new Home();
  expect(home.floe("bundle", home.project)).toMatchObject({ status: 1, stderr: expect.stringContaining("a folder") });
  expect(fs.readdirSync(home.dir).filter((name) => name.startsWith("project"))).toEqual(["project"]);
});

/** Writes a bundle with right checksums from entries, with Floe's own encoder. */
const FORGE = `
  local file, list, changes = ...
  local tar, format = require("floe.lifecycle.bundle.tar"), require("floe.lifecycle.bundle.format")
  local manifest, bytes = { version = 1, platform = format.platform(), homes = { tools = "/old" }, entries = {} }, {}
  local function put(path, kind, content)
    local entry = { path = path, kind = kind, content = content or "", executable = false }
    table.insert(bytes, tar.encode(entry))
    return format.checksum(entry)
  end
  for _, row in ipairs(list) do manifest.entries[row[1]] = put(unpack(row)) end
  local text = vim.json.encode(vim.tbl_extend("force", manifest, changes))
  put("manifest.json", "file", text)
  put("manifest.sha256", "file", vim.fn.sha256(text))
  require("floe").files().write(file, table.concat(bytes) .. tar.END)`;

const SOUND = [
  ["plugins", "folder"],
  ["plugins/one", "folder"],
  ["plugins/one/a.lua", "file", "return 'precious'"],
  ["parser", "folder"],
  ["parser/x.so", "file", "code"],
];

test("a bad bundle is refused before anything changes, and another platform's parts are skipped", async () => {
  const home = new Home();
  const editor = await home.open();
  const file = join(home.base, "b.tar");
  const forge = (more, changes = {}) => editor.lua(FORGE, file, [...SOUND, ...more], changes);
  const edit = (change) => forge([]).then(() => home.write(file, change(home.read(file, "latin1")), undefined));
  for (const [make, cause] of [
    [() => forge([]).then(() => fs.truncateSync(file, 2600)), "cut short"],
    [() => edit((text) => text.replace("precious", "tampered")), "plugins/one/a.lua has been altered"],
    [() => edit((text) => text.replace('"/old"', '"/new"')), "manifest has been altered"],
    [() => home.write(file, "not a bundle\n".repeat(100)), "not a bundle"],
    [() => forge([["plugins/../../escaped", "file", "x"]]), "leaves its folder"],
    [() => forge([[join(home.base, "escaped"), "file", "x"]]), "leaves its folder"],
    [() => forge([["plugins/out", "link", "../../.."]]), "the link plugins/out leaves"],
    [() => forge([["plugins/out", "link", home.base]]), "the link plugins/out leaves"],
    [
      () =>
        forge([
          ["plugins/in", "link", "one"],
          ["plugins/in/b.lua", "file", "x"],
        ]),
      "plugins/in/b.lua leaves",
    ],
    [() => forge([], { version: 2 }), "format version is 2"],
    [() => fs.truncateSync(file, 4 * 2 ** 30 + 1), "larger than 4 GiB"],
  ]) {
    await make();
    expect(home.floe("sync", "--from", file), cause).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(cause),
    });
    expect([home.exists(join(home.pluginRoot, "one")), home.exists(join(home.base, "escaped"))]).toEqual([
      false,
      false,
    ]);
  }
  await forge([], { platform: "Other mips" });
  expect(home.floe("sync", "--from", file)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("built for Other mips"),
  });
  expect([home.exists(join(home.pluginRoot, "one/a.lua")), home.exists(join(home.data, "site/parser/x.so"))]).toEqual([
    true,
    false,
  ]);
});
