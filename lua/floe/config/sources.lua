-- Generated from src/config/sources.ts. Do not edit.
local ____exports = {}
--- In running order. A new `Ice` gets a new list.
____exports.ran = {sources = {}}
--- Notes that a part of what the running file returned is now at `place`.
function ____exports.mount(part, place)
    local ____opt_0 = ____exports.ran.sources[#____exports.ran.sources]
    if ____opt_0 ~= nil then
        local ____opt_1 = ____exports.ran.sources[#____exports.ran.sources]
        local ____temp_3 = ____opt_1 and ____opt_1.mounts
        ____temp_3[#____temp_3 + 1] = {part, place}
    end
end
--- False for a file of line comments, such as the template.
function ____exports.hasCode(text)
    return (string.find((string.gsub(text, "%-%-[^[\n][^\n]*", "")), "%S")) ~= nil
end
return ____exports
