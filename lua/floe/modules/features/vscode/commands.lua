-- Generated from modules/features/vscode/commands.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local files = ____api.files
local paths = ____api.paths
local use = ____api.use
local KEYS = {
    {"<leader>ff", "workbench.action.quickOpen", "Files"},
    {"<leader>fg", "workbench.action.findInFiles", "Grep"},
    {"<leader>fb", "workbench.action.showAllEditors", "Buffers"},
    {"<leader>fr", "workbench.action.openRecent", "Recent files"},
    {"<leader>fs", "workbench.action.gotoSymbol", "Symbols"},
    {"<leader>fS", "workbench.action.showAllSymbols", "Symbols of the workspace"},
    {"<leader>fd", "workbench.actions.view.problems", "Diagnostics"},
    {"<leader>?", "workbench.action.showCommands", "Commands"},
    {"<leader>e", "workbench.view.explorer", "File tree"},
    {"<leader>ot", "workbench.action.terminal.toggleTerminal", "Terminal"},
    {"<leader>w", "workbench.action.files.save", "Write the file"},
    {"<leader>q", "workbench.action.closeActiveEditor", "Close the editor"},
    {"<leader>bd", "workbench.action.closeActiveEditor", "Close the buffer"},
    {"<leader>bo", "workbench.action.closeOtherEditors", "Close the other buffers"},
    {"<leader>bn", "workbench.action.files.newUntitledFile", "New buffer"},
    {"<leader>ut", "workbench.action.selectTheme", "Pick a theme"},
    {"<leader>uw", "editor.action.toggleWordWrap", "Toggle line wrap"},
    {"<leader>lf", "editor.action.formatDocument", "Format"},
    {"<leader>lo", "editor.action.organizeImports", "Organise imports"},
    {"<leader>ld", "editor.action.revealDefinition", "Go to definition"},
    {"<leader>lt", "editor.action.goToTypeDefinition", "Go to type definition"},
    {"<leader>li", "editor.action.goToImplementation", "Go to implementation"},
    {"<leader>lR", "editor.action.goToReferences", "List references"},
    {"<leader>lc", "editor.showCallHierarchy", "List calls"},
    {"<leader>lr", "editor.action.rename", "Rename"},
    {"<leader>la", "editor.action.quickFix", "Code action"},
    {"<leader>lh", "editor.action.showHover", "Hover documentation"},
    {"<leader>le", "editor.action.showHover", "Show diagnostics"},
    {"<localleader>r", "workbench.action.debug.run", "Run"},
    {"<localleader>t", "testing.runAtCursor", "Run this test"},
    {"<localleader>T", "testing.runCurrentFile", "Run this file's tests"},
    {"<localleader>d", "testing.debugAtCursor", "Debug this test"},
    {"<localleader>f", "editor.action.fixAll", "Apply every safe fix"}
}
local function call(command, options)
    return use("vscode").action(command, options)
end
function ____exports.binds()
    local function search()
        return call(
            "workbench.action.findInFiles",
            {args = {query = vim.fn.expand("<cword>")}}
        )
    end
    local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        KEYS,
        function(____, ____bindingPattern0)
            local name
            local command
            local lhs
            lhs = ____bindingPattern0[1]
            command = ____bindingPattern0[2]
            name = ____bindingPattern0[3]
            return bind(
                lhs,
                function() return call(command) end,
                name,
                {within = "any"}
            )
        end
    )))
    __TS__SparseArrayPush(
        ____array_0,
        bind("<leader>fw", search, "Word under the cursor", {within = "any"}),
        bind(
            "<leader>lf",
            function() return call("editor.action.formatSelection") end,
            "Format",
            {mode = "x", within = "any"}
        ),
        bind(
            "<leader>la",
            function() return call("editor.action.quickFix") end,
            "Code action",
            {mode = "x", within = "any"}
        )
    )
    return {__TS__SparseArraySpread(____array_0)}
end
--- Text objects use the parsers that were built outside VS Code. nvim-treesitter says which filetype has which.
function ____exports.nameParsers()
    local file = paths.pluginRoot() .. "/nvim-treesitter/plugin/filetypes.lua"
    if files.exists(file) then
        dofile(file)
    end
end
return ____exports
