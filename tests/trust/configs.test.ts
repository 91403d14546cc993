// What the gate decides for each shipped tool, given a project's config files. The cases are in configs/.
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, root } from "../support/home.ts";

const JUDGE = `
local case, file = ...
if not case.server then return require("floe.language.tools.launch").judgeTool(case.tool, file, case.tool, vim.fs.dirname(file)).mode end
local entry = assert(Ice.lsp[case.server], "no such server")
local wish = { name = entry.server or case.server, file = file, command = entry.cmd, cwd = vim.fs.dirname(file) }
return require("floe.language.servers.gate").judgeServer(wish).mode`;

test.each(readdirSync(join(import.meta.dirname, "configs")))("the gate judges the configs of %s", async (group) => {
  const { default: cases } = await import(join(import.meta.dirname, "configs", group));
  const home = new Home();
  const editor = await home.open();
  const wrong = [];
  for (const [index, { server, tool, files, mode }] of cases.entries()) {
    home.write(`${index}/.git/HEAD`, "");
    for (const [path, text] of Object.entries(files)) home.write(`${index}/${path}`, text);
    if (tool) expect(await editor.get("require('floe').plan().tools[...] ~= nil", tool), tool).toBe(true);
    const judged = await editor.lua(
      JUDGE,
      server ? { server } : { tool },
      home.write(`${index}/file`, files.file ?? ""),
    );
    if (judged !== mode) wrong.push({ name: server ?? tool, files, wanted: mode, judged });
  }
  expect(cases.length).toBeGreaterThan(0);
  expect(wrong).toEqual([]);
});

test("a config behind a link counts, and so does a version manager's file if its shims are on PATH", async () => {
  const home = new Home({ custom: `Ice.modules.mine = { tools = { mine = { runs = { "**/build/hook" } } } }` });
  home.write("linked/.git/HEAD", "");
  home.write("linked/node_modules/hidden/hook", "");
  home.write("linked/sub/.keep", "");
  symlinkSync("../node_modules/hidden", join(home.project, "linked/sub/build"));
  symlinkSync("..", join(home.project, "linked/sub/loop"));
  home.write("shimmed/.git/HEAD", "");
  symlinkSync(".", join(home.project, "shimmed/loop"));
  home.write("shimmed/.tool-versions", "nodejs path:./own\n");
  const editor = await home.open();
  const judge = (folder) => editor.lua(JUDGE, { tool: "mine" }, join(home.project, folder, "file"));
  expect([await judge("linked"), await judge("shimmed")]).toEqual(["wait", "free"]);
  await editor.lua("vim.env.PATH = vim.env.HOME .. '/.asdf/shims:' .. vim.env.PATH");
  expect(await judge("shimmed")).toBe("wait");
});

test("shims leave PATH while the editor is in a project that would aim them at its own programs", async () => {
  const home = new Home();
  const shims = join(home.dir, ".asdf/shims");
  home.env.PATH = `${shims}:${home.env.PATH}`;
  home.commit("plain", { ".tool-versions": "ripgrep 14.1.0\n" });
  home.commit("aimed", { ".tool-versions": "ripgrep path:./own\n" });
  const editor = await home.open([], { cwd: join(home.project, "aimed") });
  expect(await editor.get("vim.env.PATH")).not.toContain(shims);
  await editor.command("cd ../plain");
  expect(await editor.get("vim.env.PATH")).toContain(shims);
});

const STATEMENTS = `
local plan, rows = require("floe").plan(), {}
local function add(name, entry)
  local runs = type(entry.runs) == "function" and entry.runs() or entry.runs
  local worded = vim.iter(type(runs) == "table" and runs or {}):filter(function(rule) return rule.has end)
  table.insert(rows, {
    name = name,
    says = (entry.reads ~= nil or not not runs) and #(entry.evidence or "") > 20,
    worded = worded:map(function(rule) return rule.file end):totable(),
  })
end
local tools, debuggers = {}, {}
for _, server in ipairs(plan.servers) do add("server " .. server.key, server.entry) end
for name in pairs(plan.tools) do tools[name] = true end
local function collect(names, into)
  for _, each in pairs(type(names) == "table" and names or { names or nil }) do
    if type(each) == "table" then collect(each, into) else into[each] = true end
  end
end
for _, planned in pairs(plan.allModules) do
  collect({ planned.module.formatters, planned.module.linters }, tools)
  collect(planned.module.debuggers, debuggers)
end
for _, server in ipairs(plan.servers) do collect(server.entry.formatter, tools) end
for name in pairs(tools) do
  local tool = plan.tools[name] or {}
  -- A debugger asks for trust before it starts.
  if not debuggers[name] and not debuggers[tool.replaces] then add("tool " .. name, tool) end
end
local specs = {}
local function gather(list)
  for _, spec in pairs(list or {}) do
    if spec.evidence then specs[spec[1]] = spec end
    gather(spec.dependencies)
  end
end
for _, planned in pairs(plan.allModules) do gather(planned.module.plugins) end
for _, repo in ipairs(...) do add("plugin " .. repo, specs[repo] or (plan.allPlugins[vim.fs.basename(repo)] or {}).spec or {}) end
return rows`;

test("every shipped server, formatter, linter and plugin says what it reads, and how that was shown", async () => {
  const editor = await new Home({ custom: "for _, module in pairs(Ice.modules) do module.enabled = true end" }).open();
  const rows = await editor.lua(STATEMENTS, Object.keys(JSON.parse(readFileSync(join(root, "pins.json"), "utf8"))));
  expect(rows.length).toBeGreaterThan(200);
  expect(rows.filter(({ says }) => !says).map(({ name }) => name)).toEqual([]);
  // Only files with no keys, or whose values are what matters, may be judged by their words.
  const worded = [...new Set(rows.flatMap((row) => row.worded))].sort();
  const KEYLESS = `% **/*.*ss **/*.clj* **/*.vue **/.clangd **/.tflint.hcl **/compile_commands.json **/compile_flags.txt
    **/rust-toolchain *.clj* .config/.rubocop.yml .config/rubocop/config.yml .ocamlformat .rubocop*.yml .scalafmt.conf
    .swiftformat build/build/compile_commands.json build/compile_commands.json build/compile_flags.txt`;
  expect(worded).toEqual(KEYLESS.split(/\s+/));
});
