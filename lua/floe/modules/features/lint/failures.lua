-- Generated from modules/features/lint/failures.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____api = require("floe.api")
local jobs = ____api.jobs
local noticeOnce = ____api.noticeOnce
local texts = ____api.texts
local tools = ____api.tools
local use = ____api.use
function ____exports.tellFailure(name, program, cause)
    tools.noteFailure(program, cause)
    noticeOnce((("lint " .. name) .. " ") .. cause, (name .. " has failed, so nothing is linted with it: ") .. cause, "warn")
end
--- Most linters also fail for a finding. So one that seems to have none is run again, to read what it says.
function ____exports.judgeExit(____bindingPattern0, code, signal)
    local env
    local cwd
    local command
    local buffer
    local name
    name = ____bindingPattern0.name
    buffer = ____bindingPattern0.buffer
    command = ____bindingPattern0.command
    cwd = ____bindingPattern0.cwd
    env = ____bindingPattern0.env
    if not vim.api.nvim_buf_is_loaded(buffer) then
        return
    end
    local program = command[1]
    local namespace = use("lint").get_namespace(name)
    local found = vim.diagnostic.get(buffer, {namespace = namespace})
    local blank = #found < 2 and __TS__ArrayEvery(
        found,
        function(____, ____bindingPattern0)
            local col
            local lnum
            lnum = ____bindingPattern0.lnum
            col = ____bindingPattern0.col
            return lnum + col == 0
        end
    )
    if code == 0 and signal == 0 or not blank then
        return tools.noteSuccess(program)
    end
    local stdin = table.concat(
        vim.api.nvim_buf_get_lines(buffer, 0, -1, false),
        "\n"
    ) .. "\n"
    jobs.start(function()
        local again = jobs.run(command, {cwd = cwd, env = env, stdin = stdin, timeout = 30000})
        local findings = texts.matches(again.stdout, "%S") or texts.matches(again.stderr, "^%s*[%[{]")
        local own = found[1] ~= nil and __TS__StringIncludes(again.stderr, found[1].message)
        if again.ok or findings or own then
            return
        end
        if vim.api.nvim_buf_is_valid(buffer) then
            vim.diagnostic.reset(namespace, buffer)
        end
        ____exports.tellFailure(
            name,
            program,
            tools.gist(jobs.reason(again))
        )
    end)
end
return ____exports
