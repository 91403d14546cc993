-- Generated from modules/langs/rust/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local isSealed = ____api.isSealed
local setupPlugin = ____api.setupPlugin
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
    plugins = {rustaceanvim = {[1] = "mrcjkb/rustaceanvim", main = "rustaceanvim", lazy = true, opts = {}}, crates = {[1] = "saecki/crates.nvim", event = "BufRead Cargo.toml", opts = {lsp = {enabled = true, actions = true, completion = true, hover = true}}}},
    configs = {
        rustaceanvim = function(plugin, opts) return require("floe.modules.langs.rust.rustaceanvim").configure(plugin, opts) end,
        crates = function(_, opts) return setupPlugin(
            "crates",
            __TS__ObjectAssign(
                {},
                opts,
                isSealed() and ({autoload = false, autoupdate = false}) or ({})
            )
        ) end
    },
    tasks = {
        run = function(context) return require("floe.modules.langs.rust.cargo").run(context) end,
        test = function(context) return require("floe.modules.langs.rust.cargo").test(context, true) end,
        test_file = function(context) return require("floe.modules.langs.rust.cargo").test(context, false) end,
        debug = function(context) return require("floe.modules.langs.rust.cargo").debug(context) end
    },
    exports = {
        attach = function(buffer, program) return require("floe.modules.langs.rust.rustaceanvim").attach(buffer, program) end,
        essentials = {rust = function() return require("floe.modules.langs.rust.cargo").essentials() end}
    }
})
return ____exports
