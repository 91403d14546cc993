-- Generated from src/language/choice.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local read = ____fs.read
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local sortedKeys = ____table.sortedKeys
local toList = ____table.toList
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____languages = require("floe.resolve.languages")
local plannedTool = ____languages.plannedTool
local ____project = require("floe.trust.project")
local configFolders = ____project.configFolders
local home = ____project.home
local ____find = require("floe.language.tools.find")
local findTool = ____find.findTool
--- In bytes.
local LARGEST = 1024 * 1024
local function named(folder, glob)
    if not matches(glob, "%*") then
        return exists((folder .. "/") .. glob) and ({glob}) or ({})
    end
    local pattern = ("^" .. (string.gsub(
        vim.pesc(glob),
        "%%%*",
        ".*"
    ))) .. "$"
    return __TS__ArrayFilter(
        list(folder),
        function(____, name) return matches(name, pattern) end
    )
end
local function signIn(folder, given)
    local ____temp_0 = type(given) == "string" and ({file = given}) or given
    local file = ____temp_0.file
    local has = ____temp_0.has
    local unless = ____temp_0.unless
    local found = __TS__ArrayFind(
        named(folder, file),
        function(____, name)
            local ____temp_1
            if has == nil then
                ____temp_1 = nil
            else
                ____temp_1 = (read((folder .. "/") .. name, LARGEST)) or ""
            end
            local text = ____temp_1
            return text == nil or __TS__ArraySome(
                toList(has),
                function(____, pattern) return matches(text, pattern) end
            )
        end
    )
    local ____temp_2
    if found == nil or unless ~= nil and #named(folder, unless) > 0 then
        ____temp_2 = nil
    else
        ____temp_2 = (folder .. "/") .. found
    end
    return ____temp_2
end
local function requestFor(____bindingPattern0, file)
    local replaces
    local given
    given = ____bindingPattern0.asked_by
    if given == nil then
        given = false
    end
    replaces = ____bindingPattern0.replaces
    local ____temp_3
    if type(given) == "function" then
        ____temp_3 = given(file)
    else
        ____temp_3 = given
    end
    local signs = ____temp_3
    if type(signs) == "boolean" then
        return signs and ({distance = -1, reason = "it is asked for here"}) or nil
    end
    local ____array_4 = __TS__SparseArrayNew(unpack(configFolders(file)))
    __TS__SparseArrayPush(
        ____array_4,
        unpack(replaces == nil and toList(home()) or ({}))
    )
    local folders = {__TS__SparseArraySpread(____array_4)}
    for step, folder in ipairs(folders) do
        for ____, sign in ipairs(signs) do
            local path = signIn(folder, sign)
            if path ~= nil then
                return {
                    distance = step,
                    path = path,
                    reason = vim.fn.strtrans(paths.short(path)) .. " asks for it"
                }
            end
        end
    end
    return nil
end
--- Of the one that a language names and those that can replace it, the one whose config is nearest.
local function nearest(usual, rivals, file)
    local best = {
        usual,
        requestFor(usual.rules, file)
    }
    for ____, rival in ipairs(rivals) do
        local request = requestFor(rival.rules, file)
        local ____request_8 = request
        if ____request_8 then
            local ____request_distance_7 = request.distance
            local ____opt_5 = best[2]
            ____request_8 = ____request_distance_7 < (____opt_5 and ____opt_5.distance or math.huge)
        end
        if ____request_8 then
            best = {rival, request}
        end
    end
    return best
end
local UNASKED = "the project has no config for it"
--- Whether the project of a file chooses one of the plan's servers, and why.
function ____exports.judgeChoice(server, file)
    local ____server_9 = server
    local key = ____server_9.key
    local entry = ____server_9.entry
    if not server.enabled then
        return {runs = false, reason = server.reason}
    end
    local usualKey = entry.replaces or key
    local family = __TS__ArrayFilter(
        state.plan.servers,
        function(____, each) return each.enabled and (each.entry.replaces or each.key) == usualKey end
    )
    local options = __TS__ArrayMap(
        family,
        function(____, each) return {key = each.key, rules = each.entry} end
    )
    local usual = __TS__ArrayFind(
        options,
        function(____, each) return each.key == usualKey end
    ) or ({key = usualKey, rules = {}})
    local winner, request = unpack(
        nearest(
            usual,
            __TS__ArrayFilter(
                options,
                function(____, each) return each ~= usual end
            ),
            file
        ),
        1,
        2
    )
    if winner.key ~= key then
        return {
            runs = false,
            reason = winner == usual and not request and UNASKED or (winner.key .. " runs here, as ") .. tostring(request and request.reason)
        }
    end
    if request then
        return {runs = true, reason = request.reason, asked = true}
    end
    return entry.only_if_asked and ({runs = false, reason = UNASKED}) or ({runs = true, reason = server.reason})
end
--- Whether the user has set this, also if to what it was.
local function isUsersWord(____bindingPattern0)
    local path
    path = ____bindingPattern0.path
    if not path then
        return true
    end
    if not ran.code then
        return false
    end
    local field = tostring(path[#path])
    if not vim.deep_equal(
        require("floe.check.defaults").valueAt(Ice, path),
        require("floe.check.defaults").shippedValue(path)
    ) then
        return true
    end
    return __TS__ArraySome(
        ran.sources,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return __TS__StringIncludes(text, field)
        end
    ) and #require("floe.check.locate").placesOf(path) > 0
end
--- The tools that can take the place of one, for a filetype.
function ____exports.rivalsOf(____bindingPattern0, filetype)
    local name
    name = ____bindingPattern0.name
    local ____state_plan_12 = state.plan
    local tools = ____state_plan_12.tools
    return __TS__ArrayFilter(
        sortedKeys(tools),
        function(____, each)
            local ____opt_13 = tools[each]
            local ____temp_18 = (____opt_13 and ____opt_13.replaces) == name
            if ____temp_18 then
                local ____opt_15 = tools[each].filetypes
                local ____temp_17 = ____opt_15 and __TS__ArrayIncludes(tools[each].filetypes, filetype)
                if ____temp_17 == nil then
                    ____temp_17 = true
                end
                ____temp_18 = ____temp_17
            end
            return ____temp_18
        end
    )
end
--- False for a tool that needs a config, where there is none.
function ____exports.mayRun(name, file)
    local rules = state.plan.tools[name] or ({})
    return not rules.only_if_asked or requestFor(rules, file) ~= nil
end
local function chooseOne(planned, filetype, file)
    local ____state_19 = state
    local plan = ____state_19.plan
    local function option(name)
        return {
            tool = plannedTool(plan, name),
            rules = plan.tools[name] or ({})
        }
    end
    local usual, rivals = __TS__ObjectAssign(
        {},
        option(planned.name),
        {tool = planned}
    ), __TS__ArrayMap(
        ____exports.rivalsOf(planned, filetype),
        function(____, name) return option(name) end
    )
    local winner, request = unpack(
        nearest(usual, rivals, file),
        1,
        2
    )
    local ____request_20
    if request then
        ____request_20 = nil
    else
        ____request_20 = __TS__ArrayFind(
            rivals,
            function(____, ____bindingPattern0)
                local tool
                local rules
                rules = ____bindingPattern0.rules
                tool = ____bindingPattern0.tool
                return rules.if_installed == true and findTool(tool.bin, file) ~= nil
            end
        )
    end
    local better = ____request_20
    local overruled = (winner ~= usual or better ~= nil) and isUsersWord(planned)
    if not overruled and better then
        return {tool = better.tool, runs = true, reason = "it is installed, and does more than " .. planned.name}
    end
    if not overruled and request then
        return {
            tool = winner.tool,
            runs = true,
            reason = request.reason,
            asked = true,
            by = request.path
        }
    end
    if not ____exports.mayRun(planned.name, file) then
        return {tool = planned, runs = false, reason = UNASKED}
    end
    return {tool = planned, runs = true, reason = (overruled or not planned.path) and "you have named it" or "it is the language's usual one"}
end
--- A linter would report again what its server does.
local function unlessServed(choice, file)
    local ____opt_21 = state.plan.tools[choice.tool.name]
    local key = ____opt_21 and ____opt_21.served_by
    local server = __TS__ArrayFind(
        state.plan.servers,
        function(____, each) return each.key == key end
    )
    local ____opt_23 = server and server.entry.cmd
    local program = ____opt_23 and ____opt_23[1]
    local ____temp_29 = not choice.runs or not server or program == nil
    if not ____temp_29 then
        local ____opt_27 = state.plan.allModules.lsp
        ____temp_29 = not (____opt_27 and ____opt_27.enabled)
    end
    if ____temp_29 then
        return choice
    end
    local served = ____exports.judgeChoice(server, file).runs and findTool(program, file) ~= nil
    return served and __TS__ObjectAssign(
        {},
        choice,
        {
            runs = false,
            reason = ("the server " .. tostring(key)) .. " reports the same"
        }
    ) or choice
end
--- Until the module `lint` is switched on, a linter runs only by a config of the project's own.
local function ifConfigured(choice)
    local configured = choice.by ~= nil and vim.fs.dirname(choice.by) ~= home()
    local ____temp_32 = not choice.runs or configured
    if not ____temp_32 then
        local ____opt_30 = state.plan.allModules.lint
        ____temp_32 = ____opt_30 and ____opt_30.asked
    end
    if ____temp_32 then
        return choice
    end
    return __TS__ObjectAssign({}, choice, {runs = false, reason = UNASKED .. "; `floe enable lint` runs it in every project"})
end
--- What was chosen for a file, and what was not.
function ____exports.choicesFor(kind, filetype, file)
    local chosen = __TS__ArrayMap(
        state.plan[kind][filetype] or ({}),
        function(____, tool) return chooseOne(tool, filetype, file) end
    )
    return kind == "linters" and __TS__ArrayMap(
        chosen,
        function(____, choice) return unlessServed(
            ifConfigured(choice),
            file
        ) end
    ) or chosen
end
--- The tools that run for a buffer.
function ____exports.toolsFor(kind, buffer)
    local ____exports_choicesFor_36 = ____exports.choicesFor
    local ____kind_35 = kind
    local ____opt_33 = vim.bo[buffer]
    local all = ____exports_choicesFor_36(
        ____kind_35,
        ____opt_33 and ____opt_33.filetype or "",
        vim.api.nvim_buf_get_name(buffer)
    )
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            all,
            function(____, ____bindingPattern0)
                local runs
                runs = ____bindingPattern0.runs
                return runs
            end
        ),
        function(____, ____bindingPattern0)
            local tool
            tool = ____bindingPattern0.tool
            return tool
        end
    )
end
--- Those that the language names for a filetype, and every one that could take their place.
function ____exports.candidates(kind, filetype)
    local usual = state.plan[kind][filetype] or ({})
    local ____array_37 = __TS__SparseArrayNew(unpack(usual))
    __TS__SparseArrayPush(
        ____array_37,
        unpack(__TS__ArrayMap(
            __TS__ArrayFlatMap(
                usual,
                function(____, tool) return ____exports.rivalsOf(tool, filetype) end
            ),
            function(____, name) return plannedTool(state.plan, name) end
        ))
    )
    return {__TS__SparseArraySpread(____array_37)}
end
return ____exports
