-- Records what plugins and their specs do, and takes them through their triggers. The same under every manager.
local entries, step = {}, "start"

local function text(...)
  local parts = {}
  for index = 1, select("#", ...) do
    parts[index] = vim.inspect((select(index, ...)), { newline = " ", indent = "" })
  end
  return table.concat(parts, " ")
end

function _G.log(plugin, ...)
  table.insert(entries, { step = step, plugin = plugin, text = plugin .. " " .. text(...) })
end

-- For calls whose order among plugins no manager promises.
function _G.note(plugin, field, ...)
  _G.log(plugin, field, ...)
  entries[#entries].loose = field ~= "config" and field ~= "opts"
end

vim.api.nvim_create_autocmd("VimEnter", {
  callback = function()
    step = "VeryLazy"
  end,
})
vim.filetype.add({ pattern = { [".*%.(set%a+)"] = function(_, _, name) return name end } })

local function press(keys)
  vim.api.nvim_feedkeys(vim.keycode(keys), "mx", false)
  vim.cmd("normal! \27")
end

local function perform(set, action, letter)
  local plugin = set .. (letter or "")
  if action == "One" or action == "Two" then
    vim.api.nvim_exec_autocmds("User", { pattern = set .. action })
  elseif action == "edit" then
    vim.cmd.edit("file." .. set)
  elseif action == "cmd" then
    if vim.fn.exists(":Run" .. plugin) == 2 then
      vim.cmd("1,1Run" .. plugin .. "! one two")
    end
  elseif action == "require" then
    _G.log(plugin, "required", (pcall(require, plugin .. ".other")))
  else
    local mode, lhs = action:sub(1, 1) == "x" and "x" or "n", "<" .. action:sub(-2) .. ">" .. plugin
    local mapped = next(vim.fn.maparg(lhs, mode, false, true)) ~= nil
    _G.log(plugin, "mapped", mapped)
    if mapped then
      press((mode == "x" and "v" or "") .. lhs)
    end
  end
end

function _G.drive(set, steps)
  for _, each in ipairs(steps) do
    step = each
    perform(set, unpack(vim.split(each, " ")))
  end
  return vim.tbl_filter(function(entry)
    return vim.startswith(entry.plugin, set)
  end, entries)
end
