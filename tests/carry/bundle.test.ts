import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, npmTools, root, upstream, upstreamMirror } from "../support/home.ts";

upstream(
  "a bundle restores offline into a home with a space, with highlighting, a tool, completion and the picker",
  async () => {
    const first = new Home({ mirror: upstreamMirror, custom: "Ice.modules.python.enabled = true" });
    expect(first.floe("sync", "--only", "plugins").status).toBe(0);
    // A parser and a tool, laid out as nvim-treesitter and mason do: with absolute links and paths.
    const site = join(first.data, "site");
    for (const folder of ["parser", "queries", "../mason/bin"]) fs.mkdirSync(join(site, folder), { recursive: true });
    const grammar = { cwd: join(root, "node_modules/tree-sitter-python/src") };
    first.run(
      "cc",
      ["-shared", "-fPIC", "-I.", "parser.c", "scanner.c", "-o", join(site, "parser/python.so")],
      grammar,
    );
    fs.symlinkSync(join(first.pluginRoot, "nvim-treesitter/runtime/queries/python"), join(site, "queries/python"));
    const real = first.write(
      join(first.data, "mason/packages/pyright/real"),
      `#!/bin/sh\nexec "${npmTools}/pyright-langserver" "$@"\n`,
      0o755,
    );
    const launcher = first.write(
      join(first.data, "mason/packages/pyright/launcher"),
      `#!/bin/sh\nexec "${real}" "$@"\n`,
      0o755,
    );
    fs.symlinkSync(launcher, join(first.data, "mason/bin/pyright-langserver"));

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
