-- Generated from modules/features/git_signs/hidden.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local listen = ____api.listen
local patch = ____api.patch
local use = ____api.use
--- A file that no window shows is looked at when one does.
function ____exports.waitUntilShown()
    local files = use("gitsigns.cache").cache
    local due = setmetatable({}, {__mode = "k"})
    local function repositories()
        return use("gitsigns.git.repo")
    end
    patch(
        "gitsigns: on_update",
        repositories,
        "on_update",
        function(onUpdate) return function(repository, update)
            local stop
            stop = onUpdate(
                repository,
                function()
                    for buffer, file in pairs(files) do
                        if file.deregister_watcher == stop and #vim.fn.win_findbuf(buffer) == 0 then
                            due[file] = update
                            return nil
                        end
                    end
                    update()
                end
            )
            return stop
        end end
    )
    listen(
        nil,
        "BufWinEnter",
        function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            local file = files[buf]
            local update = file and due[file]
            if file then
                due[file] = nil
            end
            if update ~= nil then
                update()
            end
        end
    )
end
return ____exports
