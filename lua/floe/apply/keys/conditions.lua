-- Generated from src/apply/keys/conditions.ts. Do not edit.
local ____exports = {}
local ____windows = require("floe.core.windows")
local enterFileWindow = ____windows.enterFileWindow
local isFile = ____windows.isFile
local takesFiles = ____windows.takesFiles
--- One short line, since the corner window cannot open in the command-line window.
local function say(text)
    vim.schedule(function() return vim.api.nvim_echo({{text}}, true, {}) end)
end
local function obstacleTo(____bindingPattern0)
    local within
    within = ____bindingPattern0.within
    if within == nil then
        within = "any"
    end
    if within == "any" then
        return nil
    end
    if within == "text" then
        local ____temp_0
        if vim.bo.modifiable and vim.bo.buftype ~= "terminal" then
            ____temp_0 = nil
        else
            ____temp_0 = "this buffer cannot be changed"
        end
        return ____temp_0
    end
    if vim.fn.getcmdwintype() ~= "" then
        return "not in the command-line window; :q leaves it"
    end
    return within == "file" and not isFile(0) and "this window shows no file" or nil
end
local function admits(key)
    local obstacle = obstacleTo(key)
    if obstacle ~= nil then
        say((("Floe: " .. key.lhs) .. ": ") .. obstacle)
    end
    return obstacle == nil
end
--- A toggle's name and state, such as "Line wrap: on", for one of the plan's keys.
function ____exports.stateLine(____bindingPattern0)
    local state
    local options
    options = ____bindingPattern0.options
    state = ____bindingPattern0.state
    local subject = (string.gsub(options.desc or "", "^[Tt]oggle ", ""))
    return ((string.upper(string.sub(subject, 1, 1)) .. string.sub(subject, 2)) .. ": ") .. (state and state() and "on" or "off")
end
local function showState(key)
    if key.state then
        vim.schedule(function() return say(____exports.stateLine(key)) end)
    end
end
function ____exports.keysFor(key, keys)
    if not admits(key) then
        return ""
    end
    showState(key)
    return (key.within ~= "main" or takesFiles(vim.api.nvim_get_current_win())) and keys or "<Cmd>lua require(\"floe.core.windows\").enterFileWindow()<CR>" .. keys
end
function ____exports.call(key, action)
    if not admits(key) then
        return
    end
    if key.within == "main" then
        enterFileWindow()
    end
    action()
    showState(key)
end
return ____exports
