import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Home, npmTools, provided, upstream } from "../support/home.ts";
import {
  ATTACHED,
  expectOneNotice,
  expectServed,
  FAULTY,
  labelled,
  noticesAbout,
  pyright,
  turnOn,
} from "../support/languages.ts";

const plugins = provided.upstream || [];
const SETTINGS = "vim.lsp.get_clients({ bufnr = 0 })[1].settings";

function python(custom = turnOn("python"), options = {}) {
  const home = new Home({ plugins, path: [npmTools], custom, ...options });
  home.write("main.py", FAULTY);
  return home;
}

describe("exactly one client attaches to a first file", () => {
  test("from an argument, with no plugin at all", async () => {
    const editor = await python("Ice.lsp.pyright.enabled = true", { plugins: [] }).open(["main.py"]);
    await expectServed(editor);
    await editor.expectClean();
  });

  upstream("from the picker", async () => {
    const editor = await python().open();
    await editor.keys(" ff");
    await editor.poll("vim.bo.filetype").toBe("TelescopePrompt");
    await editor.sees(/> .*main\.py/);
    await editor.keys("<CR>");
    await expectServed(editor);
  });

  test("from a session", async () => {
    const home = python();
    home.write("other.py", FAULTY);
    const first = await home.open(["-o", "main.py", "other.py"]);
    await first.command("mksession");
    await first.quit();
    const editor = await home.open(["-S", "Session.vim"]);
    await expectServed(editor);
    await editor.command("wincmd w");
    await expectServed(editor);
  });

  test.each([
    ["saveas", ""],
    ["saveas", "set filetype=python"],
    ["write", "set filetype=python"],
  ])("from :enew and :%s, after '%s'", async (verb, before) => {
    const home = python();
    home.write("inner/pyproject.toml", "");
    const editor = await home.open();
    await editor.command(`enew | call setline(1, '${FAULTY.trim()}') | ${before}`);
    await editor.settle();
    await editor.command(`${verb} inner/new.py`);
    await expectServed(editor);
    expect(await editor.get("vim.lsp.get_clients()[1].root_dir")).toBe(join(home.project, "inner"));
    await editor.expectClean();
  });

  test("and no second one when its root moves", async () => {
    const home = python(
      `${turnOn("python")}Ice.lsp.pyright.setup = { root_dir = function(_, found) found(vim.fn.getcwd()) end }`,
    );
    const editor = await home.open(["main.py"]);
    await expectServed(editor);
    await editor.command("cd .. | set filetype=python");
    await expectServed(editor);
  });
});

test("a server still starts when its root_dir is replaced after Floe has configured it", async () => {
  const home = python(`${turnOn("python")}Ice.trust = true`, { path: [] });
  const editor = await home.open(["main.py"]);
  // Floe configures a server whose program is missing only once vim.lsp has loaded.
  await editor.lua("local _ = vim.lsp.config; vim.cmd.edit()");
  await editor.poll("vim.lsp.is_enabled('pyright')").toBe(true);
  home.write("node_modules/.bin/pyright-langserver", labelled("node", join(home.base, "log")), 0o755);
  await editor.lua("vim.lsp.config('pyright', { root_dir = vim.fn.getcwd() }); vim.cmd.edit()");
  await expectServed(editor);
});

test("a server comes back after :edit and after :lsp restart", async () => {
  const editor = await python().open(["main.py"]);
  await expectServed(editor);
  await editor.command("edit");
  await expectServed(editor);
  await editor.command("lsp restart");
  await editor.poll("vim.tbl_map(function(c) return c.id end, vim.lsp.get_clients())").toEqual([2]);
  await expectServed(editor);
  expect(await noticesAbout(editor, /does not run/)).toEqual([]);
});

test("pulled diagnostics survive the answer to a cancelled request, and come back with an unchanged one", async () => {
  const editor = await python().open(["main.py"]);
  await expectServed(editor);
  // pyright gives these answers only in a race, so they are handed to the client here.
  const counts = await editor.lua(`
    local client, method = vim.lsp.get_clients()[1], "textDocument/diagnostic"
    local params = { identifier = "Pyright", textDocument = vim.lsp.util.make_text_document_params(0) }
    local function answer(report, cancel)
      local _, id = client:request(method, params, function() end, 0)
      if cancel then client:cancel_request(id) end
      client.handlers[method](nil, report, { client_id = client.id, request_id = id, bufnr = vim.fn.bufnr(), params = params })
      return #vim.diagnostic.get(0)
    end
    local empty = { kind = "full", items = {} }
    local cancelled = answer(empty, true)
    vim.diagnostic.reset()
    return { cancelled, answer({ kind = "unchanged" }), answer(empty) }`);
  expect(counts).toEqual([1, 1, 0]);
});

test("a new plan restarts a server whose setup changed, and stops one that is off", async () => {
  const editor = await python().open(["main.py"]);
  const replan = (change) =>
    editor.lua(`${change}
      require("floe.base.state").state.plan = require("floe.resolve").resolve(Ice, true)
      require("floe").servers().refresh()`);
  const IDS = "vim.tbl_map(function(c) return c.id end, vim.lsp.get_clients({ _uninitialized = true }))";
  await expectServed(editor);
  await replan("");
  await editor.settle();
  expect(await editor.get(IDS)).toEqual([1]);
  await replan("Ice.lsp.pyright.setup = { settings = { mine = 1 } }");
  await editor.poll(IDS).toEqual([2]);
  await expectServed(editor);
  expect(await editor.get(`${SETTINGS}.mine`)).toBe(1);
  await replan("Ice.lsp.pyright.enabled = false");
  await editor.poll(IDS).toEqual([]);
});

describe("the user's setup", () => {
  const OFF = `{ settings = { python = { analysis = { diagnosticSeverityOverrides = { reportUndefinedVariable = "information" } } } } }`;

  test.each([
    ["a table", `Ice.lsp.pyright.setup = ${OFF}`],
    ["a function", `Ice.lsp.pyright.setup = function() return ${OFF} end`],
    ["a new entry", `Ice.lsp.pyright = { enabled = true, setup = ${OFF} }`],
    ["vim.lsp.config", `vim.lsp.config("pyright", ${OFF})`],
  ])("reaches the server as %s", async (_, custom) => {
    const editor = await python(turnOn("python") + custom).open(["main.py"]);
    await expectServed(editor);
    expect(await editor.get("vim.diagnostic.severity[vim.diagnostic.get(0)[1].severity]")).toBe("INFO");
  });

  test.each([
    ["function() return 3 end", /setup must be a table, or return one, not a number/],
    [`{ cmd = "pyright-langserver --stdio" }`, /cmd must be a list/],
  ])("is a named problem when it is %s", async (setup, message) => {
    const home = python(`${turnOn("python")}Ice.lsp.pyright.setup = ${setup}\nIce.lsp.pyright.cmd = nil`);
    const editor = await home.open(["main.py"]);
    await expect.poll(async () => (await editor.problems()).map((problem) => problem.message).join()).toMatch(message);
  });
});

describe("a user's own server", () => {
  const CMD = `cmd = { "${pyright}", "--stdio" }, filetypes = { "python" }`;

  test.each([
    ["in Ice.lsp", "init.lua", `Ice.lsp.mine = { ${CMD} }`],
    ["in Ice.lsp, by setup", "init.lua", `Ice.lsp.mine = { setup = { ${CMD} } }`],
    ["in lsp/, as an entry", "lsp/mine.lua", `return { enabled = true, setup = function() return { ${CMD} } end }`],
    ["in lsp/, as Neovim's own table", "lsp/mine.lua", `return { ${CMD} }`],
  ])("starts from %s", async (_, file, text) => {
    const home = python("");
    home.custom(file, text);
    const editor = await home.open(["main.py"]);
    await expectServed(editor, "mine");
    await editor.expectClean();
  });

  test("file in lsp/ adds to the shipped server of that name", async () => {
    const home = python();
    home.custom("lsp/pyright.lua", "return { settings = { mine = 1 } }");
    const editor = await home.open(["main.py"]);
    await expectServed(editor);
    expect(await editor.get(`${SETTINGS}.mine`)).toBe(1);
  });

  upstream("needs only its mason name if nvim-lspconfig knows it", async () => {
    const home = python(`Ice.lsp.basedpyright = { formatter = "isort" }\nIce.lsp["eslint-lsp"] = {}`);
    home.program("basedpyright-langserver", `exec '${pyright}' "$@"`);
    const editor = await home.open(["main.py"]);
    await expectServed(editor, "basedpyright");
    expect(await editor.get("require('floe').plan().formatters.python[1].name")).toBe("isort");
    expect(await editor.get("require('floe.language.needs').allNeeds(require('floe').plan())")).toContainEqual(
      expect.objectContaining({ bin: "vscode-eslint-language-server", package: "eslint-lsp" }),
    );
  });

  test("is left alone when it is managed_by_plugin", async () => {
    const home = python(`Ice.lsp.theirs = { ${CMD}, managed_by_plugin = true }\nIce.lsp.mine = { ${CMD} }`);
    await expectServed(await home.open(["main.py"]), "mine");
  });
});

describe("the copy that runs", () => {
  const PROGRAM = "pyright-langserver";

  function withCopies(places) {
    const home = python(`${turnOn("python")}Ice.trust = true`, { path: [] });
    const folders = {
      node: "node_modules/.bin",
      venv: ".venv/bin",
      path: home.bin,
      mason: join(home.data, "mason/bin"),
    };
    const log = join(home.base, "log");
    for (const place of places) home.write(join(folders[place], PROGRAM), labelled(place, log), 0o755);
    return [home, () => home.read(log).trim()];
  }

  test.each([[["node", "path", "mason"]], [["venv", "path", "mason"]], [["path", "mason"]], [["mason"]]])(
    "is the first of %j",
    async (places) => {
      const [home, ran] = withCopies(places);
      await expectServed(await home.open(["main.py"]));
      expect(ran()).toBe(places[0]);
    },
  );

  test.each([
    ["fails", "#!/bin/sh\nexit 3\n"],
    ["ends without a word", "#!/bin/sh\n"],
    ["fails only after a while", "#!/bin/sh\nsleep 3; exit 1\n"],
  ])("is the next one when the project's %s", async (_, script) => {
    const [home, ran] = withCopies(["path"]);
    home.write(`node_modules/.bin/${PROGRAM}`, script, 0o755);
    const editor = await home.open(["main.py"]);
    await expectServed(editor);
    expect(ran()).toBe("path");
    await expectOneNotice(editor, /node_modules\/\.bin\/pyright-langserver does not run/);
    await editor.expectClean();
  });

  test("is not one whose interpreter is gone", async () => {
    const [home, ran] = withCopies(["mason"]);
    home.write(`.venv/bin/${PROGRAM}`, "#!/moved/.venv/bin/python\n", 0o755);
    home.write(join(home.bin, PROGRAM), "#!/usr/bin/env no-such-python\n", 0o755);
    await expectServed(await home.open(["main.py"]));
    expect(ran()).toBe("mason");
  });

  upstream("is Floe's choice even where nvim-lspconfig would take the project's", async () => {
    const home = python(
      `${turnOn("typescript")}Ice.trust = true\nIce.lsp["typescript-language-server"].setup = { init_options = { disableAutomaticTypingAcquisition = true } }`,
    );
    home.write("package-lock.json", "{}");
    home.write("node_modules/.bin/typescript-language-server", "#!/bin/sh\nexit 1\n", 0o755);
    const editor = await home.open([home.write("main.ts", "")]);
    await editor.poll(ATTACHED, { timeout: 90_000 }).toEqual(["ts_ls"]);
    await expectOneNotice(editor, /does not run/);
  });

  upstream("is named once when there is none, for each server", async () => {
    const home = python(turnOn("python", "zig"), { path: [] });
    home.env.PATH = home.bin;
    const editor = await home.open(["main.py"]);
    await editor.command("edit other.py | edit main.zig");
    await expectOneNotice(editor, /pyright-langserver is missing, so pyright cannot start .*offline/);
    await expectOneNotice(editor, /zls is missing/);
    await editor.expectClean();
  });
});
