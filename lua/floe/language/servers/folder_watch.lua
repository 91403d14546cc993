-- Generated from src/language/servers/folder_watch.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local askGit, notIgnored, giveUp, touch, watch, add, drop, settle, resume, CREATED, CHANGED, DELETED, GATHERING, NEVER, MARKS, noteMade
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local ____job = require("floe.base.job")
local pause = ____job.pause
local spawn = ____job.spawn
local ____notice = require("floe.base.notice")
local noticeOnce = ____notice.noticeOnce
local paths = require("floe.base.paths")
local ____process = require("floe.base.process")
local run = ____process.run
local ____project = require("floe.trust.project")
local projectOf = ____project.projectOf
local ____launch = require("floe.language.servers.launch")
local setting = ____launch.setting
function askGit(root, folders)
    local command = {
        "git",
        "check-ignore",
        "--no-index",
        "--stdin",
        "-z"
    }
    local stdin = table.concat(__TS__ArrayMap(
        folders,
        function(____, folder) return ("." .. string.sub(folder, #root + 1)) .. "\0" end
    ))
    local ____run_result_0 = run(command, {cwd = root, stdin = stdin, timeout = 20000})
    local stdout = ____run_result_0.stdout
    return __TS__ArrayMap(
        vim.split(stdout, "\0", {plain = true, trimempty = true}),
        function(____, path) return root .. string.sub(path, 2) end
    )
end
function notIgnored(____bindingPattern0, folders)
    local root
    root = ____bindingPattern0.root
    local kept = __TS__ArrayFilter(
        folders,
        function(____, folder) return not __TS__ArrayIncludes(
            NEVER,
            vim.fs.basename(folder)
        ) and not __TS__ArraySome(
            MARKS,
            function(____, name) return exists((folder .. "/") .. name) end
        ) end
    )
    if #kept == 0 then
        return kept
    end
    local project = projectOf(root)
    local ignored = {}
    if project.kind == "repository" then
        for ____, folder in ipairs(askGit(
            root,
            {
                root,
                unpack(kept)
            }
        )) do
            ignored[folder] = true
        end
    end
    local plain = project.kind ~= "repository" or ignored[root] ~= nil and project.root ~= vim.uv.fs_realpath(root)
    return __TS__ArrayFilter(
        kept,
        function(____, folder)
            local ____plain_1
            if plain then
                ____plain_1 = not vim.startswith(
                    vim.fs.basename(folder),
                    "."
                )
            else
                ____plain_1 = not (ignored[folder] ~= nil)
            end
            return ____plain_1
        end
    )
end
function giveUp(____bindingPattern0, cause, cure)
    local root
    root = ____bindingPattern0.root
    local text = (((("servers miss changes in part of " .. paths.short(root)) .. ": ") .. cause) .. ". Have git ignore more, or ") .. cure
    noticeOnce("watch " .. root, text .. "; then open the editor again", "warn")
end
function touch(tree, path, replaced)
    tree.touched[path] = replaced or tree.touched[path] == true
    if tree.busy then
        return
    end
    tree.busy = true
    vim.defer_fn(
        function() return spawn(function() return settle(tree) end) end,
        GATHERING
    )
end
function watch(tree, folder)
    local most = setting("watched_folders")
    if tree.size >= most then
        giveUp(
            tree,
            ("it has over " .. tostring(most)) .. " folders",
            "raise Ice.modules.lsp.settings.watched_folders"
        )
        return false
    end
    local handle = vim.uv.new_fs_event()
    local started, ____, code = handle:start(
        folder,
        {},
        function(_, name, events)
            if name ~= nil then
                touch(tree, (folder .. "/") .. name, (events and events.rename) == true)
            end
        end
    )
    if started == nil then
        handle:close()
        if code ~= "ENOSPC" and code ~= "EMFILE" then
            return nil
        end
        local limit = "fs.inotify.max_user_" .. (code == "ENOSPC" and "watches" or "instances")
        giveUp(tree, "the system has no watches left", ("raise " .. limit) .. " with sysctl")
        return false
    end
    local names = {}
    tree.folders[folder] = {watch = handle, names = names}
    tree.size = tree.size + 1
    return names
end
function add(tree, folders, changes)
    local below = {}
    for ____, folder in ipairs(folders) do
        do
            if tree.closed then
                return
            end
            if tree.folders[folder] ~= nil then
                goto __continue26
            end
            local names = watch(tree, folder)
            if names == false then
                return
            end
            local scan = names and vim.uv.fs_scandir(folder)
            while names and scan do
                local name, kind = vim.uv.fs_scandir_next(scan)
                if name == nil then
                    break
                end
                local path = (folder .. "/") .. name
                names[name] = true
                if changes then
                    noteMade(changes, path)
                end
                local ____tree_deep_7 = tree.deep
                if ____tree_deep_7 then
                    local ____kind_6 = kind
                    if ____kind_6 == nil then
                        local ____opt_4 = vim.uv.fs_lstat(path)
                        ____kind_6 = ____opt_4 and ____opt_4.type
                    end
                    ____tree_deep_7 = ____kind_6 == "directory"
                end
                if ____tree_deep_7 then
                    below[#below + 1] = path
                end
            end
            if tree.size % 200 == 0 then
                pause(1)
            end
        end
        ::__continue26::
    end
    if #below > 0 then
        add(
            tree,
            notIgnored(tree, below),
            changes
        )
    end
end
function drop(tree, path, changes)
    local folder = tree.folders[path]
    if not folder then
        return
    end
    folder.watch:close()
    tree.folders[path] = nil
    tree.size = tree.size - 1
    for name in pairs(folder.names) do
        changes[(path .. "/") .. name] = DELETED
        drop(tree, (path .. "/") .. name, changes)
    end
end
function settle(tree)
    local touched, changes, fresh = tree.touched, {}, {}
    tree.touched = {}
    for path, replaced in pairs(touched) do
        if replaced then
            drop(tree, path, changes)
        end
    end
    if not exists(tree.root) then
        drop(tree, tree.root, changes)
    end
    for path in pairs(touched) do
        do
            local ____vim_fs_basename_result_10 = vim.fs.basename(path)
            local ____opt_8 = tree.folders[vim.fs.dirname(path)]
            local name, names = ____vim_fs_basename_result_10, ____opt_8 and ____opt_8.names
            if not names or name == ".git" then
                goto __continue45
            end
            local stat = vim.uv.fs_lstat(path)
            if stat then
                changes[path] = names[name] ~= nil and CHANGED or CREATED
            elseif names[name] ~= nil then
                changes[path] = DELETED
            end
            if stat then
                names[name] = true
            else
                names[name] = nil
            end
            if tree.deep and (stat and stat.type) == "directory" then
                fresh[#fresh + 1] = path
            end
        end
        ::__continue45::
    end
    add(
        tree,
        notIgnored(tree, fresh),
        changes
    )
    if not tree.closed and (next(changes)) ~= nil then
        tree.report(changes)
    end
    resume(tree)
end
function resume(tree)
    tree.busy = false
    local path = next(tree.touched)
    if path ~= nil and not tree.closed then
        touch(tree, path, false)
    end
end
CREATED, CHANGED, DELETED = 1, 2, 3
GATHERING = 100
NEVER = {
    ".git",
    ".hg",
    ".svn",
    ".jj",
    "node_modules",
    "__pycache__"
}
MARKS = {"pyvenv.cfg", "CACHEDIR.TAG"}
noteMade = function(changes, path)
    changes[path] = changes[path] ~= nil and CHANGED or CREATED
    return nil
end
--- Unless it is `deep`, only the root's own entries are watched.
function ____exports.open(root, deep, report)
    local tree = {
        root = root,
        deep = deep,
        report = report,
        folders = {},
        size = 0,
        touched = {},
        busy = true
    }
    spawn(function()
        add(tree, {root})
        return resume(tree)
    end)
    return tree
end
function ____exports.close(tree)
    tree.closed = true
    drop(tree, tree.root, {})
end
return ____exports
