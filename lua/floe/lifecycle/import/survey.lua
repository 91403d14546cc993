-- Generated from src/lifecycle/import/survey.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local read = ____fs.read
local walk = ____fs.walk
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local matches = ____text.matches
local readText = ____text.readText
local ____lua_file = require("floe.lifecycle.import.lua_file")
local readLua = ____lua_file.readLua
local startsLazy = ____lua_file.startsLazy
--- The folders of a config that Neovim reads.
local RUNTIME = "after autoload colors compiler ftdetect ftplugin indent lsp lua plugin queries snippets spell syntax"
local DEPTH = 12
local function textOf(file)
    return (read(file, LIMITS.lua.bytes)) or ""
end
local function filesIn(folder, parts)
    return __TS__ArrayMap(
        __TS__ArrayFlatMap(
            parts,
            function(____, part) return walk((folder .. "/") .. part, DEPTH) end
        ),
        function(____, file) return string.sub(file, #folder + 2) end
    )
end
local function isIceNvim(folder)
    local function written(file)
        return matches(
            textOf((folder .. "/") .. file),
            "%f[%w_]Ice%s*[.=]"
        )
    end
    return written("init.lua") or written("lua/custom/init.lua")
end
--- Nothing, if the folder holds no config that Floe can bring along.
function ____exports.surveyConfig(folder)
    local ice = isIceNvim(folder)
    local init = exists(folder .. "/init.lua") and ({"init.lua"}) or ({})
    local ____ice_1
    if ice then
        ____ice_1 = filesIn(folder, {"lua/custom"})
    else
        local ____array_0 = __TS__SparseArrayNew(unpack(init))
        __TS__SparseArrayPush(
            ____array_0,
            unpack(filesIn(
                folder,
                vim.split(RUNTIME, " ")
            ))
        )
        ____ice_1 = {__TS__SparseArraySpread(____array_0)}
    end
    local files = ____ice_1
    local found = {
        folder = folder,
        kind = "IceNvim",
        files = files,
        lua = {},
        unread = {}
    }
    for ____, file in ipairs(__TS__ArrayFilter(
        files,
        function(____, name) return vim.endswith(name, ".lua") end
    )) do
        local ok, result = pcall(function() return readLua(readText((folder .. "/") .. file, nil, LIMITS.lua.bytes)) end)
        if ok then
            found.lua[file] = result
        else
            local ____found_unread_2 = found.unread
            ____found_unread_2[#____found_unread_2 + 1] = (file .. ":1: ") .. result
        end
    end
    if ice then
        return found
    end
    local function any(test)
        return __TS__ArraySome(
            entries(found.lua),
            function(____, ____bindingPattern0)
                local code
                code = ____bindingPattern0[2].code
                return test(code)
            end
        )
    end
    if exists(folder .. "/lazyvim.json") or any(function(code) return matches(code, "LazyVim/LazyVim") or matches(code, "lazyvim%.plugins") end) then
        return __TS__ObjectAssign({}, found, {kind = "LazyVim"})
    end
    local managed = exists(folder .. "/lazy-lock.json") or any(function(code) return startsLazy(code) or matches(code, "vim%.pack%.add") end)
    return (managed or __TS__ArraySome(
        files,
        function(____, file) return matches(file, "^lua/.*plugins/") end
    )) and __TS__ObjectAssign({}, found, {kind = "lazy.nvim"}) or nil
end
return ____exports
