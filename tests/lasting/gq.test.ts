// `gq` gives code to the formatter, and wraps comments and prose.
import { expect, test } from "vitest";
import { start } from "../features/support.ts";
import { npmTools, upstream } from "../support/home.ts";
import { ATTACHED, turnOn } from "../support/languages.ts";

const WORDS = "word ".repeat(19).trim();
const wrapped = (leader) => (leader ? [15, 4] : [16, 3]).map((count) => leader + "word ".repeat(count).trim());

function driver(editor) {
  return async (lines, keys, wanted) => {
    await editor.lua("vim.api.nvim_buf_set_lines(0, 0, -1, false, ...)", lines);
    await editor.keys(`gg${keys}`);
    await expect.poll(() => editor.lines(), { message: keys }).toEqual(wanted);
  };
}

upstream("with conform: code, comments, both, prose, and a file with no formatter", async () => {
  const files = { "a.js": "", "a.md": "", "a.c": "" };
  const custom = `${turnOn("typescript", "markdown")}Ice.modules.lsp.enabled = false`;
  const { editor } = await start(custom, files, { path: [npmTools] });
  const check = driver(editor);
  await editor.poll("vim.bo.formatexpr").not.toBe("");
  await check([`// ${WORDS}`, "let a=1", "let b=2"], "gqG", [...wrapped("// "), "let a = 1;", "let b = 2;"]);
  await check([`// ${WORDS}`, "let a=1"], ".", [...wrapped("// "), "let a = 1;"]);
  await check(["let a=1", "", "let b=2"], "gqq", ["let a = 1;", "", "let b=2"]);
  await check(["// one", "// two", "let a=1"], "gqj", ["// one two", "let a=1"]);
  await check(["let a=(", "b"], "gqG", ["let a=(", "b"]);
  await editor.poll("vim.fn.execute('messages')").toMatch(/not formatted/);
  await editor.command("setlocal formatprg=sort");
  await check(["b", "a"], "gqG", ["a", "b"]);
  for (const file of ["a.md", "a.c"]) {
    await editor.command(`edit ${file}`);
    await editor.settle();
    await check([WORDS], "gqG", wrapped(""));
  }
});

/** As gopls does, it formats only whole files, unless it is told to offer ranges. It squeezes spaces. */
const server = (ranges) => `vim.lsp.start({ name = "squeeze", cmd = function() return {
  request = function(method, _, done)
    local edits = {}
    for row, line in ipairs(vim.api.nvim_buf_get_lines(0, 0, -1, false)) do
      edits[row] = { newText = line:gsub(" +", " "), range = { start = { line = row - 1, character = 0 }, ["end"] = { line = row - 1, character = #line } } }
    end
    local can = { documentFormattingProvider = true, documentRangeFormattingProvider = ${ranges} }
    vim.schedule(function() done(nil, method == "initialize" and { capabilities = can } or edits) end)
    return true, 1
  end,
  notify = function() return true end, is_closing = function() return false end, terminate = function() end,
} end })`;

test("with only a server: Go's code goes to it, and it is given no comment or prose", async () => {
  const { editor } = await start("", { "a.go": "" }, { plugins: [] });
  const check = driver(editor);
  await check(["a  :=  1", "b := 2"], "gqG", ["a  :=  1 b := 2"]);
  await editor.lua(server(false));
  await editor.poll(ATTACHED).toEqual(["squeeze"]);
  const directive = `//go:generate ${WORDS}`;
  await check([directive, `// ${WORDS}`, "a  :=  1", "b  := 2"], "gqG", [
    directive,
    ...wrapped("// "),
    "a := 1",
    "b := 2",
  ]);
  await check(["a  :=  1", "b  := 2", "c  := 3"], "jgqq", ["a  :=  1", "b := 2", "c  := 3"]);
  for (const [file, leader] of [
    ["a.c", "// "],
    ["a.md", ""],
  ]) {
    await editor.command(`lua vim.lsp.get_clients()[1].name = "earlier"`);
    await editor.command(`edit ${file} | lua ${server(true).replaceAll("\n", " ")}`);
    await editor.poll(`#${ATTACHED}`).toBe(1);
    await check([leader + WORDS], "gqG", wrapped(leader));
  }
  await editor.expectClean();
});
