-- Generated from modules/langs/yaml.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local mayDownload = ____api.mayDownload
--- The server has its own list of schemas, and fetches them. Kept from that, it asks the editor, and is given an empty one.
local function essentials()
    if mayDownload() then
        return {settings = {yaml = {schemaStore = {enable = true}}}}
    end
    return {
        settings = {yaml = {schemaStore = {enable = false}, kubernetesCRDStore = {enable = false}}},
        on_attach = function(client) return client:notify(
            "yaml/registerContentRequest",
            vim.empty_dict()
        ) end,
        handlers = {["vscode/content"] = function() return "{}" end}
    }
end
--- Files of these are told from plain YAML even while their own language is off. A Helm template is not YAML at all.
local function recogniseKin()
    for ____, name in ipairs({"ansible", "compose", "helm"}) do
        local kin = Ice.modules[name]
        if type(kin) == "table" and kin.enabled == nil and kin.optional then
            local ____opt_0 = kin.setup
            if ____opt_0 ~= nil then
                ____opt_0(kin)
            end
        end
    end
end
____exports.default = defineLanguage({
    description = "YAML, with the schemas of well-known files",
    filetypes = {"yaml", "yaml.docker-compose", "yaml.ansible"},
    parsers = {"yaml"},
    lsp = {["yaml-language-server"] = {
        server = "yamlls",
        cmd = {"yaml-language-server", "--stdio"},
        formatter = "prettier",
        reads = {},
        evidence = "out/server/src reads schemas as data, and formats with a Prettier that loads no config."
    }},
    linters = {"yamllint"},
    tools = {yamllint = {asked_by = {".yamllint", ".yamllint.yaml", ".yamllint.yml"}, reads = {".yamllint", ".yamllint.yaml", ".yamllint.yml"}, evidence = "yamllint/config.py reads these, and what they extend, with safe_load; rules are built in."}},
    setup = recogniseKin,
    exports = {essentials = {["yaml-language-server"] = essentials}}
})
return ____exports
