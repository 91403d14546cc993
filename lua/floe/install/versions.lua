-- Generated from src/install/versions.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____table = require("floe.base.table")
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local function parse(text)
    local major, minor, patch, prerelease = string.match(text, "^v?(%d+)%.?(%d*)%.?(%d*)%-?([^+]*)")
    if prerelease == nil then
        prerelease = ""
    end
    if major == nil then
        return nil
    end
    return {
        numbers = {
            tonumber(major) or 0,
            tonumber(minor) or 0,
            tonumber(patch) or 0
        },
        prerelease = prerelease
    }
end
--- Those of one range all have the same prerelease, so only the numbers tell them apart.
local function isBelow(____bindingPattern0, ____bindingPattern1)
    local a
    a = ____bindingPattern0.numbers
    local b
    b = ____bindingPattern1.numbers
    local place = __TS__ArrayFindIndex(
        a,
        function(____, number, index) return number ~= b[index + 1] end
    )
    return place >= 0 and a[place + 1] < b[place + 1]
end
--- The next version at one place, with zeroes after it.
local function bumped(____bindingPattern0, place)
    local prerelease
    local numbers
    numbers = ____bindingPattern0.numbers
    prerelease = ____bindingPattern0.prerelease
    return {
        numbers = __TS__ArrayMap(
            numbers,
            function(____, number, index) return index < place and number or (index == place and number + 1 or 0) end
        ),
        prerelease = prerelease
    }
end
--- From the first, and below the second.
local function bounds(range)
    local low, high = string.match(range, "^(.-) %- (.*)$")
    if low ~= nil and high ~= nil then
        local first, after = unpack(
            bounds(high),
            1,
            2
        )
        return {
            bounds(low)[1],
            matches(high, "^[^.]*%.[^.]*%.[^.]*$") and first or after
        }
    end
    if range == "*" or range == "" then
        return {{numbers = {0, 0, 0}, prerelease = ""}}
    end
    local sign, rest = string.match(
        string.lower(range),
        "^([%^=>~]*)(.*)$"
    )
    if sign == nil then
        sign = ""
    end
    if rest == nil then
        rest = ""
    end
    local text = (string.gsub(rest, "%.[*x]", ""))
    local from = parse(text) or error(range .. " is not a version range", 0)
    local places = select(
        2,
        string.gsub(
            capture(text, "^[^-]*") or "",
            "%.",
            ""
        )
    ) + 1
    if sign == ">=" then
        return {from}
    end
    if sign == ">" then
        return {bumped(from, 2)}
    end
    if sign == "~" or sign == "" and places < 3 then
        return {
            from,
            bumped(
                from,
                math.min(places - 1, 1)
            )
        }
    end
    if sign == "^" then
        return {
            from,
            bumped(
                from,
                __TS__ArrayFindIndex(
                    from.numbers,
                    function(____, number) return number ~= 0 end
                )
            )
        }
    end
    return {
        from,
        bumped(from, 2)
    }
end
--- The tags that are in a range, newest first.
function ____exports.tagsInRange(tags, range)
    local from, below = unpack(
        bounds(range),
        1,
        2
    )
    local versions = {}
    for ____, tag in ipairs(tags) do
        local version = parse(tag)
        if (version and version.prerelease) == from.prerelease and not isBelow(version, from) and (not below or isBelow(version, below)) then
            versions[tag] = version
        end
    end
    local function newer(a, b)
        return isBelow(versions[b], versions[a])
    end
    local fitting = sortedKeys(versions)
    table.sort(
        fitting,
        function(a, b) return newer(a, b) or not newer(b, a) and a > b end
    )
    return fitting
end
return ____exports
