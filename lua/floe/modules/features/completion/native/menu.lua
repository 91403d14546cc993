-- Generated from modules/features/completion/native/menu.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____api = require("floe.api")
local isBig = ____api.isBig
local isTrusted = ____api.isTrusted
local listen = ____api.listen
--- The flags of 'complete' for the words of other buffers. It has none for only some of them.
local OTHERS = {"w", "b", "u", "U"}
--- An ftplugin's 'omnifunc' may run what it completes, as Python's does with imports. A server's is written in Lua.
local function mayUseOmnifunc(buffer)
    local ____opt_0 = vim.bo[buffer]
    local name = ____opt_0 and ____opt_0.omnifunc or ""
    return name ~= "" and (vim.startswith(name, "v:lua.") or isTrusted(vim.api.nvim_buf_get_name(buffer)))
end
local function chooseBuffers(buffer)
    local options, variables = vim.bo[buffer], vim.b[buffer]
    local ____vim_list_unique_4 = vim.list.unique
    local ____array_3 = __TS__SparseArrayNew(unpack(vim.split(options.complete, ",")))
    local ____variables_floe_unread_2 = variables.floe_unread
    if ____variables_floe_unread_2 == nil then
        ____variables_floe_unread_2 = {}
    end
    __TS__SparseArrayPush(
        ____array_3,
        unpack(____variables_floe_unread_2)
    )
    local flags = ____vim_list_unique_4({__TS__SparseArraySpread(____array_3)})
    local closed = __TS__ArraySome(
        vim.api.nvim_list_bufs(),
        function(____, other)
            local ____opt_5 = vim.bo[other]
            return (____opt_5 and ____opt_5.buflisted or vim.fn.bufwinid(other) > 0) and not require("floe.modules.features.completion.offers").lendsWords(other)
        end
    )
    variables.floe_unread = closed and __TS__ArrayFilter(
        flags,
        function(____, flag) return __TS__ArrayIncludes(OTHERS, flag) end
    ) or nil
    options.complete = table.concat(
        __TS__ArrayFilter(
            flags,
            function(____, flag) return not closed or not __TS__ArrayIncludes(OTHERS, flag) end
        ),
        ","
    )
end
--- Neovim looks at 'autocomplete' after each character. A global value is the user's.
local function keepQuiet()
    if vim.b.floe_autocomplete ~= true or vim.go.autocomplete or isBig() then
        return
    end
    local wanted = not require("floe.modules.features.completion.quiet").isQuiet(vim.api.nvim_get_vvar("char"))
    if vim.bo.autocomplete ~= wanted then
        vim.bo.autocomplete = wanted
    end
end
function ____exports.prepare(buffer)
    local options, variables = vim.bo[buffer], vim.b[buffer]
    if isBig(buffer) and variables.floe_autocomplete == true then
        options.autocomplete = false
    end
    if options.buftype ~= "" or isBig(buffer) then
        return
    end
    local served = _G.package.loaded["vim.lsp"] == nil and ({}) or vim.lsp.get_clients({bufnr = buffer, method = "textDocument/completion"})
    for ____, client in ipairs(served) do
        vim.lsp.completion.enable(true, client.id, buffer, {autotrigger = true})
    end
    local listed = __TS__ArrayIncludes(
        vim.split(options.complete, ","),
        "o"
    )
    if not listed and #served > 0 and mayUseOmnifunc(buffer) then
        options.complete = "o," .. options.complete
    end
    if listed and options.omnifunc ~= "" and not mayUseOmnifunc(buffer) then
        options.complete = table.concat(
            __TS__ArrayFilter(
                vim.split(options.complete, ","),
                function(____, flag) return flag ~= "o" end
            ),
            ","
        )
    end
    options.completeopt = "menuone,noselect,popup,fuzzy"
    local ____options_7 = options
    variables.floe_autocomplete = true
    ____options_7.autocomplete = true
    if buffer ~= vim.api.nvim_get_current_buf() then
        return
    end
    listen(
        vim.api.nvim_create_augroup("floe.completion.quiet", {}),
        {"InsertCharPre", "TextChangedI"},
        keepQuiet
    )
    chooseBuffers(buffer)
    require("floe.modules.features.completion.native.snippets").join()
end
local function scrollDocumentation(keys)
    local ____vim_fn_complete_info_result_8 = vim.fn.complete_info({"selected", "preview_winid"})
    local window = ____vim_fn_complete_info_result_8.preview_winid
    if window == nil or not vim.api.nvim_win_is_valid(window) then
        return nil
    end
    vim.schedule(function() return vim.api.nvim_win_call(
        window,
        function() return vim.cmd("normal! " .. vim.keycode(keys)) end
    ) end)
    return ""
end
____exports.hasChosen = function() return vim.fn.complete_info({"selected"}).selected >= 0 end
function ____exports.perform(action)
    if vim.fn.pumvisible() == 0 then
        return action == "show_completion" and (mayUseOmnifunc(0) and "<C-x><C-o>" or "<C-n>") or nil
    end
    if action == "confirm" then
        return ____exports.hasChosen() and "<C-y>" or "<C-n><C-y>"
    end
    if action == "doc_up" or action == "doc_down" then
        return scrollDocumentation(action == "doc_up" and "<C-u>" or "<C-d>")
    end
    return ({show_completion = "", hide_completion = "<C-e>", prev_item = "<C-p>", next_item = "<C-n>"})[action]
end
return ____exports
