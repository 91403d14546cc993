-- Generated from src/lifecycle/import/kinds/lazyvim.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local ____json = require("floe.base.json")
local parseJsonc = ____json.parseJsonc
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local ____store = require("floe.base.store")
local parseObject = ____store.parseObject
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.base.text")
local matches = ____text.matches
local readText = ____text.readText
local ____bases = require("floe.foreign.lazyvim.bases")
local BASES = ____bases.BASES
local ____extras = require("floe.foreign.lazyvim.extras")
local extraOf = ____extras.extraOf
local meaningOf = ____extras.meaningOf
local noModuleFor = ____extras.noModuleFor
local PREFIX = ____extras.PREFIX
local ____habits = require("floe.lifecycle.import.habits")
local addPlugins = ____habits.addPlugins
local ____kind = require("floe.lifecycle.import.kind")
local anyCode = ____kind.anyCode
local codes = ____kind.codes
local eachLine = ____kind.eachLine
local lockOf = ____kind.lockOf
local OLDER = ____kind.OLDER
local ____left_behind = require("floe.lifecycle.import.left_behind")
local nameLeftBehind = ____left_behind.nameLeftBehind
local ____lua_file = require("floe.lifecycle.import.lua_file")
local startsLazy = ____lua_file.startsLazy
local ____lazyvim_differences = require("floe.lifecycle.import.kinds.lazyvim_differences")
local LEFT_BEHIND = ____lazyvim_differences.LEFT_BEHIND
local REPLACED = ____lazyvim_differences.REPLACED
local UNLIKE = ____lazyvim_differences.UNLIKE
local ____lazyvim_habits = require("floe.lifecycle.import.kinds.lazyvim_habits")
local habits = ____lazyvim_habits.habits
local languageHabits = ____lazyvim_habits.languageHabits
local nameDisplaced = ____lazyvim_habits.nameDisplaced
local function namedIn(place, text, into)
    for name in string.gmatch(text, "[\"'](lazyvim%.plugins%.extras%.[%w_.-]+)[\"']") do
        into[#into + 1] = {
            extraOf(name),
            place
        }
    end
end
--- Adds the extras of lazyvim.json, and returns the version of LazyVim's defaults that it was begun with.
local function readSaved(____bindingPattern0, extras, hands)
    local folder
    folder = ____bindingPattern0.folder
    if not exists(folder .. "/lazyvim.json") then
        return 8
    end
    local readable, text = pcall(readText, folder .. "/lazyvim.json", nil, LIMITS.choices.bytes)
    local saved = unpack(
        readable and ({parseJsonc(text, 8)}) or ({}),
        1,
        1
    )
    local ____isTable_result_0
    if isTable(saved) then
        ____isTable_result_0 = saved.extras
    else
        ____isTable_result_0 = nil
    end
    local listed = ____isTable_result_0
    local lines = readable and vim.split(text, "\n", {plain = true}) or ({})
    if isTable(listed) then
        for ____, name in ipairs(__TS__ArrayMap(
            listed,
            function(____, each) return tostring(each) end
        )) do
            local place = "lazyvim.json:" .. tostring(math.max(
                __TS__ArrayFindIndex(
                    lines,
                    function(____, line) return __TS__StringIncludes(line, ("\"" .. name) .. "\"") end
                ) + 1,
                1
            ))
            extras[#extras + 1] = {
                extraOf(name) or name,
                place
            }
        end
    else
        for line, each in ipairs(lines) do
            namedIn(
                "lazyvim.json:" .. tostring(line),
                each,
                extras
            )
        end
        local cause = not readable and text or (vim.trim(text) == "" and "it is empty" or "it has no list of extras that is JSON")
        hands[#hands + 1] = ("lazyvim.json:1: " .. cause) .. ", so extras may be missing; turn their modules on with :Floe modules"
    end
    local ____tonumber_2 = tonumber
    local ____isTable_result_1
    if isTable(saved) then
        ____isTable_result_1 = saved.install_version
    else
        ____isTable_result_1 = nil
    end
    return ____tonumber_2(____isTable_result_1) or (isTable(listed) and 7 or 8)
end
--- By `vim.g.lazyvim_<kind>`: each choice's name there, its extra and its plugin. The default is first.
local CHOICES = {picker = {{"snacks", "editor.snacks_picker", ""}, {"fzf", "editor.fzf", "fzf-lua"}, {"telescope", "editor.telescope", "telescope.nvim"}}, cmp = {{"blink.cmp", "coding.blink", "blink.cmp"}, {"nvim-cmp", "coding.nvim-cmp", "nvim-cmp"}}, explorer = {{"snacks", "editor.snacks_explorer", ""}, {"neo-tree", "editor.neo-tree", "neo-tree.nvim"}}}
local function hasSpec(found, plugin)
    return anyCode(
        found,
        ("[/\"']" .. vim.pesc(plugin)) .. "[\"']"
    )
end
local function isOff(found, plugin)
    return anyCode(
        found,
        ("[/\"']" .. vim.pesc(plugin)) .. "[\"']%s*,%s*enabled%s*=%s*false"
    )
end
local function isOlder(lock)
    return lock.LazyVim ~= nil and lock["snacks.nvim"] == nil
end
local WITH_TYPESCRIPT = {"lang.angular", "lang.astro", "lang.svelte", "lang.vue"}
--- That of the file's own format, which has been 7 or more since before release 14.
local function savedVersion(____bindingPattern0)
    local folder
    folder = ____bindingPattern0.folder
    local ____tonumber_5 = tonumber
    local ____opt_3 = (parseObject(folder .. "/lazyvim.json", LIMITS.choices))
    return ____tonumber_5(____opt_3 and ____opt_3.version) or 8
end
--- By plugin: the extra that it has moved to. Older releases had it for everyone.
local ONCE_CORE = {["dashboard-nvim"] = "ui.dashboard-nvim", LuaSnip = "coding.luasnip", ["mini.surround"] = "coding.mini-surround", ["nvim-treesitter-context"] = "ui.treesitter-context"}
--- Others that those releases had, for a config with no lock file to tell.
local ONCE_USUAL = "dressing.nvim mini.bufremove mini.comment mini.indentscope nvim-notify nvim-spectre vim-illuminate"
--- LazyVim's own plugins that the user's code calls with no spec, and that Floe would not have.
local function calledSpecs(found)
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            __TS__ArrayFilter(
                {
                    "noice.nvim",
                    "mini.ai",
                    "mini.icons",
                    "mini.pairs",
                    "nui.nvim",
                    "persistence.nvim"
                },
                function(____, name) return anyCode(
                    found,
                    ("require[%s(]*[\"']" .. vim.pesc((string.gsub(name, "%.nvim$", "")))) .. "[\"'.]"
                ) end
            ),
            function(____, name) return not hasSpec(found, name) end
        ),
        function(____, name)
            local ____opt_6 = BASES[name]
            return ("  { \"" .. tostring(____opt_6 and ____opt_6.repo)) .. "\" },"
        end
    )
end
--- Of each kind LazyVim runs one: that of the global, of an extra, or the default of its day, which the lock shows.
local function choose(found, extras, globals, version)
    local lock = lockOf(found)
    local chosen = __TS__ArrayFilter(
        extras,
        function(____, extra) return not __TS__ArraySome(
            entries(CHOICES),
            function(____, ____bindingPattern0)
                local all
                all = ____bindingPattern0[2]
                return __TS__ArraySome(
                    all,
                    function(____, each) return each[2] == extra end
                )
            end
        ) end
    )
    for ____, ____value in ipairs(entries(CHOICES)) do
        local kind = ____value[1]
        local all = ____value[2]
        local old = version < 8 or isOlder(lock)
        local own = kind == "explorer" and hasSpec(found, "neo-tree.nvim") and not isOff(found, "neo-tree.nvim")
        local ____temp_9 = __TS__ArrayFind(
            all,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0[1]
                return name == globals[kind]
            end
        ) or __TS__ArrayFind(
            all,
            function(____, ____bindingPattern0)
                local each
                each = ____bindingPattern0[2]
                return __TS__ArrayIncludes(extras, each)
            end
        )
        if ____temp_9 == nil then
            local ____old_8
            if old then
                ____old_8 = __TS__ArrayFind(
                    all,
                    function(____, ____bindingPattern0)
                        local each
                        each = ____bindingPattern0[3]
                        return lock[each] ~= nil
                    end
                )
            else
                ____old_8 = nil
            end
            ____temp_9 = ____old_8
        end
        local ____, extra, plugin = unpack(____temp_9 or all[((old and kind ~= "cmp" or own) and 1 or 0) + 1] or ({}), 1, 3)
        if extra == nil then
            extra = ""
        end
        if plugin == nil then
            plugin = ""
        end
        local second = kind == "explorer" and hasSpec(found, "nvim-tree.lua") and not isOff(found, "nvim-tree.lua")
        if not second and (plugin == "" or not isOff(found, plugin)) then
            chosen[#chosen + 1] = extra
        end
    end
    return chosen
end
--- Turns on what the extras stand for, and returns the specs of those that bring a plugin.
local function takeExtras(found, extras, into)
    local specs = {}
    for ____, extra in ipairs(extras) do
        local ____temp_10 = meaningOf(extra) or ({})
        local modules = ____temp_10.modules
        if modules == nil then
            modules = {}
        end
        local roles = ____temp_10.roles
        if roles == nil then
            roles = {}
        end
        local plugins = ____temp_10.plugins
        if plugins == nil then
            plugins = {}
        end
        local ____temp_14 = REPLACED[extra] ~= nil
        if ____temp_14 then
            local ____found_13 = found
            local ____opt_11 = REPLACED[extra]
            ____temp_14 = hasSpec(____found_13, ____opt_11 and ____opt_11[1] or "")
        end
        local own = ____temp_14
        for ____, module in ipairs(own and ({}) or modules) do
            addOnce(into.modules, module)
        end
        for ____, ____value in ipairs(entries(roles)) do
            local role = ____value[1]
            local provider = ____value[2]
            local ____into_before_15 = into.before
            ____into_before_15[#____into_before_15 + 1] = ((("Ice.roles." .. role) .. " = \"") .. provider) .. "\""
        end
        if own then
            local ____opt_16 = REPLACED[extra]
            specs[#specs + 1] = ("  { \"" .. tostring(____opt_16 and ____opt_16[1])) .. "\", optional = true, opts = {} },"
        end
        if extra == "editor.leap" or __TS__ArraySome(
            plugins,
            function(____, name) return name ~= "snacks.nvim" end
        ) then
            specs[#specs + 1] = (("  { import = \"" .. PREFIX) .. extra) .. "\" },"
        end
    end
    return specs
end
local function nameLosses(found, named, into)
    for ____, ____value in ipairs(vim.list.unique(
        {unpack(named)},
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0[1]
            return name
        end
    )) do
        local extra = ____value[1]
        local place = ____value[2]
        do
            local replaced, lost = REPLACED[extra], LEFT_BEHIND[extra]
            if not meaningOf(extra) then
                local ____into_hands_18 = into.hands
                ____into_hands_18[#____into_hands_18 + 1] = ((place .. ": ") .. noModuleFor(extra)) .. (lost == nil and "" or ". Left behind: " .. lost)
            elseif lost ~= nil then
                local ____into_hands_19 = into.hands
                ____into_hands_19[#____into_hands_19 + 1] = (((place .. ": ") .. extra) .. " comes without ") .. lost
            end
            if not replaced then
                goto __continue42
            end
            local plugin, instead = unpack(replaced, 1, 2)
            local own = ("your spec for " .. plugin) .. " comes without the options and keys that the extra gave it"
            local ____into_hands_20 = into.hands
            ____into_hands_20[#____into_hands_20 + 1] = (place .. ": ") .. (hasSpec(found, plugin) and own or (("for " .. plugin) .. ", Floe has ") .. instead)
        end
        ::__continue42::
    end
end
local function nameDifferences(found, extras, into)
    local lock = lockOf(found)
    local older = isOlder(lock) or (next(lock)) == nil and savedVersion(found) < 7
    local ____into_remarks_22 = into.remarks
    local ____array_21 = __TS__SparseArrayNew(unpack(UNLIKE))
    __TS__SparseArrayPush(
        ____array_21,
        unpack(older and ({OLDER}) or ({}))
    )
    __TS__ArrayPush(
        ____into_remarks_22,
        __TS__SparseArraySpread(____array_21)
    )
    if isOff(found, "trouble.nvim") then
        local ____into_remarks_23 = into.remarks
        ____into_remarks_23[#____into_remarks_23 + 1] = "With trouble.nvim off, <leader>xt and <leader>xT are gone."
    end
    local brought = __TS__ArrayFlatMap(
        extras,
        function(____, extra)
            local ____opt_24 = meaningOf(extra)
            return ____opt_24 and ____opt_24.plugins or ({})
        end
    )
    local ____nameLeftBehind_29 = nameLeftBehind
    local ____array_28 = __TS__SparseArrayNew(found, into, older and ONCE_USUAL or "")
    local ____table_concat_27 = table.concat
    local ____array_26 = __TS__SparseArrayNew(
        "LazyVim",
        unpack(sortedKeys(BASES))
    )
    __TS__SparseArrayPush(
        ____array_26,
        unpack(brought)
    )
    __TS__SparseArrayPush(
        ____array_28,
        ____table_concat_27(
            {__TS__SparseArraySpread(____array_26)},
            " "
        )
    )
    ____nameLeftBehind_29(__TS__SparseArraySpread(____array_28))
    if anyCode(found, "colorscheme[%s=(\"']+catppuccin[\"']") then
        local ____into_remarks_30 = into.remarks
        ____into_remarks_30[#____into_remarks_30 + 1] = "The theme is that of catppuccin's plugin. Under LazyVim, Neovim's own of that name may have won."
    end
end
local function bring(found, into)
    local named, globals = {}, {}
    local version = readSaved(found, named, into.hands)
    eachLine(
        found,
        function(place, code)
            namedIn(place, code, named)
            local name, value = string.match(code, "vim%.g%.lazyvim_([%w_]+)%s*=%s*[\"']([^\"']+)")
            if name == nil then
                return
            end
            globals[name] = value
            if not (CHOICES[name] ~= nil) and not (name == "python_lsp" and vim.endswith(value or "", "pyright")) then
                local ____into_hands_31 = into.hands
                ____into_hands_31[#____into_hands_31 + 1] = ((place .. ": Floe does not read this; if ") .. tostring(value)) .. " is a server, name it in nvim-lspconfig's opts.servers"
            end
        end
    )
    for ____, ____value in ipairs({unpack(named)}) do
        local extra = ____value[1]
        local place = ____value[2]
        if __TS__ArrayIncludes(WITH_TYPESCRIPT, extra) then
            named[#named + 1] = {"lang.typescript", place}
        end
    end
    nameLosses(found, named, into)
    local lock = lockOf(found)
    local once = __TS__ArrayFilter(
        entries(isOlder(lock) and ONCE_CORE or ({})),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0[1]
            return lock[name] ~= nil and not isOff(found, name)
        end
    )
    local ____vim_list_unique_33 = vim.list.unique
    local ____array_32 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        named,
        function(____, ____bindingPattern0)
            local extra
            extra = ____bindingPattern0[1]
            return extra
        end
    )))
    __TS__SparseArrayPush(
        ____array_32,
        unpack(__TS__ArrayMap(
            once,
            function(____, ____bindingPattern0)
                local extra
                extra = ____bindingPattern0[2]
                return extra
            end
        ))
    )
    local all = ____vim_list_unique_33({__TS__SparseArraySpread(____array_32)})
    local extras = choose(found, all, globals, version)
    __TS__ArrayPush(
        into.modules,
        "lazyvim_keys",
        "folding",
        "lazydev",
        "lint"
    )
    __TS__ArrayPushArray(
        into.before,
        habits()
    )
    local ____array_34 = __TS__SparseArrayNew(unpack(takeExtras(found, extras, into)))
    __TS__SparseArrayPush(
        ____array_34,
        unpack(calledSpecs(found))
    )
    local specs = {__TS__SparseArraySpread(____array_34)}
    addPlugins(found, into, {"notify"})
    if not isOff(found, "flash.nvim") then
        local ____into_before_35 = into.before
        ____into_before_35[#____into_before_35 + 1] = "Ice.roles.jump = \"flash\""
        specs[#specs + 1] = "  { \"folke/flash.nvim\" }, -- With a spec, it has f and t too."
        local ____matches_38 = matches
        local ____opt_36 = found.lua["lua/config/keymaps.lua"]
        if ____matches_38(____opt_36 and ____opt_36.code or "", ",%s*[\"'][;,][\"']%s*,") then
            local ____into_after_39 = into.after
            ____into_after_39[#____into_after_39 + 1] = "require(\"floe\").load(\"flash.nvim\") -- before your keys, or it would leave ; and , in every mode"
        end
    end
    if __TS__ArrayIncludes(extras, "coding.blink") then
        local ____into_before_40 = into.before
        ____into_before_40[#____into_before_40 + 1] = "Ice.plugins[\"blink-cmp\"].opts.keymap.preset = \"enter\""
    end
    if anyCode(found, "colorscheme[%s(\"'[]+catppuccin") then
        specs[#specs + 1] = "  { \"catppuccin\" },"
    end
    local ____into_before_42 = into.before
    local ____array_41 = __TS__SparseArrayNew(unpack(languageHabits(extras, into.modules, globals)))
    __TS__SparseArrayPush(
        ____array_41,
        "Ice.plugins.lazyvim = {",
        "  { \"LazyVim/LazyVim\" }, -- It is not installed. With this line, your specs get the bases that they add to.",
        "  { \"folke/snacks.nvim\" },",
        unpack(specs)
    )
    __TS__SparseArrayPush(____array_41, "}", "")
    __TS__ArrayPush(
        ____into_before_42,
        __TS__SparseArraySpread(____array_41)
    )
    local function required(...)
        local names = {...}
        return __TS__ArrayMap(
            __TS__ArrayFilter(
                names,
                function(____, name) return into.files[("lua/config/" .. name) .. ".lua"] or into.files[("lua/config/" .. name) .. "/init.lua"] end
            ),
            function(____, name) return ("require(\"config." .. name) .. "\")" end
        )
    end
    __TS__ArrayPushArray(
        into.before,
        required("options")
    )
    __TS__ArrayPush(
        into.after,
        "vim.lsp.inlay_hint.enable(true)",
        unpack(required("autocmds", "keymaps"))
    )
    nameDisplaced(found, into)
    nameDifferences(found, extras, into)
end
--- Whether a statement starts lazy.nvim with only what Floe loads anyway.
local function isStock(____bindingPattern0)
    local code
    code = ____bindingPattern0.code
    for name in string.gmatch(code, "import%s*=%s*[\"']([^\"']+)") do
        if name ~= "plugins" and not vim.startswith(name, "lazyvim.") then
            return false
        end
    end
    local repos = (string.gsub(code, "LazyVim/LazyVim", ""))
    return startsLazy(code) and not matches(repos, "[\"'][%w_.-]+/[%w_.-]+[\"']") and not matches(code, "opts%s*=")
end
____exports.lazyvim = {
    name = "LazyVim",
    recognises = function(found) return anyCode(found, "LazyVim/LazyVim", "lazyvim%.plugins") or exists(found.folder .. "/lazyvim.json") and not __TS__ArraySome(
        codes(found),
        function(____, ____bindingPattern0)
            local code
            code = ____bindingPattern0[2]
            return startsLazy(code)
        end
    ) end,
    loadsPlugins = true,
    unpinned = {"LazyVim"},
    isStock = isStock,
    bring = bring
}
return ____exports
