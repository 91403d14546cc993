-- Generated from modules/features/sessions/store.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local paths = ____api.paths
local store = ____api.store
local FOLDER = paths.state .. "/sessions"
local VERSION = 1
local function fileOf(root)
    return ((FOLDER .. "/") .. string.sub(
        vim.fn.sha256(root),
        1,
        32
    )) .. ".json"
end
local function readFile(file)
    local saved = store.read(file, VERSION)
    if not saved then
        return nil
    end
    local root = saved.root
    local script = saved.script
    local checksum = saved.checksum
    if type(root) == "string" and type(script) == "string" and checksum == vim.fn.sha256(script) then
        return {root = root, script = script}
    end
    store.setAside(file, "its checksum is wrong")
    return nil
end
function ____exports.setAside(root, cause)
    store.setAside(
        fileOf(root),
        cause
    )
end
____exports.has = function(root) return files.exists(fileOf(root)) end
function ____exports.read(root)
    return readFile(fileOf(root))
end
function ____exports.write(____bindingPattern0)
    local script
    local root
    root = ____bindingPattern0.root
    script = ____bindingPattern0.script
    ____exports.read(root)
    store.write(
        fileOf(root),
        VERSION,
        {
            root = root,
            script = script,
            checksum = vim.fn.sha256(script)
        }
    )
end
function ____exports.remove(root)
    files.remove(fileOf(root))
end
--- The latest first.
function ____exports.all()
    local found = __TS__ArrayFilter(
        files.walk(FOLDER, 0),
        function(____, file) return vim.endswith(file, ".json") end
    )
    local function age(file)
        local ____opt_0 = vim.uv.fs_stat(file)
        return ____opt_0 and ____opt_0.mtime.sec or 0
    end
    table.sort(
        found,
        function(a, b) return age(a) > age(b) end
    )
    return __TS__ArrayFlatMap(
        found,
        function(____, file) return {readFile(file)} end
    )
end
return ____exports
