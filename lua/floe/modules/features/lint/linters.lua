-- Generated from modules/features/lint/linters.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local namesFor, run, chosen
local ____api = require("floe.api")
local isBig = ____api.isBig
local launch = ____api.launch
local load = ____api.load
local notice = ____api.notice
local patch = ____api.patch
local plan = ____api.plan
local report = ____api.report
local tables = ____api.tables
local tools = ____api.tools
local use = ____api.use
function namesFor(filetype)
    local ____use_result_7 = use("lint")
    local byFiletype = ____use_result_7.linters_by_ft
    return byFiletype[filetype] or vim.list.unique(__TS__ArrayFlatMap(
        vim.split(filetype, ".", {plain = true}),
        function(____, part) return byFiletype[part] or ({}) end
    ))
end
function run(name, buffer)
    local ____tables_result_8 = tables()
    local valueOf = ____tables_result_8.valueOf
    local plugin = use("lint")
    local linter = valueOf(plugin.linters[name])
    if not linter then
        return report({message = "module lint: nvim-lint has no linter named " .. name})
    end
    if linter.stdin ~= true and vim.bo.modified then
        return
    end
    local ____chosen_has_result_11
    if chosen[name] ~= nil then
        ____chosen_has_result_11 = nil
    else
        local ____opt_9 = plan().linters[vim.bo.filetype]
        ____chosen_has_result_11 = ____opt_9 and __TS__ArrayFind(
            plan().linters[vim.bo.filetype],
            function(____, tool) return tool.name == name end
        )
    end
    local planned = ____chosen_has_result_11
    local bin = planned and planned.bin or valueOf(linter.cmd)
    local cmd = tools().findTool(
        bin,
        vim.api.nvim_buf_get_name(buffer)
    )
    if cmd ~= nil then
        return plugin.try_lint(
            name,
            {wrap_linter = function(given) return __TS__ObjectAssign({}, given, {cmd = cmd}) end}
        )
    end
    tools().request(
        {bin = bin, package = planned and planned.package, cost = "nothing is linted with " .. name},
        function() return ____exports.lint(buffer) end
    )
end
--- Returns whether the buffer has a linter.
function ____exports.lint(buffer)
    local ____vim_api_nvim_buf_is_loaded_result_16
    if vim.api.nvim_buf_is_loaded(buffer) then
        ____vim_api_nvim_buf_is_loaded_result_16 = vim.bo[buffer]
    else
        ____vim_api_nvim_buf_is_loaded_result_16 = nil
    end
    local options = ____vim_api_nvim_buf_is_loaded_result_16
    if (options and options.buftype) ~= "" or options.filetype == "" or isBig(buffer) or not load("lint", "lint") then
        return false
    end
    local names = namesFor(options.filetype)
    for ____, name in ipairs(names) do
        vim.api.nvim_buf_call(
            buffer,
            function() return run(name, buffer) end
        )
    end
    return #names > 0
end
--- nvim-lint gives shellcheck a name escaped for Ex, which fails on any space, and the file on disk, not the buffer.
local MENDED = {shellcheck = {args = {
    "--format",
    "json1",
    function() return "--source-path=" .. vim.fn.expand("%:p:h") end,
    "-"
}}}
chosen = {}
function ____exports.setup(opts)
    local ____tables_result_0 = tables()
    local entries = ____tables_result_0.entries
    local valueOf = ____tables_result_0.valueOf
    local ____use_result_1 = use("lint")
    local linters = ____use_result_1.linters
    local byFiletype = ____use_result_1.linters_by_ft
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
        local base = linters[name]
        if type(given) == "function" or given.cmd ~= nil then
            chosen[name] = true
        end
        if type(given) == "function" or base == nil then
            linters[name] = given
        elseif type(base) == "function" then
            linters[name] = function() return vim.tbl_deep_extend(
                "force",
                valueOf(base),
                given
            ) end
        else
            linters[name] = vim.tbl_deep_extend("force", base, given)
        end
    end
end
--- Takes every linter through the trust gate, whoever starts it.
function ____exports.guard()
    for ____, ____value in ipairs(tables().entries(plan().linters)) do
        local filetype = ____value[1]
        local planned = ____value[2]
        local ____use_result_linters_by_ft_2, ____filetype_3 = use("lint").linters_by_ft, filetype
        if ____use_result_linters_by_ft_2[____filetype_3] == nil then
            ____use_result_linters_by_ft_2[____filetype_3] = __TS__ArrayMap(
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
            local file, wanted = vim.api.nvim_buf_get_name(0), tables().valueOf(linter.cmd)
            local cleared = launch().clear(linter.name, file, wanted, options and options.cwd or linter.cwd)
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
            local ____array_6 = __TS__SparseArrayNew(unpack(linter.args or ({})))
            __TS__SparseArrayPush(
                ____array_6,
                unpack(cleared.args)
            )
            local args = {__TS__SparseArraySpread(____array_6)}
            return start(
                __TS__ObjectAssign({}, linter, {cmd = cleared.program, args = args, env = env}),
                __TS__ObjectAssign({}, options, {cwd = cleared.cwd})
            )
        end end
    )
end
function ____exports.lintNow()
    if not ____exports.lint(vim.api.nvim_get_current_buf()) then
        notice(isBig() and "this buffer is too big to lint" or "this buffer has no linter")
    end
end
return ____exports
