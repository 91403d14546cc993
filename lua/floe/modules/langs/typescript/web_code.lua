-- Generated from modules/langs/typescript/web_code.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local tools = ____api.tools
--- A list's keys, at the top of a config and again below `prefix`.
local function alsoBelow(prefix, keys)
    return (keys .. " ") .. (string.gsub(keys, "%S+", prefix .. ".%0"))
end
--- For a server, which reads the configs of the whole project.
function ____exports.anywhere(rule)
    return type(rule) == "string" and ({file = "**/" .. rule}) or __TS__ObjectAssign({}, rule, {file = "**/" .. rule.file})
end
--- The part of package.json that a tool reads. With no harmless keys, any content counts.
local function inPackage(within, harmless)
    if harmless == nil then
        harmless = ""
    end
    return {file = "package.json", within = within, harmless = harmless}
end
--- What cosmiconfig 8 reads before the config of any tool that uses it. Each is code, or can name some.
local COSMICONFIG_8 = {
    ".config.*js",
    ".config.json",
    ".config.ts",
    ".config.y*ml",
    inPackage("cosmiconfig")
}
local ____array_0 = __TS__SparseArrayNew(unpack(COSMICONFIG_8))
__TS__SparseArrayPush(
    ____array_0,
    unpack(__TS__ArrayMap(
        {"*js", "json", "*ts", "y*ml"},
        function(____, extension) return ".config/config." .. extension end
    ))
)
__TS__SparseArrayPush(
    ____array_0,
    __TS__ObjectAssign(
        {},
        inPackage("cosmiconfig"),
        {file = "package.yaml"}
    )
)
local COSMICONFIG = {__TS__SparseArraySpread(____array_0)}
--- By `exports`, a project can stand in for a package of any name.
local EXPORTS = inPackage("exports")
--- The packages that a server would load from the project in place of its own.
____exports.PACKAGES = {
    "**/node_modules",
    ".pnp.*js",
    ____exports.anywhere(EXPORTS)
}
local PARSERS = "acorn|angular|babel|babel-flow|babel-ts|css|espree|flow|glimmer|graphql|html|json|json-stringify|json5|jsonc|less|" .. "lwc|markdown|mdx|meriyah|scss|typescript|vue|yaml"
local PRETTIER_OPTIONS = "arrowParens bracketSameLine bracketSpacing checkIgnorePragma embeddedLanguageFormatting\n  endOfLine experimentalOperatorPosition experimentalTernaries htmlWhitespaceSensitivity insertPragma\n  jsxBracketSameLine jsxSingleQuote objectWrap printWidth proseWrap quoteProps rangeEnd rangeStart requirePragma semi\n  singleAttributePerLine singleQuote tabWidth trailingComma useTabs vueIndentScriptAndStyle editorconfig explicitTypes\n  svelteAllowShorthand svelteBracketNewLine svelteIndentScriptAndStyle svelteSortOrder svelteStrictMode\n  parser=" .. PARSERS
local function prettierConfigs()
    local harmless = "$schema overrides.files overrides.excludeFiles " .. alsoBelow("overrides.options", PRETTIER_OPTIONS)
    local ____array_1 = __TS__SparseArrayNew(
        {file = "prettier.config.*"},
        {file = ".prettierrc.*js"},
        {file = ".prettierrc.*ts"},
        {file = ".prettierrc", harmless = harmless, format = "yaml"},
        unpack(__TS__ArrayMap(
            {"json*", "y*ml", "toml"},
            function(____, extension) return {file = ".prettierrc." .. extension, harmless = harmless} end
        ))
    )
    __TS__SparseArrayPush(
        ____array_1,
        inPackage("prettier", harmless),
        {file = "package.yaml", within = "prettier", harmless = harmless}
    )
    return {__TS__SparseArraySpread(____array_1)}
end
--- The program, of any version: 3.0 uses cosmiconfig 8, and 2 takes the parser jsonc for a module of the project.
____exports.prettier = function()
    local ____array_2 = __TS__SparseArrayNew(unpack(prettierConfigs()))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(COSMICONFIG_8)
    )
    __TS__SparseArrayPush(____array_2, "jsonc", "jsonc.js", "jsonc.node")
    return {__TS__SparseArraySpread(____array_2)}
end
--- For a server that has Prettier inside, and formats any file of the project.
____exports.prettierInServer = function(waits)
    if waits == nil then
        waits = false
    end
    return __TS__ArrayMap(
        prettierConfigs(),
        function(____, rule) return __TS__ObjectAssign(
            {},
            ____exports.anywhere(rule),
            {waits = waits}
        ) end
    )
end
____exports.ESLINT = {
    "eslint.config.*",
    ".eslintrc*",
    inPackage("eslintConfig"),
    "node_modules/eslint",
    "node_modules/eslint.*",
    ".pnp.*js",
    EXPORTS
}
function ____exports.oxlint()
    local harmless = "$schema categories ignorePatterns options settings overrides.files overrides.excludeFiles\n    " .. alsoBelow("overrides", "env globals plugins rules")
    local checkers = __TS__ArrayMap(
        {"*tsgolint*", ".bin/tsgolint*", ".bin/tsrs*"},
        function(____, name) return "node_modules/" .. name end
    )
    return {
        "oxlint.config.*",
        {file = ".oxlintrc*", harmless = harmless},
        unpack(checkers)
    }
end
function ____exports.biome()
    local sections = "assist css files formatter graphql grit html javascript json linter markdown organizeImports yaml"
    local harmless = "$schema extends=// root tailwind vcs overrides.ignore overrides.include overrides.includes\n    " .. alsoBelow("overrides", sections)
    return __TS__ArrayMap(
        {"**/biome.json*", "**/.biome.json*"},
        function(____, file) return {file = file, harmless = harmless} end
    )
end
function ____exports.deno()
    local harmless = "$schema bench catalog catalogs compile compilerOptions coverage deploy description exclude exports fmt\n    importMap imports jsrDepsInNodeModules license links lint.exclude lint.files lint.include lint.report lint.rules\n    lock minimumDependencyAge name nodeModulesDir patch permissions preferPackageJson publish scopes tasks test\n    unstable vendor version workspace"
    return {{file = "**/deno.json*", harmless = harmless}}
end
--- A server's plugins may be named in a tsconfig, and in any file that its `extends` or `references` lead to.
function ____exports.tsconfigs(more)
    if more == nil then
        more = ""
    end
    local harmless = "$schema buildOptions compileOnSave compilerOptions display exclude files include ts-node\n    typeAcquisition watchOptions " .. more
    return __TS__ArrayMap(
        {"**/tsconfig*.json", "**/jsconfig*.json"},
        function(____, file) return {file = file, harmless = harmless} end
    )
end
____exports.vue = function()
    local ____array_3 = __TS__SparseArrayNew(unpack(____exports.tsconfigs()))
    __TS__SparseArrayPush(____array_3, {file = "**/*.vue", has = "@plugins"}, "node_modules/typescript")
    return {__TS__SparseArraySpread(____array_3)}
end
____exports.graphql = function()
    local ____array_4 = __TS__SparseArrayNew(unpack(COSMICONFIG))
    __TS__SparseArrayPush(
        ____array_4,
        "graphql.config.*",
        ".graphqlrc*",
        ".graphqlconfig*",
        inPackage("graphql")
    )
    return {__TS__SparseArraySpread(____array_4)}
end
--- A linter's configs, as cosmiconfig finds them. Those that are not data are never understood, so they count.
local function linterConfigs(name, harmless)
    local ____array_5 = __TS__SparseArrayNew(unpack(COSMICONFIG))
    __TS__SparseArrayPush(
        ____array_5,
        name .. ".config.*",
        (".config/" .. name) .. "rc*",
        {file = ("." .. name) .. "rc", harmless = harmless, format = "yaml"},
        {file = ("." .. name) .. "rc.*", harmless = harmless},
        inPackage(name, harmless)
    )
    return {__TS__SparseArraySpread(____array_5)}
end
function ____exports.stylelint()
    local options = "allowEmptyInput configurationComment defaultSeverity ignoreDisables ignoreFiles languageOptions quiet\n    reportDescriptionlessDisables reportInvalidScopeDisables reportNeedlessDisables reportUnscopedDisables rules"
    return linterConfigs(
        "stylelint",
        "$schema overrides.files overrides.name " .. alsoBelow("overrides", options)
    )
end
function ____exports.solhint()
    local harmless = "$schema excludedFiles extends=solhint:recommended|solhint:all rules"
    local ____array_6 = __TS__SparseArrayNew(unpack(linterConfigs("solhint", harmless)))
    __TS__SparseArrayPush(____array_6, {file = ".solhint.json", harmless = harmless})
    return {__TS__SparseArraySpread(____array_6)}
end
--- Has typescript-language-server use the TypeScript that was installed with it, or else the user's `tsc`.
function ____exports.ownTypeScript(program)
    local ____tools_7 = tools
    local nodePackage = ____tools_7.nodePackage
    local ownTool = ____tools_7.findOwn
    local folder = nodePackage("typescript", program) or nodePackage(
        "typescript",
        ownTool("tsc")
    )
    local path = tostring(folder) .. "/lib/tsserver.js"
    return folder ~= nil and vim.uv.fs_stat(path) and ({init_options = {tsserver = {path = path}}}) or nil
end
--- Config for a server that does not start unless it is told where TypeScript is: in the project, or else beside it.
function ____exports.withTypeScript(program)
    local function tell(_, config)
        local ____config_init_options_8 = config.init_options
        local typescript = ____config_init_options_8.typescript
        local ____tools_9 = tools
        local findTool = ____tools_9.find
        local nodePackage = ____tools_9.nodePackage
        local folder = nodePackage("typescript", config.root_dir) or nodePackage(
            "typescript",
            findTool(program)
        )
        if folder ~= nil then
            if typescript.tsdk == nil then
                typescript.tsdk = folder .. "/lib"
            end
        end
    end
    return {init_options = {typescript = {}}, before_init = tell}
end
return ____exports
