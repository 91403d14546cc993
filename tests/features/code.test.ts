import { expect } from "vitest";
import { npmTools, upstream } from "../support/home.ts";
import { addPrograms, on, start, withPrograms } from "./support.ts";

const SHELL = `Ice.modules.mine = { filetypes = { "sh" }, linters = { "shellcheck" } }\n${on("lint")}`;
const CODES = "vim.tbl_map(function(d) return d.code end, vim.diagnostic.get(0))";
const LUA =
  "local function greet(name, mark)\n  print(name)\n  print(mark)\nend\n\nlocal function part()\n  return 1\nend\n";
const FROM_NPM = { path: [npmTools] };

upstream("lint: ESLint reports on opening, and follows unsaved edits", async () => {
  const custom = `Ice.modules.mine = { filetypes = { "javascript" }, linters = { "eslint" } }\n${on("lint")}Ice.trust = true`;
  const files = {
    "my app.js": "debugger;\n",
    "eslint.config.mjs": 'export default [{ rules: { "no-debugger": 2 } }];',
  };
  const { editor } = await start(custom, files, FROM_NPM);
  await editor.poll(CODES, { timeout: 60_000 }).toEqual(["no-debugger"]);
  await editor.keys("ccrun;<Esc>");
  await editor.poll(CODES, { timeout: 60_000 }).toEqual([]);
  await editor.expectClean();
});

upstream("lint: the project's copy runs, but not for a big file; a missing one is named", async () => {
  const record = '#!/bin/sh\ncat >> "$HOME/project/calls"\n';
  const { home, editor } = await start(
    `${SHELL}Ice.trust = true\nIce.max_file_size = 100\nIce.modules.mine.linters = { sh = { "shellcheck" }, ruby = { "rubocop" } }`,
    { "big.sh": "echo a\n".repeat(50), "small.sh": "echo a\n", "a.rb": "puts 1\n" },
    { prepare: (home) => home.write("node_modules/.bin/shellcheck", record, 0o755) },
  );
  await editor.keys(" ll");
  await editor.sees("too big to lint");
  expect(home.exists("calls")).toBe(false);
  await editor.command("edit small.sh");
  await expect.poll(() => home.exists("calls") && home.read("calls")).toBe("echo a\n");
  await editor.command("edit a.rb");
  await expect.poll(() => editor.messages()).toMatch(/rubocop is missing/);
});

upstream("outline: lists the functions, and jumps to one", async () => {
  const { editor } = await start(on("outline"), { "a.lua": LUA });
  await editor.keys(" oo");
  await editor.poll("vim.bo.filetype").toBe("aerial");
  await expect.poll(async () => (await editor.lines()).join()).toMatch(/greet.*part/);
  await editor.keys("G<CR>");
  await editor.poll("vim.bo.filetype .. vim.fn.line('.')").toBe("lua6");
  await editor.expectClean();
});

upstream("folding: by the parser, by indentation, and as a modeline says", async () => {
  const files = { "a.lua": LUA, "b.txt": "a\n    b\n    c\nd\n", "c.txt": "vim: foldmethod=marker\n" };
  const { editor } = await start(`${on("folding")}vim.o.modeline = true`, files);
  await editor.poll("vim.fn.foldlevel(2)").toBe(1);
  expect(await editor.get("vim.fn.foldclosed(2)")).toBe(-1);
  await editor.keys("zc");
  await editor.poll("vim.fn.foldclosedend(1)").toBe(4);
  await editor.command("edit b.txt");
  await editor.poll("{ vim.wo.foldmethod, vim.fn.foldlevel(2) }").toEqual(["expr", 1]);
  await editor.command("edit c.txt");
  await editor.expectClean();
  expect(await editor.get("vim.wo.foldmethod")).toBe("marker");
});

upstream("folding and imports work with a real server", async () => {
  const files = {
    "a.ts": 'import { z } from "./b";\nimport { unused, a } from "./b";\nexport function f() {\n  a;\n  return z;\n}\n',
    "b.ts": "export const a = 1, z = 2, unused = 3;\n",
    "tsconfig.json": "{}",
  };
  const { home, editor } = await start(on("typescript", "folding", "imports"), files, FROM_NPM);
  await editor.poll("vim.wo.foldexpr").toBe("v:lua.vim.lsp.foldexpr()");
  await editor.poll("vim.fn.foldlevel(4)").toBe(1);
  await editor.poll("#vim.diagnostic.get(0) > 0").toBe(true);
  await editor.keys(" lo");
  await expect.poll(async () => (await editor.lines())[0]).toBe('import { a, unused, z } from "./b";');
  await editor.expectClean();

  home.custom("init.lua", `${on("typescript", "imports")}Ice.modules.imports.settings = { on_save = true }`);
  const second = await home.open(["-n", "a.ts"]);
  await second.poll("#vim.diagnostic.get(0) > 0").toBe(true);
  await second.command("write");
  expect(home.read("a.ts")).toMatch(/^import \{ a, unused, z \} from ".\/b";\nexport/);
});

upstream("LSP progress: shown while the server works, and cleared when it ends or dies", async () => {
  const { editor } = await start(
    on("typescript", "lsp_progress"),
    { "a.ts": "let a = 1;\n", "tsconfig.json": "{}" },
    FROM_NPM,
  );
  await editor.poll("#vim.lsp.get_clients({ bufnr = 0 })").toBe(1);
  // The real server's own reports are over too soon to catch for certain.
  const send = (value) =>
    editor.lua(
      `vim.lsp.handlers["$/progress"](nil, { token = "t", value = ... }, { client_id = vim.lsp.get_clients()[1].id })`,
      value,
    );
  await send({ kind: "begin", title: "Indexing" });
  await send({ kind: "report", message: "3/10", percentage: 30 });
  await editor.sees("Indexing 3/10 30%");
  await send({ kind: "end" });
  await expect.poll(() => editor.screen()).not.toContain("Indexing");
  await send({ kind: "begin", title: "Stuck" });
  await editor.sees("Stuck");
  await editor.lua("vim.lsp.get_clients()[1]:stop(true)");
  await expect.poll(() => editor.screen()).not.toContain("Stuck");
});

upstream("text objects: change a parameter, move to a function and delete it", async () => {
  const { editor } = await start(on("text_objects"), { "a.lua": LUA, "b.txt": "plain\n" });
  await editor.keys("fmciawho<Esc>");
  await expect.poll(async () => (await editor.lines())[0]).toBe("local function greet(who, mark)");
  await editor.keys("]k");
  await editor.poll("vim.fn.line('.')").toBe(6);
  await editor.keys("daf");
  await expect.poll(async () => (await editor.lines()).join("\n")).not.toMatch(/part|return/);
  await editor.command("edit b.txt");
  await editor.keys("daf");
  await editor.sees("no parser running");
  expect(await editor.lines()).toEqual(["plain"]);
  await editor.expectClean();
});

upstream("lazydev: the Lua server is told of Neovim and of a required plugin, and module names complete", async () => {
  const { editor } = await start(on("lazydev"), { "a.lua": 'local hop = require("hop")\n' });
  // No registry has lua-language-server, so this one only asks for its settings, as that does, and records them.
  await editor.lua(`vim.lsp.start({ name = "lua_ls", root_dir = vim.fn.getcwd(), cmd = function(client)
    return {
      request = function(_, _, done) done(nil, { capabilities = {} }) return true, 1 end,
      notify = function(method)
        if method ~= "workspace/didChangeConfiguration" then return true end
        local items = { { section = "Lua", scopeUri = vim.uri_from_fname(vim.fn.getcwd()) } }
        _G.told = vim.inspect((client.server_request("workspace/configuration", { items = items })))
        return true
      end,
      is_closing = function() return false end,
      terminate = function() end,
    }
  end })`);
  await editor.poll("_G.told or ''").toMatch(/nvim\/runtime\/lua.*hop\.nvim|hop\.nvim.*nvim\/runtime\/lua/s);
  await editor.poll("require('floe').isLoaded('blink-cmp')").toBe(true);
  await editor.keys('orequire("hop.hi');
  await editor.sees("hop.hint");
  await editor.expectClean();
});

upstream("lazydev: a missing Lua server stays one notice when a second file opens", async () => {
  const { editor } = await start(on("lazydev", "lua", "lsp"), { "a.lua": "" });
  await editor.sees("lua-language-server is missing");
  await editor.command("edit b.lua");
  await editor.expectClean();
  expect(await editor.messages()).not.toContain("Spawning");
});

withPrograms("replace: rewrites every file of the project", async () => {
  const files = { "a.txt": "old one\n", "deep/b.txt": "an old two\n" };
  const { home, editor } = await start(on("replace"), files, { prepare: (home) => addPrograms(home, "rg") });
  await editor.keys(" r");
  await editor.poll("vim.bo.filetype .. vim.fn.mode()").toBe("grug-fari");
  await editor.keys("old<Esc>jinew<Esc>");
  await editor.sees(/an (old)?new two/);
  await editor.sees("2 matches in 2 files");
  await editor.keys(",r");
  await expect.poll(() => home.read("a.txt") + home.read("deep/b.txt")).toBe("new one\nan new two\n");
  await editor.expectClean();
});
