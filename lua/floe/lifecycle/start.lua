-- Generated from src/lifecycle/start.ts. Do not edit.
local ____exports = {}
local ____index = require("floe.apply")
local apply = ____index.apply
local ____index = require("floe.apply.keys")
local absentKeys = ____index.absentKeys
local ____records = require("floe.apply.keys.records")
local rememberStockKeys = ____records.rememberStockKeys
local ____deferred = require("floe.base.deferred")
local begin = ____deferred.begin
local later = ____deferred.later
local ____events = require("floe.base.events")
local emit = ____events.emit
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local makeDirectory = ____fs.makeDirectory
local ____lua_tuning = require("floe.base.lua_tuning")
local recycle = ____lua_tuning.recycle
local ____notice = require("floe.base.notice")
local takeNotifications = ____notice.takeNotifications
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local report = ____problems.report
local ____profile = require("floe.base.profile")
local timed = ____profile.timed
local ____runtimepath = require("floe.base.runtimepath")
local addFloe = ____runtimepath.addFloe
local ____state = require("floe.base.state")
local state = ____state.state
local ____custom = require("floe.config.custom")
local afterCustom = ____custom.afterCustom
local runCustom = ____custom.runCustom
local ____declare = require("floe.config.declare")
local declareBuiltins = ____declare.declareBuiltins
local ____run_file = require("floe.config.run_file")
local around = ____run_file.around
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____ice = require("floe.core.ice")
local createIce = ____ice.createIce
local ____options = require("floe.core.options")
local setOptions = ____options.setOptions
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local ____system = require("floe.manager.system")
local hidePacker = ____system.hidePacker
local ____index = require("floe.resolve")
local resolve = ____index.resolve
local function phase(name, body)
    timed(
        "phase",
        name,
        function() return attempt(name, body) end
    )
end
--- `createCommands` comes from the floor above, which has the verbs.
function ____exports.start(createCommands)
    if vim.g.floe_ready ~= nil then
        return
    end
    vim.g.floe_ready = false
    local trial = vim.env.FLOE_BISECT
    if trial ~= nil then
        afterCustom(function() return require("floe.inspect.bisect").switchOff(trial) end)
    end
    around.file = function(text, run) return require("floe.foreign").runFile(text, run) end
    around.files = function() return ran.code and require("floe.foreign").settle() end
    phase(
        "core",
        function()
            _G.Ice = createIce()
            pcall(function() return makeDirectory(paths.data, "0700") end)
            attempt("packages", hidePacker)
            addFloe()
            setOptions()
            takeNotifications()
            if vim.uv.cwd() == nil then
                require("floe.core.lost_folder").startWithout()
            end
            rememberStockKeys()
        end
    )
    phase(
        "declare",
        function()
            declareBuiltins()
            return recycle()
        end
    )
    phase("custom", runCustom)
    phase(
        "resolve",
        function()
            state.plan = resolve(
                Ice,
                state.plugins,
                vim.v.vim_did_enter == 0 and #vim.api.nvim_list_uis() > 0
            )
            for ____, problem in ipairs(state.plan.problems) do
                report(problem)
            end
        end
    )
    later(
        "check",
        function()
            local ____ran_code_5 = ran.code
            if ____ran_code_5 then
                local ____require_result_checkConfig_4 = require("floe.check").checkConfig
                local ____Ice_2 = Ice
                local ____state_plan_3 = state.plan
                local ____opt_0 = find("lspconfig")
                ____ran_code_5 = ____require_result_checkConfig_4(____Ice_2, ____state_plan_3, ____opt_0 and ____opt_0.dir)
            end
            return ____ran_code_5
        end
    )
    phase(
        "apply",
        function()
            createCommands()
            absentKeys.explain = function() return require("floe.inspect.absent_key").afterLeader() end
            apply(state.plan)
        end
    )
    if ran.code then
        later(
            "events of other distributions",
            function() return require("floe.foreign").announce() end
        )
    end
    local function followImports()
        return #ran.awaited + #ran.packaged > 0 and later(
            "imports",
            function() return require("floe.lifecycle.imports").followImports() end
        )
    end
    listen(nil, "User", followImports, {pattern = "FloeInstalled"})
    begin(function()
        require("floe.ui.problem_notice").announceProblems()
        vim.g.floe_ready = true
        emit("FloeReady")
    end)
end
return ____exports
