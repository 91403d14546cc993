-- Generated from src/lifecycle/import/survey.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local isDirectory = ____fs.isDirectory
local list = ____fs.list
local walk = ____fs.walk
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local ____text = require("floe.base.text")
local matches = ____text.matches
local matchesAny = ____text.matchesAny
local readText = ____text.readText
local ____kind = require("floe.lifecycle.import.kind")
local anyCode = ____kind.anyCode
local ____astronvim = require("floe.lifecycle.import.kinds.astronvim")
local astronvim = ____astronvim.astronvim
local ____icenvim = require("floe.lifecycle.import.kinds.icenvim")
local icenvim = ____icenvim.icenvim
local ____lazy = require("floe.lifecycle.import.kinds.lazy")
local lazy = ____lazy.lazy
local specs = ____lazy.specs
local ____lazyvim = require("floe.lifecycle.import.kinds.lazyvim")
local lazyvim = ____lazyvim.lazyvim
local ____nvchad = require("floe.lifecycle.import.kinds.nvchad")
local nvchad = ____nvchad.nvchad
local ____pack = require("floe.lifecycle.import.kinds.pack")
local pack = ____pack.pack
local ____packer = require("floe.lifecycle.import.kinds.packer")
local packer = ____packer.packer
local ____plain = require("floe.lifecycle.import.kinds.plain")
local plain = ____plain.plain
local ____vim_plug = require("floe.lifecycle.import.kinds.vim_plug")
local vimPlug = ____vim_plug.vimPlug
local ____lua_file = require("floe.lifecycle.import.lua_file")
local readLua = ____lua_file.readLua
local ____vim_file = require("floe.lifecycle.import.vim_file")
local readVim = ____vim_file.readVim
--- The first that recognises a config has it.
local KINDS = {
    icenvim,
    nvchad,
    astronvim,
    lazyvim,
    lazy,
    vimPlug,
    packer,
    pack,
    plain,
    specs
}
--- What Neovim, and plugins that look along 'runtimepath', read with no word from the config.
local RUNTIME = "init.lua init.vim after autoload colors compiler ftdetect ftplugin indent keymap lsp lua pack parser plugin queries " .. "rplugin snippets spell syntax luasnippets UltiSnips coc-settings.json filetype.lua filetype.vim ginit.vim"
--- What a manager or the editor has made, and what is only about the repository.
local NOT_CONFIG = {
    "^plugged/",
    "^autoload/plugged/",
    "^autoload/plug%.vim",
    "^pack/packer/",
    "^pack/plugins/plugged/",
    "packer_compiled%.",
    "^node_modules/",
    "^undo[^.]*/",
    "^swap[^.]*/",
    "^backups?/",
    "lock%.json$",
    "^README",
    "^LICEN[CS]E",
    "^doc/"
}
local DEPTH = 12
local function add(found, part)
    local path = (found.folder .. "/") .. part
    local all = isDirectory(path) and __TS__ArrayMap(
        walk(path, DEPTH),
        function(____, file) return string.sub(file, #found.folder + 2) end
    ) or ({part})
    for ____, file in ipairs(__TS__ArrayFilter(
        all,
        function(____, name) return not matchesAny(name, NOT_CONFIG) end
    )) do
        do
            local ____found_files_0 = found.files
            ____found_files_0[#____found_files_0 + 1] = file
            if vim.startswith(file, "pack/") then
                goto __continue4
            end
            local function text()
                return readText((found.folder .. "/") .. file, nil, LIMITS.lua.bytes)
            end
            local ok, refusal = pcall(function()
                if vim.endswith(file, ".lua") then
                    found.lua[file] = readLua(text())
                elseif matchesAny(file, {"%.vim$", "vimrc$"}) then
                    found.vim[file] = readVim(text())
                end
            end)
            if not ok then
                local ____found_unread_1 = found.unread
                ____found_unread_1[#____found_unread_1 + 1] = (file .. ":1: ") .. refusal
            end
        end
        ::__continue4::
    end
end
--- Adds whatever else the code has in a path, and what that has in turn. Returns the rest.
local function addMentioned(found, others)
    local mentioned = __TS__ArrayFilter(
        others,
        function(____, other)
            local name = vim.pesc(other) .. "%f[^%w_.-]"
            local alone = isDirectory((found.folder .. "/") .. other) and ({("[\"'%s]" .. name) .. "/", (",%s*[\"']" .. name) .. "[\"']%s*[,)]"}) or ({"[\"'%s]" .. name})
            return anyCode(
                found,
                "/" .. name,
                unpack(alone)
            )
        end
    )
    for ____, name in ipairs(mentioned) do
        add(found, name)
    end
    local rest = __TS__ArrayFilter(
        others,
        function(____, name) return not __TS__ArrayIncludes(mentioned, name) end
    )
    return #mentioned > 0 and addMentioned(found, rest) or rest
end
--- Nothing, if the folder holds no config. Raises on one that Floe knows, and cannot bring along.
function ____exports.surveyConfig(folder)
    local function fresh()
        return {
            folder = folder,
            files = {},
            lua = {},
            vim = {},
            unread = {}
        }
    end
    local runtime = vim.split(RUNTIME, " ")
    local found = fresh()
    for ____, name in ipairs(list(folder)) do
        if __TS__ArrayIncludes(runtime, name) then
            add(found, name)
        end
    end
    local left = addMentioned(
        found,
        __TS__ArrayFilter(
            list(folder),
            function(____, name) return not __TS__ArrayIncludes(runtime, name) and name ~= ".git" end
        )
    )
    local rules = __TS__ArrayFind(
        KINDS,
        function(____, kind) return kind.recognises(found) end
    )
    if rules == nil then
        return nil
    end
    local ____opt_2 = rules.refuses
    local refusal = ____opt_2 and ____opt_2(found)
    if refusal ~= nil then
        error(refusal, 0)
    end
    local function isCode(name)
        return matchesAny(name, {"%.lua$", "%.vim$"})
    end
    for ____, name in ipairs(__TS__ArrayFilter(
        left,
        function(____, each) return not matches(each, "^%.") and not matchesAny(each .. "/", NOT_CONFIG) end
    )) do
        if isCode(name) or __TS__ArraySome(
            walk((folder .. "/") .. name, 2),
            function(____, file) return isCode(file) end
        ) then
            local ____found_unread_4 = found.unread
            ____found_unread_4[#____found_unread_4 + 1] = name .. ":1: it is not copied, since no file of the config refers to it"
        end
    end
    if rules.only ~= nil then
        local ____add_5 = add
        found = fresh()
        ____add_5(found, rules.only)
    end
    return __TS__ObjectAssign({}, found, {kind = rules.name, rules = rules})
end
____exports.isDistribution = function(____bindingPattern0)
    local rules
    rules = ____bindingPattern0.rules
    return rules.distribution == true or rules.loadsPlugins == true
end
return ____exports
