-- Generated from src/command/verbs/report.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local paths = require("floe.base.paths")
local ____platform = require("floe.base.platform")
local neovimVersion = ____platform.neovimVersion
local platform = ____platform.platform
local ____problems = require("floe.base.problems")
local describe = ____problems.describe
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local mirror = ____state.mirror
local state = ____state.state
local ____problems = require("floe.check.problems")
local findings = ____problems.findings
local ____doctor = require("floe.inspect.doctor")
local checkup = ____doctor.checkup
local ____redact = require("floe.inspect.redact")
local redactor = ____redact.redactor
local ____git = require("floe.install.git")
local git = ____git.git
local ____package = require("floe.lifecycle.package")
local versionOf = ____package.versionOf
local ____registry = require("floe.manager.registry")
local running = ____registry.running
local ____shipped = require("floe.model.shipped")
local builtinNames = ____shipped.builtinNames
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
--- The shipped modules that are not as they are by default, in the words of `try --fresh`.
local function switches()
    local words = {}
    for name in pairs(builtinNames) do
        do
            local planned = state.plan.allModules[name]
            local ____TS__StringIncludes_result_2 = __TS__StringIncludes(name, ".")
            if ____TS__StringIncludes_result_2 then
                local ____opt_0 = state.plan.allModules[(string.gsub(name, "%..*", ""))]
                ____TS__StringIncludes_result_2 = (____opt_0 and ____opt_0.enabled) ~= true
            end
            if ____TS__StringIncludes_result_2 then
                goto __continue3
            end
            if not (planned and planned.builtin) then
                words[#words + 1] = "-" .. name
            else
                local ____temp_7 = planned.enabled == (planned.module.optional == true)
                if ____temp_7 then
                    local ____opt_5 = planned.module.hosts
                    ____temp_7 = (____opt_5 and __TS__ArrayIncludes(planned.module.hosts, "nvim")) ~= false
                end
                if ____temp_7 then
                    words[#words + 1] = (planned.enabled and "+" or "-") .. name
                end
            end
        end
        ::__continue3::
    end
    table.sort(words)
    return words
end
____exports.default = defineVerb({
    summary = "Print what a bug report needs, with nothing private in it",
    run = function(call)
        local redact = redactor()
        local gitVersion = (string.match(
            git(paths.root, "--version").stdout,
            "%d[%d.]*%d"
        )) or "missing"
        local network = isOffline() and "offline" or (mirror() == nil and "direct" or "through a mirror")
        local shipped = __TS__ArrayMap(
            __TS__ArrayFilter(
                state.plan.modules,
                function(____, ____bindingPattern0)
                    local builtin
                    builtin = ____bindingPattern0.builtin
                    return builtin
                end
            ),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        )
        local problems = __TS__ArrayMap(
            findings(),
            function(____, row)
                local message = (row.note and "note: " or "") .. redact(row.message)
                local ____describe_10 = describe
                local ____TS__ObjectAssign_result_9 = __TS__ObjectAssign({}, row, {message = message})
                local ____temp_8
                if row.file == nil then
                    ____temp_8 = nil
                else
                    ____temp_8 = redact(row.file)
                end
                return ____describe_10(____TS__ObjectAssign_result_9, ____temp_8)
            end
        )
        local warnings = __TS__ArrayMap(
            __TS__ArrayFilter(
                checkup(),
                function(____, ____bindingPattern0)
                    local level
                    local section
                    section = ____bindingPattern0.section
                    level = ____bindingPattern0.level
                    return section ~= "Floe" and (level == "warn" or level == "error")
                end
            ),
            function(____, ____bindingPattern0)
                local message
                local section
                section = ____bindingPattern0.section
                message = ____bindingPattern0.message
                return redact((section .. ": ") .. message)
            end
        )
        local ____array_11 = __TS__SparseArrayNew(
            "floe try --fresh",
            unpack(switches())
        )
        __TS__SparseArrayPush(
            ____array_11,
            unpack(Ice.manager == "pack" and ({"--manager pack"}) or ({}))
        )
        local command = {__TS__SparseArraySpread(____array_11)}
        local function section(title, lines)
            call.print(title)
            for ____, line in ipairs(#lines == 0 and ({"none"}) or lines) do
                call.print("  " .. line)
            end
        end
        local ____section_16 = section
        local ____versionOf_result_14 = versionOf(paths.root)
        local ____temp_15 = (((("Neovim " .. neovimVersion()) .. ", git ") .. gitVersion) .. ", ") .. platform.name
        local ____opt_12 = running.manager
        ____section_16("Versions", {____versionOf_result_14, ____temp_15, (("manager: " .. (____opt_12 and ____opt_12.name or "none")) .. "; downloads: ") .. network})
        section(
            "Modules",
            {
                table.concat(shipped, " "),
                "of your own: " .. tostring(#state.plan.modules - #shipped)
            }
        )
        section("Problems", problems)
        section("Doctor's warnings", warnings)
        section(
            "A clean reproduction, with these modules and none of your files",
            {table.concat(command, " ")}
        )
    end
})
return ____exports
