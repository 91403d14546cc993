-- Generated from modules/features/closing_tags/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local module
module = defineModule({
    description = "Adds the closing tag as you finish an opening one, in markup and JSX",
    settings = {filetypes = {
        "html",
        "xml",
        "svg",
        "vue",
        "svelte",
        "astro",
        "htmldjango",
        "htmlangular",
        "eruby",
        "heex",
        "javascript",
        "javascriptreact",
        "typescriptreact"
    }},
    binds = function() return bind(
        ">",
        function() return require("floe.modules.features.closing_tags.tags").close() end,
        "Close the tag",
        {mode = "i", ft = module.settings.filetypes, passthrough = true, yields = true}
    ) end
})
____exports.default = module
return ____exports
