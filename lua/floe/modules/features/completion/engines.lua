-- Generated from modules/features/completion/engines.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____api = require("floe.api")
local isBig = ____api.isBig
local isInstalled = ____api.isInstalled
local isLoaded = ____api.isLoaded
local isTrusted = ____api.isTrusted
local later = ____api.later
local load = ____api.load
local relyOn = ____api.relyOn
local row = ____api.row
local setupPlugin = ____api.setupPlugin
local symbol = ____api.symbol
local use = ____api.use
local ____matcher = require("floe.modules.features.completion.matcher")
local matcherOptions = ____matcher.matcherOptions
local BLINK = {
    show_completion = "show",
    hide_completion = "hide",
    prev_item = "select_prev",
    next_item = "select_next",
    confirm = "select_and_accept",
    doc_up = "scroll_documentation_up",
    doc_down = "scroll_documentation_down"
}
local function blink()
    return use("blink.cmp")
end
function ____exports.setupBlink(opts, compiled)
    load("snippets", "plugin blink.cmp")
    local kinds = {}
    for kind in pairs(use("blink.cmp.config.appearance").default.kind_icons) do
        kinds[kind] = symbol(kind)
    end
    local plain = {completion = {menu = {draw = {columns = {
        row({"label", "label_description"}, {gap = 1}),
        {"kind"}
    }}}}}
    local fuzzy = compiled and vim.tbl_get(opts, "fuzzy", "implementation") == "lua" and matcherOptions() or ({})
    setupPlugin(
        "blink.cmp",
        vim.tbl_deep_extend(
            "force",
            {appearance = {kind_icons = kinds}},
            Ice.icons and ({}) or plain,
            opts,
            {fuzzy = fuzzy}
        )
    )
end
--- blink.cmp finishes its set-up in the background, and has no event for that.
local function whenListening(job, tries)
    if tries == nil then
        tries = 200
    end
    if _G.package.loaded["blink.cmp.completion"] ~= nil then
        job()
    elseif tries > 0 then
        vim.defer_fn(
            function() return whenListening(job, tries - 1) end,
            10
        )
    end
end
local function startBlink()
    if isLoaded("blink-cmp") or not load("blink-cmp", "completion") then
        return
    end
    whenListening(function()
        local before = string.sub(
            vim.api.nvim_get_current_line(),
            1,
            vim.api.nvim_win_get_cursor(0)[2]
        )
        if vim.fn.mode() == "i" and vim.bo.modified and (string.find(before, "[%w_.:]$")) ~= nil then
            local ____opt_0 = blink().show
            if ____opt_0 ~= nil then
                ____opt_0()
            end
        end
    end)
end
--- An ftplugin's 'omnifunc' may run what it completes, as Python's does with imports. A server's is written in Lua.
local function mayUseOmnifunc(buffer)
    local ____opt_2 = vim.bo[buffer]
    local name = ____opt_2 and ____opt_2.omnifunc or ""
    return name ~= "" and (vim.startswith(name, "v:lua.") or isTrusted(vim.api.nvim_buf_get_name(buffer)))
end
local function prepareNative(buffer)
    local options = vim.bo[buffer]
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
        options.complete = (string.gsub(options.complete, "^o,", ""))
    end
    options.completeopt = "menuone,noselect,popup,fuzzy"
    options.autocomplete = true
end
--- Readies an engine for the buffer. blink.cmp loads in a quiet moment, so that it holds up no key.
function ____exports.prepare(buffer)
    if not isInstalled("blink-cmp") then
        return prepareNative(buffer)
    end
    vim.bo[buffer].autocomplete = false
    local ____temp_6 = not isLoaded("blink-cmp")
    if ____temp_6 then
        local ____opt_4 = vim.bo[buffer]
        ____temp_6 = (____opt_4 and ____opt_4.buftype) ~= "prompt"
    end
    if ____temp_6 then
        later("blink.cmp", startBlink)
    end
end
local function scrollDocumentation(keys)
    local ____vim_fn_complete_info_result_7 = vim.fn.complete_info({"selected", "preview_winid"})
    local window = ____vim_fn_complete_info_result_7.preview_winid
    if window == nil or not vim.api.nvim_win_is_valid(window) then
        return nil
    end
    vim.schedule(function() return vim.api.nvim_win_call(
        window,
        function() return vim.cmd("normal! " .. vim.keycode(keys)) end
    ) end)
    return ""
end
--- Neovim's menu is also the one that <C-n> and <C-x> open, so it is served under either engine.
local function performNative(action)
    if vim.fn.pumvisible() == 0 then
        return action == "show_completion" and (mayUseOmnifunc(0) and "<C-x><C-o>" or "<C-n>") or nil
    end
    local ____vim_fn_complete_info_result_8 = vim.fn.complete_info({"selected"})
    local selected = ____vim_fn_complete_info_result_8.selected
    if action == "confirm" then
        return selected == -1 and "<C-n><C-y>" or "<C-y>"
    end
    if action == "doc_up" or action == "doc_down" then
        return scrollDocumentation(action == "doc_up" and "<C-u>" or "<C-d>")
    end
    return ({show_completion = "", hide_completion = "<C-e>", prev_item = "<C-p>", next_item = "<C-n>"})[action]
end
--- blink.cmp moves its selection a moment after the key, and the next key may be here first.
local choosing = false
--- Whether the user has moved to an item. blink.cmp marks the first one before that.
local function hasChosen()
    if vim.fn.pumvisible() == 1 then
        return vim.fn.complete_info({"selected"}).selected >= 0
    end
    local ____temp_11 = not isLoaded("blink-cmp")
    if not ____temp_11 then
        local ____opt_9 = blink().is_menu_visible
        ____temp_11 = (____opt_9 and ____opt_9()) ~= true
    end
    if ____temp_11 then
        return false
    end
    local function list()
        return use("blink.cmp.completion.list")
    end
    return choosing or relyOn(
        "blink.cmp: list",
        function() return list().is_explicitly_selected and list().selected_item_idx ~= nil end
    ) == true
end
local function performBlink(action)
    if not isLoaded("blink-cmp") or vim.fn.pumvisible() == 1 then
        return false
    end
    local ____opt_12 = blink()[BLINK[action]]
    local done = (____opt_12 and ____opt_12()) == true
    if done and (action == "next_item" or action == "prev_item") then
        choosing = true
        vim.schedule(function()
            choosing = false
            return choosing
        end)
    end
    return done or action == "show_completion"
end
--- The keys to type for an action, or nothing if the key should keep its ordinary meaning.
function ____exports.perform(action, lhs)
    if action == "show_completion" and isInstalled("blink-cmp") and not isLoaded("blink-cmp") then
        vim.schedule(function() return load("blink-cmp", "completion") and whenListening(function()
            local ____opt_14 = blink().show
            return ____opt_14 and ____opt_14()
        end) end)
        return ""
    end
    if vim.keycode(lhs) == "\t" and vim.snippet.active({direction = 1}) and not hasChosen() then
        performBlink("hide_completion")
        return (vim.fn.pumvisible() == 1 and "<C-e>" or "") .. "<Cmd>lua vim.snippet.jump(1)<CR>"
    end
    if performBlink(action) then
        return ""
    end
    local ____temp_16
    if lhs == "<Up>" or lhs == "<Down>" then
        ____temp_16 = nil
    else
        ____temp_16 = performNative(action)
    end
    return ____temp_16
end
function ____exports.enter()
    if hasChosen() then
        return ____exports.perform("confirm", "<CR>") or ""
    end
    local before = vim.fn.pumvisible() == 1 and "<C-e><C-]>" or "<C-]>"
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
