-- Generated from src/trust/project.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local isDirectory = ____fs.isDirectory
local isInside = ____fs.isInside
local realPath = ____fs.realPath
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local entries = ____table.entries
local toList = ____table.toList
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____database = require("floe.trust.database")
local DENIED = ____database.DENIED
local FOLDER = ____database.FOLDER
local marks = ____database.marks
--- Whether it belongs to the user or to the system, and so does what it links to.
function ____exports.isOwn(path)
    local ____opt_5 = vim.uv.getuid
    local user = ____opt_5 and ____opt_5()
    local function fits(stat)
        return not stat or stat.uid == user or stat.uid == 0
    end
    return user == nil or fits(vim.uv.fs_lstat(path)) and fits(vim.uv.fs_stat(path))
end
____exports.PROJECT_FILE = ".floe.lua"
--- These mark a project only where none of `Ice.chdir_root_pattern` does.
local SIGNS = {
    ____exports.PROJECT_FILE,
    "node_modules",
    ".venv",
    "venv",
    "vendor",
    "pyproject.toml",
    "Cargo.toml",
    "go.mod",
    "composer.json",
    "Gemfile",
    "mix.exs",
    "pom.xml",
    "build.zig"
}
--- Where a project keeps its own packages. No marker counts there.
local OWN_PACKAGES = {"/node_modules/", "/%.?venv/"}
local SHARED_PACKAGES = {
    "/%.cargo/registry/",
    "/%.cargo/git/",
    "/rustlib/src/",
    "/%.pub%-cache/",
    "/gems/",
    "/lib/zig/"
}
____exports.home = function() return realPath(vim.uv.os_homedir() or "") end
--- A folder such as /tmp, where anyone may leave a marker.
local function isShared(folder)
    local ____opt_0 = vim.uv.fs_stat(folder)
    return bit.band(____opt_0 and ____opt_0.mode or 0, 514) == 514
end
--- The real folder that a path is, or is in. A buffer that is no file goes by the working directory.
function ____exports.folderOf(path)
    local cwd = vim.uv.cwd() or "/"
    if path == nil or path == "" or matches(path, "^%a[%w+.-]+://") then
        return realPath(cwd) or cwd
    end
    local folder = matches(path, "^%a?:?[/\\]") and path or (cwd .. "/") .. path
    while not isDirectory(folder) and vim.fs.dirname(folder) ~= folder do
        folder = vim.fs.dirname(folder)
    end
    return realPath(folder) or folder
end
--- A folder and those above it, nearest first.
function ____exports.upwards(folder)
    local chain = {folder}
    for parent in vim.fs.parents(folder) do
        if parent ~= folder then
            chain[#chain + 1] = parent
        end
    end
    return chain
end
local function hasTrustedFile(folder)
    local file = (folder .. "/") .. ____exports.PROJECT_FILE
    return (marks()[file] or DENIED) ~= DENIED and exists(file)
end
--- The folders that may be a path's project, nearest first. Home, the filesystem root and shared folders never are.
local function candidates(path)
    local chain, top = ____exports.upwards(____exports.folderOf(path)), ____exports.home()
    local stop = __TS__ArrayFindIndex(
        chain,
        function(____, folder) return folder == top or vim.fs.dirname(folder) == folder or isShared(folder) end
    )
    return __TS__ArraySlice(chain, 0, stop)
end
--- Whether a folder is one of those, and is not above home either, so that all of it may be walked.
____exports.mayBeProject = function(folder) return #candidates(folder) > 0 and not isInside(
    ____exports.folderOf(folder),
    ____exports.home() or ""
) end
local function markers()
    return __TS__ArrayMap(
        toList(Ice.chdir_root_pattern),
        function(____, name) return tostring(name) end
    )
end
local function nearest(folders, names)
    return __TS__ArrayFind(
        folders,
        function(____, folder) return __TS__ArraySome(
            names,
            function(____, name) return exists((folder .. "/") .. name) end
        ) end
    )
end
--- For `auto_chdir = "nearest"`, which does not ask what the project is.
____exports.nearestMarked = function(path) return nearest(
    candidates(path),
    markers()
) end
--- The top of the git repository of a file, or of the working directory. Unlike a project, it may be your home.
function ____exports.repositoryOf(file)
    return nearest(
        ____exports.upwards(____exports.folderOf(file)),
        {".git"}
    )
end
--- Its git repository, else the nearest folder with a marker, else its own folder.
function ____exports.projectOf(path)
    local folders = candidates(path)
    local repository = nearest(folders, {".git"})
    if repository ~= nil then
        return {root = repository, kind = "repository"}
    end
    local chain = __TS__ArrayFilter(
        folders,
        function(____, folder) return not ____exports.isOwnPackage(folder .. "/") end
    )
    local marked = nearest(
        chain,
        {
            ____exports.PROJECT_FILE,
            unpack(markers())
        }
    )
    local root = __TS__ArrayFind(
        chain,
        function(____, folder) return hasTrustedFile(folder) or folder == marked and exists((folder .. "/") .. ____exports.PROJECT_FILE) end
    ) or marked or nearest(chain, SIGNS)
    return root == nil and ({
        root = ____exports.folderOf(path),
        kind = "loose"
    }) or ({root = root, kind = "marked"})
end
--- The project of a file, or of the working directory: its git repository, else the nearest folder with a marker.
-- It is nil where there is none. Home and the filesystem root are never a project.
function ____exports.rootOf(file)
    local ____exports_projectOf_result_2 = ____exports.projectOf(file)
    local root = ____exports_projectOf_result_2.root
    local kind = ____exports_projectOf_result_2.kind
    local ____temp_3
    if kind == "loose" then
        ____temp_3 = nil
    else
        ____temp_3 = root
    end
    return ____temp_3
end
--- The folders whose files count for a file: up to the top of its repository, or else to the home folder.
function ____exports.configFolders(file)
    local ____temp_4 = {
        ____exports.upwards(____exports.folderOf(file)),
        ____exports.projectOf(file)
    }
    local chain = ____temp_4[1]
    local root = ____temp_4[2].root
    local kind = ____temp_4[2].kind
    local top = __TS__ArrayIndexOf(
        chain,
        kind == "repository" and root or (____exports.home() or "")
    )
    return top < 0 and chain or __TS__ArraySlice(chain, 0, top + 1)
end
--- The folders whose manifests may build a file, nearest first.
function ____exports.manifestFolders(file)
    local folders = candidates(file)
    local top = __TS__ArrayFindIndex(
        folders,
        function(____, folder) return exists(folder .. "/.git") end
    )
    if top >= 0 then
        return __TS__ArraySlice(folders, 0, top + 1)
    end
    return #folders == 0 and ({____exports.folderOf(file)}) or __TS__ArrayFilter(
        folders,
        function(____, folder) return ____exports.isOwn(folder) end
    )
end
____exports.isOwnPackage = function(file) return __TS__ArraySome(
    OWN_PACKAGES,
    function(____, pattern) return matches(file, pattern) end
) end
--- Whether a file is a package's that a toolchain keeps for all projects.
function ____exports.isDependency(file)
    return __TS__ArraySome(
        SHARED_PACKAGES,
        function(____, pattern) return matches(file, pattern) end
    )
end
--- The .floe.lua files of a project that have been trusted, as they are now or were then.
function ____exports.trustedFiles(root)
    local files = {}
    for ____, ____value in ipairs(entries(marks())) do
        local path = ____value[1]
        local mark = ____value[2]
        do
            if mark == DENIED or not isInside(root, path) or vim.fs.basename(path) ~= ____exports.PROJECT_FILE then
                goto __continue39
            end
            if exists(path) and ____exports.projectOf(path).root == root then
                files[#files + 1] = path
            end
        end
        ::__continue39::
    end
    return files
end
--- The entries of `Ice.trust`, as real paths. A relative one would trust wherever the editor starts.
function ____exports.foldersInAdvance()
    local folders = {}
    for ____, given in ipairs(type(Ice.trust) == "table" and Ice.trust or ({})) do
        local folder = type(given) == "string" and vim.fs.normalize(given) or ""
        if matches(folder, "^%a?:?/") then
            folders[#folders + 1] = realPath(folder) or folder
        end
    end
    return folders
end
--- Why a project is trusted, if it is.
function ____exports.groundsFor(root)
    local running = {
        paths.root,
        paths.custom,
        paths.pluginRoot()
    }
    if __TS__ArraySome(
        running,
        function(____, folder) return isInside(
            realPath(folder) or folder,
            root
        ) end
    ) then
        return "your config"
    end
    if marks()[root] == DENIED then
        return nil
    end
    if Ice.trust == true or __TS__ArraySome(
        ____exports.foldersInAdvance(),
        function(____, folder) return isInside(folder, root) end
    ) then
        return "Ice.trust"
    end
    if marks()[root] == FOLDER then
        return ":Floe trust"
    end
    return #____exports.trustedFiles(root) > 0 and ".floe.lua" or nil
end
--- Whether the project of a file, or of the working directory, is trusted.
function ____exports.isTrusted(path)
    return ____exports.groundsFor(____exports.projectOf(path).root) ~= nil
end
return ____exports
