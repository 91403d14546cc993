-- Generated from src/base/columns.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
--- Rows as lines, with each column as wide as its widest cell.
function ____exports.columns(rows)
    local widths = {}
    for ____, row in ipairs(rows) do
        __TS__ArrayForEach(
            row,
            function(____, cell, index)
                local ____math_max_result_0 = math.max(
                    widths[index + 1] or 0,
                    vim.api.nvim_strwidth(cell)
                )
                widths[index + 1] = ____math_max_result_0
                return ____math_max_result_0
            end
        )
    end
    local function pad(cell, index)
        return cell .. string.rep(
            " ",
            (widths[index + 1] or 0) - vim.api.nvim_strwidth(cell)
        )
    end
    return __TS__ArrayMap(
        rows,
        function(____, row) return (string.gsub(
            table.concat(
                __TS__ArrayMap(
                    row,
                    function(____, cell, index) return pad(cell, index) end
                ),
                "  "
            ),
            "%s+$",
            ""
        )) end
    )
end
return ____exports
