-- Generated from src/lifecycle/import/entry.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____kind = require("floe.lifecycle.import.kind")
local anyCode = ____kind.anyCode
local eachLine = ____kind.eachLine
local ____relocate = require("floe.lifecycle.import.relocate")
local FOLDER = ____relocate.FOLDER
local ____rewrite = require("floe.lifecycle.import.rewrite")
local DOOR = ____rewrite.DOOR
local ____starts = require("floe.lifecycle.import.starts")
local moduleOf = ____starts.moduleOf
local ____survey = require("floe.lifecycle.import.survey")
local isDistribution = ____survey.isDistribution
____exports.ENTRY = "modules/imported.lua"
--- Where each kind of first file goes. A Vim script stays at the top, for the paths that it works out from its own.
____exports.INITS = {["init.lua"] = "lua/imported_init.lua", ["init.vim"] = "imported_init.vim"}
local KEYS_AS_THEY_WERE = "Ice.protect_keys = false -- of two mappings of a key, the later one counts, as it did"
local PACKAGED = "Ice.lazy.pkg = { enabled = true } -- a plugin's own lazy.lua may name more to install"
--- Floe's keys are made before the code that waits for the plugins, so a leader that is set there would come too late.
local function leaderLines(found, distribution)
    return __TS__ArrayFlatMap(
        entries({mapleader = " ", maplocalleader = ","}),
        function(____, ____bindingPattern0)
            local floes
            local name
            name = ____bindingPattern0[1]
            floes = ____bindingPattern0[2]
            local values = {}
            eachLine(
                found,
                function(_, code)
                    local given = capture(code, ("%f[%w_]" .. name) .. "[\"'%]]*%s*[=,]%s*([\"'].*)") or ""
                    local inner = capture(given, "^\"(.-)\"") or capture(given, "^'(.-)'")
                    if inner ~= nil then
                        addOnce(
                            values,
                            vim.keycode((string.gsub(inner, "\\(.)", "%1")))
                        )
                    end
                end
            )
            local used = anyCode(found, name == "mapleader" and "<[Ll]eader>" or "<[Ll]ocal[Ll]eader>")
            if used and not distribution and not anyCode(found, name) then
                values[#values + 1] = "\\"
            end
            return #values == 1 and values[1] ~= floes and ({(("vim.g." .. name) .. " = ") .. vim.inspect(values[1])}) or ({})
        end
    )
end
local function running(path)
    return vim.startswith(path, "lua/") and vim.endswith(path, ".lua") and ("require(" .. vim.inspect(moduleOf(path))) .. ")" or ((((DOOR .. ".source(vim.g.") .. FOLDER) .. " .. ") .. vim.inspect("/" .. path)) .. ")"
end
local REQUIRED = "require[%s(,]*[\"']([%w_./-]+)[\"']"
--- The statements that run, from init.lua on, before the file `list` is required.
local function codeBefore(____bindingPattern0, list)
    local lua
    lua = ____bindingPattern0.lua
    local codes = {}
    local seen = {"init.lua"}
    local function follow(file)
        local ____opt_2 = lua[file]
        for ____, ____value in ipairs(____opt_2 and ____opt_2.statements or ({})) do
            local code = ____value.code
            for name in string.gmatch(code, REQUIRED) do
                local other = __TS__ArrayFind(
                    sortedKeys(lua),
                    function(____, each) return moduleOf(each) == (string.gsub(name or "", "/", ".")) end
                )
                if other == list then
                    return true
                end
                local ____temp_1 = other ~= nil and not __TS__ArrayIncludes(seen, other)
                if ____temp_1 then
                    local ____temp_0 = #seen + 1
                    seen[____temp_0] = other
                    ____temp_1 = ____temp_0 > 0
                end
                if ____temp_1 and follow(other) then
                    return true
                end
            end
            codes[#codes + 1] = code
        end
        return false
    end
    return follow("init.lua") and codes or ({})
end
--- Whether packer's list should run first: the code ahead of it uses plugins, and sets nothing that the list reads.
local function comesTooLate(found, list)
    local before = table.concat(
        codeBefore(found, list),
        "\n"
    )
    local own = __TS__ArrayMap(
        sortedKeys(found.lua),
        function(____, file) return moduleOf(file) end
    )
    local usesPlugins = matches(before, "colorscheme")
    for name in string.gmatch(before, REQUIRED) do
        if not usesPlugins then
            usesPlugins = not __TS__ArrayIncludes(own, (string.gsub(name, "/", "."))) and not matches(name, "^vim%.")
        end
    end
    for ____, pattern in ipairs({"_G%.([%w_]+)", "vim%.g%.([%w_]+)%s*=", "\n([%w_]+)%s*=", "\nfunction%s+([%w_]+)%s*%("}) do
        for name in string.gmatch("\n" .. before, pattern) do
            local ____matches_6 = matches
            local ____opt_4 = found.lua[list]
            if ____matches_6(
                ____opt_4 and ____opt_4.code or "",
                ("%f[%w_]" .. tostring(name)) .. "%f[^%w_]"
            ) then
                return false
            end
        end
    end
    return usesPlugins
end
local function initLines(found, ____bindingPattern0, starts)
    local files
    files = ____bindingPattern0.files
    local from, init = unpack(
        __TS__ArrayFind(
            entries(____exports.INITS),
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0[2]
                return files[path] ~= nil
            end
        ) or ({}),
        1,
        2
    )
    local lines = init == nil and ({}) or ({running(init)})
    local ____found_rules_packages_7
    if found.rules.packages then
        ____found_rules_packages_7 = starts.files[1]
    else
        ____found_rules_packages_7 = nil
    end
    local list = ____found_rules_packages_7
    if list == nil then
        return lines
    end
    local early = found.rules.name == "packer" and comesTooLate(found, list)
    if __TS__ArrayIncludes(starts.files, from or "") and not early then
        return lines
    end
    return {
        running(list),
        unpack(__TS__ArrayMap(
            lines,
            function(____, line) return ((DOOR .. ".after_plugins(function()\n  ") .. line) .. "\nend)" end
        ))
    }
end
function ____exports.entryText(found, into, starts)
    local ____into_8 = into
    local files = ____into_8.files
    local modules = ____into_8.modules
    local before = ____into_8.before
    local after = ____into_8.after
    local own = files[____exports.INITS["init.vim"]] and ____exports.INITS["init.vim"] or "init.lua"
    local ____array_11 = __TS__SparseArrayNew(unpack(anyCode(found, "MYVIMRC") and ({((("vim.env.MYVIMRC = vim.g." .. FOLDER) .. " .. \"/") .. own) .. "\""}) or ({})))
    __TS__SparseArrayPush(
        ____array_11,
        unpack(files["coc-settings.json"] and ({"vim.g.coc_config_home = vim.g." .. FOLDER}) or ({}))
    )
    __TS__SparseArrayPush(
        ____array_11,
        unpack(__TS__ArrayMap(
            modules,
            function(____, name) return ("Ice.modules." .. name) .. ".enabled = true" end
        ))
    )
    local ____temp_10
    if found.rules.only == nil then
        local ____array_9 = __TS__SparseArrayNew(unpack(leaderLines(
            found,
            isDistribution(found)
        )))
        __TS__SparseArrayPush(____array_9, KEYS_AS_THEY_WERE)
        ____temp_10 = {__TS__SparseArraySpread(____array_9)}
    else
        ____temp_10 = {}
    end
    __TS__SparseArrayPush(
        ____array_11,
        unpack(____temp_10)
    )
    __TS__SparseArrayPush(
        ____array_11,
        unpack((isDistribution(found) or anyCode(found, "lazy%.nvim")) and ({PACKAGED}) or ({}))
    )
    __TS__SparseArrayPush(
        ____array_11,
        unpack(before)
    )
    __TS__SparseArrayPush(
        ____array_11,
        unpack(initLines(found, into, starts))
    )
    local body = {__TS__SparseArraySpread(____array_11)}
    local ____array_12 = __TS__SparseArrayNew(unpack(body))
    __TS__SparseArrayPush(
        ____array_12,
        unpack(__TS__ArrayMap(
            entries(files),
            function(____, ____bindingPattern0)
                local text
                text = ____bindingPattern0[2].text
                return text or ""
            end
        ))
    )
    local texts = {__TS__SparseArraySpread(____array_12)}
    local ____array_15 = __TS__SparseArrayNew(
        "-- Written by `floe import`, and yours to edit. It runs before your other files.",
        unpack(__TS__ArraySome(
            texts,
            function(____, text) return matches(text, FOLDER) end
        ) and ({("vim.g." .. FOLDER) .. " = require(\"floe\").paths.custom"}) or ({}))
    )
    __TS__SparseArrayPush(
        ____array_15,
        unpack(body)
    )
    __TS__SparseArrayPush(____array_15, "return {", ("  description = \"What came from a config for " .. found.kind) .. "\",")
    local ____temp_14
    if #after > 0 then
        local ____array_13 = __TS__SparseArrayNew(
            "  config = function()",
            unpack(__TS__ArrayMap(
                after,
                function(____, line) return "    " .. line end
            ))
        )
        __TS__SparseArrayPush(____array_13, "  end,")
        ____temp_14 = {__TS__SparseArraySpread(____array_13)}
    else
        ____temp_14 = {}
    end
    __TS__SparseArrayPush(
        ____array_15,
        unpack(____temp_14)
    )
    __TS__SparseArrayPush(____array_15, "}")
    local lines = {__TS__SparseArraySpread(____array_15)}
    return table.concat(lines, "\n") .. "\n"
end
return ____exports
