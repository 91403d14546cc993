-- Generated from modules/langs/helm.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local addFiletypes = ____api.addFiletypes
local defineLanguage = ____api.defineLanguage
local function inChart(path)
    local ____temp_0
    if vim.fs.root(path, "Chart.yaml") == nil then
        ____temp_0 = nil
    else
        ____temp_0 = "helm"
    end
    return ____temp_0
end
____exports.default = defineLanguage({
    description = "Helm charts",
    filetypes = {"helm"},
    parsers = {"helm"},
    lsp = {["helm-ls"] = {
        server = "helm_ls",
        cmd = {"helm_ls", "serve"},
        roots = {"Chart.yaml"},
        reads = {"Chart.yaml", "values*.yaml", "values.schema.json"},
        evidence = "helm_lint/lint.go, Helm's engine/funcs.go: templates have no function that starts a program. It starts " .. "only yaml-language-server, which the editor's settings name."
    }},
    setup = function() return addFiletypes({pattern = {[".*/templates/.*%.ya?ml"] = inChart, [".*/templates/.*%.tpl"] = inChart}}) end
})
return ____exports
