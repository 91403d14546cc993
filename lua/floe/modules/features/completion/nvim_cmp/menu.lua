-- Generated from modules/features/completion/nvim_cmp/menu.ts. Do not edit.
local ____exports = {}
local ____plugin = require("floe.modules.features.completion.nvim_cmp.plugin")
local askConfig = ____plugin.askConfig
local askView = ____plugin.askView
local cmp = ____plugin.cmp
local isRunning = ____plugin.isRunning
--- The item that Floe's keys have moved to.
local chosen
local function isOpen()
    return askView(function(view) return view:visible() end) == true
end
function ____exports.prepare()
    local before = vim.b.changedtick
    vim.schedule(function()
        if not isRunning() then
            return
        end
        require("floe.modules.features.completion.nvim_cmp.setup").join()
        if vim.fn.mode() == "i" and vim.fn.exists("#cmp_nvim_lsp#InsertEnter") == 1 then
            vim.api.nvim_exec_autocmds("InsertEnter", {group = "cmp_nvim_lsp", modeline = false})
        end
        local automatic = askConfig(function(config)
            local ____config_enabled_result_2 = config.enabled()
            if ____config_enabled_result_2 then
                local ____opt_0 = config.get().completion
                ____config_enabled_result_2 = (____opt_0 and ____opt_0.autocomplete) ~= false
            end
            return ____config_enabled_result_2
        end)
        if automatic and not isOpen() and vim.b.changedtick ~= before and require("floe.modules.features.completion.offers").isMidWord() then
            cmp().complete({reason = "auto"})
        end
    end)
end
function ____exports.run(action)
    if action == "show_completion" then
        require("floe.modules.features.completion.nvim_cmp.setup").noteAsked()
    end
    if action == "show_completion" then
        cmp().complete()
    elseif action == "hide_completion" then
        cmp().abort()
    elseif action == "confirm" then
        cmp().confirm({select = true})
    elseif action == "doc_up" or action == "doc_down" then
        cmp().scroll_docs(action == "doc_up" and -4 or 4)
    else
        cmp()[action == "next_item" and "select_next_item" or "select_prev_item"]({behavior = "select"})
        chosen = askView(function(view) return view:get_selected_entry() end)
    end
end
function ____exports.perform(action)
    local scrolls = action == "doc_up" or action == "doc_down"
    local ____scrolls_3
    if scrolls then
        ____scrolls_3 = askView(function(view) return view.docs_view:visible() end)
    else
        ____scrolls_3 = action == "show_completion" or isOpen()
    end
    local applies = ____scrolls_3
    return applies and ("<Cmd>lua require(\"floe.modules.features.completion.nvim_cmp.menu\").run(\"" .. action) .. "\")<CR>" or nil
end
function ____exports.hasChosen()
    local ____isOpen_result_4
    if isOpen() then
        ____isOpen_result_4 = askView(function(view) return view:get_selected_entry() end)
    else
        ____isOpen_result_4 = nil
    end
    local selected = ____isOpen_result_4
    return selected ~= nil and (selected == chosen or selected == askView(function(view) return view:get_active_entry() end))
end
function ____exports.close()
    if isOpen() then
        vim.schedule(function() return cmp().close() end)
    end
end
____exports.hasSources = function() return askConfig(function(____bindingPattern0)
    local global
    global = ____bindingPattern0.global
    local ____opt_5 = global.sources
    return (____opt_5 and ____opt_5[1]) ~= nil
end) == true end
____exports.completesCommands = function() return askConfig(function(____bindingPattern0)
    local cmdline
    cmdline = ____bindingPattern0.cmdline
    return cmdline[":"] ~= nil
end) == true end
return ____exports
