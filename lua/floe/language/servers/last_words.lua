-- Generated from src/language/servers/last_words.ts. Do not edit.
local ____exports = {}
local ____failures = require("floe.language.tools.failures")
local gist = ____failures.gist
local BYTES, SECONDS = 65536, 2
local ESCAPES = {n = "\n", r = "", t = " "}
local function unquote(text)
    return (string.gsub(
        (string.gsub(text, "\\0?27%[[%d;]*m", "")),
        "\\(.)",
        function(letter) return ESCAPES[letter] or letter end
    ))
end
function ____exports.of(program)
    local file = unpack(program == nil and ({}) or ({(io.open(
        vim.lsp.log.get_filename(),
        "rb"
    ))}), 1, 1)
    if not file then
        return nil
    end
    file:seek(
        "set",
        math.max(0, ((file:seek("end")) or 0) - BYTES)
    )
    local tail = file:read(BYTES) or ""
    file:close()
    local since = os.date(
        "%Y-%m-%d %H:%M:%S",
        os.time() - SECONDS
    )
    local output = ""
    for ____, line in ipairs(vim.split(tail, "\n")) do
        local time, name, text = string.match(line, "^%[ERROR%]%[(.-)%].-\t\"rpc\"\t\"(.-)\"\t\"stderr\"\t.(.*).$")
        if text ~= nil and time >= since and vim.fs.basename(name) == vim.fs.basename(program) then
            output = output .. unquote(text)
        end
    end
    local fatal = string.match("\n" .. output, "\n([^\n]*panic[^\n]*)")
    local ____error = string.match("\n" .. output, "\n([%w.]*Error[%w %[%]_]*:[^\n]*)")
    local words = gist(fatal or ____error or (string.match(output, "([^\n]*%S)%s*$")) or "")
    local ____temp_0
    if words == "" then
        ____temp_0 = nil
    else
        ____temp_0 = words
    end
    return ____temp_0
end
return ____exports
