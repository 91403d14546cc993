-- Generated from src/lifecycle/import/arrange.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local read = ____fs.read
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local ____store = require("floe.base.store")
local parseObject = ____store.parseObject
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____lazyvim = require("floe.foreign.lazyvim")
local extraOf = ____lazyvim.extraOf
local moduleFor = ____lazyvim.moduleFor
local noModuleFor = ____lazyvim.noModuleFor
local ____lock_file = require("floe.install.lock_file")
local lockText = ____lock_file.lockText
local ____pins = require("floe.install.pins")
local shippedPins = ____pins.shippedPins
local ____lua_file = require("floe.lifecycle.import.lua_file")
local getsLazy = ____lua_file.getsLazy
local rewritten = ____lua_file.rewritten
local startsLazy = ____lua_file.startsLazy
____exports.ENTRY = "modules/imported.lua"
local INIT = "imported_init"
local OWN_INSTALL = "vim%.pack%.add"
local NEEDS_A_HAND = {{"%f[%w_]LazyVim%.", "LazyVim's functions are not there; write what this asks of them"}, {"require%s*%(?%s*[\"']lazyvim", "LazyVim's Lua modules are not there; write what this asks of them"}, {"%f[%w_]Snacks%.", "this needs a spec for folke/snacks.nvim with lazy = false"}, {OWN_INSTALL, "this file is not loaded, since it installs plugins itself; it is in unported/, to be made a spec"}}
local function moduleOf(file)
    return (string.gsub((string.gsub(
        string.sub(file, 5, -5),
        "/init$",
        ""
    )), "/", "."))
end
local function eachLine(____bindingPattern0, visit)
    local lua
    lua = ____bindingPattern0.lua
    for ____, ____value in ipairs(__TS__ArrayFilter(
        entries(lua),
        function(____, ____bindingPattern0)
            local each
            each = ____bindingPattern0[2]
            return not matches(each.code, "^%s*if true then return")
        end
    )) do
        local file = ____value[1]
        local code = ____value[2].code
        for line, text in ipairs(vim.split(code, "\n", {plain = true})) do
            visit(
                (file .. ":") .. tostring(line),
                text
            )
        end
    end
end
local function takeExtras(found, into)
    local function take(place, text)
        for name in string.gmatch(text, "[\"'](lazyvim%.plugins%.extras%.[%w_.-]+)[\"']") do
            local extra = extraOf(name)
            local module = moduleFor(extra)
            if module == nil then
                local ____into_hands_0 = into.hands
                ____into_hands_0[#____into_hands_0 + 1] = (place .. ": ") .. noModuleFor(extra)
            else
                addOnce(into.modules, module)
            end
        end
    end
    local saved = (read(found.folder .. "/lazyvim.json", LIMITS.choices.bytes)) or ""
    for line, text in ipairs(vim.split(saved, "\n", {plain = true})) do
        take(
            "lazyvim.json:" .. tostring(line),
            text
        )
    end
    eachLine(found, take)
end
--- Whether a file only gets lazy.nvim, and starts it with what Floe loads anyway.
local function isScaffolding(____bindingPattern0, kind)
    local statements
    statements = ____bindingPattern0.statements
    local function isStock(____bindingPattern0)
        local code
        code = ____bindingPattern0.code
        for name in string.gmatch(code, "import%s*=%s*[\"']([^\"']+)") do
            if name ~= "plugins" and not vim.startswith(name, "lazyvim.") then
                return false
            end
        end
        local repos = (string.gsub(code, "LazyVim/LazyVim", ""))
        return kind == "LazyVim" and startsLazy(code) and not matches(repos, "[\"'][%w_.-]+/[%w_.-]+[\"']") and not matches(code, "opts%s*=")
    end
    return #statements > 0 and __TS__ArrayEvery(
        statements,
        function(____, statement) return getsLazy(statement) or isStock(statement) end
    )
end
--- Files in lua/custom/plugins run by themselves, so only those that lazy.nvim would have run go there.
local function destination(found, file)
    if found.kind == "IceNvim" then
        return string.sub(file, #"lua/custom/" + 1)
    end
    local ____matches_3 = matches
    local ____opt_1 = found.lua[file]
    if ____matches_3(____opt_1 and ____opt_1.code or "", OWN_INSTALL) then
        return "unported/" .. file
    end
    if file == "init.lua" then
        return ("lua/" .. INIT) .. ".lua"
    end
    if vim.startswith(file, "lsp/") then
        return "after/" .. file
    end
    local codes = __TS__ArrayMap(
        entries(found.lua),
        function(____, ____bindingPattern0)
            local code
            code = ____bindingPattern0[2].code
            return code
        end
    )
    local function named(name)
        return __TS__ArraySome(
            codes,
            function(____, code) return matches(
                code,
                ("[=(]%s*[\"']" .. vim.pesc(name)) .. "[\"']"
            ) and not matches(
                code,
                ("require%s*%(?%s*[\"']" .. vim.pesc(name)) .. "[\"']"
            ) end
        )
    end
    local imported = found.kind == "LazyVim" or named("plugins") or not __TS__ArraySome(
        codes,
        function(____, code) return startsLazy(code) end
    )
    local ____capture_result_5 = capture(file, "^lua/custom/(plugins/.*)$")
    if ____capture_result_5 == nil then
        local ____imported_4
        if imported then
            ____imported_4 = capture(file, "^lua/(plugins/.*)$")
        else
            ____imported_4 = nil
        end
        ____capture_result_5 = ____imported_4
    end
    local below = ____capture_result_5
    if below == nil then
        return file
    end
    local folder = vim.fs.dirname(below)
    local run = folder == "plugins" or named((string.gsub(folder, "/", "."))) or matches(below, "^plugins/[^/]+/init%.lua$")
    return run and below or file
end
--- The first statement of init.lua that ran after the plugins had started.
local function afterPlugins(found)
    local byModule = {}
    for ____, ____value in ipairs(entries(found.lua)) do
        local file = ____value[1]
        local each = ____value[2]
        if file ~= "init.lua" then
            byModule[moduleOf(file)] = each
        end
    end
    local function starts(____bindingPattern0, depth)
        local requires
        local code
        code = ____bindingPattern0.code
        requires = ____bindingPattern0.requires
        local ____startsLazy_result_9 = startsLazy(code)
        if not ____startsLazy_result_9 then
            local ____temp_8 = depth < 8
            if ____temp_8 then
                local ____opt_6 = byModule[requires or ""]
                ____temp_8 = __TS__ArraySome(
                    ____opt_6 and ____opt_6.statements or ({}),
                    function(____, each) return starts(each, depth + 1) end
                )
            end
            ____startsLazy_result_9 = ____temp_8
        end
        return ____startsLazy_result_9
    end
    local ____opt_10 = found.lua["init.lua"]
    local statements = ____opt_10 and ____opt_10.statements or ({})
    local start = __TS__ArrayFindIndex(
        statements,
        function(____, statement) return starts(statement, 0) end
    )
    local ____temp_12
    if start < 0 then
        ____temp_12 = nil
    else
        ____temp_12 = statements[start + 1 + 1]
    end
    return ____temp_12
end
local function entryText(found, ____bindingPattern0, split)
    local modules
    local files
    files = ____bindingPattern0.files
    modules = ____bindingPattern0.modules
    local function has(name)
        return found.kind == "LazyVim" and files[("lua/config/" .. name) .. ".lua"] ~= nil
    end
    local after = __TS__ArrayMap(
        __TS__ArrayFilter(
            {"autocmds", "keymaps"},
            function(____, name) return has(name) end
        ),
        function(____, name) return ("    require(\"config." .. name) .. "\")" end
    )
    local init = files[("lua/" .. INIT) .. ".lua"] == nil and ({}) or ({(((split and "local rest = " or "") .. "require(\"") .. INIT) .. "\")"})
    local ____array_15 = __TS__SparseArrayNew(
        "-- Written by `floe import`, and yours to edit. It runs before your other files.",
        unpack(__TS__ArrayMap(
            modules,
            function(____, name) return ("Ice.modules." .. name) .. ".enabled = true" end
        ))
    )
    __TS__SparseArrayPush(
        ____array_15,
        unpack(has("options") and ({"require(\"config.options\")"}) or ({}))
    )
    __TS__SparseArrayPush(
        ____array_15,
        unpack(init)
    )
    __TS__SparseArrayPush(____array_15, "return {", ("  description = \"What came from a config for " .. found.kind) .. "\",")
    local ____temp_14
    if #after > 0 or split then
        local ____array_13 = __TS__SparseArrayNew(
            "  config = function()",
            unpack(split and ({"    rest()"}) or ({}))
        )
        __TS__SparseArrayPush(
            ____array_13,
            unpack(after)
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
--- The pins of plugins that Floe ships would hold those behind its own.
local function ownPins(____bindingPattern0, into)
    local folder
    folder = ____bindingPattern0.folder
    if not exists(folder .. "/lazy-lock.json") then
        return
    end
    local all, failure = parseObject(folder .. "/lazy-lock.json", LIMITS.lock)
    if all == nil then
        all = {}
    end
    if failure then
        local ____into_hands_16 = into.hands
        local ____temp_17 = #____into_hands_16 + 1
        ____into_hands_16[____temp_17] = ((("lazy-lock.json:" .. tostring(failure.line or 1)) .. ": its pins are not copied (") .. failure.cause) .. ")"
        return nil
    end
    local ____array_18 = __TS__SparseArrayNew(unpack(sortedKeys(shippedPins())))
    __TS__SparseArrayPush(____array_18, "LazyVim")
    for ____, repo in ipairs({__TS__SparseArraySpread(____array_18)}) do
        all[vim.fs.basename(repo)] = nil
    end
    if (next(all)) ~= nil then
        into.files["lazy-lock.json"] = {
            from = "lazy-lock.json",
            text = lockText(all)
        }
    end
end
function ____exports.arrange(found)
    local keys = ({IceNvim = {"icenvim_keys"}, LazyVim = {"lazyvim_keys"}, ["lazy.nvim"] = {}})[found.kind]
    local into = {
        files = {},
        modules = keys,
        hands = {unpack(found.unread)}
    }
    local ice = found.kind == "IceNvim"
    local unloaded = ice and ({}) or __TS__ArrayFilter(
        entries(found.lua),
        function(____, ____bindingPattern0)
            local each
            each = ____bindingPattern0[2]
            return isScaffolding(each, found.kind) or matches(each.code, OWN_INSTALL)
        end
    )
    local function isDropped(each)
        return not ice and (getsLazy(each) or __TS__ArraySome(
            unloaded,
            function(____, ____bindingPattern0)
                local file
                file = ____bindingPattern0[1]
                return moduleOf(file) == each.requires
            end
        ))
    end
    local later = afterPlugins(found)
    for ____, from in ipairs(found.files) do
        do
            local lua = found.lua[from]
            local idle = lua ~= nil and from == "init.lua" and __TS__ArrayEvery(
                lua.statements,
                function(____, each) return isDropped(each) end
            )
            if idle or lua and not ice and isScaffolding(lua, found.kind) then
                goto __continue51
            end
            local ____temp_21
            if lua and not lua.broken then
                local ____rewritten_20 = rewritten
                local ____temp_19
                if from == "init.lua" then
                    ____temp_19 = later
                else
                    ____temp_19 = nil
                end
                ____temp_21 = ____rewritten_20(lua, isDropped, ____temp_19)
            else
                ____temp_21 = nil
            end
            local text = ____temp_21
            local ____into_files_26 = into.files
            local ____destination_result_27 = destination(found, from)
            local ____from_25 = from
            local ____temp_24
            if text == (lua and lua.text) then
                ____temp_24 = nil
            else
                ____temp_24 = text
            end
            ____into_files_26[____destination_result_27] = {from = ____from_25, text = ____temp_24}
            if lua and lua.broken then
                local ____into_hands_30 = into.hands
                ____into_hands_30[#____into_hands_30 + 1] = ((from .. ":") .. tostring(capture(
                    tostring(select(
                        2,
                        loadstring(lua.text, "=")
                    )),
                    "%d+"
                ) or 1)) .. ": this is not valid Lua"
            end
        end
        ::__continue51::
    end
    takeExtras(found, into)
    local snacks = __TS__ArraySome(
        entries(found.lua),
        function(____, ____bindingPattern0)
            local code
            code = ____bindingPattern0[2].code
            return matches(code, "folke/snacks%.nvim")
        end
    )
    eachLine(
        found,
        function(place, code)
            local hand = __TS__ArrayFind(
                NEEDS_A_HAND,
                function(____, ____bindingPattern0)
                    local pattern
                    pattern = ____bindingPattern0[1]
                    return matches(code, pattern)
                end
            )
            if hand and not (snacks and __TS__StringIncludes(hand[1], "Snacks")) then
                local ____into_hands_31 = into.hands
                ____into_hands_31[#____into_hands_31 + 1] = (place .. ": ") .. hand[2]
            end
        end
    )
    ownPins(found, into)
    local ____temp_34 = later ~= nil
    if ____temp_34 then
        local ____opt_32 = into.files[("lua/" .. INIT) .. ".lua"]
        ____temp_34 = (____opt_32 and ____opt_32.text) ~= nil
    end
    local split = ____temp_34
    into.files[____exports.ENTRY] = {
        from = "init.lua",
        text = entryText(found, into, split)
    }
    return into
end
return ____exports
