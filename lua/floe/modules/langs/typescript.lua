-- Generated from modules/langs/typescript/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local formatting = ____api.formatting
local SCRIPTS = {"typescript", "typescriptreact", "javascript", "javascriptreact"}
local ESLINT_CONFIG = {"eslint.config.*", ".eslintrc*", {file = "package.json", has = "eslintConfig"}}
local ____array_0 = __TS__SparseArrayNew(unpack(ESLINT_CONFIG))
__TS__SparseArrayPush(____array_0, "node_modules/eslint")
local ESLINT = {__TS__SparseArraySpread(____array_0)}
local OXLINT = {"oxlint.config.*", {file = ".oxlintrc*", has = {"jsPlugins", "extends"}}}
local BIOME = {"biome.json*", ".biome.json*"}
local DENO = {"deno.json*", "deno.lock"}
local ____defineLanguage_16 = defineLanguage
local ____temp_12 = {"typescript", "tsx", "javascript"}
local ____temp_5 = {
    server = "ts_ls",
    cmd = {"typescript-language-server", "--stdio"},
    roots = {"tsconfig.json", "jsconfig.json", "package.json"},
    formatter = "prettier",
    asked_by = function() return __TS__ArrayMap(
        {"*-lock.*", "yarn.lock", "bun.lock*"},
        function(____, file) return {file = file, unless = "deno.*"} end
    ) end,
    runs = {"node_modules/typescript", ".yarn/sdks/typescript", ".vscode/pnpify/typescript"},
    safe = function(program) return require("floe.modules.langs.typescript.web_code").ownTypeScript(program) end
}
local ____temp_6 = {
    server = "denols",
    cmd = {"deno", "lsp"},
    roots = {"deno.json", "deno.jsonc", "deno.lock"},
    asked_by = DENO,
    replaces = "typescript-language-server",
    runs = {{file = "**/deno.json*", has = "plugins"}},
    yields = true
}
local ____temp_2 = {"vscode-eslint-language-server", "--stdio"}
local ____temp_3 = {"package.json"}
local ____array_1 = __TS__SparseArrayNew(unpack(SCRIPTS))
__TS__SparseArrayPush(____array_1, "vue", "svelte", "astro")
local ____temp_13 = {
    ["typescript-language-server"] = ____temp_5,
    deno = ____temp_6,
    ["eslint-lsp"] = {
        server = "eslint",
        cmd = ____temp_2,
        roots = ____temp_3,
        filetypes = {__TS__SparseArraySpread(____array_1)},
        asked_by = ESLINT_CONFIG,
        only_if_asked = true,
        runs = ESLINT,
        yields = true
    },
    oxlint = {
        cmd = {"oxlint", "--lsp"},
        asked_by = {".oxlintrc*", "oxlint.config.*"},
        only_if_asked = true,
        runs = function()
            local ____array_4 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
                OXLINT,
                function(____, rule) return require("floe.modules.langs.typescript.web_code").anywhere(rule) end
            )))
            __TS__SparseArrayPush(____array_4, "**/node_modules/*tsgolint*")
            return {__TS__SparseArraySpread(____array_4)}
        end,
        yields = true
    },
    biome = {
        cmd = {"biome", "lsp-proxy"},
        roots = {"biome.json", "biome.jsonc"},
        asked_by = BIOME,
        only_if_asked = true,
        yields = true
    }
}
local ____temp_14 = {"eslint_d"}
local ____temp_15 = {"js-debug-adapter"}
local ____temp_10 = {
    asked_by = {".prettierrc*", "prettier.config.*", {file = "package.json", has = "\"prettier\"%s*:%s*{"}},
    runs = function() return require("floe.modules.langs.typescript.web_code").prettier() end,
    safe = {"--no-config"}
}
local ____array_7 = __TS__SparseArrayNew(unpack(SCRIPTS))
__TS__SparseArrayPush(
    ____array_7,
    "json",
    "jsonc",
    "css",
    "graphql"
)
local ____temp_11 = {
    asked_by = BIOME,
    replaces = "prettier",
    filetypes = {__TS__SparseArraySpread(____array_7)}
}
local ____array_8 = __TS__SparseArrayNew(unpack(SCRIPTS))
__TS__SparseArrayPush(
    ____array_8,
    "json",
    "jsonc",
    "markdown",
    "css",
    "html",
    "yaml"
)
____exports.default = ____defineLanguage_16({
    description = "TypeScript and JavaScript, for Node and Deno",
    filetypes = SCRIPTS,
    parsers = ____temp_12,
    lsp = ____temp_13,
    linters = ____temp_14,
    debuggers = ____temp_15,
    tools = {
        prettier = ____temp_10,
        biome = ____temp_11,
        deno_fmt = {
            bin = "deno",
            asked_by = DENO,
            replaces = "prettier",
            filetypes = {__TS__SparseArraySpread(____array_8)}
        },
        eslint_d = {asked_by = ESLINT_CONFIG, only_if_asked = true, served_by = "eslint-lsp", runs = ESLINT},
        eslint = {asked_by = ESLINT_CONFIG, only_if_asked = true, runs = ESLINT},
        oxlint = {runs = OXLINT},
        prettierd = {runs = function()
            local ____array_9 = __TS__SparseArrayNew(unpack(require("floe.modules.langs.typescript.web_code").prettier()))
            __TS__SparseArrayPush(____array_9, "node_modules/prettier")
            return {__TS__SparseArraySpread(____array_9)}
        end}
    },
    tasks = {
        run = function(context) return require("floe.modules.langs.typescript.tasks").run(context) end,
        test = function(context) return require("floe.modules.langs.typescript.tasks").test(context, true) end,
        test_file = function(context) return require("floe.modules.langs.typescript.tasks").test(context, false) end,
        debug = function(context) return require("floe.modules.langs.typescript.tasks").debug(context) end,
        switch = function(context) return require("floe.modules.langs.typescript.tasks").switchFile(context) end,
        fix = function(context) return formatting().fixAll(context) end,
        source = function(context) return require("floe.modules.langs.typescript.tasks").goToSource(context) end
    },
    exports = {essentials = {
        ["typescript-language-server"] = function() return require("floe.modules.langs.typescript.configs").typescript() end,
        deno = function() return require("floe.modules.langs.typescript.configs").deno() end,
        ["eslint-lsp"] = function() return require("floe.modules.langs.typescript.configs").eslint() end
    }}
})
return ____exports
