-- Generated from src/trust/configs/yaml.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____scanner = require("floe.trust.configs.scanner")
local DEEPEST = ____scanner.DEEPEST
local endLine = ____scanner.endLine
local giveUp = ____scanner.giveUp
local need = ____scanner.need
local quoted = ____scanner.quoted
local sees = ____scanner.sees
local skip = ____scanner.skip
local take = ____scanner.take
local value = ____scanner.value
local YAML_START = ____scanner.YAML_START
--- A key and its colon, if they are next.
local function takeKey(scan)
    local start = scan.at
    local inQuotes = quoted(scan)
    local key = inQuotes or take(scan, ("(" .. YAML_START) .. "[^\n]-)[ \t]*:%f[%s]")
    local ____temp_1 = key ~= nil
    if ____temp_1 then
        local ____temp_0
        if inQuotes == nil then
            ____temp_0 = not matches(key, "%s#")
        else
            ____temp_0 = take(scan, " *:%f[%s]") ~= nil
        end
        ____temp_1 = ____temp_0
    end
    if ____temp_1 then
        return key
    end
    scan.at = start
    return nil
end
--- The rest of a line, whose key or dash is in the column `owner`. Returns whether more may follow below it.
local function takeValue(scan, keys, owner)
    if take(scan, " *\n") ~= nil or take(scan, " *%f[%S]#[^\n]*\n") ~= nil then
        local ____scan_found_2 = scan.found
        ____scan_found_2[#____scan_found_2 + 1] = {keys}
        return true
    end
    take(scan, " *")
    if take(scan, "[|>][+-]?") ~= nil then
        local ____scan_found_3 = scan.found
        ____scan_found_3[#____scan_found_3 + 1] = {keys, "\n"}
        endLine(scan)
        while (take(scan, " *\n") or take(
            scan,
            string.rep(" ", owner + 1) .. "[^\n]*\n"
        )) ~= nil do
        end
        return false
    end
    if sees(scan, "[%[{\"']") then
        value(scan, keys)
    else
        local text = string.gsub(
            need(scan, YAML_START .. "[^\n]*"),
            "%s+#.*",
            ""
        )
        if matches(text .. " ", ":%s") or matches(text .. " ", "^%-%s") then
            giveUp()
        end
        local ____scan_found_4 = scan.found
        ____scan_found_4[#____scan_found_4 + 1] = {
            keys,
            vim.trim(text)
        }
    end
    endLine(scan)
    return false
end
function ____exports.yaml(scan)
    --- The keys that are open, each with its column.
    local open = {}
    local function innermost()
        local ____opt_5 = open[#open]
        return ____opt_5 and ____opt_5[1] or -1
    end
    --- A line that starts further right would go on with the text of the one before.
    local limit = math.huge
    if skip(scan) and take(scan, "%-%-%-%f[%s]") ~= nil then
        endLine(scan)
    end
    while skip(scan) do
        local start = scan.at
        while start > 1 and string.sub(scan.text, start - 1, start - 1) == " " do
            start = start - 1
        end
        local column = scan.at - start
        if start > 1 and string.sub(scan.text, start - 1, start - 1) ~= "\n" then
            giveUp()
        end
        if column > limit or sees(scan, "%-%-%-") or sees(scan, "%.%.%.") then
            giveUp()
        end
        while innermost() >= (sees(scan, "%-%s") and column + 1 or column) do
            table.remove(open)
        end
        local owner = innermost()
        while sees(scan, "%-%s") do
            owner = scan.at - start
            take(scan, "%- *")
        end
        local place = scan.at - start
        local key = takeKey(scan)
        local ____temp_8 = key ~= nil
        if ____temp_8 then
            owner = place
            local ____temp_7 = #open + 1
            open[____temp_7] = {owner, key}
            ____temp_8 = ____temp_7 > DEEPEST
        end
        if ____temp_8 then
            giveUp()
        end
        local keys = __TS__ArrayMap(
            open,
            function(____, ____bindingPattern0)
                local each
                each = ____bindingPattern0[2]
                return each
            end
        )
        limit = takeValue(scan, keys, owner) and math.huge or owner
    end
end
return ____exports
