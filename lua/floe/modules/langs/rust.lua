-- Generated from modules/langs/rust/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local mayDownload = ____api.mayDownload
local plugin = ____api.plugin
local setupPlugin = ____api.setupPlugin
local tasks = ____api.tasks
____exports.default = defineLanguage({
    description = "Rust",
    filetypes = {"rust"},
    parsers = {"rust"},
    lsp = {rust = {
        server = "rust_analyzer",
        rivals = "rust-tools.nvim",
        cmd = {"rust-analyzer"},
        roots = {"Cargo.toml", "rust-project.json"},
        formatter = "rustfmt",
        package = "rust-analyzer",
        managed_by_plugin = true,
        runs = function() return require("floe.modules.langs.rust.configs").SERVER end,
        safe = function() return require("floe.modules.langs.rust.configs").safeMode() end,
        evidence = "Its manual, Security: it runs build scripts and macros, and the rustc that cargo's config or a toolchain file names."
    }},
    debuggers = {"gdb"},
    tools = {rustfmt = {
        package = false,
        reads = {"rustfmt.toml", ".rustfmt.toml"},
        runs = function() return require("floe.modules.langs.rust.configs").TOOLCHAIN end,
        evidence = "src/config/mod.rs: style options, and it starts no program. rustup's shim runs a toolchain given by its path."
    }},
    plugins = {
        rustaceanvim = plugin("mrcjkb/rustaceanvim", {
            main = "rustaceanvim",
            lazy = true,
            opts = {},
            reads = {"Cargo.toml"},
            evidence = "lsp/init.lua, cargo.lua: it reads no settings of a project, and runs cargo metadata once the gate has passed the\n        server. Its cargo build for the debugger, and its adding of crates to a running server, are patched."
        }),
        crates = plugin("saecki/crates.nvim", {event = "BufRead Cargo.toml", opts = {lsp = {enabled = true, actions = true, completion = true, hover = true}}, reads = {"Cargo.toml"}, evidence = "lua/crates/api.lua: its one program is curl, for the registry's fixed addresses, and it loads no file as code."})
    },
    configs = {
        rustaceanvim = function(plugin, opts) return require("floe.modules.langs.rust.rustaceanvim").configure(plugin, opts) end,
        crates = function(_, opts) return setupPlugin(
            "crates",
            __TS__ObjectAssign(
                {},
                opts,
                not mayDownload() and ({autoload = false, autoupdate = false}) or ({})
            )
        ) end
    },
    tasks = {
        build = function(context) return require("floe.modules.langs.rust.cargo").build(context) end,
        run = function(context) return require("floe.modules.langs.rust.cargo").run(context) end,
        test = function(context) return require("floe.modules.langs.rust.tests").nearest(context) end,
        test_file = function(context) return tasks.test(
            context,
            require("floe.modules.langs.rust.tests").runner,
            "file"
        ) end,
        test_all = function(context) return tasks.test(
            context,
            require("floe.modules.langs.rust.tests").runner,
            "all"
        ) end,
        debug = function(context) return require("floe.modules.langs.rust.cargo").debug(context) end
    },
    exports = {
        attach = function(buffer, program) return require("floe.modules.langs.rust.rustaceanvim").attach(buffer, program) end,
        buildProgram = function(folder, args, use) return require("floe.modules.langs.rust.cargo").buildProgram(folder, args, use) end,
        essentials = {rust = function() return require("floe.modules.langs.rust.cargo").essentials() end}
    }
})
return ____exports
