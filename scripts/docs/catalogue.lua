-- Prints what the generated pages list, as JSON, from the plans of a default Floe and of one with more modules on.
local plan = require("floe").plan()
local parse = require("floe.command.parse")
local providerName = require("floe.resolve.roles").providerName
local resolve = require("floe.resolve").resolve

local defaults = {}
for _, planned in ipairs(plan.modules) do
  defaults[planned.name] = true
end

local function planWith(wanted)
  for name, module in pairs(Ice.modules) do
    module.enabled = defaults[name] or wanted(name, module)
  end
  return resolve(Ice, true)
end

-- A module's keys come from a plan in which it displaces no other module's, and no other displaces its own.
local keyPlans = { plan }
for name in vim.spairs(Ice.modules) do
  if not defaults[name] then
    local alone = planWith(function(other)
      return other == name or nil
    end)
    table.insert(keyPlans, alone)
  end
end
-- Some keys need two modules.
keyPlans[#keyPlans + 1] = planWith(function(_, module)
  return not module.overrides
end)
plan = planWith(function()
  return true
end)

-- Tools are named by a string, a list, or lists by filetype.
local function names(tools, found)
  found = found or {}
  if type(tools) == "string" then
    table.insert(found, tools)
  elseif tools then
    for _, each in vim.spairs(tools) do
      names(each, found)
    end
  end
  return vim.list.unique(found)
end

-- With those that a project can put in their place.
local function withRivals(usual, module)
  for name, tool in vim.spairs(module.tools or {}) do
    if vim.list_contains(usual, tool.replaces) then
      table.insert(usual, name)
    end
  end
  return usual
end

local function owner(key)
  if key.path[1] == "modules" then
    return key.path[2]
  end
  return key.path[1] == "plugins" and plan.allPlugins[key.needs[1]].modules[1] or "core"
end

local function words(text)
  return vim.split(text or "", "%s+", { trimempty = true })
end

local result = { modules = {}, roles = {}, keys = {}, verbs = {} }
for name, role in vim.spairs(plan.roles) do
  local providers, rivals = {}, words(role.home.module.rivals)
  for _, each in ipairs(role.providers) do
    local shipped = each == role.home or each.module.plugins or not each.module.serves
    if shipped then
      table.insert(providers, each == role.home and 1 or #providers + 1, providerName(each))
    end
    vim.list_extend(rivals, words(each.module.serves))
  end
  table.insert(result.roles, { name = name, module = role.home.name, providers = providers, rivals = rivals })
end
for name, planned in vim.spairs(plan.allModules) do
  local module, settings, plugins, servers = planned.module, {}, {}, {}
  for field, value in vim.spairs(module.settings or {}) do
    table.insert(settings, { field, vim.inspect(value, { newline = " ", indent = "" }) })
  end
  for key in vim.spairs(module.plugins or {}) do
    table.insert(plugins, { key, plan.allPlugins[key].name })
  end
  local formatters = names(module.formatters)
  for key, server in vim.spairs(module.lsp or {}) do
    names(server.formatter, formatters)
    table.insert(servers, { key, server.enabled ~= false })
  end
  table.insert(result.modules, {
    name = name,
    kind = planned.kind,
    description = module.description,
    on = defaults[name] or false,
    keySet = module.overrides or false,
    settings = settings,
    plugins = plugins,
    servers = servers,
    parsers = module.parsers or {},
    formatters = withRivals(formatters, module),
    linters = withRivals(names(module.linters), module),
    debuggers = withRivals(names(module.debuggers), module),
    tasks = vim.fn.sort(vim.tbl_keys(module.tasks or {})),
  })
end
local listed = {}
for index, each in ipairs(keyPlans) do
  for _, key in ipairs(each.keys) do
    local row = { lhs = key.lhs, mode = key.mode, scope = key.scope, does = key.options.desc, module = owner(key) }
    local id = table.concat({ row.module, row.scope, row.mode, row.lhs }, " ")
    row.default = index == 1
    if not listed[id] then
      table.insert(result.keys, row)
    end
    listed[id] = true
  end
end
for _, name in ipairs(require("floe.command.generated.verbs").verbs) do
  local verb = parse.findVerb(name)
  table.insert(result.verbs, { usage = parse.usageOf(name), summary = verb.summary, only = verb.only })
end
io.stdout:write(vim.json.encode(result))
