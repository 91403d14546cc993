-- Generated from src/language/tools/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local ____held = require("floe.trust.held")
local allHeld = ____held.allHeld
do
    local ____paths = require("floe.base.paths")
    ____exports.masonRoot = ____paths.masonRoot
end
do
    local ____find = require("floe.language.tools.find")
    ____exports.findTool = ____find.findTool
    ____exports.forgiveMason = ____find.forgiveMason
    ____exports.isPath = ____find.isPath
    ____exports.markBroken = ____find.markBroken
    ____exports.mayRun = ____find.mayRun
    ____exports.nodePackage = ____find.nodePackage
    ____exports.ownTool = ____find.ownTool
end
do
    local ____failures = require("floe.language.tools.failures")
    ____exports.gist = ____failures.gist
    ____exports.noteFailure = ____failures.noteFailure
    ____exports.noteSuccess = ____failures.noteSuccess
end
do
    local ____soundness = require("floe.language.tools.soundness")
    ____exports.tryRunning = ____soundness.tryRunning
end
do
    local ____need = require("floe.language.tools.need")
    ____exports.formatterNeed = ____need.formatterNeed
end
--- Installs a missing program in the background and calls `arrived`, or says once why it cannot.
function ____exports.request(need, arrived)
    local waits = __TS__ArraySome(
        allHeld(),
        function(____, ____bindingPattern0)
            local tool
            tool = ____bindingPattern0.tool
            return tool == need.bin
        end
    )
    require("floe.language.tools.mason").request(
        waits and __TS__ObjectAssign({}, need, {quiet = true}) or need,
        arrived
    )
end
--- Has a package that `:Mason` installs come alive.
function ____exports.watchInstalls()
    if isOffline() then
        require("floe.language.tools.mason").forgetRegistries()
    end
    require("floe.language.tools.mason").watchInstalls()
end
return ____exports
