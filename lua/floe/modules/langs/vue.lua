-- Generated from modules/langs/vue/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local function relay(_, requests, context)
    return require("floe.modules.langs.vue.relay").relay(requests, context)
end
local function whenReady(buffer, found)
    return require("floe.modules.langs.vue.relay").whenReady(buffer, found)
end
local function addPlugin(_, config)
    return require("floe.modules.langs.vue.relay").addPlugin(config)
end
____exports.default = defineLanguage({
    description = "Vue",
    filetypes = {"vue"},
    parsers = {"vue", "css", "javascript", "typescript"},
    lsp = {
        ["vue-language-server"] = {
            peers = "volar vuels",
            server = "vue_ls",
            cmd = {"vue-language-server", "--stdio"},
            roots = {"package.json"},
            formatter = "prettier",
            runs = function() return require("floe.modules.langs.typescript.web_code").vue() end,
            evidence = "@vue/language-core's compilerOptions.js loads vueCompilerOptions.plugins, from extended files too."
        },
        vtsls = {
            cmd = {"vtsls", "--stdio"},
            roots = {"package.json"},
            runs = function() return require("floe.modules.langs.typescript.web_code").vue() end,
            evidence = "@vtsls/language-service keeps to its own TypeScript; Vue's plugin in it loads what Vue's server does."
        }
    },
    linters = {"eslint_d"},
    exports = {essentials = {["vue-language-server"] = {on_init = {}, handlers = {["tsserver/request"] = relay}}, vtsls = {root_dir = whenReady, before_init = addPlugin, settings = {vtsls = {tsserver = {globalPlugins = {}}}}}}}
})
return ____exports
