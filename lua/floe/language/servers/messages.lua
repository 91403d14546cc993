-- Generated from src/language/servers/messages.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____notice = require("floe.base.notice")
local noticeOnce = ____notice.noticeOnce
local ____windows = require("floe.core.windows")
local enterFileWindow = ____windows.enterFileWindow
local ____failures = require("floe.language.tools.failures")
local gist = ____failures.gist
local LEVELS = {"error", "warn", "info"}
local function handler(failure, result, context)
    local usual = vim.lsp.handlers[context.method]
    local ____result_0 = result
    local ____type = ____result_0.type
    local message = ____result_0.message
    local actions = ____result_0.actions
    if actions == nil then
        actions = {}
    end
    local ____usual_3 = usual
    if ____usual_3 then
        local ____opt_1 = debug.getinfo(usual, "S").source
        ____usual_3 = not (____opt_1 and __TS__StringIncludes(
            debug.getinfo(usual, "S").source,
            "vim/lsp/handlers"
        ))
    end
    local replaced = ____usual_3
    if replaced == true or #actions > 0 then
        return usual and usual(failure, result, context)
    end
    local ____opt_6 = vim.lsp.get_client_by_id(context.client_id)
    local text = ((____opt_6 and ____opt_6.name or "a server") .. " says: ") .. gist(message)
    vim.lsp.log.warn(message)
    noticeOnce(text, text, LEVELS[____type] or "info")
    return vim.NIL
end
--- Neovim would put the file in whichever window is current.
local function showDocument(failure, result, context)
    local ____result_8 = result
    local external = ____result_8.external
    local takeFocus = ____result_8.takeFocus
    if external ~= true and takeFocus ~= false then
        enterFileWindow()
    end
    local ____opt_9 = vim.lsp.handlers[context.method]
    return ____opt_9 and ____opt_9(failure, result, context)
end
--- For a server's config.
____exports.handlers = {["window/showMessage"] = handler, ["window/showMessageRequest"] = handler, ["window/showDocument"] = showDocument}
return ____exports
