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
    lsp = {["helm-ls"] = {server = "helm_ls", cmd = {"helm_ls", "serve"}, roots = {"Chart.yaml"}}},
    setup = function() return addFiletypes({pattern = {[".*/templates/.*%.ya?ml"] = inChart, [".*/templates/.*%.tpl"] = inChart}}) end
})
return ____exports
