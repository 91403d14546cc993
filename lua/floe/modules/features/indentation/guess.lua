-- Generated from modules/features/indentation/guess.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local LINES = 400
--- So many lines that agree settle it.
local ENOUGH = 20
--- Their syntax decides, or their indents line text up and do not nest it.
local FIXED = {
    "make",
    "automake",
    "gitcommit",
    "gitrebase",
    "diff",
    "git",
    "markdown",
    "text",
    "rst",
    "help",
    "tsv",
    "csv",
    "lisp",
    "clojure",
    "scheme",
    "fennel"
}
--- Tabs, a number of spaces, or nothing if the lines do not tell.
function ____exports.guess(lines)
    --- How often a line is further in than the one before, by each number of spaces.
    local steps = {}
    local tabs, spaces, previous, aligning = 0, 0, 0, false
    for ____, line in ipairs(lines) do
        do
            local indent, first = string.match(line, "^([ \t]*)(%S)")
            if indent == nil or first == "*" then
                goto __continue3
            end
            if vim.startswith(indent, "\t") then
                tabs = tabs + 1
            else
                local step = #indent - previous
                if #indent > 1 then
                    spaces = spaces + 1
                end
                if step > 1 and step <= 8 and not aligning then
                    steps[step] = (steps[step] or 0) + 1
                end
                previous = #indent
            end
            if math.max(tabs, steps[2] or 0, steps[4] or 0) >= ENOUGH then
                break
            end
            aligning = string.byte(line, -1) == 44
        end
        ::__continue3::
    end
    if tabs > spaces then
        return "tabs"
    end
    local best
    for ____, width in ipairs({2, 4, 3, 8}) do
        if (steps[width] or 0) > (steps[best or 0] or 0) then
            best = width
        end
    end
    return best
end
function ____exports.follow(buffer)
    local options = vim.bo[buffer]
    if __TS__ArrayIncludes(FIXED, options.filetype) then
        return
    end
    local found = ____exports.guess(vim.api.nvim_buf_get_lines(buffer, 0, LINES, false))
    if found == nil or found == "tabs" and options.filetype == "yaml" then
        return
    end
    options.expandtab = found ~= "tabs"
    options.shiftwidth = found == "tabs" and 0 or found
    if options.softtabstop > 0 then
        options.softtabstop = -1
    end
end
return ____exports
