-- Generated from modules/features/folding/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local module
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local defineModule = ____api.defineModule
local forShownFiles = ____api.forShownFiles
local later = ____api.later
--- The commands that need folds, or make them by hand.
local COMMANDS = " zc zC za zA zo zO zm zM zj zk zx zX [z ]z zf zF zd zD zE "
local last = ""
--- A mapping would miss `:normal!`, and the user's own keys for these commands.
local function watch(key)
    local command = (key == "z" or last == "z") and last .. key or nil
    if command ~= nil and __TS__StringIncludes(COMMANDS, (" " .. command) .. " ") and not vim.startswith(
        vim.fn.mode(),
        "i"
    ) then
        require("floe.modules.features.folding.folds").before(command, module.settings.level)
    end
    last = key
end
--- Whether folds show before any command asks for them.
local function areWanted()
    return module.enabled == true or module.settings.level < 99 or vim.go.foldcolumn ~= "0" or vim.go.statuscolumn ~= ""
end
local function autocmds()
    local function start()
        return require("floe.modules.features.folding.folds").start(module.settings.level)
    end
    local function typed()
        return (string.find(
            vim.fn.getcmdline(),
            "^[%A]*foldd?[co]"
        )) ~= nil and start()
    end
    local rows = {autocmd("CmdlineLeave", typed, {pattern = ":"})}
    if not areWanted() then
        return rows
    end
    local ____array_0 = __TS__SparseArrayNew(unpack(rows))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(forShownFiles(
            "folding",
            function() return require("floe.modules.features.folding.folds").start(module.settings.level, true) end
        ))
    )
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
module = defineModule({
    description = "Folds from the parser, the language server or the indentation, all open at first",
    settings = {level = 99},
    autocmds = autocmds,
    setup = function()
        local ____vim_g_1, ____floe_own_folds_2 = vim.g, "floe_own_folds"
        if ____vim_g_1[____floe_own_folds_2] == nil then
            ____vim_g_1[____floe_own_folds_2] = vim.api.nvim_get_option_info2("foldmethod", {}).was_set
        end
        vim.on_key(
            watch,
            vim.api.nvim_create_namespace("floe.folding")
        )
    end
})
____exports.default = module
return ____exports
