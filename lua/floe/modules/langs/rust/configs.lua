-- Generated from modules/langs/rust/configs.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local texts = ____api.texts
--- The older file is TOML, or else only a toolchain's name.
local function hasMoreThanNames(text)
    local rest = string.gsub("\n" .. text, "\n%s*#[^\n]*", "\n")
    for ____, key in ipairs({"channel", "components", "targets", "profile"}) do
        rest = string.gsub(rest, ("\n *" .. key) .. " *=", "\n")
    end
    return texts.matches(rest, "[^%w%s_.,\"'%[%]-]")
end
____exports.TOOLCHAIN = {
    {file = "**/rust-toolchain.toml", within = "toolchain", harmless = "channel components targets profile", waits = true},
    {
        file = "**/rust-toolchain",
        has = function(text) return hasMoreThanNames(text) end,
        waits = true
    }
}
local PACKAGE = "authors autobenches autobins autoexamples autolib autotests categories default-run description\n  documentation edition exclude homepage include keywords license license-file metadata name publish readme repository\n  resolver rust-version version"
local TARGETS = __TS__ArrayMap(
    {
        "lib",
        "bin",
        "example",
        "test",
        "bench"
    },
    function(____, kind) return (string.gsub("name path doc doctest test bench harness required-features", "%S+", kind .. ".%0")) end
)
--- Any dependency or member may bring a build script or a macro.
local MANIFEST = (((string.gsub(PACKAGE, "%S+", "package.%0")) .. " badges features lints dependencies= dev-dependencies=\n  workspace.resolver ") .. table.concat(TARGETS, " ")) .. "\n  lib.crate-type=lib|rlib|cdylib|staticlib profile.*.codegen-units profile.*.debug profile.*.debug-assertions\n  profile.*.incremental profile.*.inherits profile.*.lto profile.*.opt-level profile.*.overflow-checks profile.*.panic\n  profile.*.strip"
local ____array_0 = __TS__SparseArrayNew(unpack(____exports.TOOLCHAIN))
__TS__SparseArrayPush(
    ____array_0,
    {file = "**/.cargo/config*", waits = true},
    {file = "**/*rust-analyzer.toml", waits = true},
    {file = "**/*rust-project.json", waits = true},
    "**/build.rs",
    {file = "**/Cargo.toml", harmless = MANIFEST}
)
____exports.SERVER = {__TS__SparseArraySpread(____array_0)}
function ____exports.safeMode()
    local settings = {cargo = {buildScripts = {enable = false}}, procMacro = {enable = false}, checkOnSave = false}
    local function answer(...)
        local usual = vim.lsp.handlers["workspace/configuration"]
        return __TS__ArrayMap(
            usual and usual(...) or ({}),
            function(____, given) return vim.tbl_deep_extend(
                "force",
                type(given) == "table" and given or ({}),
                settings
            ) end
        )
    end
    return {init_options = settings, settings = {["rust-analyzer"] = settings}, handlers = {["workspace/configuration"] = answer}}
end
return ____exports
