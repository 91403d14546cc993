-- Generated from modules/features/folding.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local later = ____api.later
local ____shown_files = require("floe.modules.support.shown_files")
local forShownFiles = ____shown_files.forShownFiles
local function folds()
    return require("floe.modules.support.folding")
end
local module
module = defineModule({
    description = "Folds from the language server, else from the parser, else by indentation",
    optional = true,
    settings = {level = 99},
    autocmds = function()
        local ____array_0 = __TS__SparseArrayNew(unpack(forShownFiles(
            "folding",
            function(buffer) return folds().start(buffer, module.settings.level) end
        )))
        __TS__SparseArrayPush(
            ____array_0,
            {
                [1] = {"LspAttach", "LspDetach", "BufWinEnter"},
                [3] = function(____bindingPattern0)
                    local buf
                    buf = ____bindingPattern0.buf
                    return later(
                        "folding",
                        function() return folds().update(buf) end
                    )
                end
            }
        )
        return {__TS__SparseArraySpread(____array_0)}
    end
})
____exports.default = module
return ____exports
