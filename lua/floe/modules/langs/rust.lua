-- Generated from modules/langs/rust/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
--- rustup runs the programs of a toolchain that is given by its path.
local TOOLCHAIN = {{file = "**/rust-toolchain*", has = {"path", "^%s*/"}, waits = true}}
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
        managed_by_plugin = true,
        runs = function()
            local ____array_0 = __TS__SparseArrayNew(unpack(TOOLCHAIN))
            __TS__SparseArrayPush(
                ____array_0,
                {file = "**/.cargo/config*", waits = true},
                {file = "**/*rust-analyzer.toml", waits = true},
                {file = "**/*rust-project.json", waits = true},
                "**/build.rs",
                {file = "**/Cargo.toml", has = {"build", "proc.macro", "dependencies[^%]]", "dependencies%]%s*%S"}}
            )
            return {__TS__SparseArraySpread(____array_0)}
        end,
        safe = function()
            local settings = {cargo = {buildScripts = {enable = false}}, procMacro = {enable = false}, checkOnSave = false}
            return {init_options = settings, settings = {["rust-analyzer"] = settings}}
        end
    }},
    debuggers = {"gdb"},
    tools = {rustfmt = {package = false, runs = TOOLCHAIN}},
    plugins = {rustaceanvim = {[1] = "mrcjkb/rustaceanvim", main = "rustaceanvim", lazy = true, opts = {}}},
    configs = {rustaceanvim = function(plugin, opts) return require("floe.modules.langs.rust.rustaceanvim").configure(plugin, opts) end},
    exports = {attach = function(buffer, program) return require("floe.modules.langs.rust.rustaceanvim").attach(buffer, program) end}
})
return ____exports
