-- Generated from modules/langs/terraform.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Terraform",
    filetypes = {"terraform", "terraform-vars"},
    parsers = {"terraform"},
    lsp = {["terraform-ls"] = {
        server = "terraformls",
        cmd = {"terraform-ls", "serve"},
        roots = {".terraform"},
        formatter = "terraform_fmt",
        runs = {"**/.terraform", "**/terraform.d"}
    }},
    linters = {terraform = {"tflint"}},
    tools = {terraform_fmt = {bin = "terraform"}, tflint = {runs = {".tflint.d", {file = ".tflint.hcl", has = "plugin_dir"}}}}
})
return ____exports
