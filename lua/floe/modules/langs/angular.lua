-- Generated from modules/langs/angular.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Angular",
    filetypes = {"htmlangular"},
    parsers = {"angular"},
    lsp = {["angular-language-server"] = {
        server = "angularls",
        cmd = {"ngserver", "--stdio"},
        roots = {"angular.json", "nx.json"},
        filetypes = {"htmlangular", "html", "typescript"},
        asked_by = {"angular.json", {file = "package.json", has = "@angular/core"}},
        only_if_asked = true,
        runs = function() return require("floe.modules.langs.typescript.web_code").PACKAGES end,
        yields = true
    }},
    formatters = {"prettier"}
})
return ____exports
