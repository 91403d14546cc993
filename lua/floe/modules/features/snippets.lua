-- Generated from modules/features/snippets/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local defineModule = ____api.defineModule
local files = ____api.files
local later = ____api.later
local paths = ____api.paths
local tables = ____api.tables
local function hasFolder()
    return files.isDirectory(paths.custom .. "/snippets")
end
local function isOffered()
    return tables.isTable(vim.tbl_get(Ice.modules, "snippets", "actions", "source"))
end
local function refresh()
    return hasFolder() and require("floe.modules.features.snippets.library").refresh()
end
local function completions(withPackaged)
    if vim.fn.mode() ~= "i" then
        refresh()
    end
    local ____array_0 = __TS__SparseArrayNew(unpack(hasFolder() and isOffered() and require("floe.modules.features.snippets.library").offersFor(vim.bo.filetype) or ({})))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(withPackaged and require("floe.modules.features.snippets.packaged").offersFor(vim.bo.filetype) or ({}))
    )
    return {__TS__SparseArraySpread(____array_0)}
end
____exports.default = defineModule({
    description = "Your VS Code snippets, from lua/custom/snippets, in the completion menu",
    autocmds = {autocmd("InsertEnter", refresh)},
    actions = {source = {}},
    exports = {completions = completions},
    config = function() return later("snippets", refresh) end
})
return ____exports
