// A wrapper of one of Neovim's functions serves every plugin. Outside the case that it is there for, it must answer as `nvim --clean` does.
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, provided, root } from "../support/home.ts";

const calls = (name, ...forms) => forms.map((form) => `${name}(${form})`);

/** By patch: Lua expressions. D is a folder of the project, and the helpers are those of RUNNER. */
const CASES = {
  glob: calls(
    "vim.fn.glob",
    ...[
      ...["*/p.{ts,js}", "*", "**/*.ts", "?/p.ts", "[ab]/p.*", "[ab]", "{a,b}/p.*", "{a,b}", "\\\\*", "none"],
      ...["$NAME/p.ts", "*/$NAME.ts", "it's/*", "it's/*/p.{ts,js}", "it's/[ab]/p.ts", "link", "$NAME/*", "x\\ny"],
    ].flatMap((pattern) => ["", ", true", ", false, true", ", 0, 1, 1"].map((rest) => `D .. "/${pattern}"${rest}`)),
    ...["", "nil", "1", "{}", '""', '"~"', '"$HOME"', '"d/*"', '"`echo d`"', '"*", {}', '"*", 1, 1, 1, 1'],
    `D .. "/it's", 1, 1, 1, 1`,
  ),
  expand: calls(
    "vim.fn.expand",
    ...["*", "*/p.{ts,js}", "[ab]", "{a,b}", "$NAME/p.ts", "none", "it's", "it's/*"].flatMap((pattern) =>
      ["", ", true", ", false, true", ", 0, 1"].map((rest) => `D .. "/${pattern}"${rest}`),
    ),
    ...["%", "%:p:h", "%:t:r", "#", "<cword>", "<cfile>", "<afile>", "~", "$HOME/x", "`=1+1`", "`echo d`", ""].map(
      (text) => `"${text}"`,
    ),
    ...["", "nil", "1", "{}", '"%", {}', '"%", 1, 1, 1', `D .. "/it's", 1, 1, 1`, `D .. "/it's", {}`],
  ),
  fnameescape: [
    ...calls("vim.fn.fnameescape", '"a\\nb"', 'D .. "/x\\ny"', '"a b%#|*"', '"+a"', '"-"', '""', "1", "{}", "nil", ""),
    ...calls("vim.fn.fnameescape", '"a", "b"'),
    ...calls("vim.api.nvim_exec2", '"echo 1\\necho 2", { output = true }', '"echo [1,\\n\\\\ 2]", { output = true }'),
    ...calls("vim.api.nvim_exec2", "", '"echo 1"', "1, {}", '"nosuch", {}'),
    'vim.api.nvim_exec("echo 1", true)',
  ],
  loadfile: [
    ...calls("chunk", '"one.lua"', '"one.lua", "bt"', '"name.lua", "bt", { NAME = 2 }', '"empty.lua"'),
    ...calls("loadfile", '"one.lua"', '"none.lua"', '"bad.lua"', '"d"', "{}"),
  ],
  "vim.deprecate": calls("vim.deprecate", '"a", "b", "9.0"', "1, 2, 3, 4", ""),
  "vim.uv.spawn": [
    ...calls("spawned", '"git", { args = { "--version" }, env = { 1, "A=b" } }', '"git", {}', '"true", {}'),
    ...calls("spawned", '"git", { args = { "log", -1 }, cwd = D }', '"git", { args = { "-C", 1, "status" } }'),
    ...calls("spawned", '"git", { args = { "status" }, cwd = "/none" }', '"git", { args = { "status" }, env = {} }'),
    ...calls("spawned", '"nosuch", {}', '"git", { env = 1 }', '"git", { args = "a" }', '"git", { cwd = {} }'),
    ...calls("vim.uv.spawn", "", '"git"', '"git", 1', "{}, {}", '"git", {}, 1'),
  ],
  "vim.system": [
    'probing(function() return vim.system({ "echo", 1 }):wait() end)',
    'probing(function() return vim.system({ "cat" }, { stdin = "a\\r\\n", text = true }):wait() end)',
    'probing(function() return vim.system({ "pwd" }, { cwd = D }):wait() end)',
    'probing(function() local seen vim.system({ "false" }, function(r) seen = r end) vim.wait(9000, function() return seen end) return seen end)',
    ...["", '"ls"', '{ "nosuch" }'].map((form) => `probing(function() return vim.system(${form}) end)`),
  ],
  "vim.provider": [
    ...calls('require("vim.provider.python").detect_by_module', '"no_such_module"'),
    'require("vim.provider.ruby").detect()',
  ],
  nvim_set_keymap: [
    ...calls("mapped", '"n", "<F2>", "a", {}', '"", "<F2>", "a", { noremap = true, desc = "d" }'),
    ...calls("mapped", '"!", "<F2>", "", { callback = print }', '"ia", "abc", "a", {}'),
    ...calls("vim.api.nvim_set_keymap", "", '"n"', '"q", "a", "b", {}', '"n", "", "b", {}', '"n", "a", "b", nil'),
    ...calls("vim.api.nvim_set_keymap", '"n", nil, "b", {}', '"n", "a", "b", { no = 1 }', '"n", "a", "b", {}, 1'),
    ...calls("vim.api.nvim_buf_set_keymap", '0, "n", "<F3>", "a", {}', '99, "n", "a", "b", {}', '"a"', ""),
    ...calls("vim.api.nvim_del_keymap", '"n", "<F2>"', '"n", "<F9>"', '"n"'),
    ...calls("vim.api.nvim_create_user_command", '"Mine", "echo", {}', '"mine", "echo", {}', '"Mine"'),
    ...calls("vim.api.nvim_create_autocmd", '"NoSuch", { command = "" }', '"User"'),
    'type(vim.api.nvim_create_autocmd("User", { command = "" }))',
  ],
  nvim_get_runtime_file: calls(
    "vim.api.nvim_get_runtime_file",
    ...['"ftplugin/c.vim", true', '"colors/b*.vim", false', '"none", true', '"lsp/none.lua", false'],
    ...['"lsp/mine.lua", true', '"lsp/mine.lua", false', "", '"a"', "1, true", '"a", {}', '"a", true, 1'],
  ),
  nvim_set_option_value: [
    ...['"tabstop", 3, {}', '"tabstop", 5, { buf = 0 }', '"tabstop", "a", {}', '"nosuch", 1, {}', '"tabstop"', ""].map(
      (form) => `theming(function() vim.api.nvim_set_option_value(${form}) end), vim.o.tabstop`,
    ),
  ],
  "vim.lsp.start": [
    ...calls("started", '{ name = "a", cmd = server }', '{ name = "b", cmd = server, root_dir = D }, { bufnr = 0 }'),
    ...calls("started", '{ name = "c", cmd = server }, { attach = false }', '{ name = "d", cmd = { "cat" } }'),
    ...calls("started", '{ name = "e", cmd = server }, { reuse_client = function(c) return c.name == "a" end }'),
    ...calls("started", '{ name = "f", cmd = { "nosuch" } }, { silent = true }', "{}, { silent = true }"),
    ...calls("vim.lsp.start", "", "1", '{ cmd = server }, { bufnr = "a" }', "{ cmd = 1 }, { silent = true }"),
  ],
  "vim.lsp.enable": [
    ...['"x"', '{ "x", "y" }', '"x", false', '"x", true', "{}"].map(
      (form) => `vim.lsp.enable(${form}), vim.lsp.is_enabled("x"), vim.lsp.is_enabled("y")`,
    ),
    ...calls("vim.lsp.enable", "", "1", '"*"'),
  ],
  "vim.treesitter.language.add": calls(
    "vim.treesitter.language.add",
    ...['"c"', '"C"', '"nosuch"', '"*"', '"../c"', '""', "", "1", '"x", { path = "/none.so" }', '"c", {}', '"x", 1'],
  ),
  "vim.treesitter.start": [
    ...calls("vim.treesitter.start", '0, "c"', 'nil, "lua"', "", '0, "nosuch"', "99", '"a"'),
    "vim.treesitter.highlighter.active[vim.fn.bufnr()].tree:lang()",
  ],
};

/** No caller but the one that they are there for meets these. */
const UNSHARED = [
  "vim.lsp.Client._is_stopping",
  "environ",
  "vim.diagnostic",
  "vim.lsp.rpc.start",
  "vim.lsp.config._configs",
  "_request_name_to_server_capability",
];

/** It is there to answer in another way, as notices.test.ts shows. */
const REPLACED = ["vim.notify"];

const RUNNER = `D = vim.fn.getcwd() .. "/d"
vim.env.NAME = "a"
vim.o.verbose = 0
vim.opt.runtimepath:append(D)
vim.cmd("edit words")
local function inside(file, name, ...)
  if Ice then return require(file)[name](...) end
  return select(select("#", ...), ...)()
end
function probing(body) return inside("floe.trust.probes", "probing", nil, body) end
function theming(body) inside("floe.apply.few_colours", "keepingDetection", body) end
function chunk(...) return assert(loadfile(...))() end
function mapped(mode, lhs, ...)
  vim.api.nvim_set_keymap(mode, lhs, ...)
  local found = vim.fn.maparg(lhs, mode == "!" and "i" or mode:sub(1, 1), #mode == 2, true)
  return found.rhs, found.mode, found.noremap, found.desc, found.callback
end
function spawned(program, options)
  local code
  local handle, failure, name = vim.uv.spawn(program, options, function(given) code = given end)
  if not handle then return failure, name end
  vim.wait(9000, function() return code end)
  return code
end
function server()
  return { request = function() return true, 1 end, notify = function() end, is_closing = function() return false end, terminate = function() end }
end
function started(...)
  local client = vim.lsp.get_client_by_id(vim.lsp.start(...) or -1)
  return client and client.name, client and client.root_dir
end
local function shown(...)
  -- Lua names the place of an error, and the variable that held the function.
  return (vim.inspect({ ... }):gsub("[^%s\\"']*:%d+: ", ""):gsub("to \\\\?'[%w_?]+\\\\?'", ""))
end
function answers(cases)
  local found = {}
  for _, case in ipairs(cases) do found[case] = shown(pcall(assert(loadstring("return " .. case, "=case")))) end
  return found
end
`;

function prepared() {
  const home = new Home({ custom: "Ice.modules.treesitter.enabled = true\nvim.keymap.set('n', '<F4>', 'a')" });
  home.custom("lsp/mine.lua", "return { enabled = false }");
  const names = ["*", "?", "[ab]", "{a,b}", "a/p.ts", "a/a.ts", "a/*", "b/p.js", "x\ny", "lsp/mine.lua"];
  for (const name of [...names, "it's/*", "it's/[ab]", "it's/a/p.ts"]) home.write(`d/${name}`, "");
  fs.symlinkSync("none", join(home.project, "d/link"));
  const files = { one: "local a = 1\nreturn a\n", name: "\nreturn NAME\n", empty: "", bad: "return (" };
  for (const [name, text] of Object.entries(files)) home.write(`${name}.lua`, text);
  home.write("words", "d/a word\n");
  home.commit(".");
  return home;
}

function neovims(home, cases) {
  const script = `${RUNNER}vim.fn.writefile({ vim.json.encode(answers(vim.json.decode(arg[1]))) }, "../answers")`;
  const { stderr } = home.run(provided.nvim, [
    "--clean",
    "-l",
    home.write("../run.lua", script),
    JSON.stringify(cases),
  ]);
  expect(home.exists("../answers"), stderr).toBe(true);
  return JSON.parse(home.read("../answers"));
}

test("every patch of Neovim has its cases", () => {
  const listed = fs.readFileSync(join(root, "src/base/patches.ts"), "utf8").matchAll(/^ {2}"Neovim: (.+)": true;$/gm);
  expect([...Object.keys(CASES), ...UNSHARED, ...REPLACED].sort()).toEqual([...listed].map(([, name]) => name).sort());
});

test.each(Object.entries(CASES))("%s answers as Neovim does", async (_, cases) => {
  const home = prepared();
  const editor = await home.open();
  await editor.lua("dofile(...)", home.write("../runner.lua", RUNNER));
  expect(await editor.lua("return answers(...)", cases)).toEqual(neovims(home, cases));
});

test("so do the functions that are watched while the user's files run", async () => {
  const home = prepared();
  const cases = CASES.nvim_set_keymap;
  const runner = home.write("../runner.lua", RUNNER);
  home.custom("init.lua", `dofile("${runner}")\n_G.found = answers(vim.json.decode([=[${JSON.stringify(cases)}]=]))`);
  expect(await (await home.open()).get("found")).toEqual(neovims(home, cases));
});
