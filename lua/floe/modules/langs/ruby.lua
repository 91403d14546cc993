-- Generated from modules/langs/ruby.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local CONFIGS = {".rubocop*.yml", ".config/.rubocop.yml", ".config/rubocop/config.yml"}
--- Cops, their departments, and the options of AllCops that load nothing.
local COPS = "*/* Bundler Gemspec Layout Lint Metrics Migration Naming Security Style inherit_mode AllCops.inherit_mode\n  AllCops.Include AllCops.Exclude AllCops.RubyInterpreters AllCops.DefaultFormatter AllCops.Display* AllCops.StyleGuide*\n  AllCops.Documentation* AllCops.ExtraDetails AllCops.*ByDefault AllCops.NewCops AllCops.UseCache AllCops.MaxFilesInCache\n  AllCops.Target*Version AllCops.ParserEngine AllCops.SuggestExtensions AllCops.ActiveSupportExtensionsEnabled"
--- With --server, it expands a config as a template and takes its cache folder, also when told to use the default one.
local function isReadAnyway(text)
    return __TS__StringIncludes(text, "<%") or __TS__StringIncludes(text, "CacheRootDirectory")
end
--- Further arguments, and the plugins that Bundler loads to read a lock file.
local BESIDES = {{file = ".rubocop", waits = true}, {file = ".bundle/plugin", waits = true}}
____exports.default = defineLanguage({
    description = "Ruby",
    filetypes = {"ruby", "eruby"},
    parsers = {"ruby", "embedded_template"},
    lsp = {["ruby-lsp"] = {
        peers = "solargraph",
        server = "ruby_lsp",
        cmd = {"ruby-lsp"},
        roots = {"Gemfile"},
        runs = {
            "Gemfile",
            "gems.rb",
            ".bundle",
            ".ruby-lsp",
            ".index.yml",
            "**/ruby_lsp",
            "**/node_modules",
            "**/.rubocop*",
            ".standard.yml"
        },
        evidence = "setup_bundler.rb and addon.rb: it runs Bundler and RuboCop, and loads add-ons from any folder, node_modules too."
    }},
    formatters = {ruby = {"rubocop"}},
    linters = {ruby = {"rubocop"}},
    tools = {
        standardrb = {
            asked_by = {".standard.yml", {file = "Gemfile", has = "gem%s+[\"']standard"}},
            replaces = "rubocop",
            runs = {
                {file = ".standard*.yml", harmless = "fix parallel ruby_version ignore default_ignores format=progress"},
                unpack(BESIDES)
            },
            evidence = "loads_yaml_config.rb: `plugins` and `extend_config` load Ruby. merges_settings.rb takes RuboCop's arguments."
        },
        rubocop = {
            asked_by = {".rubocop.yml"},
            runs = function()
                local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
                    CONFIGS,
                    function(____, file) return {file = file, harmless = COPS} end
                )))
                __TS__SparseArrayPush(
                    ____array_0,
                    unpack(__TS__ArrayMap(
                        CONFIGS,
                        function(____, file) return {file = file, has = isReadAnyway, waits = true} end
                    ))
                )
                __TS__SparseArrayPush(
                    ____array_0,
                    unpack(BESIDES)
                )
                return {__TS__SparseArraySpread(____array_0)}
            end,
            safe = {"--force-default-config"},
            evidence = "config_loader.rb and server/cache.rb: a config is a template, and can require Ruby or inherit from one that does."
        },
        solargraph = {runs = {
            "Gemfile",
            "gems.rb",
            ".bundle",
            "**/*.gemspec",
            ".solargraph.yml",
            ".rubocop*"
        }, evidence = "workspace.rb and require_paths.rb: it requires its config's plugins, and evaluates gemspecs."}
    },
    tasks = {run = {"ruby"}}
})
return ____exports
