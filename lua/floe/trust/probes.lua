-- Generated from src/trust/probes.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local ____problems = require("floe.base.problems")
local always = ____problems.always
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____gate = require("floe.trust.gate")
local neutralFolder = ____gate.neutralFolder
local refuseProgram = ____gate.refuseProgram
--- In the place of a program that may not run. The caller sees it fail, and tries its next choice.
local function failing()
    return {
        vim.v.progpath,
        "--clean",
        "--headless",
        "--cmd",
        "cquit"
    }
end
--- Runs `body`, whose `vim.system` starts no program of an untrusted project, and none in its folder.
function ____exports.probing(file, body)
    local undo = patch(
        "Neovim: vim.system",
        vim,
        "system",
        function(system) return function(command, options, done)
            if type(command) ~= "table" then
                return system(command, options, done)
            end
            local program = tostring(command[1])
            local refused = matches(program, "[/\\\\]") and refuseProgram(program, file) ~= nil
            local given, after = unpack(
                type(options) == "function" and ({{}, options}) or ({options, done}),
                1,
                2
            )
            return system(
                refused and failing() or command,
                __TS__ObjectAssign(
                    {cwd = neutralFolder()},
                    given
                ),
                after
            )
        end end
    )
    return always(undo, body)
end
return ____exports
