-- Generated from src/language/tools/soundness.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____process = require("floe.base.process")
local reason = ____process.reason
local run = ____process.run
local ____text = require("floe.base.text")
local firstLine = ____text.firstLine
local matches = ____text.matches
local ____gate = require("floe.trust.gate")
local neutralFolder = ____gate.neutralFolder
local ____failures = require("floe.language.tools.failures")
local gist = ____failures.gist
local lastFailure = ____failures.lastFailure
local ABSENT = {
    "not found",
    "no such file",
    "cannot find module",
    "no module named",
    "unknown binary",
    "not installed"
}
--- Servers often refuse --version.
local REFUSAL = {
    "usage",
    "option",
    "flag",
    "argument",
    "%-version",
    "%-stdio",
    "command",
    "content%-length"
}
--- Runs a program for its version, and returns that `version` or the `cause` of its failure.
function ____exports.tryRunning(path)
    local outcome = run(
        {path, "--version"},
        {
            timeout = 5000,
            stdin = "",
            cwd = neutralFolder()
        }
    )
    local ok = outcome.ok
    local code = outcome.code
    local stdout = outcome.stdout
    local stderr = outcome.stderr
    local function has(signs)
        return __TS__ArraySome(
            signs,
            function(____, sign) return matches(
                string.lower(stdout .. stderr),
                sign
            ) end
        )
    end
    local answered = ok or vim.startswith(stderr, "no answer after")
    local ____temp_2 = not answered
    if ____temp_2 then
        local ____temp_1 = code == 0 or code == 126 or code == 127
        if not ____temp_1 then
            local ____array_0 = __TS__SparseArrayNew(unpack(ABSENT))
            __TS__SparseArrayPush(____array_0, "exec format")
            ____temp_1 = has({__TS__SparseArraySpread(____array_0)})
        end
        ____temp_2 = ____temp_1
    end
    local certain = ____temp_2
    local runs = answered or not certain and has(REFUSAL)
    local ____temp_4 = ok and firstLine(stdout) or ""
    local ____runs_3
    if runs then
        ____runs_3 = lastFailure(path)
    else
        ____runs_3 = gist(reason(outcome))
    end
    return {version = ____temp_4, cause = ____runs_3, certain = certain}
end
return ____exports
