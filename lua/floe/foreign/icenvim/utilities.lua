-- Generated from src/foreign/icenvim/utilities.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____theme = require("floe.apply.theme")
local setTheme = ____theme.setTheme
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local onFile = ____fs.onFile
local read = ____fs.read
local paths = require("floe.base.paths")
local ____platform = require("floe.base.platform")
local neovimVersion = ____platform.neovimVersion
local ____problems = require("floe.base.problems")
local placeHere = ____problems.placeHere
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local withFallback = ____table.withFallback
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____buffers = require("floe.core.buffers")
local close = ____buffers.close
local ____root = require("floe.core.root")
local followsNearest = ____root.followsNearest
local ____registry = require("floe.manager.registry")
local running = ____registry.running
local ____tables = require("floe.foreign.icenvim.tables")
local offerFind = ____tables.offerFind
local function system(name)
    local feature = ({is_linux = "linux", is_mac = "mac", is_windows = "win32", is_wsl = "wsl"})[name]
    local ____temp_0
    if feature == nil then
        ____temp_0 = nil
    else
        ____temp_0 = vim.fn.has(feature) == 1
    end
    return ____temp_0
end
--- These were functions in IceNvim's earlier releases, and are values now. The file that asks tells which it means.
local function systemAsAsked(name)
    local value = system(name)
    local ____placeHere_result_1 = placeHere()
    local file = ____placeHere_result_1.file
    local called = value ~= nil and matches((read(file or "")) or "", name .. "%s*%(")
    return called and (function() return value end) or value
end
local function mapGroup(group, shared)
    if shared == nil then
        shared = {}
    end
    for ____, ____value in ipairs(entries(group)) do
        local id = ____value[1]
        local modes = ____value[2][1]
        local lhs = ____value[2][2]
        local rhs = ____value[2][3]
        local own = ____value[2][4]
        vim.keymap.set(
            modes,
            lhs,
            rhs,
            __TS__ObjectAssign({desc = (string.gsub(id, "_", " ")), nowait = true, silent = true}, shared, own)
        )
    end
end
local function currentRoot()
    local file = vim.api.nvim_buf_get_name(0)
    local ____followsNearest_result_2
    if followsNearest() then
        ____followsNearest_result_2 = require("floe.trust.project").nearestMarked(file)
    else
        ____followsNearest_result_2 = nil
    end
    return ____followsNearest_result_2 or require("floe.trust.project").projectOf(file).root
end
function ____exports.core()
    offerFind()
    local offered = {
        noplugin = not state.plugins,
        version = neovimVersion(),
        bdelete = function(buffer)
            local ____close_4 = close
            local ____temp_3
            if buffer == 0 then
                ____temp_3 = nil
            else
                ____temp_3 = buffer
            end
            return ____close_4(____temp_3)
        end,
        file_exists = exists,
        ft = function(pattern, callback) return listen(nil, "FileType", callback, {pattern = pattern}) end,
        get_parent = function(path) return vim.fs.dirname(path) end,
        get_root = currentRoot,
        group_map = mapGroup,
        lsp_is_active = function(name) return #vim.lsp.get_clients({name = name}) > 0 end,
        map_group = mapGroup,
        ordered_pair = vim.spairs,
        system = function(command, options, done) return vim.system(
            command,
            options,
            done and (function(result) return vim.schedule(function() return done(result) end) end)
        ) end
    }
    return withFallback(offered, systemAsAsked)
end
function ____exports.plugins()
    return {
        colorscheme = function(key)
            local ____running_manager_6
            if running.manager then
                ____running_manager_6 = setTheme(key)
            else
                local ____key_5 = key
                Ice.colorscheme = ____key_5
                ____running_manager_6 = ____key_5
            end
            return ____running_manager_6
        end,
        select_colorscheme = function() return vim.cmd("Floe theme") end,
        view_configuration = function() return onFile("edit", paths.custom) end
    }
end
return ____exports
