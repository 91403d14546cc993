-- Generated from modules/langs/vue.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local function support()
    return require("floe.modules.support.vue")
end
local function relay(_, requests, context)
    return support().relay(requests, context)
end
local function whenReady(buffer, found)
    return support().whenReady(buffer, found)
end
local function addPlugin(_, config)
    return support().addPlugin(config)
end
local function web()
    return require("floe.modules.support.web_code")
end
____exports.default = defineLanguage({
    description = "Vue",
    filetypes = {"vue"},
    parsers = {"vue", "css", "javascript", "typescript"},
    lsp = {
        ["vue-language-server"] = {
            server = "vue_ls",
            cmd = {"vue-language-server", "--stdio"},
            roots = {"package.json"},
            formatter = "prettier",
            runs = function() return web().vue() end
        },
        vtsls = {
            cmd = {"vtsls", "--stdio"},
            roots = {"package.json"},
            runs = function() return web().vue() end
        }
    },
    linters = {"eslint_d"},
    exports = {essentials = {["vue-language-server"] = {on_init = {}, handlers = {["tsserver/request"] = relay}}, vtsls = {root_dir = whenReady, before_init = addPlugin, settings = {vtsls = {tsserver = {globalPlugins = {}}}}}}}
})
return ____exports
