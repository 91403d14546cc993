// A day's work by keys, in a project of several files.
import { expect, test } from "vitest";
import { ATTACHED, DIAGNOSTICS, turnOn } from "../support/languages.ts";
import { projects } from "./projects.ts";
import { addTools, FILE, goTo, PATIENT, serverHome, textOf, withUpstream } from "./support.ts";

const STOPPED = "vim.tbl_get(require('dap').session() or {}, 'current_frame', 'line')";

async function begin({ language, files, custom = "", prepare }, more = []) {
  const home = serverHome(files, `${turnOn(language, ...more)}${PATIENT}\n${custom}`);
  home.git(home.project, "init");
  prepare?.(home);
  home.floe("trust");
  return [home, await home.open([])];
}

test.each(projects)("$language: a definition, a hint, a fix, the format, a rename and one test", async (project) => {
  const { clients, use, defined, hint, fix, formatted, test: place, passed } = project;
  const [home, editor] = await begin(project);
  await goTo(editor, ...use);
  if (clients) await editor.poll(ATTACHED).toEqual(clients);
  await editor.poll(DIAGNOSTICS).toMatch(fix.diagnostic ?? /./);

  await editor.keys(" uh");
  await editor.sees(hint);
  await editor.keys("gd");
  await editor.poll(FILE).toMatch(defined);

  await goTo(editor, use[0], fix.at);
  await editor.keys(" la");
  await editor.sees(fix.title);
  await editor.keys(fix.title.replace(/\W/g, " "));
  await editor.settle();
  await editor.keys("<CR>");
  await expect.poll(() => textOf(editor)).not.toMatch(fix.gone);

  await editor.keys(" lf");
  await expect.poll(() => textOf(editor)).toMatch(formatted);
  await editor.command("write");

  await goTo(editor, ...use);
  await editor.keys(" lr");
  await editor.sees(/New Name/);
  await editor.keys("<C-u>amount<CR>");
  await expect.poll(() => textOf(editor)).toContain("amount(3)");
  await editor.command("wall");
  const changed = Object.entries(project.files).filter(([path, text]) => home.read(path) !== text);
  // TypeScript renames an import in its own file alone.
  expect(changed.length).toBeGreaterThan(project.language === "typescript" ? 0 : 1);

  await goTo(editor, ...place);
  await editor.keys(",t");
  await editor.sees(/ has passed/);
  expect(await editor.lua(TERMINAL)).toMatch(passed);
  await editor.expectClean();
});

const TERMINAL = `
  local buffer = vim.iter(vim.api.nvim_list_bufs()):find(function(each) return vim.bo[each].buftype == "terminal" end)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\\n")`;

test.skipIf(!withUpstream).each(projects)(
  "[upstream] $language: the test at the cursor stops at a breakpoint",
  async (project) => {
    const [home, editor] = await begin(project, ["debug"]);
    if (project.language === "cpp") home.write("src/main.c", "");
    await goTo(editor, ...project.test);
    if (project.language === "rust") await editor.poll(DIAGNOSTICS.replace("get(0)", "get()")).toMatch(/return/);
    if (project.language === "go") {
      // main.go does not compile yet.
      await editor.keys(",d");
      await editor.sees(/failed after[^]*undefined: fmt/);
      home.write("main.go", "package main\n\nfunc main() {}\n");
    }
    const line = await editor.get("vim.fn.line('.')");
    await editor.keys(" db,d");
    await editor.sees(/got.* = 4/);
    await editor.poll(STOPPED).toBe(line);
    await editor.keys(" dx");
    await editor.poll("require('dap').session() == nil").toBe(true);
  },
);

test.skipIf(!withUpstream).each([
  [
    "typescript",
    "app/main.js",
    "const got = 2 * 2;\nconsole.log(got);\n",
    { type: "node", program: "${workspaceFolder}/app/main.js" },
  ],
  [
    "go",
    "api/main.go",
    "package main\n\nfunc main() {\n\tgot := 2 * 2\n\tprintln(got)\n}\n",
    { type: "go", mode: "auto", program: "${fileDirname}" },
  ],
  [
    "rust",
    "src/main.rs",
    "fn main() {\n    let got = 2 * 2;\n    drop(got);\n}\n",
    { type: "lldb", cargo: { args: ["build", "--bin=a"] } },
  ],
])("[upstream] %s: a launch.json as VS Code writes it starts", async (language, file, text, entry) => {
  const files = {
    [file]: text,
    "api/go.mod": "module api\n\ngo 1.21\n",
    "Cargo.toml": '[package]\nname = "a"\nversion = "0.1.0"\nedition = "2021"\n',
    ".vscode/launch.json": JSON.stringify({ configurations: [{ name: "mine", request: "launch", ...entry }] }),
  };
  const custom =
    "Ice.modules.lsp.enabled = false\nvim.ui.select = function(items, _, done) done(items[#items], #items) end";
  const [, editor] = await begin({ language, files, custom, prepare: (home) => addTools(home, "lldb-dap") }, ["debug"]);
  await goTo(editor, file, "(got)");
  await editor.keys(" db dc");
  await editor.sees(/got.* = 4/);
  await editor.keys(" dx");
  await editor.poll("require('dap').session() == nil").toBe(true);
});
