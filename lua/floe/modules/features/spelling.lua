-- Generated from modules/features/spelling/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local forShownFiles = ____api.forShownFiles
local module
module = defineModule({
    description = "Spelling in prose, comments and strings, with a word list of your own",
    optional = true,
    settings = {languages = {"en"}, prose = {
        "text",
        "markdown",
        "gitcommit",
        "rst",
        "asciidoc",
        "tex",
        "typst",
        "mail"
    }, strings = true},
    binds = bind(
        "<leader>us",
        "<Cmd>setlocal spell!<CR>",
        "Toggle spelling",
        {state = function() return vim.wo.spell end}
    ),
    autocmds = function() return forShownFiles(
        "spelling",
        function(buffer) return require("floe.modules.features.spelling.checker").start(buffer, module.settings) end
    ) end,
    setup = function()
        vim.g.loaded_spellfile_plugin = true
        return true
    end
})
____exports.default = module
return ____exports
