-- Generated from src/base/utf16.ts. Do not edit.
local ____exports = {}
--- UTF-16 with a byte-order mark, as UTF-8; nothing for other text. `iconv` is not in every build of Neovim.
function ____exports.decode(raw)
    local first, second = string.byte(raw, 1, 2)
    local little = first == 255 and second == 254
    if not little and (first ~= 254 or second ~= 255) or #raw % 2 == 1 then
        return nil
    end
    local points = {}
    local high
    do
        local index = 3
        while index < #raw do
            local a, b = string.byte(raw, index, index + 1)
            if a == nil then
                a = 0
            end
            if b == nil then
                b = 0
            end
            local unit = little and a + b * 256 or a * 256 + b
            if unit == 0 then
                return nil
            end
            if unit >= 55296 and unit < 56320 then
                high = unit
            else
                points[#points + 1] = high == nil and unit or 65536 + (high - 55296) * 1024 + unit - 56320
                high = nil
            end
            index = index + 2
        end
    end
    return vim.fn.list2str(points)
end
return ____exports
