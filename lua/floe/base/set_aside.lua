-- Generated from src/base/set_aside.ts. Do not edit.
local ____exports = {}
local ____move_aside = require("floe.base.move_aside")
local moveAside = ____move_aside.moveAside
local stamp = ____move_aside.stamp
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local paths = require("floe.base.paths")
--- Moves a file or folder to where Floe never deletes anything, and says where that is.
function ____exports.keepAside(path, why)
    local name = vim.fs.basename(path)
    local aside = moveAside(
        path,
        (((paths.data .. "/floe/set-aside/") .. name) .. "-") .. stamp()
    )
    notice(
        (((name .. " ") .. why) .. ", so it is kept as ") .. paths.short(aside),
        "warn"
    )
end
return ____exports
