-- Generated from src/config/resume.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____limits = require("floe.base.limits")
local MOST_FAILURES = ____limits.MOST_FAILURES
local ____problems = require("floe.base.problems")
local report = ____problems.report
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local isTable = ____table.isTable
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local readText = ____text.readText
local ____sources = require("floe.config.sources")
local blamedName = ____sources.blamedName
local ran = ____sources.ran
local TOLD = ____sources.TOLD
local ____statements = require("floe.config.statements")
local failedAt = ____statements.failedAt
local mentions = ____statements.mentions
local outlineOf = ____statements.outlineOf
local targets = ____statements.targets
local ____stops = require("floe.config.stops")
local runOnce = ____stops.runOnce
function ____exports.begin(file, text)
    local readable, outline = pcall(function() return outlineOf(text or readText(file)) end)
    return {file = file, outline = readable and outline or nil, variables = {}, holders = {}}
end
--- Calls `visit` for each upvalue of each function that Lua or Neovim can still reach.
local function eachUpvalue(roots, visit)
    local seen = {}
    local queue = {}
    local function add(value)
        if not isTable(value) and type(value) ~= "function" or seen[value] ~= nil then
            return
        end
        seen[value] = true
        queue[#queue + 1] = value
    end
    add({
        roots,
        _G,
        debug.getregistry()
    })
    for ____, item in ipairs(queue) do
        add(debug.getmetatable(item))
        for key, value in pairs(type(item) == "function" and ({}) or item) do
            add(key)
            add(value)
        end
        for upvalue = 1, type(item) == "function" and (debug.getinfo(item, "u").nups or 0) or 0 do
            local ____, value = debug.getupvalue(item, upvalue)
            visit(item, upvalue, value)
            add(value)
        end
    end
end
--- Finds the functions that share a local which is assigned to, by putting a mark in it for a moment.
function ____exports.shareLocals(run, ____bindingPattern0, set)
    local locals
    locals = ____bindingPattern0.locals
    local marks = {}
    for place, ____temp_2 in ipairs(locals) do
        local name
        name = ____temp_2[1]
        local ____opt_0 = run.outline
        if ____opt_0 and ____opt_0.assigned[name] ~= nil then
            marks[{}] = place - 1
        end
    end
    if (next(marks)) == nil then
        return
    end
    for mark, index in pairs(marks) do
        set(index, mark)
    end
    pcall(
        eachUpvalue,
        {locals, run.variables},
        function(holder, upvalue, value)
            local ____isTable_result_3
            if isTable(value) then
                ____isTable_result_3 = marks[value]
            else
                ____isTable_result_3 = nil
            end
            local index = ____isTable_result_3
            if index ~= nil then
                local ____run_holders_4, ____index_5 = run.holders, index
                if ____run_holders_4[____index_5] == nil then
                    ____run_holders_4[____index_5] = {holder = holder, upvalue = upvalue}
                end
            end
        end
    )
    for ____, index in pairs(marks) do
        local ____set_9 = set
        local ____index_8 = index
        local ____opt_6 = locals[index + 1]
        ____set_9(____index_8, ____opt_6 and ____opt_6[2])
    end
end
local ____debug_10 = debug
local upvaluejoin = ____debug_10.upvaluejoin
--- The text from a statement on, as a chunk that has the file's locals.
local function compileRest(____bindingPattern0, ____bindingPattern1, ____bindingPattern2)
    local variables
    local file
    file = ____bindingPattern0.file
    variables = ____bindingPattern0.variables
    local text
    text = ____bindingPattern1.text
    local node
    node = ____bindingPattern2.node
    local shared, copied, values = {"_floe"}, {}, {}
    for ____, ____value in ipairs(entries(variables)) do
        local name = ____value[1]
        local variable = ____value[2]
        local ____temp_11 = variable.holder and upvaluejoin and shared or copied
        ____temp_11[#____temp_11 + 1] = name
        local ____values_13 = values
        local ____name_14 = name
        local ____variable_holder_12
        if variable.holder then
            ____variable_holder_12 = select(
                2,
                debug.getupvalue(variable.holder, variable.upvalue)
            )
        else
            ____variable_holder_12 = variable.value
        end
        ____values_13[____name_14] = ____variable_holder_12
    end
    local row, ____, byte = node:start()
    local copies = __TS__ArrayMap(
        copied,
        function(____, name) return ((("local " .. name) .. " = _floe.") .. name) .. ";" end
    )
    local head = (("local " .. table.concat(shared, ", ")) .. " = ...; return function(...) ") .. table.concat(copies, " ")
    local outer = loadstring(
        (((head .. string.rep("\n", row)) .. " do ") .. string.sub(text, byte + 1)) .. "\nend end",
        "@" .. file
    )
    local ____opt_result_17
    if outer ~= nil then
        ____opt_result_17 = outer(values)
    end
    local chunk = ____opt_result_17
    for upvalue = 1, chunk and (debug.getinfo(chunk, "u").nups or 0) or 0 do
        local variable = variables[(debug.getupvalue(chunk, upvalue)) or ""]
        if variable and variable.holder then
            if upvaluejoin ~= nil then
                upvaluejoin(chunk, upvalue, variable.holder, variable.upvalue)
            end
        end
    end
    return chunk and ({chunk = chunk, copied = copied})
end
--- Takes over the locals that these statements declare. Those of a block or a loop end with it.
local function keepLocals(run, ____bindingPattern0, names)
    local locals
    locals = ____bindingPattern0.locals
    for place, name in ipairs(names) do
        local active, value = unpack(locals[place] or ({}), 1, 2)
        run.variables[name] = active == name and (run.holders[place - 1] or ({value = value})) or ({value = nil})
    end
    run.holders = {}
end
--- Notes what a failed statement has left unset, and the other names that later statements give to that.
local function noteLost(lost, outline, index)
    vim.list_extend(
        lost,
        targets(outline, outline.statements[index + 1])
    )
    for ____, later in ipairs(#lost > 0 and __TS__ArraySlice(outline.statements, index + 1) or ({})) do
        if __TS__ArrayIncludes(
            lost,
            capture(later.code, "=%s*([%w_.]+)$") or ""
        ) then
            addOnce(
                lost,
                targets(outline, later)[1] or ""
            )
        end
    end
end
local function tell(file, problem, failed)
    local code, from, to = unpack(failed and ({failed.code, (failed.node:start()) + 1, (failed.node:end_()) + 1}) or ({"", 1, 0}), 1, 3)
    local ____ran_lost_22, ____file_23 = ran.lost, file
    if ____ran_lost_22[____file_23] == nil then
        ____ran_lost_22[____file_23] = {}
    end
    local lost = ran.lost[file]
    local ____opt_25 = ran.waiting
    if ____opt_25 and ____opt_25.excuses(
        __TS__ObjectAssign({file = file}, problem),
        from,
        to
    ) then
        return
    end
    local blamed = blamedName(problem.message)
    local follows = blamed == nil and __TS__ArraySome(
        lost,
        function(____, name) return mentions(code, name) end
    )
    if not follows and not vim.endswith(problem.message, TOLD) then
        report(__TS__ObjectAssign({file = file}, problem))
    end
end
--- Reports a failure, and runs the statements after it.
function ____exports.goOn(run, first, args)
    local ____run_27 = run
    local file = ____run_27.file
    local outline = ____run_27.outline
    local stop, from, copied = first, 0, {}
    for failures = 1, MOST_FAILURES do
        local index = outline and failedAt(outline, from, stop)
        local ____temp_32
        if index == nil then
            ____temp_32 = {}
        else
            local ____opt_28 = outline
            ____temp_32 = ____opt_28 and __TS__ArraySlice(outline and outline.statements, index, index + 2) or ({})
        end
        local failed, following = unpack(____temp_32, 1, 2)
        tell(file, stop.problem, failed)
        if not outline or index == nil or not failed then
            return {lost = true}
        end
        if not following then
            return {lost = failed.node:type() == "return_statement"}
        end
        noteLost(ran.lost[file], outline, index)
        local passed = __TS__ArrayFilter(
            __TS__ArraySlice(outline.statements, from, index + 1),
            function(____, ____bindingPattern0)
                local code
                code = ____bindingPattern0.code
                return matches(code, "^local%f[%W]")
            end
        )
        local ____keepLocals_36 = keepLocals
        local ____run_34 = run
        local ____stop_35 = stop
        local ____array_33 = __TS__SparseArrayNew(unpack(copied))
        __TS__SparseArrayPush(
            ____array_33,
            unpack(__TS__ArrayFlatMap(
                passed,
                function(____, each) return targets(outline, each) end
            ))
        )
        ____keepLocals_36(
            ____run_34,
            ____stop_35,
            {__TS__SparseArraySpread(____array_33)}
        )
        local ____temp_37
        if failures < MOST_FAILURES then
            ____temp_37 = compileRest(run, outline, following)
        else
            ____temp_37 = nil
        end
        local rest = ____temp_37
        if not rest then
            report({file = file, line = (following.node:start()) + 1, message = "from here on, the file did not run"})
            break
        end
        local outcome = runOnce(
            rest.chunk,
            args,
            function(...) return ____exports.shareLocals(run, ...) end
        )
        if not outcome.stop then
            return outcome
        end
        stop, from, copied = outcome.stop, index + 1, rest.copied
    end
    return {lost = true}
end
return ____exports
