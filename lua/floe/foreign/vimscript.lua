-- Generated from src/foreign/vimscript.ts. Do not edit.
local ____exports = {}
local ____paths = require("floe.base.paths")
local isUsers = ____paths.isUsers
local ____problems = require("floe.base.problems")
local report = ____problems.report
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local function tell(chain, line, message)
    local file = capture(chain, "^.*script (.*)$") or chain
    local last = vim.fs.normalize(
        capture(file, "^.*%]%.%.(.*)$") or file,
        {expand_env = false}
    )
    if not isUsers("@" .. last) or vim.fn.filereadable(last) == 0 then
        return
    end
    local code = vim.fn.readfile(last)[line] or ""
    if not matches(code, "sil%a*!") then
        report({message = message, file = last, line = line})
    end
end
--- Called from Lua, a script would stop at its first error. `:silent!` goes on, and still writes each to a redirection.
function ____exports.source(file)
    local output = vim.fn.execute("silent! source " .. vim.fn.fnameescape(file))
    local chain, line = file, 1
    for ____, text in ipairs(vim.split(output, "\n", {plain = true})) do
        chain = capture(text, "^Error in (.*):$") or chain
        line = tonumber(capture(text, "^line%s+(%d+):$")) or line
        if matches(text, "^E%d+: ") then
            tell(
                chain,
                tonumber(capture(text, "^E5113: .-%.lua:(%d+):")) or line,
                text
            )
        end
    end
    vim.v.errmsg = ""
end
--- Import has put the first part of the script under a test of this variable.
function ____exports.sourceRest(file)
    vim.g.floe_after_plugins = 1
    ____exports.source(file)
    vim.g.floe_after_plugins = nil
end
return ____exports
