-- Generated from modules/features/completion/keys.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local isLoaded = ____api.isLoaded
local plan = ____api.plan
local use = ____api.use
local ____engine = require("floe.modules.features.completion.engine")
local engine = ____engine.engine
local native = require("floe.modules.features.completion.native.menu")
--- Neovim's menu is also the one that <C-n> and <C-x> open, so it is served under any provider.
local function isNeovims()
    return vim.fn.pumvisible() == 1
end
local function hasChosen()
    local ____isNeovims_result_4
    if isNeovims() then
        ____isNeovims_result_4 = native.hasChosen()
    else
        local ____opt_2 = engine()
        local ____opt_0 = ____opt_2 and ____opt_2.hasChosen
        ____isNeovims_result_4 = (____opt_0 and ____opt_0()) == true
    end
    return ____isNeovims_result_4
end
--- The keys to type for an action, or nothing if the key should keep its ordinary meaning.
function ____exports.perform(action, lhs)
    if vim.keycode(lhs) == "\t" and vim.snippet.active({direction = 1}) and not hasChosen() then
        local ____opt_7 = engine()
        local ____opt_5 = ____opt_7 and ____opt_7.close
        if ____opt_5 ~= nil then
            ____opt_5()
        end
        return (isNeovims() and "<C-e>" or "") .. "<Cmd>lua vim.snippet.jump(1)<CR>"
    end
    if not isNeovims() then
        local ____opt_11 = engine()
        local ____opt_9 = ____opt_11 and ____opt_11.perform
        return ____opt_9 and ____opt_9(action)
    end
    local ____temp_13
    if lhs == "<Up>" or lhs == "<Down>" then
        ____temp_13 = nil
    else
        ____temp_13 = native.perform(action)
    end
    return ____temp_13
end
--- A module that has `exports.newline` may return other keys for a new line, as for the next item of a list.
function ____exports.enter()
    if hasChosen() then
        return ____exports.perform("confirm", "<CR>") or ""
    end
    local before = isNeovims() and "<C-e><C-]>" or "<C-]>"
    for ____, ____value in ipairs(plan().modules) do
        local module = ____value.module
        local ____opt_16 = module.exports
        local ____opt_14 = ____opt_16 and ____opt_16.newline
        local keys = ____opt_14 and ____opt_14()
        if keys ~= nil then
            return before .. keys
        end
    end
    local paired = isLoaded("nvim-autopairs") and vim.tbl_get(Ice.plugins, "nvim-autopairs", "opts", "map_cr") ~= false
    if not paired then
        return before .. "<CR>"
    end
    return before .. vim.fn.keytrans(use("nvim-autopairs").autopairs_cr())
end
--- Tab would otherwise jump back into a snippet that was left long ago. A jump, too, passes through Normal mode.
function ____exports.endSnippet()
    vim.schedule(function() return vim.fn.mode(true) == "n" and vim.snippet.stop() end)
end
return ____exports
