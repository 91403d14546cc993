-- Generated from src/language/tools/soundness.ts. Do not edit.
local ____exports = {}
local ____process = require("floe.base.process")
local reason = ____process.reason
local run = ____process.run
local ____text = require("floe.base.text")
local firstLine = ____text.firstLine
local matchesAny = ____text.matchesAny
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
    "not installed",
    "exec format"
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
    local said = string.lower(stdout .. stderr)
    local answered = ok or vim.startswith(stderr, "no answer after")
    local certain = not answered and (code == 0 or code == 126 or code == 127 or matchesAny(said, ABSENT))
    local runs = answered or not certain and matchesAny(said, REFUSAL)
    local ____temp_1 = ok and firstLine(stdout) or ""
    local ____runs_0
    if runs then
        ____runs_0 = lastFailure(path)
    else
        ____runs_0 = gist(reason(outcome))
    end
    return {version = ____temp_1, cause = ____runs_0, certain = certain}
end
return ____exports
