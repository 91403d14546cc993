-- Generated from src/language/prerequisites.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local use = ____api.use
local paths = require("floe.core.paths")
local ____table = require("floe.util.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local isTable = ____table.isTable
local ____text = require("floe.util.text")
local capture = ____text.capture
local matches = ____text.matches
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
    local ok, parsed = pcall(function() return use("mason-core.installer.compiler").parse(spec, {}):get_or_nil() end)
    local ____ok_2
    if ok then
        ____ok_2 = parsed and parsed.source
    else
        ____ok_2 = nil
    end
    local source = ____ok_2 or ({})
    if not paths.isWindows then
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
    local ____array_3 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        entries(spec.bin),
        function(____, ____bindingPattern0)
            local target
            target = ____bindingPattern0[2]
            return target
        end
    )))
    __TS__SparseArrayPush(
        ____array_3,
        isTable(source.asset) and source.asset.bin
    )
    local launchers = {__TS__SparseArraySpread(____array_3)}
    for ____, launcher in ipairs(launchers) do
        local ____temp_4
        if type(launcher) == "string" then
            ____temp_4 = BY_LAUNCHER[capture(launcher, "^([%w-]+):") or ""]
        else
            ____temp_4 = nil
        end
        local choice = ____temp_4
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
end
--- Raises if one of these registries is a download, and nothing here can make one.
function ____exports.checkDownloader(registries)
    if paths.isWindows or ____exports.hasAny(DOWNLOADER) or not __TS__ArraySome(
        registries,
        function(____, id) return vim.startswith(id, "github:") end
    ) then
        return
    end
    error("mason needs curl or wget on PATH", 0)
end
return ____exports
