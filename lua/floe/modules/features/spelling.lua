-- Generated from modules/features/spelling.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local ____shown_files = require("floe.modules.support.shown_files")
local forShownFiles = ____shown_files.forShownFiles
local function spelling()
    return require("floe.modules.support.spelling")
end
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
    binds = bind("<leader>us", "<Cmd>setlocal spell!<CR>", "Toggle spelling"),
    autocmds = function() return forShownFiles(
        "spelling",
        function(buffer) return spelling().start(buffer, module.settings) end
    ) end,
    setup = function()
        vim.g.loaded_spellfile_plugin = true
        return true
    end
})
____exports.default = module
return ____exports
