-- Generated from modules/features/picker/common/previews.ts. Do not edit.
local ____exports = {}
--- Below this many columns, the preview goes under the list. Beside it, a line of code would fit into neither.
____exports.WIDE = 160
--- The largest file that is previewed, and the largest that is highlighted there, in bytes.
function ____exports.previewLimits()
    return {
        shown = math.max(Ice.max_file_size, 1024 * 1024),
        highlighted = math.min(Ice.max_file_size, 256 * 1024)
    }
end
return ____exports
