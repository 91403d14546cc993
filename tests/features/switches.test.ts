import fc from "fast-check";
import { expect, test } from "vitest";
import { Home, upstream } from "../support/home.ts";

/** The keys that would fail when pressed: their command or <Plug> mapping is not there once their plugins have loaded. */
const DEAD_KEYS = `
  local floe, dead = require("floe"), {}
  for _, key in ipairs(floe.plan().keys) do
    if not key.action then
      for _, name in ipairs(key.needs) do
        if not floe.load(name) then table.insert(dead, key.lhs) end
      end
      local rhs = type(key.rhs) == "string" and key.rhs or ""
      local command = rhs:match("^<Cmd>(%a+)") or rhs:match("^:(%a+)")
      if command and vim.fn.exists(":" .. command) == 0 then table.insert(dead, key.lhs) end
      if rhs:find("^<Plug>") and vim.fn.maparg(rhs, key.mode) == "" then table.insert(dead, key.lhs) end
    end
  end
  return dead`;

upstream(
  "each default module can be switched off alone, with no error and no dead key",
  async () => {
    const home = new Home({ plugins: true });
    home.commit(".", { "a.lua": "return 1\n" });
    const defaults = JSON.parse(home.floe("modules", "--json").stdout).filter((row) => row.enabled);
    expect(defaults.length).toBeGreaterThan(15);
    for (const { name } of defaults) {
      home.custom("init.lua", `Ice.modules.${name}.enabled = false`);
      const editor = await home.open(["-n", "a.lua"]);
      expect(await editor.lua(DEAD_KEYS), name).toEqual([]);
      await editor.keys("oreturn (<C-j><Tab><Esc>:new<CR> bd");
      await editor.expectClean();
      await editor.quit();
    }
  },
  400_000,
);

const FAULTS = `
  local modules, plugins, servers, manager, icons = ...
  for name in pairs(package.loaded) do
    if name:find("^floe%.modules%.") then package.loaded[name] = nil end
  end
  Ice = require("floe.core.ice").createIce()
  require("floe.config.declare").declareBuiltins()
  Ice.manager, Ice.icons = manager, icons
  for name, on in pairs(modules) do Ice.modules[name].enabled = on end
  for name, on in pairs(servers) do Ice.lsp[name].enabled = on end
  for key, way in pairs(plugins) do
    if way == "disabled" then Ice.plugins[key].enabled = false elseif way == "false" then Ice.plugins[key] = false else Ice.plugins[key] = nil end
  end

  local plan = require("floe.resolve").resolve(Ice, true)
  local faults, seen, on = {}, {}, {}
  local function need(ok, text) if not ok then table.insert(faults, text) end end
  for _, plugin in ipairs(plan.plugins) do
    for _, name in ipairs(plugin.dependencies) do need(on[name], plugin.name .. " comes before " .. name) end
    need(not on[plugin.name], plugin.name .. " is there twice")
    on[plugin.name] = true
  end
  for _, key in ipairs(plan.keys) do
    local slot = key.scope .. " " .. key.mode .. " " .. key.id
    need(not seen[slot], "duplicate " .. slot)
    seen[slot] = true
    for _, name in ipairs(key.needs) do need(on[name], key.lhs .. " needs " .. name) end
  end
  for _, action in ipairs(plan.actions) do
    for _, name in ipairs(action.plugins) do need(on[name], action.id .. " needs " .. name) end
  end
  for _, planned in ipairs(plan.modules) do
    for _, name in ipairs(vim.iter({ planned.module.requires }):flatten():totable()) do need(seen[name], planned.name .. " comes before " .. name) end
    seen[planned.name] = true
  end
  for _, problem in ipairs(plan.problems) do need(problem.message:find("requires"), problem.message) end
  return faults`;

test("any mix of switches resolves to a plan with no duplicate key and no dangling reference", async () => {
  const editor = await new Home().open();
  const names = async (field) =>
    (await editor.get(`vim.tbl_keys(Ice.${field})`)).filter((name) => name !== "keymap").sort();
  const some = (keys, values) =>
    fc.dictionary(fc.constantFrom(...keys), values, { maxKeys: keys.length, size: "max", noNullPrototype: true });
  const mixes = fc.tuple(
    some(await names("modules"), fc.boolean()),
    fc.dictionary(fc.constantFrom(...(await names("plugins"))), fc.constantFrom("nil", "false", "disabled"), {
      noNullPrototype: true,
    }),
    fc.dictionary(fc.constantFrom(...(await names("lsp"))), fc.boolean(), { noNullPrototype: true }),
    fc.constantFrom("lazy", "pack"),
    fc.boolean(),
  );
  await fc.assert(
    fc.asyncProperty(mixes, async (mix) => void expect(await editor.lua(FAULTS, ...mix)).toEqual([])),
    { seed: 4012, numRuns: 200 },
  );
});
