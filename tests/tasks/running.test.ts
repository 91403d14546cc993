import { expect, test } from "vitest";
import { Home } from "../support/home.ts";
import { turnOn } from "../support/languages.ts";
import { LISTED, nextPlace, PLACE, SIZES, SMALL, told } from "../support/tasks.ts";

const QUIET =
  "Ice.modules.lsp.enabled = false\nIce.modules.treesitter.enabled = false\nIce.modules.language_hint.enabled = false\n";

async function begin(files, custom = "Ice.trust = true") {
  const home = new Home({ custom: QUIET + custom });
  home.commit(".", files);
  const editor = await home.open(Object.keys(files).slice(0, 1), SMALL);
  await editor.lua(`vim.ui.select = function(items, how, done)
    _G.offered = vim.tbl_map(how.format_item, items)
    done(items[vim.fn.index(offered, _G.wanted or "") + 1])
  end`);
  const pick = async (name) => (await editor.lua("_G.wanted = ...", name), " kk");
  return { home, editor, pick };
}

test("one picker lists the project's tasks, runs nothing for that, and asks for trust before one runs", async () => {
  const { home, editor, pick } = await begin(
    {
      "web/index.js": "",
      "web/package.json": '\ufeff{ "scripts": { "build": "x", "lint:all": "x" } }',
      "pnpm-lock.yaml": "",
      Makefile:
        "A := $(shell touch listed)\nB = a:b\ninclude more.mk\n.PHONY: all\nall check: a.o\n\t@echo made\na.o:\n%.x: %.y\nall: C = 1\ndefine D\nnot: this\nendef\n",
      "more.mk": "docs::\n",
      justfile:
        "set shell := ['sh']\nv := `touch listed`\n# a: b\nserve port='a:b':\n  x\n[private]\nhide:\n_low:\n@push host: serve\n",
      "api/go.mod": "module a\n",
      "api/cmd/d/main.go": "",
      "Cargo.toml": "",
      "examples/demo.rs": "",
      "CMakeLists.txt": "project(a)\n",
      "CMakePresets.json": JSON.stringify({
        configurePresets: [
          { name: "base", hidden: true },
          { name: "dev", inherits: "base" },
          { name: "other", condition: { type: "equals", lhs: "${hostSystemName}", rhs: "Plan9" } },
        ],
        buildPresets: [{ name: "quick", configurePreset: "dev" }],
      }),
      ".vscode/tasks.json":
        '{ "tasks": [{ "label": "mine", "command": "true" }, { "label": "inner", "hide": true }, 3, ] }',
    },
    "",
  );
  await editor.keys(await pick("make check"));
  await editor.sees("runs the code of ~/project");
  await editor.keys("n");
  expect((await editor.get("offered")).join("; ")).toMatchInlineSnapshot(
    `"mine  (tasks.json); pnpm run build  in web; pnpm run lint:all  in web; cargo build; cargo test; cargo run; cargo check; cargo clippy; cargo build --release; cargo run --example demo; cmake --build; ctest; cmake (configure); cmake --preset dev; cmake --build --preset quick; just serve; just push host; make; make docs; make all; make check; go build ./...  in api; go test ./...  in api; go vet ./...  in api; go generate ./...  in api; go run ./cmd/d  in api"`,
  );
  expect(home.git(".", "status", "--short")).toBe("");
  await editor.keys(" kk");
  await editor.sees("runs the code of ~/project");
  await editor.keys("y");
  await editor.sees(/made[^]*make check has passed/);
  home.write("web/package.json", '{\n"scripts": }');
  await told(editor, await pick(""), /web\/package.json:2: it is not valid JSON/);
});

test("the pane says what runs, keeps its size and its buffer, and a task can be stopped and run again", async () => {
  const { home, editor, pick } = await begin({
    "a.c": "int a;\nint b = nowhere;\n",
    Makefile: `all:\n\t@cc -c $(CURDIR)/${"./".repeat(40)}a.c\nserve:\n\t@echo $$$$ >> pids; sleep 600\n`,
  });
  const isAlive = () =>
    home
      .read("pids")
      .trim()
      .split("\n")
      .map(
        (pid) =>
          home.run("sh", ["-c", `grep -q sleeping /proc/${pid}/status || ps -o stat= -p ${pid} | grep -q S`]).status ===
          0,
      );
  await editor.keys(await pick("make serve"));
  await editor.sees(/running for \d s \$ make serve/);
  await expect.poll(() => home.exists("pids") && isAlive()).toEqual([true]);
  await editor.keys(" kl");
  await expect.poll(isAlive).toEqual([false, true]);

  await editor.keys("<C-w>j<C-w>+<C-w>p");
  const sizes = await editor.get(SIZES);
  await told(editor, " kb", /make has failed. a.c:2: .*nowhere/);
  await editor.sees(/failed after [\d.]+ s, exit code 2 \$ make/);
  await editor.keys(" ko ko<C-w>=");
  await editor.poll(SIZES).toBe(sizes);
  expect(isAlive()).toEqual([false, true]);
  await told(editor, " kx", /make serve is stopped/);
  await expect.poll(isAlive).toEqual([false, false]);

  // The place is longer than the pane is wide.
  await editor.keys("<C-w>jgggF");
  await editor.poll(PLACE).toBe("a.c: int b = nowhere;");
  await editor.keys("gg<C-w>j");
  for (let round = 0; round < 3; round++) await nextPlace(editor);
  expect([await editor.get(PLACE), await editor.get(SIZES)]).toEqual(["a.c: int b = nowhere;", sizes]);

  await editor.keys("fncw1<Esc> kb");
  await editor.sees("Save a.c first?");
  await told(editor, "n", /make has failed/);
  await editor.keys(" kl");
  await editor.sees("Save a.c first?");
  await told(editor, "y", /make has passed/);
  expect(await editor.get(LISTED)).toEqual([]);
  await editor.keys(":close<CR>:edit a.c<CR>");
  await editor.poll("vim.bo.filetype").toBe("c");
  await editor.expectClean();
});

test("tasks.json is run as VS Code runs it, and its default build comes first", async () => {
  const tasks = [
    { label: "all", dependsOn: ["first", "watch", "second"], group: { kind: "build", isDefault: true } },
    {
      label: "first",
      type: "shell",
      command: "echo $A >> ../log; printf '%s|' >> ../log",
      args: ["a b", "${fileBasename}"],
      options: { cwd: "${workspaceFolder}/sub" },
    },
    { label: "watch", type: "shell", command: "sleep 600", isBackground: true },
    {
      label: "second",
      type: "process",
      command: "false",
      linux: { command: "./sub/x.sh" },
      osx: { command: "./sub/x.sh" },
      args: ["$A;"],
    },
    { label: "loop", dependsOn: "loop" },
    { label: "lost", dependsOn: "nowhere" },
    { label: "theirs", command: "${command:other.thing}" },
  ];
  const { home, editor, pick } = await begin(
    {
      "a.c": "",
      ".vscode/tasks.json": JSON.stringify({ options: { env: { A: "${workspaceFolderBasename}" } }, tasks }),
    },
    `Ice.trust = true\n${turnOn("cpp")}`,
  );
  home.write("sub/x.sh", '#!/bin/sh\necho "$1" >> log\n', 0o755);
  await told(editor, ",b", /all has passed/);
  expect(home.read("log")).toBe("project\na b|a.c|$A;\n");
  await told(editor, await pick("loop  (tasks.json)"), /loop depends on itself/);
  await told(editor, await pick("lost  (tasks.json)"), /has no task nowhere/);
  await told(editor, await pick("theirs  (tasks.json)"), /\$\{command:other.thing\}, which only VS Code/);
  expect((await editor.get("offered"))[0]).toMatch(/^running: .*sleep 600/);
});

test("a key that cannot do its task says what is really so", async () => {
  const { editor } = await begin(
    {
      "a.h": "",
      "Cargo.toml": "",
      "src/lib.rs": "",
      "lib/go.mod": "module a\n",
      "lib/a.go": "package a\n",
      "a.py": "assert 1 == 2\n",
      "a.ts": "",
    },
    `Ice.trust = true\n${turnOn("cpp", "rust", "go", "python")}`,
  );
  for (const [keys, notice] of [
    [",r", /a header is no program/],
    [":e src/lib.rs<CR>,r", /this crate is a library/],
    [":e lib/a.go<CR>,r", /this package is a library/],
    [":e a.py<CR>,t", /this file has no test, and no test file/],
    [" tF", /no test has run yet/],
    [",r", /a.py has failed. a.py:1: AssertionError/],
    [":e a.ts<CR> tt", /typescript is off. Try :Floe enable typescript/],
    [" kx", /no task is running/],
  ])
    await told(editor, keys, notice);
});

test("a program is built before it runs, takes what is typed, and keeps its output", async () => {
  const { editor } = await begin(
    {
      "ask.c": '#include <stdio.h>\nint main(void) {\n  int n;\n  scanf("%d", &n);\n  printf("got %d\\n", n * 2);\n}\n',
      Makefile: "ask:\n",
      "src/app/__init__.py": "",
      "src/app/util.py": "WORD = 'from its package'\n",
      "src/app/cli.py": "from .util import WORD\nprint(WORD)\n",
    },
    `Ice.trust = true\n${turnOn("cpp", "python")}`,
  );
  await editor.keys(",r");
  await editor.sees(/running for \d+ s \$ ask/);
  await told(editor, "<C-w>ji21<CR>", /ask has passed/);
  await editor.poll("vim.fn.mode()").toBe("n");
  await editor.keys("l<C-w>p");
  await editor.sees("got 42");
  await editor.keys(":edit src/app/cli.py<CR>,r");
  await editor.sees(/from its package[^]*cli.py has passed/);
  await editor.keys(":q<CR>");
  await editor.exited;
});
