-- Floe's entry point. Your own settings go in lua/custom/init.lua.
-- This file must run on any Neovim, so it checks the version before it uses anything new.
if vim.fn.has("nvim-0.12") == 0 then
  local found = vim.fn.execute("version"):match("NVIM v(%S+)") or "an older version"
  local message = "Floe needs Neovim 0.12 or later; this is " .. found .. "."
  if vim.env.FLOE_SHELL then
    io.stderr:write(message .. "\n")
    os.exit(1)
  end
  vim.schedule(function()
    vim.api.nvim_command("echohl WarningMsg | echomsg " .. vim.fn.string(message) .. " | echohl None")
  end)
  return
end

local here = debug.getinfo(1, "S").source:sub(2)
local root = vim.fs.dirname(vim.fs.normalize(vim.uv.fs_realpath(here) or here, { expand_env = false }))
dofile(root .. "/lua/floe/boot.lua").install(root)

-- bin/floe runs this file as a script, to carry out one verb.
if vim.env.FLOE_SHELL then
  vim.env.FLOE_SHELL = nil
  require("floe.command.shell").main(_G.arg)
else
  require("floe").start()
end
