-- Generated from modules/features/lint/linters.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local namesFor, lintersFor, run, isDue, PROBING, REMEMBERING, RIVALS, isEverywhere, chosen
local ____api = require("floe.api")
local always = ____api.always
local isBig = ____api.isBig
local isInstalled = ____api.isInstalled
local load = ____api.load
local notice = ____api.notice
local patch = ____api.patch
local plan = ____api.plan
local report = ____api.report
local tables = ____api.tables
local tools = ____api.tools
local use = ____api.use
function namesFor(filetype)
    local ____use_result_11 = use("lint")
    local byFiletype = ____use_result_11.linters_by_ft
    return byFiletype[filetype] or vim.list.unique(__TS__ArrayFlatMap(
        vim.split(filetype, ".", {plain = true}),
        function(____, part) return byFiletype[part] or ({}) end
    ))
end
function lintersFor(buffer, filetype)
    local names, usual = namesFor(filetype), plan().linters[filetype] or ({})
    local judged = tools.choicesFor(
        "linters",
        filetype,
        vim.api.nvim_buf_get_name(buffer)
    )
    local untouched = vim.deep_equal(
        names,
        __TS__ArrayMap(
            usual,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        )
    )
    if untouched then
        return __TS__ArrayMap(
            __TS__ArrayFilter(
                judged,
                function(____, ____bindingPattern0)
                    local runs
                    runs = ____bindingPattern0.runs
                    return runs
                end
            ),
            function(____, ____bindingPattern0)
                local tool
                tool = ____bindingPattern0.tool
                return {name = tool.name, tool = tool}
            end
        )
    end
    if not isEverywhere() then
        return __TS__ArrayMap(
            __TS__ArrayFilter(
                judged,
                function(____, ____bindingPattern0)
                    local tool
                    local runs
                    runs = ____bindingPattern0.runs
                    tool = ____bindingPattern0.tool
                    return runs and __TS__ArrayIncludes(names, tool.name)
                end
            ),
            function(____, ____bindingPattern0)
                local tool
                tool = ____bindingPattern0.tool
                return {name = tool.name, tool = tool}
            end
        )
    end
    local function isUnasked(name)
        return not tools.isWanted(
            name,
            vim.api.nvim_buf_get_name(buffer)
        )
    end
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            names,
            function(____, name) return not isUnasked(name) end
        ),
        function(____, name) return {
            name = name,
            tool = __TS__ArrayFind(
                usual,
                function(____, tool) return tool.name == name end
            )
        } end
    )
end
function run(name, tool, buffer, asked)
    local ____tables_12 = tables
    local valueOf = ____tables_12.valueOf
    local plugin = use("lint")
    local ____chosen_has_result_13
    if chosen[name] ~= nil then
        ____chosen_has_result_13 = nil
    else
        ____chosen_has_result_13 = tool
    end
    local planned = ____chosen_has_result_13
    local function definition()
        return valueOf(plugin.linters[name])
    end
    local ____temp_19 = planned and planned.bin
    if ____temp_19 == nil then
        local ____valueOf_18 = valueOf
        local ____opt_16 = definition()
        ____temp_19 = ____valueOf_18(____opt_16 and ____opt_16.cmd)
    end
    local bin = ____temp_19
    local ____temp_20
    if bin == nil then
        ____temp_20 = nil
    else
        ____temp_20 = tools.find(
            bin,
            vim.api.nvim_buf_get_name(buffer)
        )
    end
    local cmd = ____temp_20
    if cmd == nil and not asked and not isEverywhere() then
        return
    end
    if bin ~= nil and cmd == nil then
        return tools.request(
            {bin = bin, package = planned and planned.package, cost = "nothing is linted with " .. name},
            function() return ____exports.lint(buffer) end
        )
    end
    local ____TS__ArrayIncludes_result_26 = __TS__ArrayIncludes(REMEMBERING, name)
    if not ____TS__ArrayIncludes_result_26 then
        local ____TS__ArrayIncludes_result_25 = __TS__ArrayIncludes(PROBING, name)
        if ____TS__ArrayIncludes_result_25 then
            local ____opt_23 = definition()
            ____TS__ArrayIncludes_result_25 = (____opt_23 and ____opt_23.args) == nil
        end
        ____TS__ArrayIncludes_result_26 = ____TS__ArrayIncludes_result_25
    end
    if ____TS__ArrayIncludes_result_26 then
        _G.package.loaded["lint.linters." .. name] = nil
    end
    local linter = definition()
    if not linter or cmd == nil then
        return report({message = "module lint: nvim-lint has no linter named " .. name})
    end
    if linter.stdin == true or not vim.bo.modified then
        plugin.try_lint(
            name,
            {wrap_linter = function(given) return __TS__ObjectAssign({}, given, {cmd = cmd}) end}
        )
    end
end
function isDue(buffer, filetype, asked)
    if isEverywhere() then
        return true
    end
    if not asked and __TS__ArraySome(
        RIVALS,
        function(____, name) return isInstalled(name) end
    ) then
        return false
    end
    local file = vim.api.nvim_buf_get_name(buffer)
    local choices = file == "" and ({}) or tools.choicesFor("linters", filetype, file)
    return __TS__ArraySome(
        choices,
        function(____, ____bindingPattern0)
            local tool
            local runs
            runs = ____bindingPattern0.runs
            tool = ____bindingPattern0.tool
            return runs and (asked or tools.find(tool.bin, file) ~= nil)
        end
    )
end
--- Returns whether the buffer has a linter.
function ____exports.lint(buffer, asked)
    if asked == nil then
        asked = false
    end
    local ____vim_api_nvim_buf_is_loaded_result_27
    if vim.api.nvim_buf_is_loaded(buffer) then
        ____vim_api_nvim_buf_is_loaded_result_27 = vim.bo[buffer]
    else
        ____vim_api_nvim_buf_is_loaded_result_27 = nil
    end
    local options = ____vim_api_nvim_buf_is_loaded_result_27
    if (options and options.buftype) ~= "" or options.filetype == "" or isBig(buffer) then
        return false
    end
    if not isDue(buffer, options.filetype, asked) or not load("lint", "lint") then
        return false
    end
    local linters = lintersFor(buffer, options.filetype)
    for ____, ____value in ipairs(linters) do
        local name = ____value.name
        local tool = ____value.tool
        vim.api.nvim_buf_call(
            buffer,
            function() return run(name, tool, buffer, asked) end
        )
    end
    return #linters > 0
end
--- nvim-lint gives shellcheck a name escaped for Ex, which fails on any space, and the file on disk, not the buffer.
local MENDED = {shellcheck = {args = {
    "--format",
    "json1",
    function() return "--source-path=" .. vim.fn.expand("%:p:h") end,
    "-"
}}}
PROBING = {"golangcilint"}
REMEMBERING = {"swiftlint"}
RIVALS = {
    "none-ls.nvim",
    "null-ls.nvim",
    "ale",
    "guard.nvim",
    "efmls-configs-nvim"
}
isEverywhere = function()
    local ____opt_0 = plan().allModules.lint
    return (____opt_0 and ____opt_0.asked) == true
end
chosen = {}
function ____exports.setup(opts)
    local ____tables_2 = tables
    local entries = ____tables_2.entries
    local valueOf = ____tables_2.valueOf
    local ____use_result_3 = use("lint")
    local linters = ____use_result_3.linters
    local byFiletype = ____use_result_3.linters_by_ft
    for ____, ____value in ipairs(entries(plan().linters)) do
        local filetype = ____value[1]
        local planned = ____value[2]
        byFiletype[filetype] = __TS__ArrayMap(
            planned,
            function(____, tool) return tool.name end
        )
    end
    for ____, ____value in ipairs(entries(opts.linters_by_ft)) do
        local filetype = ____value[1]
        local names = ____value[2]
        byFiletype[filetype] = names
    end
    for ____, ____value in ipairs(entries(vim.tbl_deep_extend("force", MENDED, opts.linters or ({})))) do
        local name = ____value[1]
        local given = ____value[2]
        if type(given) == "function" or given.cmd ~= nil then
            chosen[name] = true
        end
        local known = #vim.api.nvim_get_runtime_file(("lua/lint/linters/" .. name) .. ".lua", false) > 0
        local function merged()
            return vim.tbl_deep_extend(
                "force",
                valueOf(use("lint.linters." .. name)),
                given
            )
        end
        linters[name] = (type(given) == "function" or not known) and given or (__TS__ArrayIncludes(PROBING, name) and merged or merged())
    end
end
--- Takes every linter through the trust gate, whoever starts it.
function ____exports.guard()
    for ____, ____value in ipairs(tables.entries(plan().linters)) do
        local filetype = ____value[1]
        local planned = ____value[2]
        local ____use_result_linters_by_ft_4, ____filetype_5 = use("lint").linters_by_ft, filetype
        if ____use_result_linters_by_ft_4[____filetype_5] == nil then
            ____use_result_linters_by_ft_4[____filetype_5] = __TS__ArrayMap(
                planned,
                function(____, tool) return tool.name end
            )
        end
    end
    patch(
        "nvim-lint: lint",
        use("lint"),
        "lint",
        function(start) return function(linter, options)
            local file, wanted = vim.api.nvim_buf_get_name(0), tables.valueOf(linter.cmd)
            local cleared = tools.admit(linter.name, file, wanted, options and options.cwd or linter.cwd)
            if cleared == "missing" and vim.fn.executable(wanted) == 0 then
                return start(linter, options)
            end
            if type(cleared) == "string" then
                return nil
            end
            local env = __TS__ObjectAssign(
                {},
                linter.env or vim.uv.os_environ(),
                cleared.env
            )
            local ____array_8 = __TS__SparseArrayNew(unpack(linter.args or ({})))
            __TS__SparseArrayPush(
                ____array_8,
                unpack(cleared.args)
            )
            local args = {__TS__SparseArraySpread(____array_8)}
            local run = {
                name = linter.name,
                buffer = vim.api.nvim_get_current_buf(),
                cwd = cleared.cwd,
                env = env
            }
            local process = nil
            local undo = patch(
                "Neovim: vim.uv.spawn",
                vim.uv,
                "spawn",
                function(spawn) return function(program, given, done)
                    local command = {
                        program,
                        unpack(given.args or ({}))
                    }
                    local handle, pid = spawn(
                        program,
                        given,
                        function(code, signal)
                            done(code, signal)
                            vim.defer_fn(
                                function() return process and process.cancelled or require("floe.modules.features.lint.failures").judgeExit(
                                    __TS__ObjectAssign({}, run, {command = command}),
                                    code,
                                    signal
                                ) end,
                                200
                            )
                        end
                    )
                    if handle == nil then
                        require("floe.modules.features.lint.failures").tellFailure(
                            linter.name,
                            program,
                            "it cannot be started: " .. tostring(pid)
                        )
                    end
                    return handle, pid
                end end
            )
            local quiet = __TS__ObjectAssign({}, linter, {cmd = cleared.program, args = args, env = env, ignore_exitcode = true})
            process = always(
                undo,
                start,
                quiet,
                __TS__ObjectAssign({}, options, {cwd = cleared.cwd, ignore_errors = true})
            )
            return process
        end end
    )
end
function ____exports.lintNow()
    if not ____exports.lint(
        vim.api.nvim_get_current_buf(),
        true
    ) then
        notice(isBig() and "this buffer is too big to lint" or "this buffer has no linter; see :Floe why")
    end
end
return ____exports
