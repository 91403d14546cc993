-- Generated from modules/langs/typescript/web_code.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local json = ____api.json
local tables = ____api.tables
local texts = ____api.texts
local tools = ____api.tools
local PARSERS = " acorn angular babel babel-flow babel-ts css espree flow glimmer graphql html json json-stringify json5 jsonc less " .. "lwc markdown mdx meriyah scss typescript vue yaml "
--- Prettier loads a module for a config that is only a string, for each plugin, and for a parser that is not its own.
local function namesModule(value, top)
    if top == nil then
        top = true
    end
    if not tables().isTable(value) then
        return top
    end
    return __TS__ArraySome(
        tables().listOrNamed(value),
        function(____, ____bindingPattern0)
            local item
            local key
            key = ____bindingPattern0[1]
            item = ____bindingPattern0[2]
            return key == "plugins" or key == "pluginSearchDirs" or key == "parser" and not __TS__StringIncludes(
                PARSERS,
                (" " .. tostring(item)) .. " "
            ) or namesModule(item, false)
        end
    )
end
local function isPrettierCode(text, path)
    local ____texts_result_0 = texts()
    local matches = ____texts_result_0.matches
    local value, failure = json().parseJsonc(text, 16)
    local plainJson = not failure and not matches(text, "//") and not matches(text, "/%*[^.*/]")
    if plainJson then
        return value ~= nil and namesModule(value)
    end
    local content = string.gsub("\n" .. text, "\n%s*#[^\n]*", "")
    local mapping = vim.endswith(path, ".toml") or matches(content, "^%s*%a+:%s") or matches(content, "^%s*{")
    local suspect = __TS__ArraySome(
        {
            "plugin",
            "parser",
            "\\",
            "!!",
            "%z"
        },
        function(____, word) return matches(content, word) end
    )
    return suspect or not mapping and matches(content, "%S")
end
local function packageHasPrettierCode(text)
    local manifest, failure = json().parseJsonc(text, 64)
    local ____tables_result_isTable_result_1
    if tables().isTable(manifest) then
        ____tables_result_isTable_result_1 = manifest.prettier
    else
        ____tables_result_isTable_result_1 = nil
    end
    local config = ____tables_result_isTable_result_1
    return failure ~= nil or config ~= nil and namesModule(config)
end
--- `prefix` is "**" and a slash for a server, which formats any file of the project.
function ____exports.prettier(prefix, waits)
    if prefix == nil then
        prefix = ""
    end
    if waits == nil then
        waits = false
    end
    local rules = {
        {file = "prettier.config.*"},
        {file = ".prettierrc.*js"},
        {file = ".prettierrc.*ts"},
        {file = ".prettierrc*", has = isPrettierCode},
        {file = "package.json", has = packageHasPrettierCode},
        {file = "package.yaml", has = "prettier"}
    }
    return __TS__ArrayMap(
        rules,
        function(____, rule) return __TS__ObjectAssign({}, rule, {file = prefix .. rule.file, waits = waits}) end
    )
end
--- What cosmiconfig reads before the config of any tool that uses it.
____exports.COSMICONFIG = {".config/config.*js", ".config/config.*ts", {file = "package.json", has = "cosmiconfig"}}
--- The packages that a server would load from the project in place of its own.
____exports.PACKAGES = {"**/node_modules", ".pnp.*js"}
function ____exports.vue()
    local has = {"vueCompilerOptions", "extends", "references"}
    return {{file = "**/tsconfig*.json", has = has}, {file = "**/jsconfig*.json", has = has}, {file = "**/*.vue", has = "@plugins"}, "node_modules/typescript"}
end
--- Has typescript-language-server use the TypeScript that was installed with it, or else the user's `tsc`.
function ____exports.ownTypeScript(program)
    local ____tools_result_2 = tools()
    local nodePackage = ____tools_result_2.nodePackage
    local ownTool = ____tools_result_2.ownTool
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
        local ____config_init_options_3 = config.init_options
        local typescript = ____config_init_options_3.typescript
        local ____tools_result_4 = tools()
        local findTool = ____tools_result_4.findTool
        local nodePackage = ____tools_result_4.nodePackage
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
--- For a server, which reads the configs of the whole project.
function ____exports.anywhere(rule)
    return type(rule) == "string" and ({file = "**/" .. rule}) or __TS__ObjectAssign({}, rule, {file = "**/" .. rule.file})
end
return ____exports
