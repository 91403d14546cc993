-- Generated from src/install/retry.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____job = require("floe.base.job")
local pause = ____job.pause
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
--- A transfer that stays silent this long is given up.
____exports.SILENT_SECONDS = 30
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
local function has(message, signs)
    return __TS__ArraySome(
        signs,
        function(____, sign) return matches(
            string.lower(tostring(message)),
            sign
        ) end
    )
end
--- Runs `download`, which raises with its reason. A wait that has run out is not sat through again.
function ____exports.retrying(url, download)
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
            local ok, message = pcall(download)
            if ok then
                host.failures = 0
                local ____ = 0
                return nil
            end
            local silent, passing = has(message, SILENT), has(message, BUSY) or has(message, CUT)
            local ____temp_3
            if passing and not silent then
                ____temp_3 = PAUSES[step + 1]
            else
                ____temp_3 = nil
            end
            local delay = ____temp_3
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
return ____exports
