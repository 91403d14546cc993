-- Generated from modules/features/git_review/keys.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____api = require("floe.api")
local inBuffer = ____api.inBuffer
local lent
function ____exports.takeBack()
    if not lent then
        return
    end
    local ____lent_0 = lent
    local buffer = ____lent_0.buffer
    local keys = ____lent_0.keys
    local own = ____lent_0.own
    lent = nil
    if not vim.api.nvim_buf_is_loaded(buffer) then
        return
    end
    for ____, lhs in ipairs(keys) do
        pcall(
            vim.keymap.del,
            "n",
            lhs,
            inBuffer(buffer)
        )
    end
    vim.api.nvim_buf_call(
        buffer,
        function() return __TS__ArrayForEach(
            own,
            function(____, mapping) return vim.fn.mapset(mapping) end
        ) end
    )
end
--- To the current buffer.
function ____exports.lend(keys)
    ____exports.takeBack()
    local buffer = vim.api.nvim_get_current_buf()
    local own = __TS__ArrayMap(
        keys,
        function(____, ____bindingPattern0)
            local lhs
            lhs = ____bindingPattern0[1]
            return vim.fn.maparg(lhs, "n", false, true)
        end
    )
    lent = {
        buffer = buffer,
        keys = __TS__ArrayMap(
            keys,
            function(____, ____bindingPattern0)
                local lhs
                lhs = ____bindingPattern0[1]
                return lhs
            end
        ),
        own = __TS__ArrayFilter(
            own,
            function(____, mapping) return mapping.buffer == 1 end
        )
    }
    for ____, ____value in ipairs(keys) do
        local lhs = ____value[1]
        local desc = ____value[2]
        local action = ____value[3]
        local function run()
            local ____temp_1
            if lhs == "q" and vim.fn.reg_recording() ~= "" then
                ____temp_1 = vim.api.nvim_feedkeys("q", "in", false)
            else
                ____temp_1 = action()
            end
            return ____temp_1
        end
        vim.keymap.set(
            "n",
            lhs,
            run,
            inBuffer(buffer, {desc = desc, nowait = true})
        )
    end
end
return ____exports
