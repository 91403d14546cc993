-- Generated from modules/langs/typescript/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local formatting = ____api.formatting
local tasks = ____api.tasks
local SCRIPTS = {"typescript", "typescriptreact", "javascript", "javascriptreact"}
local ESLINT_CONFIG = {"eslint.config.*", ".eslintrc*", {file = "package.json", has = "eslintConfig"}}
local BIOME = {"biome.json*", ".biome.json*"}
local DENO = {"deno.json*", "deno.lock"}
local BIOME_EVIDENCE = "biome_plugin_loader/src/lib.rs evaluates JavaScript plugins, which an extended file may name."
local OXLINT_EVIDENCE = "configuration_schema.json: jsPlugins and extends lead to code; typeAware starts tsgolint."
local ____defineLanguage_14 = defineLanguage
local ____temp_10 = {"typescript", "tsx", "javascript"}
local ____temp_3 = {
    peers = "vtsls tsgo tsserver",
    server = "ts_ls",
    rivals = "typescript-tools.nvim typescript.nvim",
    cmd = {"typescript-language-server", "--stdio"},
    roots = {"tsconfig.json", "jsconfig.json", "package.json"},
    formatter = "prettier",
    asked_by = function() return __TS__ArrayMap(
        {"*-lock.*", "yarn.lock", "bun.lock*"},
        function(____, file) return {file = file, unless = "deno.*"} end
    ) end,
    runs = {"node_modules/typescript", ".yarn/sdks/typescript", ".vscode/pnpify/typescript"},
    safe = function(program) return require("floe.modules.langs.typescript.web_code").ownTypeScript(program) end,
    reads = {"tsconfig.json", "jsconfig.json", "package.json"},
    evidence = "lib/cli.mjs prefers the project's TypeScript; tsserver seeks a tsconfig's plugins only beside itself."
}
local ____temp_4 = {
    server = "denols",
    cmd = {"deno", "lsp"},
    roots = {"deno.json", "deno.jsonc", "deno.lock"},
    asked_by = DENO,
    replaces = "typescript-language-server",
    reads = {"package.json", "tsconfig.json", "deno.lock"},
    runs = function() return require("floe.modules.langs.typescript.web_code").deno() end,
    evidence = "cli/lsp/lint.rs loads lint.plugins; cli/lsp/config.rs installs packages without their scripts.",
    replaceable = true
}
local ____temp_1 = {"vscode-eslint-language-server", "--stdio"}
local ____temp_2 = {"package.json"}
local ____array_0 = __TS__SparseArrayNew(unpack(SCRIPTS))
__TS__SparseArrayPush(____array_0, "vue", "svelte", "astro")
local ____temp_11 = {
    ["typescript-language-server"] = ____temp_3,
    deno = ____temp_4,
    ["eslint-lsp"] = {
        server = "eslint",
        cmd = ____temp_1,
        roots = ____temp_2,
        filetypes = {__TS__SparseArraySpread(____array_0)},
        asked_by = ESLINT_CONFIG,
        only_if_asked = true,
        runs = function() return require("floe.modules.langs.typescript.web_code").ESLINT end,
        evidence = "eslint-language-server/eslint.js loads the project's ESLint, whose configs are or name code.",
        replaceable = true
    },
    oxlint = {
        cmd = {"oxlint", "--lsp"},
        asked_by = {".oxlintrc*", "oxlint.config.*"},
        only_if_asked = true,
        runs = function() return __TS__ArrayMap(
            require("floe.modules.langs.typescript.web_code").oxlint(),
            function(____, rule) return require("floe.modules.langs.typescript.web_code").anywhere(rule) end
        ) end,
        evidence = OXLINT_EVIDENCE,
        replaceable = true
    },
    biome = {
        cmd = {"biome", "lsp-proxy"},
        roots = {"biome.json", "biome.jsonc"},
        asked_by = BIOME,
        only_if_asked = true,
        runs = function() return require("floe.modules.langs.typescript.web_code").biome() end,
        evidence = BIOME_EVIDENCE,
        replaceable = true
    }
}
local ____temp_12 = {"eslint_d"}
local ____temp_13 = {"js-debug-adapter"}
local ____temp_8 = {
    asked_by = {".prettierrc*", "prettier.config.*", {file = "package.json", has = "\"prettier\"%s*:%s*{"}},
    reads = {".editorconfig", ".prettierignore", ".gitignore"},
    runs = function() return require("floe.modules.langs.typescript.web_code").prettier() end,
    safe = {"--no-config"},
    evidence = "index.mjs imports a config that is code or only a string, and each of its plugins."
}
local ____array_5 = __TS__SparseArrayNew(unpack(SCRIPTS))
__TS__SparseArrayPush(
    ____array_5,
    "json",
    "jsonc",
    "css",
    "graphql"
)
local ____temp_9 = {
    asked_by = BIOME,
    replaces = "prettier",
    filetypes = {__TS__SparseArraySpread(____array_5)},
    runs = function() return require("floe.modules.langs.typescript.web_code").biome() end,
    evidence = BIOME_EVIDENCE
}
local ____array_6 = __TS__SparseArrayNew(unpack(SCRIPTS))
__TS__SparseArrayPush(
    ____array_6,
    "json",
    "jsonc",
    "markdown",
    "css",
    "html",
    "yaml"
)
____exports.default = ____defineLanguage_14({
    description = "TypeScript and JavaScript, for Node and Deno",
    filetypes = SCRIPTS,
    parsers = ____temp_10,
    lsp = ____temp_11,
    linters = ____temp_12,
    debuggers = ____temp_13,
    tools = {
        prettier = ____temp_8,
        biome = ____temp_9,
        deno_fmt = {
            bin = "deno",
            asked_by = DENO,
            replaces = "prettier",
            filetypes = {__TS__SparseArraySpread(____array_6)},
            reads = {"deno.json", "deno.jsonc", ".editorconfig"},
            evidence = "cli/tools/fmt.rs: its formatters are built in, and it starts no program."
        },
        eslint_d = {
            asked_by = ESLINT_CONFIG,
            only_if_asked = true,
            served_by = "eslint-lsp",
            runs = function() return require("floe.modules.langs.typescript.web_code").ESLINT end,
            evidence = "lib/resolver.js loads the project's ESLint, whose configs are or name code."
        },
        ["typescript-tools"] = {runs = true, evidence = "Not shown: a way to keep it from the project's TypeScript and its plugins."},
        eslint = {
            asked_by = ESLINT_CONFIG,
            only_if_asked = true,
            runs = function() return require("floe.modules.langs.typescript.web_code").ESLINT end,
            evidence = "lib/config/config-loader.js imports its config; the older format names plugins and parsers."
        },
        oxlint = {
            runs = function() return require("floe.modules.langs.typescript.web_code").oxlint() end,
            evidence = OXLINT_EVIDENCE
        },
        prettierd = {
            runs = function()
                local ____array_7 = __TS__SparseArrayNew(unpack(require("floe.modules.langs.typescript.web_code").prettier()))
                __TS__SparseArrayPush(____array_7, "node_modules/prettier", "node_modules/prettier.*")
                return {__TS__SparseArraySpread(____array_7)}
            end,
            evidence = "dist/service.js loads the project's Prettier, and has it resolve its config."
        }
    },
    tasks = {
        build = function(context) return require("floe.modules.langs.typescript.tasks").build(context) end,
        run = function(context) return require("floe.modules.langs.typescript.tasks").run(context) end,
        test = function(context) return tasks.test(
            context,
            require("floe.modules.langs.typescript.tests").runner,
            "nearest"
        ) end,
        test_file = function(context) return tasks.test(
            context,
            require("floe.modules.langs.typescript.tests").runner,
            "file"
        ) end,
        test_all = function(context) return tasks.test(
            context,
            require("floe.modules.langs.typescript.tests").runner,
            "all"
        ) end,
        debug = function(context) return require("floe.modules.langs.typescript.tasks").debug(context) end,
        switch = function(context) return require("floe.modules.langs.typescript.tests").switchFile(context) end,
        fix = function(context) return formatting.fixAll(context) end,
        source = function(context) return require("floe.modules.langs.typescript.tasks").goToSource(context) end
    },
    exports = {essentials = {
        ["typescript-language-server"] = function() return require("floe.modules.langs.typescript.configs").typescript() end,
        deno = function() return require("floe.modules.langs.typescript.configs").deno() end,
        ["eslint-lsp"] = function() return require("floe.modules.langs.typescript.configs").eslint() end
    }}
})
return ____exports
