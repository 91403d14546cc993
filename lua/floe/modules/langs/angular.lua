-- Generated from modules/langs/angular.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local tools = ____api.tools
--- It does not start unless it is told where TypeScript and Angular's service are: in the project, or else beside it.
local function probes(root)
    if root == nil then
        root = vim.fn.getcwd()
    end
    local program = tools.find("ngserver", root .. "/file")
    local places = table.concat(
        {
            root,
            vim.fs.dirname(vim.uv.fs_realpath(program or "") or root)
        },
        ","
    )
    return {"--tsProbeLocations", places, "--ngProbeLocations", places}
end
____exports.default = defineLanguage({
    description = "Angular",
    filetypes = {"htmlangular"},
    parsers = {"angular"},
    lsp = {["angular-language-server"] = {
        server = "angularls",
        cmd = {"ngserver", "--stdio"},
        arguments = probes,
        roots = {"angular.json", "nx.json"},
        filetypes = {"htmlangular", "html", "typescript"},
        asked_by = {"angular.json", {file = "package.json", has = "@angular/core"}},
        only_if_asked = true,
        runs = function() return require("floe.modules.langs.typescript.web_code").PACKAGES end,
        reads = {"tsconfig.json", "angular.json"},
        evidence = "index.js loads TypeScript and Angular's service from the probed folders, and no local plugin.",
        replaceable = true
    }},
    formatters = {"prettier"}
})
return ____exports
