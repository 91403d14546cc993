-- Generated from modules/features/sessions/sessions.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local notice = ____api.notice
local projects = ____api.project
local role = ____api.role
local tabbedPicker = ____api.tabbedPicker
local texts = ____api.texts
local windows = ____api.windows
local ____script = require("floe.modules.features.sessions.script")
local sanitised = ____script.sanitised
local saved = require("floe.modules.features.sessions.store")
--- The arguments that give Neovim nothing to do, with how many values each takes.
local IDLE = {
    ["--embed"] = 0,
    ["-n"] = 0,
    ["-i"] = 1,
    ["-u"] = 1,
    ["--cmd"] = 1,
    ["--listen"] = 1,
    ["--startuptime"] = 1
}
--- Without "blank" and "terminal", trees, panels and shells are left out; without "options", settings stay the config's.
local PARTS = "buffers,curdir,help,tabpages,winsize"
--- The project whose session this editor writes when it quits.
local owned
--- Earlier releases kept a session for each marked subfolder of a repository. One that is there stays in use.
local function project()
    local cwd = vim.fs.normalize(
        vim.fn.getcwd(),
        {expand_env = false}
    )
    local root = projects.root() or cwd
    return __TS__ArrayFind(
        projects.configFolders(cwd),
        function(____, folder) return files.isInside(root, folder) and saved.has(folder) end
    ) or root
end
local function startedIdle()
    local ____vim_v_0 = vim.v
    local argv = ____vim_v_0.argv
    do
        local index = 1
        while index < #argv do
            local values = IDLE[argv[index + 1] or ""]
            if values == nil then
                return false
            end
            index = index + values
            index = index + 1
        end
    end
    return #vim.api.nvim_list_uis() > 0 and vim.env.NVIM == nil
end
local function listed()
    return __TS__ArrayMap(
        vim.fn.getbufinfo({buflisted = 1}),
        function(____, info) return info.bufnr end
    )
end
local function fileBuffers()
    return __TS__ArrayFilter(
        listed(),
        function(____, buffer)
            local ____opt_1 = vim.bo[buffer]
            return (____opt_1 and ____opt_1.buftype) == "" and vim.api.nvim_buf_get_name(buffer) ~= ""
        end
    )
end
--- Runs :mksession or :source on a scratch file, and leaves no trace of that file.
local function withScript(command, text)
    local file = vim.fn.tempname()
    local variables = vim.v
    local options, name = vim.o.sessionoptions, variables.this_session
    if text ~= nil then
        files.write(file, text, false)
    end
    vim.o.sessionoptions = PARTS
    local ok, message = pcall(function() return vim.cmd({cmd = command, args = {file}, mods = {silent = true}, magic = {file = false}}) end)
    local ____temp_3 = {options, name}
    vim.o.sessionoptions = ____temp_3[1]
    variables.this_session = ____temp_3[2]
    local script = files.read(file)
    if script == nil then
        script = ""
    end
    files.remove(file)
    return ok and script or error(message, 0)
end
--- Returns false if no file is open: that is not worth a session, and never replaces one.
local function save(root)
    if #fileBuffers() == 0 then
        return false
    end
    saved.write({
        root = root,
        script = sanitised(withScript("mksession"))
    })
    return true
end
local function restore(____bindingPattern0)
    local script
    local root
    root = ____bindingPattern0.root
    script = ____bindingPattern0.script
    if vim.bo.buftype ~= "" then
        vim.cmd("new | silent only")
    end
    local ok, message = pcall(function() return withScript(
        "source",
        sanitised(script)
    ) end)
    if not ok then
        saved.setAside(
            root,
            "it was not fully restored: " .. (texts.capture(message, "E%d+:[^\n]*") or message)
        )
    end
    owned = root
    for ____, buffer in ipairs(fileBuffers()) do
        local name = vim.api.nvim_buf_get_name(buffer)
        if not texts.matches(name, "^%a[%w+.-]+://") and not files.exists(name) then
            windows.closeBuffer(buffer)
        end
    end
    local blank = __TS__ArrayFilter(
        listed(),
        function(____, buffer)
            local ____temp_6 = vim.api.nvim_buf_get_name(buffer) == ""
            if ____temp_6 then
                local ____opt_4 = vim.bo[buffer]
                ____temp_6 = not (____opt_4 and ____opt_4.modified)
            end
            return ____temp_6
        end
    )
    if #fileBuffers() > 0 then
        for ____, buffer in ipairs(blank) do
            windows.closeBuffer(buffer)
        end
    end
end
local function switchTo(session)
    if owned ~= nil and owned ~= session.root then
        save(owned)
    end
    local open = #fileBuffers()
    if __TS__ArrayEvery(
        listed(),
        function(____, buffer) return windows.closeBuffer(buffer) end
    ) then
        restore(session)
    elseif #fileBuffers() < open then
        owned = nil
    end
end
function ____exports.begin(wanted)
    if not startedIdle() then
        return
    end
    owned = project()
    local ____wanted_7
    if wanted then
        ____wanted_7 = saved.read(owned)
    else
        ____wanted_7 = nil
    end
    local session = ____wanted_7
    if session then
        restore(session)
    end
end
____exports["end"] = function()
    if owned == nil then
        return
    end
    pcall(function()
        local ____opt_8 = role("tree")
        return ____opt_8 and ____opt_8.close()
    end)
    local ok, message = pcall(save, owned)
    if not ok then
        vim.api.nvim_echo({{"Floe: the session was not saved: " .. message}}, true, {err = true})
    end
end
function ____exports.saveNow()
    local root = owned or project()
    local ok, result = pcall(save, root)
    if not ok then
        return notice("the session was not saved: " .. result, "error")
    end
    if result then
        owned = root
    end
    notice(result and "saved the session of " .. vim.fn.fnamemodify(root, ":~") or "no file is open, so there is no session to save")
end
function ____exports.restoreNow()
    local session = saved.read(owned or project())
    if session then
        switchTo(session)
    else
        notice("this project has no saved session")
    end
end
function ____exports.pick()
    local items = __TS__ArrayMap(
        saved.all(),
        function(____, session) return __TS__ObjectAssign(
            {},
            session,
            {label = vim.fn.fnamemodify(session.root, ":~")}
        ) end
    )
    if #items == 0 then
        return notice("there is no saved session")
    end
    tabbedPicker({{
        name = "Sessions",
        items = items,
        choose = function(item) return switchTo(item) end
    }})
end
function ____exports.forget()
    saved.remove(owned or project())
    owned = nil
    notice("deleted this project's session; none is saved when you quit")
end
function ____exports.restoreLast()
    local session = unpack(
        saved.all(),
        1,
        1
    )
    if session then
        switchTo(session)
    else
        notice("there is no saved session")
    end
end
local stopped = false
function ____exports.stop()
    owned, stopped = nil, true
    notice("no session is saved when you quit")
end
--- Saves on quitting, however the editor was started, unless that was for another program.
function ____exports.keep()
    local visiting = vim.env.NVIM ~= nil or vim.startswith(vim.bo.filetype, "git")
    if not stopped and not visiting and not __TS__ArrayIncludes(vim.v.argv, "--headless") then
        if owned == nil then
            owned = project()
        end
    end
    ____exports["end"]()
    owned = nil
end
return ____exports
