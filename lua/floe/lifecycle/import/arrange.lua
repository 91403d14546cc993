-- Generated from src/lifecycle/import/arrange.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____entry = require("floe.lifecycle.import.entry")
local ENTRY = ____entry.ENTRY
local entryText = ____entry.entryText
local INITS = ____entry.INITS
local ____kind = require("floe.lifecycle.import.kind")
local anyCode = ____kind.anyCode
local HABITS = ____kind.HABITS
local lockOf = ____kind.lockOf
local nameLines = ____kind.nameLines
local TAKEN = ____kind.TAKEN
local THEME = ____kind.THEME
local ____vim_plug = require("floe.lifecycle.import.kinds.vim_plug")
local vimPlug = ____vim_plug.vimPlug
local ____lua_file = require("floe.lifecycle.import.lua_file")
local getsLazy = ____lua_file.getsLazy
local ____pins = require("floe.lifecycle.import.pins")
local bringPins = ____pins.bringPins
local ____relocate = require("floe.lifecycle.import.relocate")
local relocate = ____relocate.relocate
local ____rewrite = require("floe.lifecycle.import.rewrite")
local rewriteLua = ____rewrite.rewriteLua
local rewriteVim = ____rewrite.rewriteVim
local ____starts = require("floe.lifecycle.import.starts")
local findStarts = ____starts.findStarts
local moduleOf = ____starts.moduleOf
local ____survey = require("floe.lifecycle.import.survey")
local isDistribution = ____survey.isDistribution
____exports.ENTRY = ENTRY
--- The options that Floe sets.
local OPTIONS = ("confirm, cursorline, expandtab, fixendofline, formatoptions, grepprg, ignorecase, inccommand, laststatus, mapleader, maplocalleader, " .. "number, pumheight, relativenumber, scrolloff, shiftwidth, showmode, sidescrolloff, signcolumn, smartcase, ") .. "softtabstop, splitbelow, splitright, termguicolors, undofile, updatetime, wildmode, winborder"
--- The command, and not a list for a picker or for lazy.nvim's `install`.
local SETS_THEME = {"cmd%.colorscheme", "%f[%w]colorscheme%s+[%w\"']", "%f[%w]colo%s"}
--- Whether a file only does what Floe does anyway.
local function isScaffolding(____bindingPattern0, ____bindingPattern1)
    local statements
    statements = ____bindingPattern0.statements
    local rules
    rules = ____bindingPattern1.rules
    return #statements > 0 and __TS__ArrayEvery(
        statements,
        function(____, statement)
            local ____getsLazy_result_2 = getsLazy(statement)
            if not ____getsLazy_result_2 then
                local ____opt_0 = rules.isStock
                ____getsLazy_result_2 = ____opt_0 and ____opt_0(statement)
            end
            return ____getsLazy_result_2
        end
    )
end
--- Whether lazy.nvim was told to run the files of this Lua module.
local function isImported(found, name)
    local quoted = ("[\"']" .. (string.gsub(
        vim.pesc(name),
        "%%%.",
        "[./]"
    ))) .. "[\"']"
    return anyCode(found, "%f[%w_]import%s*=%s*" .. quoted, "%f[%w_]spec%s*=%s*" .. quoted, "setup%s*%(?%s*" .. quoted)
end
--- Lua files in lua/custom's plugins, modules and lsp run by themselves, so only those that ran that way go there.
local function destination(found, file)
    if found.rules.only ~= nil then
        return string.sub(file, #found.rules.only + 2)
    end
    if vim.startswith(file, "lsp/") then
        return "after/" .. file
    end
    if matches(file, "^plugins/.*%.lua$") or matches(file, "^modules/.*%.lua$") then
        return "imported/" .. file
    end
    local function imported(name)
        return found.rules.loadsPlugins == true or isImported(found, name)
    end
    local own, below = string.match(file, "^lua/(c?u?s?t?o?m?/?)(plugins/.*)$")
    if own == nil then
        own = ""
    end
    if below == nil or not imported(own == "" and "plugins" or "custom.plugins") then
        return INITS[file] or file
    end
    local folder = vim.fs.dirname(below)
    local run = folder == "plugins" or isImported(found, (string.gsub(own .. folder, "/", "."))) or matches(below, "^plugins/[^/]+/init%.lua$")
    return run and below or file
end
local function bringCode(found, into, starts)
    local unloaded = __TS__ArrayFilter(
        entries(found.lua),
        function(____, ____bindingPattern0)
            local each
            each = ____bindingPattern0[2]
            return isScaffolding(each, found)
        end
    )
    local function isDropped(each)
        return getsLazy(each) or __TS__ArraySome(
            unloaded,
            function(____, ____bindingPattern0)
                local file
                file = ____bindingPattern0[1]
                return moduleOf(file) == each.requires
            end
        )
    end
    local moves = {}
    for ____, from in ipairs(found.files) do
        local lua = found.lua[from]
        local ____temp_7 = from == "init.lua"
        if ____temp_7 then
            local ____opt_3 = lua
            ____temp_7 = ____opt_3 and __TS__ArrayEvery(
                lua and lua.statements,
                function(____, each) return isDropped(each) end
            )
        end
        local idle = ____temp_7
        if not idle and not __TS__ArraySome(
            unloaded,
            function(____, ____bindingPattern0)
                local file
                file = ____bindingPattern0[1]
                return file == from
            end
        ) then
            moves[from] = destination(found, from)
        end
    end
    for ____, ____value in ipairs(entries(moves)) do
        local from = ____value[1]
        local to = ____value[2]
        local lua, script = found.lua[from], found.vim[from]
        local function name(line, advice)
            local ____into_hands_8 = into.hands
            local ____temp_9 = #____into_hands_8 + 1
            ____into_hands_8[____temp_9] = (((from .. ":") .. tostring(line)) .. ": ") .. advice
            return nil
        end
        local how = {starts = starts, isDropped = isDropped, idleCalls = found.rules.idleCalls or ({}), name = name}
        local text = lua and not lua.broken and rewriteLua(from, lua, how) or script and rewriteVim(from, script, how)
        local ____temp_10
        if text == nil then
            ____temp_10 = nil
        else
            ____temp_10 = relocate(from, text, moves, name)
        end
        local final = ____temp_10
        local ____into_files_15 = into.files
        local ____to_16 = to
        local ____from_14 = from
        local ____temp_13
        local ____opt_11 = lua or script
        if final == (____opt_11 and ____opt_11.text) then
            ____temp_13 = nil
        else
            ____temp_13 = final
        end
        ____into_files_15[____to_16] = {from = ____from_14, text = ____temp_13}
        if __TS__ArrayIncludes(starts.files, from) and matches(from, "^a?f?t?e?r?/?plugin/") and not found.rules.packages then
            name(1, "this runs too late to name plugins; move it to lua/custom/plugins")
        end
    end
end
--- Says what Floe has of its own, where the old config was silent.
local function remark(found, into)
    nameLines(found, into, {{"%f[%w_]ruff_lsp%f[^%w_]", "nvim-lspconfig no longer has ruff_lsp, whose job ruff does"}})
    local ____into_remarks_17 = into.remarks
    ____into_remarks_17[#____into_remarks_17 + 1] = ("Where the config is silent, Floe has its own " .. OPTIONS) .. "."
    if isDistribution(found) then
        __TS__ArrayPush(into.remarks, HABITS, TAKEN)
    end
    if lockOf(found)["mini.surround"] ~= nil then
        local ____into_remarks_18 = into.remarks
        ____into_remarks_18[#____into_remarks_18 + 1] = "Floe's release of the surrounding plugin has no key that sets n_lines, as sn, gsn or gzn did."
    end
    if not isDistribution(found) and not anyCode(
        found,
        unpack(SETS_THEME)
    ) then
        local ____into_remarks_19 = into.remarks
        ____into_remarks_19[#____into_remarks_19 + 1] = THEME
    end
    local ____into_remarks_20 = into.remarks
    ____into_remarks_20[#____into_remarks_20 + 1] = "Floe adds its own keys, lua_ls and stylua. For a server that you installed by hand, run floe enable <language>."
end
function ____exports.arrange(found)
    local into = {
        files = {},
        modules = {},
        before = {},
        after = {},
        hands = {unpack(found.unread)},
        remarks = {}
    }
    local asItIs = found.rules.only ~= nil
    local starts = asItIs and ({files = {}, functions = {}}) or findStarts(found)
    if asItIs then
        for ____, from in ipairs(found.files) do
            into.files[destination(found, from)] = {from = from}
        end
    else
        bringCode(found, into, starts)
    end
    for ____, ____value in ipairs(__TS__ArrayFilter(
        entries(found.lua),
        function(____, ____bindingPattern0)
            local broken
            broken = ____bindingPattern0[2].broken
            return broken
        end
    )) do
        local from = ____value[1]
        local text = ____value[2].text
        local ____into_hands_21 = into.hands
        ____into_hands_21[#____into_hands_21 + 1] = ((from .. ":") .. tostring(capture(
            tostring(select(
                2,
                loadstring(text, "=")
            )),
            "%d+"
        ) or 1)) .. ": this is not valid Lua"
    end
    if not asItIs and not isDistribution(found) and anyCode(found, "/blink%.cmp") then
        local ____into_before_22 = into.before
        ____into_before_22[#____into_before_22 + 1] = "Ice.plugins[\"blink-cmp\"].opts.keymap.preset = \"default\" -- blink.cmp's own keys"
    end
    local ____opt_23 = found.rules.bring
    if ____opt_23 ~= nil then
        ____opt_23(found, into)
    end
    if not asItIs and found.rules ~= vimPlug and vimPlug.recognises(found) then
        local ____opt_25 = vimPlug.bring
        if ____opt_25 ~= nil then
            ____opt_25(found, into)
        end
    end
    if not asItIs then
        remark(found, into)
    end
    bringPins(found.folder, found.rules.unpinned or ({}), into)
    into.files[ENTRY] = {
        from = "init.lua",
        text = entryText(found, into, starts)
    }
    return into
end
return ____exports
