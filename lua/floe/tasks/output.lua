-- Generated from src/tasks/output.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local matchesAny = ____text.matchesAny
--- A `frame` is a caller of the place at which something has failed.
local KINDS = {"error", "frame", "warning", "note"}
local LONGEST_LINE = 2000
local MOST_FINDINGS = 2000
--- A terminal's bytes as lines, with no colours and none that has been written over.
function ____exports.plainLines(bytes)
    local text = (string.gsub(bytes, "%[[01]?G", "\r"))
    for ____, code in ipairs({"%][^]*?", "%[[0-?]*[ -/]*[@-~]", "%(?."}) do
        text = (string.gsub(text, code, ""))
    end
    return __TS__ArrayMap(
        vim.split(text, "\r*\n"),
        function(____, line) return string.sub(
            capture(line, "^.*\r(.*)") or line,
            1,
            LONGEST_LINE
        ) end
    )
end
--- Lines that say what the places below them are about.
local HEADLINES = {
    "^error[:[]",
    "^warning[:[]",
    "^note:",
    "^help:",
    "^panic: ",
    "^fatal error: ",
    "^%s*[%w_.$]*Error%f[%W][^:]-:",
    "^%s*[%w_.$]*Exception:",
    "^Exception in ",
    "^%s*● ",
    "^%[[%u_]+%] "
}
local BY_MAKE = "%*%*%* %[$"
local ASIDES = {
    "^In file included from",
    "^%s+from $",
    BY_MAKE,
    "^%s*::: $",
    "^test at $"
}
local function kindOf(text)
    if matchesAny(text, {"^%W*[Ww]arning", "^CMake.- Warning"}) then
        return "warning"
    end
    return matchesAny(text, {"^%W*note", "^%W*help:", "^%s*required from", "^%s*in .* of '"}) and "note" or "error"
end
--- The lines below one, for a tool that puts its message there.
local function textBelow(lines, index)
    local parts = {}
    for ____, line in ipairs(__TS__ArraySlice(lines, index + 1, index + 6)) do
        if not matches(line, "%S") or matchesAny(line, {"^note: ", "^stack backtrace", "^%[ ", "^Call Stack"}) then
            break
        end
        parts[#parts + 1] = vim.trim(line)
    end
    return table.concat(parts, " ")
end
local function isPythons(____bindingPattern0)
    local after
    local before
    before = ____bindingPattern0.before
    after = ____bindingPattern0.after
    return matches(before, "File \"$") and not matches(after, "^, characters") or before == "" and matchesAny(after, {"^: in [%w_<>]+$", "^: ?$", "^: %u%w*$"})
end
local function isFrame(____bindingPattern0)
    local after
    local before
    before = ____bindingPattern0.before
    after = ____bindingPattern0.after
    return matchesAny(before, {"^%s*at ", "❯ ", "^\t$", "^%s*#%d+ "}) or matches(before, "%($") and after == ")"
end
local function addFrame(reading, location, text)
    local first = location.own and not reading.blamed
    if not reading.blamed then
        reading.blamed = location.own
    end
    local ____reading_found_0 = reading.found
    ____reading_found_0[#____reading_found_0 + 1] = __TS__ObjectAssign({}, location, {kind = first and "error" or "frame", text = text})
end
local function closeTrace(reading, text)
    if text == nil then
        text = ""
    end
    if #reading.pending > 0 then
        reading.blamed = false
    end
    for ____, location in ipairs(__TS__ArrayReverse(reading.pending)) do
        addFrame(reading, location, reading.said or text)
    end
    local ____temp_1 = {{}, nil}
    reading.pending = ____temp_1[1]
    reading.said = ____temp_1[2]
end
local function hearText(reading, line)
    local explained = capture(line, "^E%s+(.*)")
    if explained ~= nil then
        local function telling(text)
            return matchesAny(text, {"^[%w_.]+:", "^assert"})
        end
        if reading.said == nil or telling(explained) and not telling(reading.said) then
            reading.said = explained
        end
    elseif matchesAny(line, {
        "^___",
        "^===",
        "^%-%-%-",
        "^During handling",
        "^The above"
    }) then
        closeTrace(reading)
    else
        local ____matches_result_5 = matches(line, "^%a")
        if ____matches_result_5 then
            local ____matches_4 = matches
            local ____opt_2 = reading.pending[1]
            ____matches_result_5 = ____matches_4(____opt_2 and ____opt_2.before or "", "^%s*File \"$")
        end
        if ____matches_result_5 then
            closeTrace(reading, line)
        elseif matchesAny(line, HEADLINES) then
            local ____temp_6 = {
                vim.trim(line),
                false
            }
            reading.headline = ____temp_6[1]
            reading.blamed = ____temp_6[2]
        end
    end
end
local function hearPlace(reading, location, lines, index)
    local ____location_7 = location
    local before = ____location_7.before
    local after = ____location_7.after
    local filename = ____location_7.filename
    local function add(kind, text)
        local ____reading_found_8 = reading.found
        local ____temp_9 = #____reading_found_8 + 1
        ____reading_found_8[____temp_9] = __TS__ObjectAssign(
            {},
            location,
            {
                kind = kind,
                text = capture(text, ("^" .. kind) .. "[:%s]+(.*)") or text
            }
        )
        return ____temp_9
    end
    local line, rest = lines[index + 1], capture(after, "^[%]%s:,-]*(.-)%s*$")
    if line == nil then
        line = ""
    end
    if rest == nil then
        rest = ""
    end
    if matchesAny(rest, {":PASS$", ":IGNORE"}) then
        return
    end
    if vim.endswith(filename, ".py") and isPythons(location) then
        local ____reading_pending_10 = reading.pending
        ____reading_pending_10[#____reading_pending_10 + 1] = location
    elseif matchesAny(before, ASIDES) then
        add(
            "note",
            vim.trim(line)
        )
    elseif matches(before, "%-%-> $") then
        add(
            kindOf(reading.headline),
            reading.headline
        )
    elseif isFrame(location) then
        addFrame(reading, location, reading.headline)
    elseif matchesAny(after, {
        "^:$",
        "^ %([%w_]+%):$",
        "^: Failure$",
        "^: FAILED:$",
        "^, characters"
    }) then
        local text = textBelow(lines, index)
        local ____temp_11 = {text, location.own}
        reading.headline = ____temp_11[1]
        reading.blamed = ____temp_11[2]
        add(
            kindOf(before),
            text
        )
    elseif rest == "" and matchesAny(before, HEADLINES) then
        add(
            "error",
            vim.trim((string.gsub(
                line,
                vim.pesc(filename .. ": "),
                ""
            )))
        )
    elseif rest == "" and before ~= "" and reading.headline ~= "" then
        addFrame(reading, location, reading.headline)
    elseif rest == "" then
        add("note", "")
    elseif matches(rest, "^%.$") then
        add("error", (string.gsub(before, "%s+%a+%s*$", "")))
    else
        add(
            kindOf(rest),
            rest
        )
    end
end
--- The user's own before those of libraries, and among them errors, frames, warnings and notes. Each is listed once.
function ____exports.inOrder(all)
    local ordered, seen = {}, {}
    for ____, own in ipairs({true, false}) do
        for ____, kind in ipairs(KINDS) do
            for ____, each in ipairs(__TS__ArrayFilter(
                all,
                function(____, finding) return finding.own == own and finding.kind == kind end
            )) do
                local line = (each.filename .. ":") .. tostring(each.lnum)
                local key = (kind == "error" or kind == "warning") and (line .. ":") .. each.text or line
                if not seen[key] then
                    ordered[#ordered + 1] = each
                end
                local ____seen_12 = seen
                seen[line] = true
                ____seen_12[key] = true
            end
        end
    end
    return ordered
end
function ____exports.findingsIn(lines, locator)
    local reading = {found = {}, headline = "", blamed = false, pending = {}}
    --- ESLint names a file once, and then lists its lines.
    local heading = ""
    for number, line in ipairs(lines) do
        if #reading.found >= MOST_FINDINGS then
            break
        end
        locator.follow(line)
        local place, said = string.match(line, "^%s+(%d+:%d+)%s+(%a+%s%s.*)")
        if matches(line, "^%S") then
            heading = line
        end
        local location = locator.find(place == nil and line or (((heading .. ":") .. place) .. ": ") .. tostring(said))
        if location then
            hearPlace(reading, location, lines, number - 1)
        else
            hearText(reading, line)
        end
    end
    closeTrace(reading)
    local explained = __TS__ArraySome(
        reading.found,
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind == "error"
        end
    )
    return ____exports.inOrder(__TS__ArrayFilter(
        reading.found,
        function(____, ____bindingPattern0)
            local before
            before = ____bindingPattern0.before
            return not explained or not matches(before, BY_MAKE)
        end
    ))
end
return ____exports
