-- Checks each name in each language against the plugin that will be given it.
-- Returns the disagreements, and the mason packages that the languages count on.
local faults, packages, checked = {}, {}, 0

local function check(ok, ...)
  checked = checked + 1
  if not ok then
    faults[#faults + 1] = table.concat({ ... }, " ")
  end
  return ok
end

local floe = require("floe")
local plan = floe.plan()
for _, plugin in ipairs({ "lspconfig", "conform", "nvim-treesitter" }) do
  assert(floe.load(plugin), plugin)
end
vim.opt.runtimepath:append(vim.fn.stdpath("data") .. "/site/pack/floe/opt/nvim-lint")

-- Where nvim-lspconfig's arguments hold a process id, a path of this machine or a long script.
local own_arguments = { omnisharp = true, jdtls = true, ["julia-lsp"] = true, ["angular-language-server"] = true }
-- nvim-lspconfig has no config for these.
local own_config = { lean = true, ["debian-lsp"] = true }

local function argv_of(config)
  if type(config.cmd) == "table" then
    return config.cmd
  end
  local start, argv = vim.lsp.rpc.start, nil
  rawset(vim.lsp.rpc, "start", function(given)
    argv = given
  end)
  config.cmd({}, {})
  rawset(vim.lsp.rpc, "start", start)
  return argv
end

for _, server in ipairs(plan.servers) do
  local key, entry = server.key, server.entry
  local name = entry.server or key
  local file = vim.api.nvim_get_runtime_file("lsp/" .. name .. ".lua", false)[1]
  if not own_config[key] and check(file, key, "is not in nvim-lspconfig as", name) then
    local config = dofile(file)
    local argv = argv_of(config)
    check(argv[1]:lower() == entry.cmd[1]:lower(), key, "runs", entry.cmd[1], "and not", argv[1])
    check(own_arguments[key] or vim.deep_equal(argv, entry.cmd), key, "has other arguments than", vim.inspect(argv))
    for _, filetype in ipairs(server.filetypes) do
      -- vtsls serves Vue through the plugin that Floe gives it, and any kind of YAML is YAML.
      local known = vim.list_contains(config.filetypes, filetype)
        or vim.list_contains(config.filetypes, filetype:match("^yaml"))
      check(known or key == "vtsls", key, "does not serve", filetype)
    end
  end
  if entry.package ~= false then
    packages[#packages + 1] = { name = entry.package or key, bin = entry.cmd[1], lspconfig = name }
  end
end

local function each_tool(kind, body)
  for filetype in pairs(plan[kind]) do
    for _, tool in ipairs(floe.choice().candidates(kind, filetype)) do
      body(tool)
      if tool.package then
        packages[#packages + 1] = { name = tool.package, bin = tool.bin }
      end
    end
  end
end

local function check_program(tool, command, ...)
  command = type(command) == "function" and command(...) or command
  check(vim.fs.basename(command) == tool.bin, tool.name, "runs", command, "and not", tool.bin)
end

each_tool("formatters", function(tool)
  if vim.tbl_get(plan.tools, tool.name, "args") then
    return
  end
  local found, formatter = pcall(require, "conform.formatters." .. tool.name)
  if check(found, "conform has no", tool.name) then
    check(not formatter.meta.deprecated, "conform has deprecated", tool.name)
    -- Floe gives conform the program that it has found, so the arguments must not be worked out for another.
    local source = type(formatter.command) == "function" and debug.getinfo(formatter.command, "S").source or ""
    check(type(formatter.args) ~= "function" or not source:find("/formatters/"), tool.name, "needs its own args")
    check_program(tool, formatter.command, formatter, { dirname = vim.fn.getcwd(), buf = 0 })
  end
end)

each_tool("linters", function(tool)
  local found, linter = pcall(require, "lint.linters." .. tool.name)
  if check(found, "nvim-lint has no", tool.name) then
    check_program(tool, (type(linter) == "function" and linter() or linter).cmd)
  end
end)

local adapters = { "debugpy", "gdb", "lldb", "delve", "js-debug-adapter", "netcoredbg" }
each_tool("debuggers", function(tool)
  check(vim.list_contains(adapters, tool.name), "there is no adapter", tool.name)
end)

local grammars = require("nvim-treesitter.parsers")
for _, parser in ipairs(plan.parsers) do
  check(grammars[parser] and grammars[parser].install_info, "nvim-treesitter has no parser", parser)
end

local detection = vim.fn.readblob(vim.env.VIMRUNTIME .. "/lua/vim/filetype.lua")
  .. vim.fn.readblob(vim.env.VIMRUNTIME .. "/lua/vim/filetype/detect.lua")
for _, planned in ipairs(plan.modules) do
  local module = planned.module
  for _, filetype in ipairs(module.filetypes or {}) do
    -- A language with a `setup` detects its own files. Users set "bash" and the like by hand.
    local known = detection:find("'" .. filetype .. "'", 1, true) or vim.fn.getcompletion(filetype, "filetype")[1]
    check(known or module.setup, "Neovim has no filetype", filetype)
  end
  if module.filetypes and module.parsers then
    local parser = vim.treesitter.language.get_lang(module.filetypes[1])
    check(vim.list_contains(module.parsers, parser), planned.name, "does not list the parser", parser)
  end
  for _, field in ipairs({ "formatters", "linters", "debuggers" }) do
    for filetype in pairs(module[field] or {}) do
      local own = type(filetype) == "number" or vim.list_contains(module.filetypes, filetype)
      check(own, planned.name, field, "name another's filetype,", filetype)
    end
  end
end

return { faults = faults, packages = packages, checked = checked }
