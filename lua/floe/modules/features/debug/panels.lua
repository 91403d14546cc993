-- Generated from modules/features/debug/panels.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____api = require("floe.api")
local isLoaded = ____api.isLoaded
local load = ____api.load
local setupPlugin = ____api.setupPlugin
local tasks = ____api.tasks
local use = ____api.use
local windows = ____api.windows
local PLAIN = {icons = {expanded = "▾", collapsed = "▸", current_frame = "▸"}, controls = {icons = {
    pause = "pause",
    play = "run",
    step_into = "in",
    step_over = "over",
    step_out = "out",
    step_back = "back",
    run_last = "again",
    terminate = "stop",
    disconnect = "detach"
}}}
--- From this width and height on, there is room for a side panel.
local ROOMY = {140, 30}
--- The user's options, unless a `config` of theirs has set the plugin up.
local options
local fitted
--- Whether the program of the last session had a terminal. If not, it prints into the REPL.
local inTerminal = false
local restore
local function ui()
    return use("dapui")
end
local function isOpen()
    return __TS__ArraySome(
        windows.tiled(),
        function(____, window)
            local ____vim_startswith_2 = vim.startswith
            local ____opt_0 = vim.bo[vim.api.nvim_win_get_buf(window)]
            return ____vim_startswith_2(____opt_0 and ____opt_0.filetype or "", "dapui_")
        end
    )
end
local function layoutsHere()
    local function tray(...)
        local elements = {...}
        return {
            elements = elements,
            size = tasks.paneHeight(),
            position = "bottom"
        }
    end
    if vim.o.columns < ROOMY[1] or vim.o.lines < ROOMY[2] then
        return {tray("scopes", inTerminal and "console" or "repl")}
    end
    local side = {elements = {"scopes", "breakpoints", "stacks", "watches"}, size = 40, position = "left"}
    return {
        side,
        tray("repl", "console")
    }
end
--- To set it up again empties the console, so that is done only when the layout changes.
local function fit()
    local layouts = options and options.layouts or layoutsHere()
    if not options or vim.deep_equal(layouts, fitted) then
        return
    end
    fitted = layouts
    setupPlugin(
        "dapui",
        vim.tbl_deep_extend("force", Ice.icons and ({}) or PLAIN, options, {layouts = layouts})
    )
end
function ____exports.configure(opts)
    options, fitted = opts, nil
    fit()
end
local function open()
    if isOpen() then
        return
    end
    local sizes = __TS__ArrayMap(
        windows.tiled(),
        function(____, window) return {
            window,
            vim.api.nvim_win_get_width(window),
            vim.api.nvim_win_get_height(window)
        } end
    )
    local screen, showPane = {vim.o.columns, vim.o.lines}, tasks.hidePane()
    restore = function()
        showPane()
        if #windows.tiled() ~= #sizes or not vim.deep_equal(screen, {vim.o.columns, vim.o.lines}) then
            return
        end
        local ____array_5 = __TS__SparseArrayNew(unpack(sizes))
        __TS__SparseArrayPush(
            ____array_5,
            unpack(sizes)
        )
        for ____, ____value in ipairs(__TS__ArrayFilter(
            {__TS__SparseArraySpread(____array_5)},
            function(____, ____bindingPattern0)
                local each
                each = ____bindingPattern0[1]
                return __TS__ArrayIncludes(
                    windows.tiled(),
                    each
                )
            end
        )) do
            local window = ____value[1]
            local width = ____value[2]
            local height = ____value[3]
            vim.api.nvim_win_set_width(window, width)
            vim.api.nvim_win_set_height(window, height)
        end
    end
    ui().open({reset = true})
end
local function close()
    ui().close()
    if restore ~= nil then
        restore()
    end
    restore = nil
end
____exports.toggle = function()
    local ____isOpen_result_8
    if isOpen() then
        ____isOpen_result_8 = close()
    else
        ____isOpen_result_8 = open()
    end
    return ____isOpen_result_8
end
function ____exports.tiePanels(dap)
    dap.listeners.on_session.floe_panels = function(earlier, now)
        if not now then
            return vim.schedule(function() return not dap.session() and isLoaded("dap-ui") and close() end)
        end
        if earlier or not load("dap-ui", "debug session") or isOpen() then
            return
        end
        inTerminal = now.config.console == "integratedTerminal"
        fit()
    end
    dap.listeners.after.event_initialized.floe_panels = function() return isLoaded("dap-ui") and open() end
end
return ____exports
