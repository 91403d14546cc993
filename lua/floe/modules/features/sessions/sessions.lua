-- Generated from modules/features/sessions/sessions.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local isPrivate = ____api.isPrivate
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
local MESSAGES = {
    "gitcommit",
    "gitrebase",
    "hgcommit",
    "jjdescription",
    "svn"
}
--- The project whose session this editor writes when it quits.
local owned
--- Whether nothing is to be saved on quitting, unless a session is owned again.
local stopped = false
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
--- A message for git or another program, or a secret, is nothing to come back to.
local function workFiles()
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            __TS__ArrayFilter(
                fileBuffers(),
                function(____, buffer)
                    local ____opt_3 = vim.bo[buffer]
                    return not __TS__ArrayIncludes(MESSAGES, ____opt_3 and ____opt_3.filetype or "")
                end
            ),
            function(____, buffer) return vim.fs.normalize(
                vim.api.nvim_buf_get_name(buffer),
                {expand_env = false}
            ) end
        ),
        function(____, name) return not texts.matches(name, "/%.git/") and not isPrivate(name) and not files.isDirectory(name) end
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
    local ____temp_5 = {options, name}
    vim.o.sessionoptions = ____temp_5[1]
    variables.this_session = ____temp_5[2]
    local script = files.read(file)
    if script == nil then
        script = ""
    end
    files.remove(file)
    return ok and script or error(message, 0)
end
--- Returns false if no file is open: that is not worth a session, and never replaces one.
local function save(root)
    if #workFiles() == 0 then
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
            local ____temp_8 = vim.api.nvim_buf_get_name(buffer) == ""
            if ____temp_8 then
                local ____opt_6 = vim.bo[buffer]
                ____temp_8 = not (____opt_6 and ____opt_6.modified)
            end
            return ____temp_8
        end
    )
    if #fileBuffers() > 0 then
        for ____, buffer in ipairs(blank) do
            windows.closeBuffer(buffer)
        end
    end
end
--- One that runs a script, compares files or works for another editor has nothing of its own to keep.
local function isVisiting()
    local ____vim_v_9 = vim.v
    local argv = ____vim_v_9.argv
    local seen = #vim.api.nvim_list_uis() > 0 or __TS__ArrayIncludes(argv, "--embed") and not __TS__ArrayIncludes(argv, "--headless")
    return not seen or vim.env.NVIM ~= nil or __TS__ArrayIncludes(argv, "-d")
end
--- The project whose session these files make. A look at a single file replaces no session that has several.
local function target()
    if owned ~= nil or stopped or isVisiting() then
        return owned
    end
    local root = project()
    local inside = __TS__ArrayFilter(
        workFiles(),
        function(____, name) return files.isInside(root, name) and files.exists(name) end
    )
    local isProject = root ~= "/" and root ~= files.realPath(vim.fs.normalize("~"))
    if not isProject or #inside == 0 then
        return nil
    end
    local ____temp_13 = #inside > 1
    if not ____temp_13 then
        local ____string_gsub_12 = string.gsub
        local ____opt_10 = saved.read(root)
        ____temp_13 = select(
            2,
            ____string_gsub_12(____opt_10 and ____opt_10.script or "", "\nbadd ", "")
        ) < 2
    end
    return ____temp_13 and root or nil
end
local function switchTo(session)
    local left = target()
    if left ~= nil and left ~= session.root then
        save(left)
    end
    local open = #fileBuffers()
    local closing = __TS__ArrayFilter(
        listed(),
        function(____, buffer)
            local ____opt_14 = vim.bo[buffer]
            return (____opt_14 and ____opt_14.buftype) ~= "terminal"
        end
    )
    local ____vim_list_unique_19 = vim.list.unique
    local ____array_18 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        closing,
        function(____, buffer)
            local ____opt_16 = vim.bo[buffer]
            return ____opt_16 and ____opt_16.modified
        end
    )))
    __TS__SparseArrayPush(
        ____array_18,
        unpack(closing)
    )
    local ordered = ____vim_list_unique_19({__TS__SparseArraySpread(____array_18)})
    if __TS__ArrayEvery(
        ordered,
        function(____, buffer) return windows.closeBuffer(buffer) end
    ) then
        restore(session)
    elseif #fileBuffers() < open then
        owned, stopped = nil, true
    end
end
function ____exports.begin(wanted)
    if not startedIdle() then
        return
    end
    owned = project()
    local ____wanted_20
    if wanted then
        ____wanted_20 = saved.read(owned)
    else
        ____wanted_20 = nil
    end
    local session = ____wanted_20
    if session then
        restore(session)
    end
end
____exports["end"] = function()
    local ____temp_21
    if #fileBuffers() > 0 then
        ____temp_21 = target()
    else
        ____temp_21 = nil
    end
    local root, expected = ____temp_21, owned ~= nil
    owned, stopped = nil, true
    if root == nil then
        return
    end
    pcall(function()
        local ____opt_22 = role("tree")
        return ____opt_22 and ____opt_22.close()
    end)
    local ok, message = pcall(save, root)
    if not ok and expected then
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
    owned, stopped = nil, true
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
function ____exports.stop()
    owned, stopped = nil, true
    notice("no session is saved when you quit")
end
--- The projects that have a session, the latest first.
____exports.roots = function() return __TS__ArrayMap(
    saved.all(),
    function(____, ____bindingPattern0)
        local root
        root = ____bindingPattern0.root
        return root
    end
) end
return ____exports
