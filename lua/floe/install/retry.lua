-- Generated from src/install/retry.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____job = require("floe.base.job")
local pause = ____job.pause
local ____process = require("floe.base.process")
local reason = ____process.reason
local run = ____process.run
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local OFFLINE = ____state.OFFLINE
local ____text = require("floe.base.text")
local capture = ____text.capture
local matchesAny = ____text.matchesAny
--- A transfer that stays silent this long is given up.
____exports.SILENT_SECONDS = 30
--- curl would wait on a silent server for ever.
____exports.CURL_LIMITS = {
    "--speed-limit",
    "1",
    "--speed-time",
    tostring(____exports.SILENT_SECONDS)
}
--- The pauses between the tries, in milliseconds.
local PAUSES = {1000, 3000}
local BUSY = {
    "error:? 429",
    "error:? 5%d%d",
    "http 429",
    "http 5%d%d",
    "econnreset",
    "connection reset",
    "empty reply"
}
local CUT = {
    "early eof",
    "unexpected disconnect",
    "hung up",
    "transfer closed",
    "end of response",
    "rpc failed"
}
local SILENT = {"too slow", "timed out", "no answer after"}
--- After so many downloads in a row from one host have failed, the others fail at once for a minute.
local STREAK = 4
local hosts = {}
--- Runs `transfer`, which raises with its reason. A wait that has run out is not sat through again.
function ____exports.retrying(url, transfer)
    local ____hosts_0, ____temp_1 = hosts, capture(url, "^%a+://([^/]+)") or url
    if ____hosts_0[____temp_1] == nil then
        ____hosts_0[____temp_1] = {failures = 0, cause = "", time = 0}
    end
    local host = hosts[capture(url, "^%a+://([^/]+)") or url]
    if host.failures >= STREAK and os.time() - host.time < 60 then
        error("not tried, as others just failed: " .. host.cause, 0)
    end
    do
        local step = 0
        while true do
            local ok, message = pcall(transfer)
            if ok then
                host.failures = 0
                local ____ = 0
                return nil
            end
            local said = string.lower(tostring(message))
            local ____matchesAny_result_5 = matchesAny(said, SILENT)
            local ____matchesAny_4 = matchesAny
            local ____array_3 = __TS__SparseArrayNew(unpack(BUSY))
            __TS__SparseArrayPush(
                ____array_3,
                unpack(CUT)
            )
            local silent, passing = ____matchesAny_result_5, ____matchesAny_4(
                said,
                {__TS__SparseArraySpread(____array_3)}
            )
            local ____temp_6
            if passing and not silent then
                ____temp_6 = PAUSES[step + 1]
            else
                ____temp_6 = nil
            end
            local delay = ____temp_6
            if delay == nil then
                if silent or passing then
                    __TS__ObjectAssign(
                        host,
                        {
                            failures = host.failures + 1,
                            cause = message,
                            time = os.time()
                        }
                    )
                end
                error(message, 0)
            end
            pause(delay)
            step = step + 1
        end
    end
end
--- Gets a URL with curl, into `file` or else as text. It tries again after a passing fault, and raises when offline or if it fails.
function ____exports.download(url, file)
    if isOffline() then
        error(OFFLINE, 0)
    end
    local ____array_7 = __TS__SparseArrayNew(
        "curl",
        "-fsSL",
        unpack(____exports.CURL_LIMITS)
    )
    __TS__SparseArrayPush(
        ____array_7,
        unpack(file == nil and ({}) or ({"-o", file}))
    )
    __TS__SparseArrayPush(____array_7, url)
    local command = {__TS__SparseArraySpread(____array_7)}
    local text = ""
    ____exports.retrying(
        url,
        function()
            local outcome = run(command, {timeout = 300000})
            text = outcome.ok and outcome.stdout or error(
                reason(outcome),
                0
            )
        end
    )
    return text
end
return ____exports
