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
local shell = vim.env.FLOE_SHELL
local updates = vim.fn.stdpath("data") .. "/floe/update"
local rollback = shell and _G.arg[1] == "rollback" and vim.uv.fs_stat(updates .. "/rescue/init.lua")

-- Halfway through a switch, or on a broken release, lua/floe cannot be trusted. Each update saves a copy that can.
if rollback or (not _G.floe_rescued and vim.uv.fs_stat(updates .. "/journal.json")) then
  -- For a rollback, bin/floe runs the saved copy of this file too, and names the checkout.
  if rollback and vim.env.FLOE_CHECKOUT then
    root = vim.fs.normalize(vim.uv.fs_realpath(vim.env.FLOE_CHECKOUT), { expand_env = false })
  end
  package.loaded["floe.boot"] = { root = root }
  table.insert(package.loaders, 1, function(name)
    if name:sub(1, 5) == "floe." then
      return assert(loadfile(updates .. "/rescue/lua/" .. name:gsub("%.", "/") .. ".lua"))
    end
  end)
  local finished, cause = pcall(function()
    require("floe.state").state.shell = shell ~= nil
    require("floe.lifecycle.update.switch").finish()
  end)
  if not finished then
    -- Plain Neovim is safer than a mix of two generations.
    table.remove(package.loaders, 1)
    if shell then
      io.stderr:write("floe: " .. tostring(cause) .. "\n")
      os.exit(1)
    end
    vim.schedule(function()
      vim.notify("Floe is off: " .. tostring(cause), vim.log.levels.WARN)
    end)
    return
  end
  if rollback then
    vim.env.FLOE_SHELL = nil
    return require("floe.command.shell").main(_G.arg)
  end
  table.remove(package.loaders, 1)
  for name in pairs(package.loaded) do
    if name:sub(1, 5) == "floe." then
      package.loaded[name] = nil
    end
  end
  -- This file may have been replaced too.
  _G.floe_rescued = true
  return dofile(root .. "/init.lua")
end

dofile(root .. "/lua/floe/boot.lua").install(root)

-- bin/floe runs this file as a script, to carry out one verb.
if shell then
  vim.env.FLOE_SHELL = nil
  return require("floe.command.shell").main(_G.arg)
end

-- An update starts its candidate like this, with a question.
local trial = vim.env.FLOE_TRIAL
if trial then
  vim.env.FLOE_TRIAL = nil
  trial = require("floe.lifecycle.update.probe").arm(trial)
end
require("floe").start()
_G.floe_trial = trial
