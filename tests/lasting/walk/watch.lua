-- Runs in the walked editor. `_G.walk_look()` tells the walker of new messages, and of unsaved text that has gone.
local channel = ...
local api = vim.api
--- By buffer: its text and the last entry of its undo history, when it was last seen unsaved.
local unsaved = {}

local function text_of(buffer)
  return table.concat(api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")
end

local function entry_in(entries, number)
  for _, entry in ipairs(entries) do
    local found = entry.seq == number and entry or entry_in(entry.alt or {}, number)
    if found then return found end
  end
end

local function note(buffer)
  if vim.bo[buffer].buftype ~= "" or not vim.bo[buffer].modified or not text_of(buffer):find("%S") then return end
  local tree = vim.fn.undotree(buffer)
  local entry = entry_in(tree.entries, tree.seq_last)
  unsaved[buffer] = { name = api.nvim_buf_get_name(buffer), text = text_of(buffer), entry = entry }
end

local function on_disk(was)
  local ok, lines = pcall(vim.fn.readfile, was.name)
  return ok and table.concat(lines, "\n") == was.text
end

local function in_history(buffer, was)
  local entry = was.entry and api.nvim_buf_is_loaded(buffer)
    and entry_in(vim.fn.undotree(buffer).entries, was.entry.seq)
  return entry and entry.time == was.entry.time
end

local function losses(leaving)
  local held, lost = {}, {}
  local loaded = leaving and {} or vim.tbl_filter(api.nvim_buf_is_loaded, api.nvim_list_bufs())
  for _, buffer in ipairs(next(unsaved) and loaded or {}) do
    if vim.bo[buffer].buftype == "" then held[text_of(buffer)] = true end
  end
  for buffer, was in pairs(unsaved) do
    local saved = on_disk(was)
    if saved or not held[was.text] then
      unsaved[buffer] = nil
      if not saved and (leaving or not in_history(buffer, was)) then
        local how = api.nvim_buf_is_loaded(buffer) and " (from its undo history)" or " (with its buffer)"
        table.insert(lost, was.name .. how)
      end
    end
  end
  vim.tbl_map(note, loaded)
  return lost
end

function _G.walk_look(leaving)
  local messages = vim.fn.execute("messages")
  if messages ~= "" then vim.cmd("messages clear") end
  local problems = vim.tbl_map(function(problem) return problem.message end, require("floe").problems())
  -- A preview of `:s` is in the buffer for now, and is no edit.
  local lost = (leaving or vim.fn.mode() ~= "c") and losses(leaving) or {}
  vim.rpcnotify(channel, "walk", {
    said = messages .. "\n" .. table.concat(problems, "\n"),
    lost = lost,
    filetype = vim.bo.filetype,
    busy = debug.traceback():find("wait'") ~= nil,
  })
end

api.nvim_create_autocmd("BufWritePost", { callback = function(event) unsaved[event.buf] = nil end })
api.nvim_create_autocmd("VimLeavePre", { callback = function() _G.walk_look(true) end })
