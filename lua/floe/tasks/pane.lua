-- Generated from src/tasks/pane.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local setLocal, open, chosen, headings
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
local ____toast = require("floe.base.toast")
local redrawSoon = ____toast.redrawSoon
local ____places = require("floe.core.places")
local visit = ____places.visit
local ____windows = require("floe.core.windows")
local isFile = ____windows.isFile
local isFloating = ____windows.isFloating
local tiled = ____windows.tiled
local ____locate = require("floe.tasks.locate")
local locators = ____locate.locators
function setLocal(window, options)
    for name, value in pairs(options) do
        vim.api.nvim_set_option_value(name, value, {win = window, scope = "local"})
    end
end
function open(buffer, above)
    if above == nil then
        above = -1
    end
    local height = math.max(
        2,
        math.min(
            chosen or ____exports.usualHeight(),
            vim.o.lines - 6
        )
    )
    local window = vim.api.nvim_open_win(buffer, false, {split = "below", win = above, height = height})
    redrawSoon()
    local group = freshGroup("pane")
    listen(
        group,
        "QuitPre",
        function()
            local pane, here = ____exports.paneWindow(), vim.api.nvim_get_current_win()
            local function isOther(each)
                return each ~= here and isFile(vim.api.nvim_win_get_buf(each))
            end
            if pane ~= nil and pane ~= here and isFile(0) and not isFloating(here) and not __TS__ArraySome(
                tiled(),
                function(____, each) return isOther(each) end
            ) then
                ____exports.hidePane()
            end
        end
    )
    listen(
        group,
        "WinClosed",
        function(____bindingPattern0)
            local match
            match = ____bindingPattern0.match
            local closed, pane = tonumber(match), ____exports.paneWindow()
            if pane == nil or closed == nil or isFloating(closed) then
                return
            end
            if closed ~= pane then
                return setLocal(
                    pane,
                    {winfixbuf = #tiled() > 2}
                )
            end
            local ____temp_3 = vim.api.nvim_win_get_height(pane) ~= height
            if ____temp_3 then
                local ____opt_1 = vim.wo[pane]
                ____temp_3 = ____opt_1 and ____opt_1.winfixbuf
            end
            if ____temp_3 then
                chosen = vim.api.nvim_win_get_height(pane)
            end
        end
    )
    return window
end
function ____exports.show(buffer, above)
    if vim.fn.getcmdwintype() ~= "" then
        return
    end
    local window = ____exports.paneWindow() or open(buffer, above)
    setLocal(window, {winfixbuf = false})
    vim.api.nvim_win_set_buf(window, buffer)
    local look = {
        number = false,
        relativenumber = false,
        signcolumn = "no",
        foldcolumn = "0",
        statuscolumn = ""
    }
    setLocal(
        window,
        __TS__ObjectAssign(
            {},
            look,
            {
                winfixheight = true,
                winfixbuf = #tiled() > 1,
                winbar = headings[buffer]
            }
        )
    )
end
--- Closes the output pane, and returns the function that opens it again as it was.
function ____exports.hidePane()
    local ____temp_4
    if #tiled() > 1 then
        ____temp_4 = ____exports.paneWindow()
    else
        ____temp_4 = nil
    end
    local window = ____temp_4
    if window == nil then
        return function() return nil end
    end
    local buffer = vim.api.nvim_win_get_buf(window)
    local narrow = vim.api.nvim_win_get_width(window) < vim.o.columns
    local ____narrow_5
    if narrow then
        ____narrow_5 = vim.api.nvim_win_call(
            window,
            function() return vim.fn.win_getid(vim.fn.winnr("k")) end
        )
    else
        ____narrow_5 = nil
    end
    local above = ____narrow_5
    vim.api.nvim_win_close(window, true)
    return function() return vim.api.nvim_buf_is_valid(buffer) and ____exports.paneWindow() == nil and ____exports.show(
        buffer,
        __TS__ArrayFind(
            tiled(),
            function(____, each) return each == above end
        )
    ) end
end
headings = {}
--- The rows of the output pane, and of any panel in its place. They leave a file half of the screen.
____exports.usualHeight = function() return math.max(
    3,
    math.min(
        math.floor(vim.o.lines / 3),
        math.floor(vim.o.lines / 2) - 5
    )
) end
--- The pane of this tab, if it is open.
____exports.paneWindow = function() return __TS__ArrayFind(
    tiled(),
    function(____, window) return headings[vim.api.nvim_win_get_buf(window)] ~= nil end
) end
--- Sets the line above a buffer's output.
function ____exports.head(buffer, group, status, command)
    local text = (string.gsub(
        vim.fn.strtrans(command),
        "%%",
        "%%%%"
    ))
    local ____temp_0 = ((((("%#" .. group) .. "# ") .. status) .. " %*$ ") .. text) .. "%<"
    headings[buffer] = ____temp_0
    local winbar = ____temp_0
    for ____, window in ipairs(vim.fn.win_findbuf(buffer)) do
        setLocal(window, {winbar = winbar})
    end
end
--- The line at the cursor, with the rows that the terminal has broken it into.
local function wholeLine()
    local function isFull(row)
        return vim.api.nvim_strwidth(vim.fn.getline(row)) >= vim.fn.winwidth(0)
    end
    local first, last = vim.fn.line("."), vim.fn.line(".")
    while isFull(first - 1) do
        first = first - 1
    end
    while isFull(last) do
        last = last + 1
    end
    return table.concat(vim.api.nvim_buf_get_lines(0, first - 1, last, false))
end
local function goToPlace(folder)
    local locator = locators(folder)(folder)
    for ____, line in ipairs(vim.api.nvim_buf_get_lines(
        0,
        0,
        vim.fn.line("."),
        false
    )) do
        locator.follow(line)
    end
    local place = locator.find(wholeLine())
    if not place then
        return notice("this line names no place")
    end
    visit(__TS__ObjectAssign(
        {},
        place,
        {
            col = math.max(place.col, 1),
            text = ""
        }
    ))
end
--- An empty buffer for the output of a command that runs in `folder`.
function ____exports.outputBuffer(folder)
    local buffer = vim.api.nvim_create_buf(false, true)
    headings[buffer] = ""
    listen(
        nil,
        "BufWipeout",
        function()
            headings[buffer] = nil
            return nil
        end,
        {buffer = buffer}
    )
    vim.keymap.set(
        "n",
        "q",
        function()
            ____exports.hidePane()
            return nil
        end,
        inBuffer(buffer, {desc = "Close this window"})
    )
    for ____, lhs in ipairs({"<CR>", "gf", "gF"}) do
        vim.keymap.set(
            "n",
            lhs,
            function() return goToPlace(folder) end,
            inBuffer(buffer, {desc = "Go to this place"})
        )
    end
    return buffer
end
return ____exports
