-- Generated from src/base/state.ts. Do not edit.
local ____exports = {}
____exports.state = {plugins = vim.o.loadplugins, shell = false}
--- Whether `Ice.offline` or `FLOE_OFFLINE` forbids downloads.
function ____exports.isOffline()
    return Ice.offline == true or vim.env.FLOE_OFFLINE == "1"
end
--- The URL template from `FLOE_MIRROR` or `Ice.mirror`, if there is one.
function ____exports.mirror()
    local template = vim.env.FLOE_MIRROR or Ice.mirror
    local ____temp_0
    if template == "" then
        ____temp_0 = nil
    else
        ____temp_0 = template
    end
    return ____temp_0
end
--- Whether a server or a plugin may start downloads of its own: not offline, and not with a mirror, which they would pass by.
____exports.mayDownload = function() return not ____exports.isOffline() and ____exports.mirror() == nil end
____exports.OFFLINE = "Floe is offline, by Ice.offline or FLOE_OFFLINE"
--- Whether Neovim is the engine of VS Code's extension, which has the windows, files and servers.
____exports.inVsCode = function() return vim.g.vscode == true or vim.g.vscode == 1 end
--- Whether the config came by `floe import`. It has worked with what its old manager let pass.
____exports.hasMovedIn = function() return vim.tbl_get(_G, "Ice", "modules", "imported") ~= nil end
return ____exports
