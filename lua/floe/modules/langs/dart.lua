-- Generated from modules/langs/dart/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Dart and Flutter",
    filetypes = {"dart"},
    parsers = {"dart"},
    lsp = {flutter = {
        server = "dartls",
        cmd = {"dart", "language-server", "--protocol=lsp"},
        roots = {"pubspec.yaml"},
        formatter = "dart_format",
        package = false,
        managed_by_plugin = true,
        runs = {{file = "**/analysis_options.yaml", has = {"plugins", "include"}}}
    }},
    tools = {dart_format = {bin = "dart", package = false}},
    plugins = {["flutter-tools"] = {
        [1] = "nvim-flutter/flutter-tools.nvim",
        main = "flutter-tools",
        dependencies = {"nvim-lua/plenary.nvim"},
        lazy = true,
        opts = {}
    }},
    configs = {["flutter-tools"] = function(plugin, opts) return require("floe.modules.langs.dart.flutter").configure(plugin, opts) end},
    exports = {attach = function(buffer) return require("floe.modules.langs.dart.flutter").attach(buffer) end}
})
return ____exports
