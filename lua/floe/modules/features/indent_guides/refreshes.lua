-- Generated from modules/features/indent_guides/refreshes.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local patch = ____api.patch
local upvalueOf = ____api.upvalueOf
local use = ____api.use
--- Its own function, whose upvalue has the timers.
local debounced
--- What the guides depend on while one line is being typed.
local function shapeAround(buffer)
    if buffer ~= vim.api.nvim_get_current_buf() or vim.fn.mode() ~= "i" then
        return nil
    end
    if use("ibl.config").get_config(buffer).scope.enabled then
        return nil
    end
    local ____vim_fn_winsaveview_result_0 = vim.fn.winsaveview()
    local lnum = ____vim_fn_winsaveview_result_0.lnum
    local topline = ____vim_fn_winsaveview_result_0.topline
    local leftcol = ____vim_fn_winsaveview_result_0.leftcol
    local indent, rest = string.match(
        vim.api.nvim_get_current_line(),
        "^(%s*)(.?)"
    )
    return ((((((((((((tostring(buffer) .. " ") .. tostring(lnum)) .. " ") .. tostring(topline)) .. " ") .. tostring(leftcol)) .. " ") .. tostring(vim.fn.line("$"))) .. " ") .. tostring(vim.fn.line("w$"))) .. " ") .. tostring(rest == "")) .. tostring(indent)
end
--- Each refresh sets every guide anew, and so has the whole window drawn again.
function ____exports.skipWhileTyping()
    local last
    patch(
        "indent-blankline: debounced_refresh",
        "ibl",
        "debounced_refresh",
        function(refresh)
            debounced = refresh
            return function(buffer)
                local before = last
                last = shapeAround(buffer)
                if last == nil or last ~= before then
                    refresh(buffer)
                end
            end
        end
    )
end
--- It has a timer for each buffer that it has seen, and closes none.
function ____exports.closeTimers()
    local refresh = debounced or error("it has no debounced_refresh", 0)
    local ____select_result_1 = select(
        2,
        upvalueOf(refresh, "debounced_refresh")
    )
    local timers = ____select_result_1.timers
    local queued = ____select_result_1.queued_buffers
    for buffer, timer in pairs(timers) do
        do
            if vim.api.nvim_buf_is_loaded(buffer) then
                goto __continue10
            end
            timer:close()
            timers[buffer] = nil
            queued[buffer] = nil
            pcall(
                use("ibl").refresh,
                buffer
            )
        end
        ::__continue10::
    end
end
return ____exports
