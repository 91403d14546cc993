-- Generated from src/language/parsers/failures.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____state = require("floe.base.state")
local mirror = ____state.mirror
local ____failures = require("floe.language.tools.failures")
local rememberFailures = ____failures.rememberFailures
local timeOf = ____failures.timeOf
local ____find = require("floe.language.tools.find")
local ownTool = ____find.ownTool
local ____compile = require("floe.language.parsers.compile")
local findCompiler = ____compile.findCompiler
local ____grammars = require("floe.language.parsers.grammars")
local grammars = ____grammars.grammars
local function inputsOf(language)
    local ____opt_0 = findCompiler()
    local programs = {
        ____opt_0 and ____opt_0.command[1] or "",
        ownTool("tree-sitter") or "",
        vim.v.progpath
    }
    local stamps = __TS__ArrayMap(
        programs,
        function(____, path) return {
            path,
            timeOf(path)
        } end
    )
    local settings = {
        vim.env.CC or "",
        vim.env.CFLAGS or "",
        mirror() or ""
    }
    return vim.fn.sha256(vim.inspect({
        grammars()[language] or ({}),
        stamps,
        settings
    }))
end
____exports.noteBuild, ____exports.knownFailure = unpack(
    rememberFailures("parser-failures.json", "parsers", "inputs", inputsOf),
    1,
    2
)
return ____exports
