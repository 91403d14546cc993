import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root, upstream } from "../support/home.ts";
import { nextPlace, SIZES, SMALL } from "../support/tasks.ts";
import { addParser, addPrograms, GLYPH, on, start, withPrograms } from "./support.ts";

const language = (filetype, adapter) =>
  `Ice.icons = false\nIce.trust = true\nIce.modules.mine = { filetypes = { "${filetype}" }, debuggers = { "${adapter}" } }\n${on("debug")}`;
const STOPPED = "vim.tbl_get(require('dap').session() or {}, 'current_frame', 'line')";
const SLOW = { timeout: 120_000 };

withPrograms("debugpy stops at a breakpoint, shows variables, steps and finishes", async () => {
  const files = { "my app.py": "answer = 6 * 7\nother = 1\nopen('done', 'w').write(str(answer))\n" };
  const prepare = (home) => addPrograms(home, "debugpy-adapter", "python3");
  const { home, editor } = await start(language("python", "debugpy"), files, { prepare });
  await editor.keys("j db");
  await editor.sees(/●.*other = 1/);
  await editor.keys(" dc");
  await editor.poll(STOPPED, SLOW).toBe(2);
  await editor.sees(/answer int = 42/);
  expect(editor.screen()).not.toMatch(GLYPH);
  expect(home.exists("done")).toBe(false);
  await editor.keys(" dn");
  await editor.poll(STOPPED).toBe(3);
  await editor.keys(" dff");
  await editor.sees("Jump to frame");
  await editor.keys("<Esc><Esc>");
  await editor.poll("vim.bo.filetype .. vim.fn.mode()").toBe("pythonn");
  await editor.keys(" dc");
  await expect.poll(() => home.exists("done") && home.read("done")).toBe("42");
  await expect.poll(() => editor.screen()).not.toContain("DAP Scopes");
  await editor.expectClean();
});

withPrograms("gdb stops at a conditional breakpoint in a C program", async () => {
  const source = "int main(void) {\n  int sum = 0;\n  for (int i = 0; i < 9; i++)\n    sum += i;\n  return 0;\n}\n";
  const { home, editor } = await start(
    language("c", "gdb"),
    { "main.c": source },
    { prepare: (home) => addPrograms(home, "gdb") },
  );
  expect(home.run("cc", ["-g", "main.c", "-o", "main"]).status).toBe(0);
  await editor.keys("4G dBi == 5<CR> dc");
  await editor.sees("Program to debug");
  await editor.keys("main<CR>");
  await editor.poll(STOPPED, SLOW).toBe(4);
  await editor.sees(/sum (int )?= 10/);
  await editor.keys(" dx");
  await editor.poll("require('dap').session() == nil").toBe(true);
});

withPrograms("on a small screen the code keeps half of it, has its values, and gets the layout back", async () => {
  const files = { "a.py": "def main(size):\n    twice = size * 2\n    print(twice)\n\nmain(21)\n" };
  const prepare = (home) => addPrograms(home, "debugpy-adapter", "python3");
  const custom = `Ice.trust = true\n${on("python")}Ice.modules.lsp.enabled = false`;
  const { editor } = await start(custom, files, { prepare, size: SMALL });
  await editor.keys(",r");
  await editor.sees("passed after");
  await editor.keys(" e");
  await editor.poll("vim.bo.filetype").toBe("NvimTree");
  await editor.keys("<C-w>p3G");
  const before = await editor.get(SIZES);
  await editor.keys(" db");
  await editor.sees("Debugging is off. Turn it on?");
  await editor.keys("y");
  await editor.sees(/●.*print/);
  for (const end of [" dx", " dc"]) {
    await editor.keys(",d");
    await editor.poll(STOPPED, SLOW).toBe(3);
    await editor.sees(/size \* 2 +size = 21[^]*print\(twice\) +twice = 42[^]*twice int = 42/);
    expect(await editor.get("vim.fn.winheight(0)")).toBeGreaterThanOrEqual(12);
    expect(await editor.get("vim.fn.winwidth(0)")).toBeGreaterThanOrEqual(40);
    await editor.keys(end);
    await editor.poll("require('dap').session() == nil").toBe(true);
    await editor.poll(SIZES).toBe(before);
    await expect.poll(() => editor.screen()).not.toContain("twice = 42");
  }
  await editor.expectClean();
});

withPrograms("a launch.json of VS Code's C extension builds first, and starts with its environment", async () => {
  const files = {
    "src/main.c":
      '#include <stdlib.h>\nint main(int count, char **words) {\n  int sum = atoi(getenv("A")) + atoi(getenv("B")) + atoi(words[1]);\n  return nowhere;\n}\n',
    ".env": "# A comment\nexport A='1'\n",
    ".vscode/tasks.json":
      '{ "tasks": [{ "label": "make it", "type": "cppbuild", "command": "cc", "args": ["-g", "${file}", "-o", "${fileBasenameNoExtension}"] }] }',
    ".vscode/launch.json": `\ufeff{ // As VS Code writes it.
      "inputs": [{ "id": "more", "type": "promptString", "default": "300" }],
      "configurations": [{ "name": "mine", "type": "cppdbg", "request": "launch", "MIMode": "gdb", "preLaunchTask": "make it",
        "program": "elsewhere", "linux": { "program": "\${workspaceFolder}/main" }, "args": ["\${input:more}"],
        "envFile": "\${workspaceFolder}/.env", "environment": [{ "name": "B", "value": "20" }], },],
    }`,
  };
  const prepare = (home) => (addPrograms(home, "gdb"), home.git(".", "init"));
  const { home, editor } = await start(`${language("c", "gdb")}Ice.auto_chdir = false`, files, { prepare });
  await editor.command("cd src");
  await editor.lua("vim.ui.select = function(items, _, done) done(items[#items], #items) end");
  await editor.keys("4G db dc");
  await editor.sees("more: 300");
  await editor.keys("<CR>");
  await editor.sees("make it has failed");
  expect(await nextPlace(editor)).toBe("main.c: return nowhere;");
  await editor.keys("cwsum<Esc>:w<CR> dc");
  await editor.sees("more: 300");
  await editor.keys("<CR>");
  await editor.sees(/sum = 321/);
  await editor.keys(" dx");
  await editor.poll("require('dap').session() == nil").toBe(true);

  home.write(".vscode/launch.json", '{ "configurations": [{ "name": "a", "type": "ruby_lsp" }] }');
  await editor.keys(" dc");
  await editor.sees("asks for the debugger ruby_lsp");
  home.write(".vscode/launch.json", '{ "configurations": [{ "name": "a", "type": "gdb", "program": "${config:x}" }] }');
  await editor.keys(" dc");
  await editor.sees("has ${config:x}, which only VS Code");
  home.write(".vscode/launch.json", '{ "configurations": [{ "name": "a", "type": "lldb", "program": "main" }] }');
  home.program("gdb", "echo 'GNU gdb (Debian 13.1-3) 13.1'");
  await editor.keys(" dc");
  await editor.sees("gdb 14 is needed");
  await editor.expectClean();
});

upstream("the pickers' keys arrive when both plugins have loaded, in either order", async () => {
  for (const order of [
    ["dap", "telescope"],
    ["telescope", "dap"],
  ]) {
    const { editor } = await start(on("debug"), { "a.txt": "stop here\n" });
    for (const name of order) {
      expect(await editor.mapping(" dfb")).toBe(null);
      await editor.lua("require('floe').load(...)", name);
    }
    await editor.keys(" db dfb");
    await editor.sees("Dap Breakpoints");
    await editor.expectClean();
  }
});

upstream("a missing adapter is named", async () => {
  const { editor } = await start(language("python", "debugpy"), { "a.py": "a = 1\n" });
  await editor.keys(" dc");
  await editor.sees("debugpy-adapter is missing");
  await editor.expectClean();
});

const FAILURES =
  "vim.tbl_map(function(d) return d.lnum + 1 end, vim.diagnostic.get(0, { namespace = vim.api.nvim_create_namespace('neotest') }))";

withPrograms("neotest runs pytest, marks the failure, and debugs a test", async () => {
  const files = {
    "test_a.py": "def test_good():\n    assert 1\n\ndef test_bad():\n    assert 1 == 2\n",
    "pytest.ini": "",
  };
  const prepare = (home) => {
    addPrograms(home, "python3", "debugpy-adapter");
    addParser(home, "python");
  };
  const { editor } = await start(language("python", "debugpy") + on("test"), files, { prepare });
  await editor.keys(" tf");
  await editor.poll(FAILURES, SLOW).toEqual([5]);
  await editor.keys(" ts");
  await editor.sees(/✓ test_good[^]*✗ test_bad/);
  expect(editor.screen()).not.toMatch(GLYPH);
  expect((await editor.get("vim.fn.serverlist()")).filter((address) => !address.startsWith("/"))).toEqual([]);
  await editor.keys(" ts2G db td");
  await editor.poll(STOPPED, SLOW).toBe(2);
  await editor.keys(" dc");
  await editor.poll("require('dap').session() == nil").toBe(true);
  await editor.expectClean();
});

upstream(
  "neotest runs Vitest",
  async () => {
    const files = {
      "a.test.ts":
        'import { expect, test } from "vitest";\ntest("good", () => {});\ntest("bad", () => {\n  expect(1).toBe(2);\n});\n',
      "package.json": '{ "type": "module", "devDependencies": { "vitest": "*" } }',
    };
    const prepare = (home) => {
      addParser(home, "typescript", "tree-sitter-typescript/typescript/src");
      home.write(
        "node_modules/.bin/vitest",
        `#!/bin/sh\nexec node '${root}/node_modules/vitest/vitest.mjs' "$@"\n`,
        0o755,
      );
      symlinkSync(join(root, "node_modules/vitest"), join(home.project, "node_modules/vitest"));
    };
    const { editor } = await start(`Ice.icons = false\nIce.trust = true\n${on("test")}`, files, { prepare });
    await editor.keys(" tf");
    await editor.poll(`#${FAILURES}`, SLOW).toBe(1);
    await editor.keys(" ts");
    await editor.sees(/✓ good[^]*✗ bad/);
    await editor.expectClean();
  },
  300_000,
);
