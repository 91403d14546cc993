-- Generated from src/core/swap_files.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local always = ____problems.always
local ____text = require("floe.base.text")
local matches = ____text.matches
--- Whether the "A" in 'shortmess' is Floe's. One of the user's stays, and then nothing is asked.
local held = false
local group
local function isSilent()
    return __TS__StringIncludes(vim.o.shortmess, "A")
end
local function isAnswering()
    return matches(
        vim.fn.mode(true),
        "^[cr]"
    )
end
local function hold()
    if isSilent() then
        return
    end
    local ____vim_o_0, ____shortmess_1 = vim.o, "shortmess"
    ____vim_o_0[____shortmess_1] = ____vim_o_0[____shortmess_1] .. "A"
    held = true
end
--- Lets Neovim warn until the command that is about to run is over, its questions included.
local function release(after)
    if held then
        vim.o.shortmess = (string.gsub(vim.o.shortmess, "A", ""))
    end
    held = false
    local waiting
    waiting = listen(
        group,
        "SafeState",
        function()
            if isAnswering() then
                return
            end
            vim.api.nvim_del_autocmd(waiting)
            hold()
            if after ~= nil then
                after()
            end
        end,
        {nested = true}
    )
end
--- Runs `body` with Neovim's own question about swap files, for a caller that must know the answer. Loading may then raise.
function ____exports.askingAtOnce(body)
    if not held then
        return body()
    end
    vim.o.shortmess = (string.gsub(vim.o.shortmess, "A", ""))
    always(hold, body)
end
--- The other editor's swap file, until the user has been asked about it.
local function unasked(buffer)
    local ____opt_4 = vim.b[buffer]
    return ____opt_4 and ____opt_4.floe_swap
end
--- The command that asks about the current buffer's swap file, if that is due.
function ____exports.question()
    if unasked(0) == nil or vim.bo.modified then
        return ""
    end
    local buffer, window, before = vim.fn.bufnr(), vim.fn.win_getid(), vim.fn.bufnr("#")
    local ____vim_o_6 = vim.o
    local undoreload = ____vim_o_6.undoreload
    vim.b.floe_swap = nil
    vim.o.undoreload = 0
    release(function()
        vim.o.undoreload = undoreload
        if vim.api.nvim_buf_is_loaded(buffer) or not vim.api.nvim_win_is_valid(window) or vim.fn.buflisted(before) == 0 then
            return
        end
        local blank = vim.api.nvim_win_get_buf(window)
        pcall(function() return vim.api.nvim_win_set_buf(window, before) end)
        if vim.fn.bufname(blank) == "" then
            pcall(function() return vim.api.nvim_buf_delete(blank, {}) end)
        end
    end)
    return "edit"
end
local ASK = vim.keycode("<Cmd>execute v:lua.require'floe.core.swap_files'.question()<CR>")
--- Reading it again would drop the change, as that of a server's rename.
local function warnIfChanged(buffer)
    local ____temp_10
    local ____vim_api_nvim_buf_is_loaded_result_9 = vim.api.nvim_buf_is_loaded(buffer)
    if ____vim_api_nvim_buf_is_loaded_result_9 then
        local ____opt_7 = vim.bo[buffer]
        ____vim_api_nvim_buf_is_loaded_result_9 = ____opt_7 and ____opt_7.modified
    end
    if ____vim_api_nvim_buf_is_loaded_result_9 then
        ____temp_10 = unasked(buffer)
    else
        ____temp_10 = nil
    end
    local swap = ____temp_10
    if swap == nil then
        return
    end
    local name = vim.fn.strtrans(vim.fn.fnamemodify(
        vim.api.nvim_buf_get_name(buffer),
        ":~:."
    ))
    local ____vim_fn_swapinfo_result_11 = vim.fn.swapinfo(swap)
    local pid = ____vim_fn_swapinfo_result_11.pid
    if pid == nil then
        pid = 0
    end
    local dirty = ____vim_fn_swapinfo_result_11.dirty
    if dirty == nil then
        dirty = 0
    end
    if pid > 0 then
        notice(
            ((name .. " was changed here, and Neovim process ") .. tostring(pid)) .. " has it open too",
            "warn"
        )
    elseif dirty > 0 then
        notice(
            ((name .. " was changed here, and has unsaved text in the swap file ") .. paths.short(swap)) .. "; see :recover",
            "warn"
        )
    end
end
local function askSoon()
    if unasked(0) == nil then
        return
    end
    vim.schedule(function()
        if unasked(0) == nil then
            return
        end
        if isAnswering() then
            listen(group, "CmdlineLeave", askSoon, {once = true})
        else
            vim.api.nvim_feedkeys(ASK, "in", false)
        end
    end)
end
local function note(____bindingPattern0)
    local buf
    buf = ____bindingPattern0.buf
    local stem = string.match(
        vim.fn.swapname(buf),
        "^(.*%.s)%l[a-oq-z]$"
    )
    local met = stem ~= nil and held and isSilent()
    vim.b[buf].floe_swap = met and stem .. "wp" or nil
    if not met then
        return
    end
    vim.api.nvim_clear_autocmds({
        group = group,
        event = {"BufEnter", "BufWritePost"},
        pattern = ("<buffer=" .. tostring(buf)) .. ">"
    })
    listen(group, {"BufEnter", "BufWritePost"}, askSoon, {buffer = buf})
    vim.schedule(function()
        warnIfChanged(buf)
        return askSoon()
    end)
end
--- From now on, Lua can load a file that has a swap file; the question comes when it is entered. Floe calls this soon after the first frame.
function ____exports.watchSwapFiles()
    if group ~= nil then
        return
    end
    group = freshGroup("swap_files")
    listen(group, {"BufReadPre", "BufNewFile"}, note)
    local function isVims()
        return not matches(
            vim.fn.getcmdline(),
            "^[%s:]*%u"
        ) and not matches(
            vim.fn.getcmdline(),
            "^%s*lua"
        )
    end
    listen(
        group,
        "CmdlineLeave",
        function() return held and isVims() and release() end,
        {pattern = ":"}
    )
    hold()
end
return ____exports
