-- Generated from modules/langs/bash.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local isInstalled = ____api.isInstalled
local plan = ____api.plan
local tools = ____api.tools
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
    local ____plan_result_allModules_3 = plan().allModules
    local lint = ____plan_result_allModules_3.lint
    local choices = tools.choicesFor(
        "linters",
        "sh",
        (config.root_dir or vim.fn.getcwd()) .. "/a.sh"
    )
    if lint and lint.enabled and not __TS__ArraySome(
        choices,
        function(____, ____bindingPattern0)
            local runs
            runs = ____bindingPattern0.runs
            return runs
        end
    ) then
        return
    end
    local settings = config.settings
    local ____settings_6, ____bashIde_7 = settings, "bashIde"
    if ____settings_6[____bashIde_7] == nil then
        ____settings_6[____bashIde_7] = {}
    end
    local ____settings_bashIde_9, ____shellcheckPath_10 = settings.bashIde, "shellcheckPath"
    if ____settings_bashIde_9[____shellcheckPath_10] == nil then
        ____settings_bashIde_9[____shellcheckPath_10] = ""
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
    tools = {shfmt = {reads = {".editorconfig"}, evidence = "cmd/shfmt/main.go: it takes style options, and starts no program."}, shellcheck = {asked_by = {".shellcheckrc", "shellcheckrc"}, reads = {".shellcheckrc", "shellcheckrc"}, evidence = "shellcheck.hs finds these files, and no module of it imports System.Process."}},
    exports = {essentials = {["bash-language-server"] = {settings = {}, before_init = leaveLinting}}},
    tasks = {run = {"bash"}}
})
return ____exports
