-- Generated from modules/langs/rust/tests.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local tasks = ____api.tasks
local texts = ____api.texts
local ____targets = require("floe.modules.langs.rust.targets")
local crateOf = ____targets.crateOf
local runnables = ____targets.runnables
local targetOf = ____targets.targetOf
local ____texts_0 = texts
local capture = ____texts_0.capture
local matches = ____texts_0.matches
local STATUSES = {ok = "passed", FAILED = "failed", ignored = "skipped"}
local function find(lines)
    local found, around = {}, {}
    local marked = false
    for line, text in ipairs(lines) do
        do
            local depth = #(capture(text, "^%s*") or "")
            if matches(text, "^%s*}") then
                while true do
                    local ____opt_1 = around[#around]
                    if not ((____opt_1 and ____opt_1.depth or -1) >= depth) then
                        break
                    end
                    table.remove(around)
                end
            end
            local module = capture(text, "^[%s%w()]-%f[%w]mod%s+([%w_]+)%s*{%s*$")
            if module ~= nil then
                around[#around + 1] = {depth = depth, name = module, line = line}
            end
            if not marked then
                marked = matches(text, "^%s*#%[[%w_:]*test[%w_]*[%](]")
            end
            local ____temp_3
            if marked and not matches(text, "^%s*//") then
                ____temp_3 = capture(text, "%f[%w]fn%s+([%w_]+)")
            else
                ____temp_3 = nil
            end
            local name = ____temp_3
            if name == nil then
                goto __continue3
            end
            local names = __TS__ArrayMap(
                around,
                function(____, each) return each.name end
            )
            for count, each in ipairs(around) do
                if not __TS__ArraySome(
                    found,
                    function(____, other) return other.line == each.line end
                ) then
                    found[#found + 1] = {
                        names = __TS__ArraySlice(names, 0, count),
                        line = each.line,
                        suite = true
                    }
                end
            end
            local ____found_5 = found
            local ____array_4 = __TS__SparseArrayNew(unpack(names))
            __TS__SparseArrayPush(____array_4, name)
            ____found_5[#____found_5 + 1] = {
                names = {__TS__SparseArraySpread(____array_4)},
                line = line
            }
            marked = false
        end
        ::__continue3::
    end
    return found
end
--- The file that starts the target of a line "Running tests/a.rs (target/debug/deps/a-1f)". A workspace may have several such.
local function rootFile(line, crate)
    local path, built = string.match((string.gsub(line, " unittests ", " ")), "^%s*Running (.*%.rs) %(.*[/\\](.-)%-%x+")
    if built == nil then
        built = ""
    end
    if path == nil then
        return nil
    end
    local all = __TS__ArrayFilter(
        tasks.filesLike(
            crate,
            ("^" .. vim.pesc(vim.fs.basename(path))) .. "$"
        ),
        function(____, each) return vim.endswith(each, "/" .. path) end
    )
    local named = ("\nname%s*=%s*\"" .. (string.gsub(built, "_", "[_-]"))) .. "\""
    local function isIts(file)
        return matches((files.read(tostring(crateOf(file)) .. "/Cargo.toml")) or "", named)
    end
    return __TS__ArrayFind(
        all,
        function(____, each) return isIts(each) end
    ) or __TS__ArrayFind(
        all,
        function(____, each) return crateOf(each) == crate end
    ) or all[1]
end
--- Follows a test's modules from that file, as far as they are files.
local function fileOf(root, names)
    local file, folder = root, vim.fs.dirname(root)
    for ____, name in ipairs(__TS__ArraySlice(names, 0, -1)) do
        folder = (folder .. "/") .. name
        file = __TS__ArrayFind(
            {folder .. ".rs", folder .. "/mod.rs"},
            function(____, each) return files.exists(each) end
        ) or file
    end
    return file
end
local function read(lines, crate)
    local results = {}
    local byId, root = {}, nil
    local current
    for ____, line in ipairs(lines) do
        local id, verdict = string.match((string.gsub(line, " %- should panic", "")), "^test (.-) %.%.%. (%a+)")
        local section = capture(line, "^%-%-%-%- (.*) stdout %-%-%-%-$")
        if matches(line, "^%s+Running ") or matches(line, "^%s+Doc%-tests ") then
            byId, root, current = {}, rootFile(line, crate), nil
        elseif id ~= nil and STATUSES[verdict or ""] ~= nil then
            local path, number = string.match(id, "^(.-%.rs) %- .*%(line (%d+)%)")
            local names, status = vim.split(id, "::"), STATUSES[verdict or ""]
            local output = path == nil and "" or ((path .. ":") .. tostring(number)) .. ": this example fails\n"
            local ____byId_11 = byId
            local ____id_12 = id
            local ____id_7 = id
            local ____names_8 = names
            local ____status_9 = status
            local ____output_10 = output
            local ____temp_6
            if root == nil then
                ____temp_6 = root
            else
                ____temp_6 = fileOf(root, names)
            end
            local ____temp_13 = {
                id = ____id_7,
                names = ____names_8,
                status = ____status_9,
                output = ____output_10,
                file = ____temp_6
            }
            ____byId_11[____id_12] = ____temp_13
            results[#results + 1] = ____temp_13
        elseif section ~= nil or line == "failures:" then
            current = byId[section or ""]
        elseif current and root ~= nil then
            current.output = tostring(current.output) .. line .. "\n"
        end
    end
    return results
end
function ____exports.jobFor(crate, ____bindingPattern0)
    local testArgs
    local cargoArgs
    cargoArgs = ____bindingPattern0[1]
    testArgs = ____bindingPattern0[2]
    local ____array_14 = __TS__SparseArrayNew(
        "cargo",
        unpack(cargoArgs)
    )
    __TS__SparseArrayPush(
        ____array_14,
        "--no-fail-fast",
        unpack(#testArgs > 0 and ({
            "--",
            unpack(testArgs)
        }) or ({}))
    )
    local command = {__TS__SparseArraySpread(____array_14)}
    return {
        name = "cargo test",
        folder = crate,
        commands = {command},
        results = function(lines) return read(lines, crate) end
    }
end
--- Cargo's arguments, and those of the tests. The server's word counts where the cursor is in the test that is meant.
function ____exports.argumentsFor(context, file, test)
    local leaf = test and test.names[#test.names]
    local ____temp_17
    if leaf == nil then
        ____temp_17 = nil
    else
        ____temp_17 = __TS__ArrayFind(
            runnables(context),
            function(____, ____bindingPattern0)
                local label
                label = ____bindingPattern0.label
                return matches(label, ("^test.*[ :]" .. leaf) .. "$")
            end
        )
    end
    local known = ____temp_17
    if known then
        return {
            known.args.cargoArgs,
            __TS__ArrayFilter(
                known.args.executableArgs,
                function(____, each) return not matches(each, "^%-%-no%-?capture$") end
            )
        }
    end
    local options, modules = unpack(
        targetOf(file),
        1,
        2
    )
    local ____table_concat_21 = table.concat
    local ____array_20 = __TS__SparseArrayNew(unpack(modules))
    __TS__SparseArrayPush(
        ____array_20,
        unpack(test and test.names or ({}))
    )
    local path = ____table_concat_21(
        {__TS__SparseArraySpread(____array_20)},
        "::"
    )
    local filter = test and not test.suite and ({path, "--exact"}) or (path == "" and ({}) or ({path .. "::"}))
    return {
        {
            "test",
            unpack(options)
        },
        filter
    }
end
____exports.runner = {
    find = find,
    job = function(context, ____bindingPattern0)
        local failed
        local test
        local file
        file = ____bindingPattern0.file
        test = ____bindingPattern0.test
        failed = ____bindingPattern0.failed
        local crate = crateOf(context.file)
        if crate == nil then
            return "this file is in no crate"
        end
        if file ~= nil and #find(tasks.linesOf(file)) > 0 then
            return ____exports.jobFor(
                crate,
                ____exports.argumentsFor(context, file, test)
            )
        end
        local ____failed_every_result_25
        local ____opt_22 = failed
        if ____opt_22 and __TS__ArrayEvery(
            failed,
            function(____, each) return each.file ~= nil end
        ) then
            local ____array_24 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
                failed,
                function(____, ____bindingPattern0)
                    local id
                    id = ____bindingPattern0.id
                    return id
                end
            )))
            __TS__SparseArrayPush(____array_24, "--exact")
            ____failed_every_result_25 = {__TS__SparseArraySpread(____array_24)}
        else
            ____failed_every_result_25 = {}
        end
        local names = ____failed_every_result_25
        local elsewhere = not failed or __TS__ArraySome(
            failed,
            function(____, each) return crateOf(each.file or crate) ~= crate end
        )
        return ____exports.jobFor(crate, {file == nil and elsewhere and ({"test", "--workspace"}) or ({"test"}), names})
    end
}
--- The server also knows the examples in comments, and the tests that macros make.
function ____exports.nearest(context)
    local ____tasks_testAt_result_26
    if tasks.testAt(context, ____exports.runner) then
        ____tasks_testAt_result_26 = nil
    else
        ____tasks_testAt_result_26 = __TS__ArrayFind(
            runnables(context),
            function(____, ____bindingPattern0)
                local label
                label = ____bindingPattern0.label
                return matches(label, "^%a*test ")
            end
        )
    end
    local known = ____tasks_testAt_result_26
    if not known then
        return tasks.test(context, ____exports.runner, "nearest")
    end
    local ____known_args_27 = known.args
    local cargoArgs = ____known_args_27.cargoArgs
    local executableArgs = ____known_args_27.executableArgs
    local job = ____exports.jobFor(
        crateOf(context.file) or "",
        {
            cargoArgs,
            __TS__ArrayFilter(
                executableArgs,
                function(____, each) return not matches(each, "capture$") end
            )
        }
    )
    return tasks.test(
        context,
        {
            find = find,
            job = function(_, selection) return selection.failed and ____exports.runner.job(context, selection) or job end
        },
        "all"
    )
end
return ____exports
