-- Generated from modules/langs/lua/library.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local isInstalled = ____api.isInstalled
local isLoaded = ____api.isLoaded
local paths = ____api.paths
local plan = ____api.plan
local function isFloes(path)
    return files.isInside(
        paths.root,
        files.realPath(path) or path
    )
end
--- The plugins that have loaded by now, and those that the user has a spec for.
local function pluginFolders()
    local known = __TS__ArrayFilter(
        plan().plugins,
        function(____, ____bindingPattern0)
            local theirs
            local name
            name = ____bindingPattern0.name
            theirs = ____bindingPattern0.theirs
            return isInstalled(name) and (theirs == true or isLoaded(name))
        end
    )
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            known,
            function(____, ____bindingPattern0)
                local handle
                handle = ____bindingPattern0.handle
                return tostring(handle and handle.dir) .. "/lua"
            end
        ),
        function(____, folder) return files.isDirectory(folder) end
    )
end
--- It adds to whatever the user's own `setup` names.
local function begin(_, config)
    local ____config_settings_2, ____Lua_3 = config.settings, "Lua"
    if ____config_settings_2[____Lua_3] == nil then
        ____config_settings_2[____Lua_3] = {}
    end
    local lua = config.settings.Lua
    local ____lua_5, ____workspace_6 = lua, "workspace"
    if ____lua_5[____workspace_6] == nil then
        ____lua_5[____workspace_6] = {}
    end
    local workspace, root = lua.workspace, config.root_dir
    local own = root ~= nil and isFloes(root)
    local forNeovim = own or root == nil or __TS__ArraySome(
        {"lua", ".floe.lua", ".nvim.lua"},
        function(____, name) return files.exists((root .. "/") .. name) end
    )
    local library = forNeovim and ({
        tostring(vim.env.VIMRUNTIME) .. "/lua",
        "${3rd}/luv/library",
        unpack(own and pluginFolders() or ({}))
    }) or ({})
    local ____workspace_10 = workspace
    local ____vim_list_unique_9 = vim.list.unique
    local ____array_8 = __TS__SparseArrayNew(unpack(workspace.library or ({})))
    __TS__SparseArrayPush(
        ____array_8,
        paths.root .. "/lua/floe/annotations",
        unpack(library)
    )
    ____workspace_10.library = ____vim_list_unique_9({__TS__SparseArraySpread(____array_8)})
    if forNeovim then
        if workspace.checkThirdParty == nil then
            workspace.checkThirdParty = false
        end
    end
    if not own then
        return
    end
    if workspace.useGitIgnore == nil then
        workspace.useGitIgnore = false
    end
    local ____workspace_13 = workspace
    local ____vim_list_unique_12 = vim.list.unique
    local ____array_11 = __TS__SparseArrayNew(unpack(workspace.ignoreDir or ({})))
    __TS__SparseArrayPush(
        ____array_11,
        "lua/floe",
        "node_modules",
        "tests",
        ".git"
    )
    ____workspace_13.ignoreDir = ____vim_list_unique_12({__TS__SparseArraySpread(____array_11)})
    local ____lua_14, ____runtime_15 = lua, "runtime"
    if ____lua_14[____runtime_15] == nil then
        ____lua_14[____runtime_15] = {}
    end
    local ____lua_runtime_17, ____path_18 = lua.runtime, "path"
    if ____lua_runtime_17[____path_18] == nil then
        ____lua_runtime_17[____path_18] = {"lua/?.lua", "lua/?/init.lua", "?.lua", "?/init.lua"}
    end
end
function ____exports.essentials()
    local function root(buffer, found)
        local file = vim.api.nvim_buf_get_name(buffer)
        found((isFloes(vim.fs.dirname(file)) or files.isInside(paths.custom, file)) and paths.root or nil)
    end
    return {root_dir = root, settings = {Lua = {hint = {enable = true}}}, before_init = begin}
end
return ____exports
