-- Generated from modules/features/folding/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local defineModule = ____api.defineModule
local forShownFiles = ____api.forShownFiles
local later = ____api.later
local module
module = defineModule({
    description = "Folds from the language server, else from the parser, else by indentation",
    optional = true,
    settings = {level = 99},
    autocmds = function()
        local ____array_0 = __TS__SparseArrayNew(unpack(forShownFiles(
            "folding",
            function(buffer) return require("floe.modules.features.folding.folds").start(buffer, module.settings.level) end
        )))
        __TS__SparseArrayPush(
            ____array_0,
            autocmd(
                {"LspAttach", "LspDetach", "BufWinEnter"},
                function(____bindingPattern0)
                    local buf
                    buf = ____bindingPattern0.buf
                    return later(
                        "folding",
                        function() return require("floe.modules.features.folding.folds").update(buf) end
                    )
                end
            )
        )
        return {__TS__SparseArraySpread(____array_0)}
    end
})
____exports.default = module
return ____exports
