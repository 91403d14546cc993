-- Generated from modules/langs/rust.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local function support()
    return require("floe.modules.support.rust")
end
____exports.default = defineLanguage({
    description = "Rust",
    filetypes = {"rust"},
    parsers = {"rust"},
    lsp = {rust = {
        server = "rust_analyzer",
        cmd = {"rust-analyzer"},
        roots = {"Cargo.toml", "rust-project.json"},
        formatter = "rustfmt",
        package = "rust-analyzer",
        managed_by_plugin = true
    }},
    debuggers = {"gdb"},
    tools = {rustfmt = {package = false}},
    plugins = {rustaceanvim = {[1] = "mrcjkb/rustaceanvim", main = "rustaceanvim", lazy = true, opts = {}}},
    configs = {rustaceanvim = function(plugin, opts) return support().configure(plugin, opts) end},
    exports = {attach = function(buffer, program) return support().attach(buffer, program) end}
})
return ____exports
