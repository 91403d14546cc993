-- Generated from modules/features/git_conflicts/conflicts.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____api = require("floe.api")
local jobs = ____api.jobs
local notice = ____api.notice
local places = ____api.places
local project = ____api.project
--- Markers have seven characters, unless the file's attributes ask for more. All of one conflict's are as long.
function ____exports.parse(lines)
    local found = {}
    local open
    for number, line in ipairs(lines) do
        do
            local marker, rest = string.match(line, "^([<|=>]*)(.-)\r?$")
            if marker == nil then
                marker = ""
            end
            if rest == nil then
                rest = ""
            end
            local function is(char, size)
                return marker == string.rep(char, size) and (rest == "" or char ~= "=" and vim.startswith(rest, " "))
            end
            if is(
                "<",
                open and open.size or math.max(7, #marker)
            ) then
                open = {conflict = {
                    first = number,
                    last = 0,
                    ours = {},
                    base = {},
                    theirs = {}
                }, side = "ours", size = #marker}
            elseif not open then
                goto __continue3
            elseif open.side == "ours" and is("|", open.size) then
                open.side = "base"
            elseif open.side ~= "theirs" and is("=", open.size) then
                open.side = "theirs"
            elseif open.side == "theirs" and is(">", open.size) then
                found[#found + 1] = __TS__ObjectAssign({}, open.conflict, {last = number})
                open = nil
            else
                local ____open_conflict_open_side_2 = open.conflict[open.side]
                ____open_conflict_open_side_2[#____open_conflict_open_side_2 + 1] = line
            end
        end
        ::__continue3::
    end
    return found
end
local function inBuffer()
    return ____exports.parse(vim.api.nvim_buf_get_lines(0, 0, -1, false))
end
--- It wraps round at the end of the file.
function ____exports.move(step)
    local starts = __TS__ArrayMap(
        inBuffer(),
        function(____, ____bindingPattern0)
            local first
            first = ____bindingPattern0.first
            return first
        end
    )
    if step < 0 then
        __TS__ArrayReverse(starts)
    end
    local target = __TS__ArrayFind(
        starts,
        function(____, line) return (line - vim.fn.line(".")) * step > 0 end
    ) or starts[1]
    if target == nil then
        notice("this file has no conflict")
    else
        vim.cmd(("normal! " .. tostring(target)) .. "G0zv")
    end
end
function ____exports.keep(sides)
    local cursor = vim.fn.line(".")
    local conflict = __TS__ArrayFind(
        inBuffer(),
        function(____, ____bindingPattern0)
            local last
            local first
            first = ____bindingPattern0.first
            last = ____bindingPattern0.last
            return first <= cursor and cursor <= last
        end
    )
    if not conflict then
        return notice("the cursor is in no conflict")
    end
    if not vim.bo.modifiable then
        return notice("this buffer cannot be changed")
    end
    vim.api.nvim_buf_set_lines(
        0,
        conflict.first - 1,
        conflict.last,
        true,
        __TS__ArrayFlatMap(
            sides,
            function(____, side) return conflict[side] end
        )
    )
    vim.fn.cursor(conflict.first, 1)
end
function ____exports.list()
    local root = project.repository()
    if root == nil then
        return notice("this folder is in no git repository")
    end
    local unmerged = jobs.run({
        "git",
        "-C",
        root,
        "ls-files",
        "--unmerged",
        "-z"
    }).stdout
    local names = __TS__ArrayMap(
        vim.split(unmerged, "\0", {trimempty = true}),
        function(____, entry) return (string.gsub(entry, "^.-\t", "")) end
    )
    local all = __TS__ArrayFlatMap(
        vim.list.unique(names),
        function(____, name)
            local filename = (root .. "/") .. name
            local found = vim.fn.filereadable(filename) == 1 and ____exports.parse(vim.fn.readfile(filename)) or ({})
            if #found == 0 then
                return {{filename = filename, lnum = 1, col = 1, text = "no markers; not yet staged"}}
            end
            return __TS__ArrayMap(
                found,
                function(____, ____bindingPattern0)
                    local theirs
                    local ours
                    local first
                    first = ____bindingPattern0.first
                    ours = ____bindingPattern0.ours
                    theirs = ____bindingPattern0.theirs
                    return {filename = filename, lnum = first, col = 1, text = ours[1] or theirs[1] or ""}
                end
            )
        end
    )
    if #all == 0 then
        notice("git knows of no conflict")
    else
        places.show("Conflicts", all)
    end
end
return ____exports
