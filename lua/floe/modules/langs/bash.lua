-- Generated from modules/langs/bash.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local isInstalled = ____api.isInstalled
local plan = ____api.plan
--- The server runs shellcheck too, and each finding would show twice.
local function leaveLinting(_, config)
    local ____temp_2 = not isInstalled("nvim-lint")
    if not ____temp_2 then
        local ____opt_0 = plan().linters.sh
        ____temp_2 = not (____opt_0 and __TS__ArraySome(
            plan().linters.sh,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name == "shellcheck"
            end
        ))
    end
    if ____temp_2 then
        return
    end
    local settings = config.settings
    local ____settings_3, ____bashIde_4 = settings, "bashIde"
    if ____settings_3[____bashIde_4] == nil then
        ____settings_3[____bashIde_4] = {}
    end
    local ____settings_bashIde_6, ____shellcheckPath_7 = settings.bashIde, "shellcheckPath"
    if ____settings_bashIde_6[____shellcheckPath_7] == nil then
        ____settings_bashIde_6[____shellcheckPath_7] = ""
    end
end
____exports.default = defineLanguage({
    description = "Bash and POSIX shell",
    filetypes = {"sh", "bash"},
    parsers = {"bash"},
    lsp = {["bash-language-server"] = {
        server = "bashls",
        cmd = {"bash-language-server", "start"},
        formatter = "shfmt",
        reads = {".editorconfig", ".shellcheckrc", "shellcheckrc"},
        evidence = "out/shellcheck, out/shfmt, out/util/sh.js: it starts those two and man, as the editor's settings name them."
    }},
    linters = {"shellcheck"},
    tools = {shfmt = {reads = {".editorconfig"}, evidence = "cmd/shfmt/main.go: it takes style options, and starts no program."}, shellcheck = {reads = {".shellcheckrc", "shellcheckrc"}, evidence = "shellcheck.hs finds these files, and no module of it imports System.Process."}},
    exports = {essentials = {["bash-language-server"] = {settings = {}, before_init = leaveLinting}}},
    tasks = {run = {"bash"}}
})
return ____exports
