-- Generated from src/ui/panel.ts. Do not edit.
local ____exports = {}
local ____float = require("floe.base.float")
local float = ____float.float
function ____exports.openPanel(title, lines, footer)
    if footer == nil then
        footer = "q: close"
    end
    local panel = float(lines, {title = title, footer = footer})
    vim.bo[panel.buffer].filetype = "floe"
    return panel
end
return ____exports
