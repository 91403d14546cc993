-- Generated from src/base/job.ts. Do not edit.
local ____exports = {}
local ____problems = require("floe.base.problems")
local always = ____problems.always
local reportError = ____problems.reportError
local function resume(thread, value)
    local ok, message = coroutine.resume(thread, value)
    if not ok then
        reportError("background work", message)
    end
end
--- Starts a job: a function that may wait without holding up the editor. If it throws, that is a problem.
function ____exports.spawn(body)
    resume(coroutine.create(body))
end
local foreign = {}
--- Runs `body` inside a plugin's coroutine, which only the plugin may pause: every `wait` in it blocks.
function ____exports.blocking(body)
    local thread = coroutine.running()
    if thread then
        foreign[thread] = true
    end
    always(
        function()
            local ____thread_0 = thread
            if ____thread_0 then
                foreign[thread] = nil
                ____thread_0 = true
            end
            return ____thread_0
        end,
        body
    )
end
--- Pauses the running job until `start` calls back. Outside a job, it blocks while events are served.
function ____exports.wait(start)
    local thread, main = coroutine.running()
    if thread and not main and not (foreign[thread] ~= nil) then
        start(function(value) return vim.schedule(function() return resume(thread, value) end) end)
        return (coroutine.yield())
    end
    local result
    start(function(value)
        result = {value = value}
        return result
    end)
    while not result do
        if select(
            2,
            vim.wait(
                60000,
                function() return result ~= nil end,
                10
            )
        ) == -2 then
            error("interrupted", 0)
        end
    end
    return result.value
end
--- Runs `body` on every item, at most `limit` at a time, and waits for all. The first error is raised at the end.
function ____exports.each(items, limit, body)
    local taken = 0
    local running = math.min(limit, #items)
    local failure
    if running == 0 then
        return
    end
    ____exports.wait(function(done)
        do
            local workers = running
            while workers > 0 do
                ____exports.spawn(function()
                    while taken < #items do
                        local ____pcall_4 = pcall
                        local ____body_3 = body
                        local ____items_2 = items
                        local ____taken_1 = taken
                        taken = ____taken_1 + 1
                        local ok, message = ____pcall_4(____body_3, ____items_2[____taken_1 + 1])
                        if not ok then
                            if failure == nil then
                                failure = message
                            end
                        end
                    end
                    running = running - 1
                    if running == 0 then
                        done()
                    end
                end)
                workers = workers - 1
            end
        end
    end)
    if failure ~= nil then
        error(failure, 0)
    end
end
--- Waits for so long, as `wait` does.
function ____exports.pause(milliseconds)
    ____exports.wait(function(done) return vim.defer_fn(
        function() return done() end,
        milliseconds
    ) end)
end
return ____exports
