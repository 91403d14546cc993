-- Generated from src/tasks/reports.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____fs = require("floe.base.fs")
local read = ____fs.read
local remove = ____fs.remove
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
--- A path for a runner to write to, and the function that takes what it has written.
function ____exports.reportFile()
    local path = vim.fn.tempname()
    return path, function()
        local text = read(path)
        if text == nil then
            text = ""
        end
        remove(path)
        return text
    end
end
local ENTITIES = {
    lt = "<",
    gt = ">",
    amp = "&",
    quot = "\"",
    apos = "'"
}
local function unescape(text)
    local function character(name)
        return ENTITIES[name] or vim.fn.nr2char(tonumber((string.gsub(name, "^#", "0"))) or 63)
    end
    return (string.gsub(text, "&(#?%w+);", character))
end
local function attributesOf(tag)
    local found = {}
    for name, value in string.gmatch(tag, "([%w_]+)=\"([^\"]*)\"") do
        found[name] = unescape(value or "")
    end
    return found
end
--- The tests of a report in JUnit's XML: the `name`, `classname` and `file` of each, and its `status`, `message` and `output`.
function ____exports.readJunit(xml)
    return __TS__ArrayMap(
        __TS__ArraySlice(
            vim.split(xml, "<testcase ", {plain = true}),
            1
        ),
        function(____, text)
            local ____attributesOf_result_0 = attributesOf(capture(text, "^[^>]*") or "")
            local name = ____attributesOf_result_0.name
            if name == nil then
                name = ""
            end
            local classname = ____attributesOf_result_0.classname
            if classname == nil then
                classname = ""
            end
            local file = ____attributesOf_result_0.file
            local body = matches(text, "^[^>]*/>") and "" or (capture(text, "^(.-)</testcase>") or "")
            local failure = capture(body, "<failure(.*)") or capture(body, "<error(.*)")
            if failure == nil then
                return {
                    name = name,
                    classname = classname,
                    file = file,
                    status = matches(body, "<skipped") and "skipped" or "passed"
                }
            end
            local tag, output = string.match(failure, "^([^>]*)>([^<]*)")
            if tag == nil then
                tag = ""
            end
            if output == nil then
                output = ""
            end
            return {
                name = name,
                classname = classname,
                file = file,
                status = "failed",
                message = attributesOf(tag).message,
                output = unescape(output)
            }
        end
    )
end
return ____exports
