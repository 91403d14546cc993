-- Generated from src/language/parsers/compile.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local read = ____fs.read
local write = ____fs.write
local paths = require("floe.base.paths")
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____process = require("floe.base.process")
local reason = ____process.reason
local run = ____process.run
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____gate = require("floe.trust.gate")
local isProjects = ____gate.isProjects
local ____find = require("floe.language.tools.find")
local ownTool = ____find.ownTool
local ____mason = require("floe.language.tools.mason")
local installPackage = ____mason.installPackage
local ____prerequisites = require("floe.language.tools.prerequisites")
local COMPILERS = ____prerequisites.COMPILERS
local GENERATOR = "0.26.1"
local TIMEOUT = 900000
local function words(text)
    return vim.split(text or "", "%s+", {trimempty = true})
end
--- Visual Studio leaves its compiler off PATH.
local function visualStudio()
    local finder = tostring(vim.env["ProgramFiles(x86)"]) .. "/Microsoft Visual Studio/Installer/vswhere.exe"
    local found = run({
        finder,
        "-latest",
        "-products",
        "*",
        "-find",
        "VC/Auxiliary/Build/vcvarsall.bat"
    })
    local ____found_ok_0
    if found.ok then
        ____found_ok_0 = capture(found.stdout, "^[^\r\n]+")
    else
        ____found_ok_0 = nil
    end
    local setup = ____found_ok_0
    local ____temp_1
    if setup == nil then
        ____temp_1 = nil
    else
        ____temp_1 = {command = {"cl"}, setup = setup}
    end
    return ____temp_1
end
--- `$CC` may have arguments, as in "zig cc". No project's copy counts, since a parser is for all projects.
function ____exports.findCompiler()
    local given = vim.env.CC
    local ____temp_2 = given ~= nil and exists(given) and ({given}) or words(given)
    local named = ____temp_2[1]
    local rest = __TS__ArraySlice(____temp_2, 1)
    if named ~= nil then
        return {command = {
            ownTool(named) or named,
            unpack(rest)
        }}
    end
    for ____, name in ipairs(COMPILERS) do
        local path = ownTool(name)
        if path ~= nil then
            return {command = {path}}
        end
    end
    local ____platform_windows_3
    if platform.windows then
        ____platform_windows_3 = visualStudio()
    else
        ____platform_windows_3 = nil
    end
    return ____platform_windows_3
end
local function runIn(folder, command)
    local folders = vim.split(vim.env.PATH or "", platform.separator, {plain = true})
    local PATH = table.concat(
        __TS__ArrayFilter(
            folders,
            function(____, each) return not isProjects(each .. "/x") end
        ),
        platform.separator or ","
    )
    return run(command, {cwd = folder, env = {PATH = PATH, LC_ALL = "C", TREE_SITTER_JS_RUNTIME = "native"}, stdin = "", timeout = TIMEOUT})
end
local function raiseOnFailure(outcome)
    local text = (string.gsub(
        reason(outcome),
        "%[[%d;]*m",
        ""
    ))
    if not outcome.ok then
        error(
            __TS__ArrayFind(
                vim.split(text, "\r?\n"),
                function(____, line) return matches(line, "[Ee]rror") end
            ) or text,
            0
        )
    end
end
local function unfit(program)
    if program == nil then
        return "there is none"
    end
    local outcome = run({program, "--version"}, {stdin = "", timeout = 10000})
    local ____outcome_ok_4
    if outcome.ok then
        ____outcome_ok_4 = capture(outcome.stdout, "%d+%.%d+%.%d+")
    else
        ____outcome_ok_4 = nil
    end
    local version = ____outcome_ok_4
    if version == nil then
        return (program .. " does not run: ") .. reason(outcome)
    end
    return vim.version.lt(version, GENERATOR) and (program .. " is ") .. version or nil
end
local function findGenerator()
    local function masons()
        return ownTool(
            "tree-sitter",
            {paths.masonRoot() .. "/bin"}
        )
    end
    local own = ownTool("tree-sitter")
    local cause = unfit(own)
    if cause == nil then
        return own
    end
    local there, refusal = unpack(
        masons() == nil and ({pcall(installPackage, "tree-sitter-cli")}) or ({true, nil}),
        1,
        2
    )
    local ____there_5
    if there then
        ____there_5 = unfit(masons())
    else
        ____there_5 = "mason: " .. tostring(refusal)
    end
    local other = ____there_5
    if other == nil then
        return masons()
    end
    error(
        ((("it must be generated by tree-sitter " .. GENERATOR) .. " or later (") .. table.concat(
            vim.list.unique({cause, other}),
            "; "
        )) .. ")",
        0
    )
end
--- Makes parser.c if that is asked for, or if there is none that this Neovim can load.
function ____exports.generate(folder, recipe)
    local ____vim_treesitter_6 = vim.treesitter
    local newest = ____vim_treesitter_6.language_version
    local oldest = ____vim_treesitter_6.minimum_language_version
    local text = (read(folder .. "/src/parser.c"))
    local version = tonumber(capture(text or "", "#define LANGUAGE_VERSION (%d+)")) or newest
    if not recipe.generate and text ~= nil and version <= newest and version >= oldest then
        return
    end
    local json = recipe.generate_from_json ~= false and exists(folder .. "/src/grammar.json") and ({"src/grammar.json"}) or ({})
    raiseOnFailure(runIn(
        folder,
        {
            findGenerator(),
            "generate",
            "--abi",
            tostring(newest),
            unpack(json)
        }
    ))
end
--- Compiles the grammar in `folder` to `target`. Raises with the compiler's first error.
function ____exports.compile(____bindingPattern0, folder, target)
    local setup
    local command
    command = ____bindingPattern0.command
    setup = ____bindingPattern0.setup
    local scanner = __TS__ArraySlice(
        __TS__ArrayFilter(
            {"src/scanner.c", "src/scanner.cc"},
            function(____, file) return exists((folder .. "/") .. file) end
        ),
        0,
        1
    )
    local sources, own = {
        "src/parser.c",
        unpack(scanner)
    }, words(vim.env.CFLAGS)
    local program = string.lower(vim.fs.basename(command[#command]))
    if not matches(("-" .. program) .. ".", "%-cl%.") then
        local language = scanner[1] == "src/scanner.cc" and ({"-lstdc++"}) or ({"-std=gnu11"})
        local ____array_7 = __TS__SparseArrayNew(
            "-shared",
            unpack(platform.windows and ({}) or ({"-fPIC"}))
        )
        __TS__SparseArrayPush(
            ____array_7,
            "-O2",
            "-Isrc",
            unpack(own)
        )
        local flags = {__TS__SparseArraySpread(____array_7)}
        local ____raiseOnFailure_11 = raiseOnFailure
        local ____runIn_10 = runIn
        local ____folder_9 = folder
        local ____array_8 = __TS__SparseArrayNew(unpack(command))
        __TS__SparseArrayPush(
            ____array_8,
            unpack(flags)
        )
        __TS__SparseArrayPush(
            ____array_8,
            unpack(sources)
        )
        __TS__SparseArrayPush(
            ____array_8,
            unpack(language)
        )
        __TS__SparseArrayPush(____array_8, "-o", target)
        return ____raiseOnFailure_11(____runIn_10(
            ____folder_9,
            {__TS__SparseArraySpread(____array_8)}
        ))
    end
    local ____array_12 = __TS__SparseArrayNew(unpack(command))
    __TS__SparseArrayPush(
        ____array_12,
        "/nologo",
        "/LD",
        "/O2",
        "/utf-8",
        "/std:c11",
        "/Isrc",
        unpack(own)
    )
    __TS__SparseArrayPush(
        ____array_12,
        unpack(sources)
    )
    __TS__SparseArrayPush(____array_12, "/Fe" .. target)
    local line = {__TS__SparseArraySpread(____array_12)}
    if setup == nil then
        return raiseOnFailure(runIn(folder, line))
    end
    local machine = matches(platform.name, "arm64") and "arm64" or "x64"
    local quoted = __TS__ArrayMap(
        line,
        function(____, word) return matches(word, " ") and ("\"" .. word) .. "\"" or word end
    )
    write(
        folder .. "/floe-build.bat",
        ((((("@call \"" .. setup) .. "\" ") .. machine) .. " >nul\r\n@") .. table.concat(quoted, " ")) .. "\r\n",
        false
    )
    local ____raiseOnFailure_16 = raiseOnFailure
    local ____runIn_15 = runIn
    local ____folder_14 = folder
    local ____array_13 = __TS__SparseArrayNew(unpack(platform.shell))
    __TS__SparseArrayPush(____array_13, ".\\floe-build.bat")
    ____raiseOnFailure_16(____runIn_15(
        ____folder_14,
        {__TS__SparseArraySpread(____array_13)}
    ))
end
return ____exports
