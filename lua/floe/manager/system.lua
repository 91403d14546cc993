-- Generated from src/manager/system.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local isDirectory = ____fs.isDirectory
local list = ____fs.list
local makeDirectory = ____fs.makeDirectory
local realPath = ____fs.realPath
local replace = ____fs.replace
local paths = require("floe.base.paths")
local ____runtimepath = require("floe.base.runtimepath")
local folders = ____runtimepath.folders
local join = ____runtimepath.join
local ____state = require("floe.base.state")
local hasMovedIn = ____state.hasMovedIn
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____spec_names = require("floe.model.spec_names")
local bareName = ____spec_names.bareName
--- Floe's own installs, below `pack/`.
local OWN = "floe/opt"
local function packagesIn(site)
    local found = {}
    for ____, bundle in ipairs(list(site .. "/pack")) do
        for ____, kind in ipairs({"start", "opt"}) do
            do
                local folder = (((site .. "/pack/") .. bundle) .. "/") .. kind
                if (bundle .. "/") .. kind == OWN then
                    goto __continue4
                end
                for ____, name in ipairs(list(folder)) do
                    found[#found + 1] = {dir = (folder .. "/") .. name, place = (((bundle .. "/") .. kind) .. "/") .. name, start = kind == "start"}
                end
            end
            ::__continue4::
        end
    end
    return found
end
--- Packagers rename folders, so a plugin is recognised by its main Lua module.
local function recognise(dir, known)
    for ____, file in ipairs(list(dir .. "/lua")) do
        local name = capture(file, "^(.+)%.lua$") or file
        local plugin = known[bareName(name)]
        local main = plugin and (dir .. "/lua/") .. (string.gsub(plugin.main or name, "%.", "/"))
        if main ~= nil and (exists(main .. ".lua") or exists(main .. "/init.lua")) then
            return plugin
        end
    end
    local named = known["dir:" .. vim.fs.basename(dir)]
    return named and isDirectory(dir) and named or nil
end
local function index(plan)
    local known = {}
    for ____, plugin in pairs(plan.allPlugins) do
        local main = plugin.main
        known[bareName(main == nil and plugin.name or (capture(main, "^[^.]+") or main))] = plugin
        known["dir:" .. plugin.name] = plugin
    end
    return known
end
--- A stand-in for a 'packpath' entry, with links to just these of its packages, and to Floe's for `:packadd`.
local function shadow(original, kept)
    local own = {dir = (original .. "/pack/") .. OWN, place = OWN, start = false}
    local ____exists_result_1
    if exists(own.dir) then
        local ____array_0 = __TS__SparseArrayNew(unpack(kept))
        __TS__SparseArrayPush(____array_0, own)
        ____exists_result_1 = {__TS__SparseArraySpread(____array_0)}
    else
        ____exists_result_1 = kept
    end
    local packages = ____exists_result_1
    if #packages == 0 then
        return {}
    end
    local site = (paths.cache .. "/packages/") .. string.sub(
        vim.fn.sha256(vim.inspect(packages)),
        1,
        16
    )
    local function fill(draft)
        makeDirectory(draft)
        for ____, ____value in ipairs(packages) do
            local dir = ____value.dir
            local place = ____value.place
            pcall(
                require("floe.base.copy").link,
                dir,
                (draft .. "/pack/") .. place
            )
        end
    end
    if not exists(site) then
        replace(site, fill, "first")
    end
    return {site}
end
--- Takes packer's installs off 'packpath'. Floe has its own copies, and the real packer would get the user's `use` lines.
function ____exports.hidePacker()
    local site = paths.data .. "/site"
    if not exists(site .. "/pack/packer") then
        return
    end
    local kept = __TS__ArrayFilter(
        packagesIn(site),
        function(____, ____bindingPattern0)
            local place
            place = ____bindingPattern0.place
            return not vim.startswith(place, "packer/")
        end
    )
    local function isIt(folder)
        return realPath(folder) == realPath(site)
    end
    vim.o.packpath = join(__TS__ArrayFlatMap(
        folders(vim.o.packpath),
        function(____, each) return isIt(each) and shadow(site, kept) or ({each}) end
    ))
end
--- By their folder in `pack/`: the Lua modules of the managers that Floe does not stand in for.
local MANAGERS = {paqs = "paq", pckr = "pckr", deps = "mini.deps"}
--- Whether the manager of a config that Floe has replaced has installed it. An imported config may still count on it.
local function isLeftOver(____bindingPattern0)
    local place
    place = ____bindingPattern0.place
    local manager = MANAGERS[capture(place, "^[^/]+") or ""]
    return manager ~= nil and _G.package.loaded[manager] == nil and not hasMovedIn()
end
--- Finds the packages that are plugins of the plan, on or off, and takes them off 'packpath',
-- where Neovim would load them all at once. Other packages stay.
function ____exports.claimPackages(plan)
    local result = {dirs = {}, others = false}
    local sites = {}
    local known
    local function claim(dir)
        local ____recognise_3 = recognise
        local ____dir_2 = dir
        known = known or index(plan)
        local plugin = ____recognise_3(____dir_2, known)
        if plugin then
            local ____result_dirs_4, ____plugin_name_5 = result.dirs, plugin.name
            if ____result_dirs_4[____plugin_name_5] == nil then
                ____result_dirs_4[____plugin_name_5] = dir
            end
        end
        return plugin ~= nil
    end
    local changed = false
    for ____, site in ipairs(folders(vim.o.packpath)) do
        local packages = site == vim.env.VIMRUNTIME and ({}) or packagesIn(site)
        local kept = __TS__ArrayFilter(
            packages,
            function(____, item) return not claim(item.dir) and not isLeftOver(item) end
        )
        local hide = __TS__ArraySome(
            packages,
            function(____, item) return item.start and not __TS__ArrayIncludes(kept, item) end
        )
        if not result.others then
            result.others = __TS__ArraySome(
                kept,
                function(____, ____bindingPattern0)
                    local start
                    start = ____bindingPattern0.start
                    return start
                end
            )
        end
        if not changed then
            changed = hide
        end
        vim.list_extend(
            sites,
            hide and shadow(site, kept) or ({site})
        )
    end
    local elsewhere = (vim.env.NVIM_APPNAME or "nvim") == "nvim" and ({}) or vim.fn.stdpath("data_dirs")
    for ____, folder in ipairs(elsewhere) do
        for ____, ____value in ipairs(packagesIn(vim.fs.dirname(folder) .. "/nvim/site")) do
            local dir = ____value.dir
            claim(dir)
        end
    end
    if changed then
        vim.o.packpath = join(sites)
    end
    return result
end
return ____exports
