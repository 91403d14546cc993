-- Generated from src/lifecycle/lock.ts. Do not edit.
local ____exports = {}
local ____fs = require("floe.base.fs")
local list = ____fs.list
local makeDirectory = ____fs.makeDirectory
local remove = ____fs.remove
local paths = require("floe.base.paths")
local ____job = require("floe.base.job")
local pause = ____job.pause
local ____problems = require("floe.base.problems")
local always = ____problems.always
local ____clone = require("floe.install.clone")
local isRunning = ____clone.isRunning
local CLAIMS = paths.data .. "/floe/update/claims"
--- After a reboot, another process may have the number of the one that made the claim.
local function isLive(claim)
    local ____opt_0 = vim.uv.fs_stat((CLAIMS .. "/") .. claim)
    local made = ____opt_0 and ____opt_0.mtime.sec or 0
    local pid = tonumber(claim)
    return pid ~= nil and made >= os.time() - vim.uv.uptime() - 2 and isRunning(pid)
end
local held = false
--- Within the process that holds it, the lock may be taken again.
function ____exports.withLock(body)
    if held then
        return body()
    end
    local own = tostring(vim.uv.os_getpid())
    do
        while true do
            for ____, claim in ipairs(list(CLAIMS)) do
                if claim == own or not isLive(claim) then
                    remove((CLAIMS .. "/") .. claim)
                end
            end
            makeDirectory((CLAIMS .. "/") .. own)
            if #list(CLAIMS) == 1 then
                break
            end
            remove((CLAIMS .. "/") .. own)
            pause(100 + vim.uv.hrtime() % 97)
        end
    end
    held = true
    return always(
        function()
            held = false
            local ____ = held
            return remove((CLAIMS .. "/") .. own)
        end,
        body
    )
end
return ____exports
