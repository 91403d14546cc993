-- Generated from modules/features/debug/lists.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____api = require("floe.api")
local notice = ____api.notice
local places = ____api.places
local use = ____api.use
local ____telescope_dap = require("floe.modules.features.debug.telescope_dap")
local show = ____telescope_dap.show
local function dap()
    return use("dap")
end
local function choose(prompt, items, label, chosen)
    if #items == 0 then
        return notice("there are no " .. string.lower(prompt))
    end
    vim.ui.select(
        items,
        {prompt = prompt, format_item = label},
        function(item) return item ~= nil and chosen(item) end
    )
end
local function breakpoints()
    local all = use("dap.breakpoints").get()
    local found = {}
    for buffer, points in pairs(all) do
        for ____, ____value in ipairs(points) do
            local line = ____value.line
            local text = unpack(
                vim.api.nvim_buf_get_lines(buffer, line - 1, line, false),
                1,
                1
            )
            if text == nil then
                text = ""
            end
            found[#found + 1] = {
                filename = vim.api.nvim_buf_get_name(buffer),
                lnum = line,
                col = 1,
                text = text
            }
        end
    end
    if #found == 0 then
        notice("there are no breakpoints")
    else
        places.show("Breakpoints", found)
    end
end
local function configurations()
    local ____dap_result_0 = dap()
    local all = ____dap_result_0.configurations
    local run = ____dap_result_0.run
    choose(
        "Configurations",
        all[vim.bo.filetype] or ({}),
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end,
        run
    )
end
local function frames()
    local session = dap().session()
    local ____opt_1 = session and session.threads[session.stopped_thread_id or -1]
    local all = ____opt_1 and ____opt_1.frames or ({})
    local function label(____bindingPattern0)
        local line
        local source
        local name
        name = ____bindingPattern0.name
        source = ____bindingPattern0.source
        line = ____bindingPattern0.line
        return (((name .. "  ") .. (source and source.name or "")) .. ":") .. tostring(line)
    end
    choose(
        "Frames",
        all,
        label,
        function(frame) return session and session:_frame_set(frame) end
    )
end
local function variables()
    local ____opt_11 = dap().session()
    local ____opt_9 = ____opt_11 and ____opt_11.current_frame
    local all = __TS__ArrayFlatMap(
        ____opt_9 and ____opt_9.scopes or ({}),
        function(____, scope) return scope.variables or ({}) end
    )
    local ____use_result_13 = use("dap.ui.widgets")
    local hover = ____use_result_13.hover
    choose(
        "Variables",
        all,
        function(____bindingPattern0)
            local value
            local name
            name = ____bindingPattern0.name
            value = ____bindingPattern0.value
            return (name .. " = ") .. value
        end,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return hover(name)
        end
    )
end
local LISTS = {breakpoints = breakpoints, configurations = configurations, frames = frames, variables = variables}
function ____exports.open(list)
    if not show(list) then
        LISTS[list]()
    end
end
return ____exports
