-- Generated from src/language/tools/prerequisites.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____patch = require("floe.base.patch")
local relyOn = ____patch.relyOn
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____process = require("floe.base.process")
local run = ____process.run
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local isTable = ____table.isTable
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____registry = require("floe.manager.registry")
local use = ____registry.use
local ____gate = require("floe.trust.gate")
local neutralFolder = ____gate.neutralFolder
____exports.COMPILERS = {"cc", "gcc", "clang", "cl"}
local DOWNLOADER = {"curl", "wget"}
local PYTHON = {"python3", "python"}
local BY_ECOSYSTEM = {
    cargo = {{"cargo"}, ____exports.COMPILERS},
    composer = {{"composer"}},
    gem = {{"gem"}},
    golang = {{"go"}},
    luarocks = {{"luarocks"}},
    npm = {{"npm"}, {"node"}},
    nuget = {{"dotnet"}},
    opam = {{"opam"}},
    pypi = {PYTHON}
}
local BY_ARCHIVE = {
    {"%.zip$", "unzip"},
    {"%.vsix$", "unzip"},
    {"%.tar%.?%w*$", "tar"},
    {"%.gz$", "gzip"},
    {"%.bz2$", "bzip2"},
    {"%.xz$", "xz"},
    {"%.zst$", "zstd"}
}
local BY_LAUNCHER = {
    dotnet = {"dotnet"},
    ["java-jar"] = {"java"},
    node = {"node"},
    php = {"php"},
    python = PYTHON,
    ruby = {"ruby"}
}
local function choicesFor(spec)
    local choices = {unpack(BY_ECOSYSTEM[capture(spec.source.id, "^pkg:(%w+)") or ""] or ({}))}
    local parsed = relyOn(
        "mason: parse",
        function() return use("mason-core.installer.compiler").parse(spec, {}):get_or_nil() end
    )
    local source = parsed and parsed.source or ({})
    if not platform.windows then
        if source.build then
            choices[#choices + 1] = {"bash"}
        end
        for ____, ____value in ipairs(source.downloads or ({})) do
            local file = ____value.out_file
            choices[#choices + 1] = DOWNLOADER
            for ____, ____value in ipairs(BY_ARCHIVE) do
                local pattern = ____value[1]
                local program = ____value[2]
                if matches(file, pattern) then
                    choices[#choices + 1] = {program}
                end
            end
        end
    end
    local ____array_2 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        entries(spec.bin),
        function(____, ____bindingPattern0)
            local target
            target = ____bindingPattern0[2]
            return target
        end
    )))
    __TS__SparseArrayPush(
        ____array_2,
        isTable(source.asset) and source.asset.bin
    )
    local launchers = {__TS__SparseArraySpread(____array_2)}
    for ____, launcher in ipairs(launchers) do
        local ____temp_3
        if type(launcher) == "string" then
            ____temp_3 = BY_LAUNCHER[capture(launcher, "^([%w-]+):") or ""]
        else
            ____temp_3 = nil
        end
        local choice = ____temp_3
        if choice then
            choices[#choices + 1] = choice
        end
    end
    return choices
end
function ____exports.hasAny(choice)
    return __TS__ArraySome(
        choice,
        function(____, program) return vim.fn.executable(program) == 1 end
    )
end
--- Raises, naming every program that the package needs and this machine lacks.
function ____exports.checkPrerequisites(spec)
    local missing = {}
    for ____, choice in ipairs(choicesFor(spec)) do
        if not ____exports.hasAny(choice) then
            addOnce(
                missing,
                choice == ____exports.COMPILERS and "a C compiler" or table.concat(choice, " or ")
            )
        end
    end
    if #missing > 0 then
        error(
            ((spec.name .. " needs ") .. table.concat(missing, " and ")) .. " on PATH",
            0
        )
    end
    if not vim.startswith(spec.source.id, "pkg:pypi") then
        return
    end
    local function makesEnvironments(python)
        return run(
            {python, "-I", "-c", "import venv, ensurepip"},
            {cwd = neutralFolder()}
        ).ok
    end
    if not __TS__ArraySome(
        PYTHON,
        function(____, python) return makesEnvironments(python) end
    ) then
        error(spec.name .. " needs Python's venv module; on Debian and Ubuntu, install python3-venv", 0)
    end
end
--- Raises if one of these registries is a download, and nothing here can make one.
function ____exports.checkDownloader(registries)
    if platform.windows or ____exports.hasAny(DOWNLOADER) or not __TS__ArraySome(
        registries,
        function(____, id) return vim.startswith(id, "github:") end
    ) then
        return
    end
    error("mason needs curl or wget on PATH", 0)
end
return ____exports
