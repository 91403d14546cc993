-- Grows Ice to `times` copies of the catalogue, and returns the Lua instructions (in thousands) and the
-- milliseconds that resolving it takes.
return function(times)
  local ice = vim.deepcopy(Ice)
  local function renamed(entries, suffix, into)
    local copy = {}
    for key, entry in pairs(entries or {}) do
      if type(entry) == "table" and type(entry[1]) == "string" then
        entry[1] = entry[1] .. suffix
      end
      copy[key .. suffix], into[key .. suffix] = entry, entry
    end
    return entries and copy
  end
  for copy = 2, times do
    for name, shipped in pairs(Ice.modules) do
      local module = vim.deepcopy(shipped)
      -- Only one module can hold a role.
      module.role = nil
      module.plugins = renamed(module.plugins, "-" .. copy, ice.plugins)
      module.lsp = renamed(module.lsp, "-" .. copy, ice.lsp)
      ice.modules[name .. "-" .. copy] = module
    end
  end
  local resolve = require("floe.resolve").resolve
  local milliseconds, thousands = math.huge, 0
  jit.off()
  jit.flush()
  for _ = 1, 5 do
    local start = os.clock()
    resolve(ice)
    milliseconds = math.min(milliseconds, (os.clock() - start) * 1000)
  end
  debug.sethook(function()
    thousands = thousands + 1
  end, "", 1000)
  local plan = resolve(ice)
  debug.sethook()
  local modules = vim.tbl_count(plan.allModules)
  return { thousands = thousands, milliseconds = milliseconds, modules = modules, plugins = #plan.plugins }
end
