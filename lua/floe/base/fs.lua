-- Generated from src/base/fs.ts. Do not edit.
local ____exports = {}
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
--- Whether a file or a folder is there.
function ____exports.exists(path)
    return vim.uv.fs_stat(path) ~= nil
end
--- Whether it is a folder, or a link to one.
function ____exports.isDirectory(path)
    local ____opt_0 = vim.uv.fs_stat(path)
    return (____opt_0 and ____opt_0.type) == "directory"
end
--- The names in a folder, in order; none if it is not there. No pattern is expanded, so any path is safe.
function ____exports.list(folder)
    local names = {}
    local scan = vim.uv.fs_scandir(folder)
    while scan do
        local name = vim.uv.fs_scandir_next(scan)
        if name == nil then
            break
        end
        names[#names + 1] = name
    end
    table.sort(names)
    return names
end
--- The files down to `depth` folders below `folder`. Links are followed; the depth ends any loop of them.
function ____exports.walk(folder, depth, files)
    if files == nil then
        files = {}
    end
    for ____, name in ipairs(____exports.list(folder)) do
        do
            if vim.startswith(name, ".") then
                goto __continue8
            end
            local path = (folder .. "/") .. name
            if not ____exports.isDirectory(path) then
                files[#files + 1] = path
            elseif depth > 0 then
                ____exports.walk(path, depth - 1, files)
            end
        end
        ::__continue8::
    end
    return files
end
--- A file's bytes, or nothing and why. With a `limit` in bytes, a larger file is refused, and so is one that might never end, such as a pipe.
function ____exports.read(path, limit)
    local ____temp_2
    if limit == nil then
        ____temp_2 = nil
    else
        ____temp_2 = vim.uv.fs_stat(path)
    end
    local stat = ____temp_2
    if stat and stat.type ~= "file" then
        return nil, path .. " is not a readable file"
    end
    if stat and stat.size > limit then
        return nil, ("it is larger than the limit of " .. tostring(limit / 1024 / 1024)) .. " MiB"
    end
    local file, message = io.open(path, "rb")
    if not file then
        return nil, message
    end
    local text = stat and (file:read(stat.size) or "") or file:read("*a")
    file:close()
    return text, text == nil and path .. " is not a readable file" or nil
end
--- The path without links, and with `/` between its parts on every system.
function ____exports.realPath(path)
    local real = vim.uv.fs_realpath(path)
    local ____temp_3
    if real == nil or vim.startswith(real, "/") then
        ____temp_3 = real
    else
        ____temp_3 = (string.gsub(real, "\\", "/"))
    end
    return ____temp_3
end
--- Whether `path` is `folder` or below it, by their names alone.
function ____exports.isInside(folder, path)
    return path == folder or vim.startswith(
        path,
        vim.endswith(folder, "/") and folder or folder .. "/"
    )
end
--- Makes a folder, and those above it.
function ____exports.makeDirectory(path, mode)
    if mode == nil then
        mode = "0755"
    end
    do
        local tries = 8
        while not ____exports.isDirectory(path) do
            local made, message = pcall(function() return vim.fn.mkdir(path, "p", mode) end)
            if not made and tries == 0 then
                error(message, 0)
            end
            if made then
                return
            end
            tries = tries - 1
        end
    end
end
--- Moves a file or a folder.
function ____exports.rename(from, to)
    local moved, message = vim.uv.fs_rename(from, to)
    if not moved then
        error(message or from, 0)
    end
end
--- Copies a file.
function ____exports.copyFile(from, to)
    local copied, message = vim.uv.fs_copyfile(from, to)
    if not copied then
        error(message or from, 0)
    end
end
--- Removes a file, or a folder with all that is in it.
function ____exports.remove(path)
    pcall(vim.fs.rm, path, {recursive = true, force = true})
end
--- Puts `from` in the place of what is at `path`. If that fails, both are as they were.
function ____exports.moveOver(from, path, race)
    local old = path .. ".floe-old"
    local moved, refusal = vim.uv.fs_rename(from, path)
    if refusal == nil then
        refusal = from
    end
    if moved then
        return ____exports.remove(old)
    end
    if race == "first" and #____exports.list(path) > 0 then
        return ____exports.remove(from)
    end
    local inTheWay = ____exports.isDirectory(path) or ____exports.isDirectory(from) or not platform.replacesOpenFiles
    if not inTheWay or not vim.uv.fs_lstat(path) then
        error(refusal, 0)
    end
    do
        ____exports.remove(old)
        while vim.uv.fs_lstat(old) do
            old = old .. "+"
            ____exports.remove(old)
        end
    end
    ____exports.rename(path, old)
    if (vim.uv.fs_rename(from, path)) then
        return ____exports.remove(old)
    end
    ____exports.rename(old, path)
    error(refusal, 0)
end
--- Has `fill` make a file or folder at the path `draft`, and then puts that at `path`, which is thus never there in part.
-- If other editors may do the same at once, `race` says whose stays: "last", or for a folder also "first".
function ____exports.replace(path, fill, race)
    local draft = race == nil and path .. ".floe-new" or ((path .. ".") .. tostring(vim.uv.os_getpid())) .. ".tmp"
    ____exports.remove(draft)
    local ok, message = pcall(function()
        fill(draft)
        ____exports.moveOver(draft, path, race)
    end)
    if ok then
        return
    end
    ____exports.remove(draft)
    error(message, 0)
end
--- Replaces a file in one step, so that a crash or a full disk leaves the old one whole. A link stays a link.
function ____exports.write(path, text, durable)
    if durable == nil then
        durable = true
    end
    local target = vim.uv.fs_realpath(path) or path
    ____exports.makeDirectory(vim.fs.dirname(target))
    local function fill(draft)
        if ____exports.isDirectory(target) then
            error("it is a folder", 0)
        end
        local ____vim_uv_fs_open_7 = vim.uv.fs_open
        local ____draft_6 = draft
        local ____opt_4 = vim.uv.fs_stat(target)
        local file, refusal = ____vim_uv_fs_open_7(____draft_6, "w", ____opt_4 and ____opt_4.mode or 420)
        if file == nil then
            error(refusal or draft, 0)
        end
        local written, message = vim.uv.fs_write(file, text)
        local ____temp_8
        if written == #text then
            ____temp_8 = nil
        else
            ____temp_8 = message or "the disk is full"
        end
        local failure = ____temp_8
        if durable then
            if failure == nil then
                failure = select(
                    2,
                    vim.uv.fs_fsync(file)
                )
            end
        end
        vim.uv.fs_close(file)
        if failure ~= nil then
            error(failure, 0)
        end
    end
    local ok, cause = pcall(____exports.replace, target, fill, "last")
    if not ok then
        error((("cannot write " .. path) .. ": ") .. cause, 0)
    end
end
--- As `write`, but it returns false if it cannot: for caches and conveniences.
function ____exports.tryWrite(path, text)
    return (pcall(____exports.write, path, text, false))
end
--- Runs an Ex command on a file. No character of its name is special.
function ____exports.onFile(command, file, mods)
    vim.cmd({cmd = command, args = {file}, mods = mods, magic = {file = false, bar = false}})
end
____exports.isRelative = function(path) return (string.find(path, "^%a?:?[/\\]")) == nil end
--- A path in its plain form, from a folder if it is relative and there is one. A `$` in it is no variable.
____exports.normal = function(path, from) return vim.fs.normalize(
    from ~= nil and ____exports.isRelative(path) and (from .. "/") .. path or path,
    {expand_env = false}
) end
return ____exports
