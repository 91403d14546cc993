-- Generated from modules/features/statusline/line.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local gitFolder, subject, askGit, literal, branches, ____until, answers
local ____api = require("floe.api")
local files = ____api.files
local jobs = ____api.jobs
local symbol = ____api.symbol
local trustMark = ____api.trustMark
function gitFolder(file)
    local top = vim.fs.root(file, ".git")
    local linked = string.match((files.read(
        tostring(top) .. "/.git",
        4096
    )) or "", "^gitdir: ([^\r\n]+)")
    return top ~= nil and files.normal(linked or ".git", top)
end
function subject()
    local name = vim.api.nvim_buf_get_name(0)
    return (name == "" or vim.bo.buftype ~= "") and vim.fn.getcwd() .. "/file" or name
end
function askGit(folder)
    jobs.start(function()
        local function ask(...)
            return jobs.run({"git", "--git-dir=" .. folder, ...}, {timeout = 2000})
        end
        local named = ask("symbolic-ref", "--quiet", "HEAD")
        local head = named.ok and "ref: " .. named.stdout or ask("rev-parse", "HEAD").stdout
        if head == (answers[folder] or "") then
            return
        end
        answers[folder] = head
        ____until = 0
        vim.cmd("redrawstatus")
    end)
    return answers[folder] or ""
end
--- Read from the repository's HEAD, with no process, so that the first frame has it.
function ____exports.branch()
    local file = subject()
    local now = vim.uv.hrtime()
    if ____until < now then
        branches, ____until = {}, now + 2000000000
    end
    if branches[file] == nil then
        local folder = gitFolder(file)
        local text = folder == false and "" or ((files.read(folder .. "/HEAD", 4096)) or "")
        local head = __TS__StringIncludes(text, "/.invalid") and askGit(folder) or text
        local label = (string.match(head, "^ref: refs/heads/(%S+)")) or (string.match(head, "^%x%x%x%x%x%x%x"))
        branches[file] = label == nil and "" or literal(vim.trim((symbol("Branch") .. " ") .. label))
    end
    return branches[file]
end
function ____exports.diagnostics()
    if _G.package.loaded["vim.diagnostic"] == nil then
        return ""
    end
    local counts = vim.diagnostic.count(0)
    local parts = {}
    for severity, kind in ipairs({"Error", "Warn", "Info", "Hint"}) do
        if counts[severity] ~= nil then
            parts[#parts + 1] = (symbol(kind) .. " ") .. tostring(counts[severity])
        end
    end
    return literal(table.concat(parts, " "))
end
--- The file's encoding, byte-order mark and line ends, where they are not plain UTF-8 with LF.
function ____exports.storage()
    local ____vim_bo_1 = vim.bo
    local encoding = ____vim_bo_1.fileencoding
    local bomb = ____vim_bo_1.bomb
    local fileformat = ____vim_bo_1.fileformat
    local name = __TS__ArrayIncludes({"", "utf-8"}, encoding) and "" or (encoding == "cp936" and "gbk" or encoding)
    return vim.trim((name .. (bomb and " BOM" or "")) .. (fileformat == "dos" and " CRLF" or (fileformat == "mac" and " CR" or "")))
end
____exports.MODES = {
    "Normal",
    "Insert",
    "Visual",
    "Replace",
    "Command",
    "Terminal"
}
--- The group whose colour each mode borrows.
local ACCENTS = {
    Normal = "Function",
    Insert = "String",
    Visual = "Statement",
    Replace = "DiagnosticError",
    Command = "DiagnosticWarn",
    Terminal = "String"
}
local LABELS = {
    i = {"INSERT", "Insert"},
    v = {"VISUAL", "Visual"},
    V = {"V-LINE", "Visual"},
    [""] = {"V-BLOCK", "Visual"},
    s = {"SELECT", "Visual"},
    R = {"REPLACE", "Replace"},
    c = {"COMMAND", "Command"},
    t = {"TERMINAL", "Terminal"}
}
local function colours(name)
    return vim.api.nvim_get_hl(0, {name = name, link = false})
end
function ____exports.paint()
    local normal = colours("Normal")
    local ink = normal.bg or (vim.o.background == "dark" and 1052688 or 15790320)
    local function set(name, style)
        vim.api.nvim_set_hl(
            0,
            name,
            vim.tbl_extend("force", style, Ice.highlights[name] or ({}))
        )
    end
    for ____, mode in ipairs(____exports.MODES) do
        set(
            "FloeStatus" .. mode,
            {
                fg = ink,
                bg = colours(ACCENTS[mode] or "Normal").fg or normal.fg,
                bold = true
            }
        )
    end
    set(
        "FloeStatusSection",
        {
            fg = normal.fg,
            bg = colours("CursorLine").bg
        }
    )
    set(
        "FloeStatusUntrusted",
        {
            fg = colours("DiagnosticWarn").fg,
            bg = colours("StatusLine").bg
        }
    )
end
literal = function(text) return (string.gsub(
    vim.fn.strtrans(text),
    "%%",
    "%%%%"
)) end
branches = {}
____until = 0
--- Draws the line again if its branch has changed.
function ____exports.refresh()
    local shown = branches[subject()]
    ____until = 0
    if shown ~= nil and shown ~= ____exports.branch() then
        vim.cmd("redrawstatus")
    end
end
answers = {}
local function widthOf(text)
    return vim.api.nvim_strwidth(text)
end
--- The columns that the other parts leave.
local function room()
    local others = {
        ____exports.branch(),
        ____exports.diagnostics(),
        trustMark(),
        ____exports.storage(),
        vim.bo.filetype,
        ____exports.copilot()
    }
    local width = vim.o.laststatus == 3 and vim.o.columns or vim.fn.winwidth(0)
    return __TS__ArrayReduce(
        others,
        function(____, left, text) return left - (text == "" and 0 or widthOf(text) + 2) end,
        width - 24
    )
end
--- The file's path and the symbols around the cursor. Where they do not fit, the outermost of each go first.
function ____exports.fileName()
    local path = vim.fn.expand(vim.bo.buftype == "" and "%:p:~:." or "%:t")
    local parts = vim.split(
        path == "" and "[No Name]" or vim.fn.strtrans(path),
        "/"
    )
    local marks = (vim.bo.modified and " " .. symbol("Modified") or "") .. (vim.bo.readonly and " " .. symbol("Locked") or "")
    local ____vim_b_floe_symbols_0 = vim.b.floe_symbols
    if ____vim_b_floe_symbols_0 == nil then
        ____vim_b_floe_symbols_0 = {}
    end
    local symbols = ____vim_b_floe_symbols_0
    local function form(folders, outer)
        return table.concat(
            {
                ((folders > 0 and "…/" or "") .. table.concat(parts, "/", folders + 1)) .. marks,
                unpack(__TS__ArraySlice(symbols, outer))
            },
            " › "
        )
    end
    local folders, outer = 0, 0
    do
        local most = room()
        while widthOf(form(folders, outer)) > most do
            if folders < #parts - 2 then
                folders = folders + 1
            elseif outer < #symbols - 1 then
                outer = outer + 1
            elseif folders < #parts - 1 then
                folders = folders + 1
            elseif outer < #symbols then
                outer = outer + 1
            else
                break
            end
        end
    end
    return literal(form(folders, outer))
end
____exports.copilot = function() return literal(vim.g.floe_copilot or "") end
function ____exports.render()
    if tonumber(vim.g.actual_curwin) ~= vim.api.nvim_get_current_win() and vim.o.laststatus ~= 3 then
        return "%< " .. ____exports.fileName()
    end
    local label, mode = unpack(
        LABELS[vim.fn.mode()] or ({"NORMAL", "Normal"}),
        1,
        2
    )
    local line, last = vim.fn.line("."), vim.fn.line("$")
    local progress = line == 1 and "Top" or (line == last and "Bot" or string.format(
        "%2d%%%%",
        math.floor(line / last * 100)
    ))
    local function padded(text)
        return text == "" and "" or (" " .. text) .. " "
    end
    return table.concat({
        ((("%#FloeStatus" .. mode) .. "# ") .. label) .. " ",
        "%#FloeStatusSection#" .. padded(____exports.branch()),
        ("%#StatusLine#%<" .. padded(____exports.fileName())) .. padded(____exports.diagnostics()),
        ((("%#FloeStatusUntrusted#" .. padded(trustMark())) .. "%#StatusLine#%=") .. padded(____exports.storage())) .. padded(literal(vim.bo.filetype)),
        padded(____exports.copilot()),
        ("%#FloeStatusSection# " .. progress) .. " ",
        ((("%#FloeStatus" .. mode) .. "# ") .. string.format(
            "%3d:%-2d",
            line,
            vim.fn.charcol(".")
        )) .. " "
    })
end
return ____exports
