-- Generated from modules/features/sessions/sessions.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local fileBuffers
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
    ["--headless"] = 0,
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
--- The one that the keys speak of: the editor's own, until the user has gone to another project.
local function current()
    return owned ~= nil and files.isInside(
        owned,
        project()
    ) and owned or project()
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
    return vim.env.NVIM == nil and #fileBuffers() == 0 and not vim.bo.modified
end
local function listed()
    return __TS__ArrayMap(
        vim.fn.getbufinfo({buflisted = 1}),
        function(____, info) return info.bufnr end
    )
end
fileBuffers = function() return __TS__ArrayFilter(
    listed(),
    function(____, buffer)
        local ____opt_1 = vim.bo[buffer]
        return (____opt_1 and ____opt_1.buftype) == "" and vim.api.nvim_buf_get_name(buffer) ~= ""
    end
) end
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
--- The project of a file that is none of `root`'s. A submodule's, a dependency's and one behind a link go with `root`.
local function otherProject(root, file)
    local ____texts_matches_result_6
    if texts.matches(file, "^%a[%w+.-]+://") then
        ____texts_matches_result_6 = nil
    else
        ____texts_matches_result_6 = projects.other(file, file, root)
    end
    return ____texts_matches_result_6
end
--- Returns false if none of its files is open: that is not worth a session, and never replaces one.
local function save(root, isForeign)
    if isForeign == nil then
        isForeign = function(file) return otherProject(root, file) ~= nil end
    end
    if __TS__ArrayEvery(
        workFiles(),
        function(____, file) return isForeign(file) end
    ) then
        return false
    end
    saved.write({
        root = root,
        script = sanitised(
            withScript("mksession"),
            root,
            isForeign
        )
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
    windows.watchSwapFiles()
    local ok, message = pcall(function() return withScript(
        "source",
        sanitised(
            script,
            root,
            function() return false end
        )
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
            local ____temp_9 = vim.api.nvim_buf_get_name(buffer) == ""
            if ____temp_9 then
                local ____opt_7 = vim.bo[buffer]
                ____temp_9 = not (____opt_7 and ____opt_7.modified)
            end
            return ____temp_9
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
    local ____vim_v_10 = vim.v
    local argv = ____vim_v_10.argv
    local seen = #vim.api.nvim_list_uis() > 0 or __TS__ArrayIncludes(argv, "--embed") and not __TS__ArrayIncludes(argv, "--headless")
    return not seen or vim.env.NVIM ~= nil or __TS__ArrayIncludes(argv, "-d")
end
--- A look at a single file replaces no session that has several.
local function isWorthSaving(root)
    local inside = __TS__ArrayFilter(
        workFiles(),
        function(____, name) return files.isInside(root, name) and files.exists(name) end
    )
    local isProject = root ~= "/" and root ~= files.realPath(vim.fs.normalize("~"))
    if not isProject or #inside == 0 then
        return false
    end
    local ____temp_14 = #inside > 1
    if not ____temp_14 then
        local ____string_gsub_13 = string.gsub
        local ____opt_11 = saved.read(root)
        ____temp_14 = select(
            2,
            ____string_gsub_13(____opt_11 and ____opt_11.script or "", "\nbadd ", "")
        ) < 2
    end
    return ____temp_14
end
--- Saves the session of each project that has files open, but for that of `except`.
local function saveAll(except)
    if owned == nil and (stopped or isVisiting()) then
        return
    end
    local root = owned or project()
    local others = vim.list.unique(__TS__ArrayFlatMap(
        workFiles(),
        function(____, file) return {otherProject(root, file)} end
    ))
    for ____, other in ipairs(__TS__ArrayFilter(
        others,
        function(____, each) return each ~= except and isWorthSaving(each) end
    )) do
        save(
            other,
            function(file) return not files.isInside(other, file) end
        )
    end
    if root ~= except and (owned ~= nil or isWorthSaving(root)) then
        save(root)
    end
end
local function switchTo(session)
    saveAll(session.root)
    local open = #fileBuffers()
    local closing = __TS__ArrayFilter(
        listed(),
        function(____, buffer)
            local ____opt_15 = vim.bo[buffer]
            return (____opt_15 and ____opt_15.buftype) ~= "terminal"
        end
    )
    local ____vim_list_unique_20 = vim.list.unique
    local ____array_19 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        closing,
        function(____, buffer)
            local ____opt_17 = vim.bo[buffer]
            return ____opt_17 and ____opt_17.modified
        end
    )))
    __TS__SparseArrayPush(
        ____array_19,
        unpack(closing)
    )
    local ordered = ____vim_list_unique_20({__TS__SparseArraySpread(____array_19)})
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
    local ____wanted_21
    if wanted then
        ____wanted_21 = saved.read(owned)
    else
        ____wanted_21 = nil
    end
    local session = ____wanted_21
    if session then
        restore(session)
    end
end
____exports["end"] = function()
    local expected = owned ~= nil
    if #fileBuffers() == 0 or not expected and (stopped or isVisiting()) then
        return
    end
    pcall(function()
        local ____opt_22 = role("tree")
        return ____opt_22 and ____opt_22.close()
    end)
    local ok, message = pcall(saveAll)
    owned, stopped = nil, true
    if not ok and expected then
        vim.api.nvim_echo({{"Floe: the session was not saved: " .. message}}, true, {err = true})
    end
end
function ____exports.saveNow()
    local root = current()
    local ok, result = pcall(save, root)
    if not ok then
        return notice("the session was not saved: " .. result, "error")
    end
    if result then
        if owned == nil then
            owned = root
        end
    end
    notice(result and "saved the session of " .. vim.fn.fnamemodify(root, ":~") or "no file is open, so there is no session to save")
end
function ____exports.restoreNow()
    local session = saved.read(current())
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
    saved.remove(current())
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
