-- Generated from modules/features/git_signs/lost_folder.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local relyOn = ____api.relyOn
local upvalueOf = ____api.upvalueOf
local use = ____api.use
--- In a folder that has gone git cannot start. That becomes a failure of git's, which gitsigns expects.
function ____exports.survive()
    relyOn(
        "gitsigns: asystem",
        function()
            local ____use_result_0 = use("gitsigns.system")
            local system = ____use_result_0.system
            local function start(command, options, done)
                local started, result = pcall(system, command, options, done)
                if started then
                    return result
                end
                if options.cwd == nil or files.exists(options.cwd) then
                    error(result, 0)
                end
                return system(
                    {
                        "git",
                        "-C",
                        options.cwd,
                        unpack(__TS__ArraySlice(command, 1))
                    },
                    __TS__ObjectAssign({}, options, {cwd = "."}),
                    done
                )
            end
            local run = use("gitsigns.git.cmd")
            local index = upvalueOf(run, "asystem")
            debug.setupvalue(
                run,
                index,
                use("gitsigns.async").wrap(3, start)
            )
        end
    )
end
return ____exports
