-- Generated from modules/features/key_hints/hints.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local keyState = ____api.keyState
local plan = ____api.plan
local row = ____api.row
local setupPlugin = ____api.setupPlugin
local tables = ____api.tables
local use = ____api.use
local NAMED_KEYS = {
    "Up",
    "Down",
    "Left",
    "Right",
    "CR",
    "Esc",
    "ScrollWheelDown",
    "ScrollWheelUp",
    "NL",
    "BS",
    "Space",
    "Tab"
}
local function plainIcons()
    local keys = {C = "C-", M = "M-", D = "D-", S = "S-"}
    for ____, name in ipairs(NAMED_KEYS) do
        keys[name] = name
    end
    do
        local number = 1
        while number <= 12 do
            keys["F" .. tostring(number)] = "F" .. tostring(number)
            number = number + 1
        end
    end
    return {mappings = false, keys = keys}
end
--- The prefixes that the user's options have a title for.
local titled = {}
function ____exports.setup(opts)
    for ____, entry in ipairs(opts.spec or ({})) do
        if type(entry[1]) == "string" then
            titled[vim.keycode(entry[1])] = true
        end
    end
    setupPlugin(
        "which-key",
        vim.tbl_deep_extend(
            "force",
            opts,
            Ice.icons and ({}) or ({icons = plainIcons()})
        )
    )
end
local function languageTitle()
    local ____vim_bo_0 = vim.bo
    local filetype = ____vim_bo_0.filetype
    local language = __TS__ArrayFind(
        plan().modules,
        function(____, ____bindingPattern0)
            local module
            module = ____bindingPattern0.module
            return __TS__ArrayIncludes(
                tables.toList(module.filetypes),
                filetype
            )
        end
    )
    local name = string.match(language and language.module.description or filetype, "^[^,:(]*[^,:( ]")
    return name or "local leader"
end
--- A leader would otherwise have the title of what it does in Vim.
local function leaderTitles()
    local entries = {}
    for ____, ____value in ipairs({{"<localleader>", languageTitle}, {"<leader>", "leader"}}) do
        local lhs = ____value[1]
        local group = ____value[2]
        local id = vim.keycode(lhs)
        if id ~= " " and not (titled[id] ~= nil) then
            entries["n " .. id] = row({lhs}, {group = group, mode = "n"})
        end
    end
    return entries
end
--- Where all of Floe's keys below a prefix yield, and the user has some there, Floe's title would be wrong for those.
local function isTheirs(lhs, mapped)
    local id = vim.keycode(lhs)
    local ours = __TS__ArrayFilter(
        plan().keys,
        function(____, key) return not key.user and key.mode == "n" and vim.startswith(key.id, id) end
    )
    if not vim.startswith(lhs, "<leader>") or not __TS__ArrayEvery(
        ours,
        function(____, ____bindingPattern0)
            local yields
            yields = ____bindingPattern0.yields
            return yields
        end
    ) then
        return false
    end
    return titled[id] ~= nil or #ours > 0 and __TS__ArraySome(
        mapped,
        function(____, key) return vim.startswith(key, id) and not __TS__ArraySome(
            ours,
            function(____, own) return own.id == key end
        ) end
    )
end
--- Its health check warns of any entry that it was given twice.
function ____exports.addGroups()
    local ____vim_g_floe_hinted_3 = vim.g.floe_hinted
    if ____vim_g_floe_hinted_3 == nil then
        ____vim_g_floe_hinted_3 = {}
    end
    local added = ____vim_g_floe_hinted_3
    local entries = leaderTitles()
    local mapped = __TS__ArrayMap(
        vim.api.nvim_get_keymap("n"),
        function(____, ____bindingPattern0)
            local lhsraw
            lhsraw = ____bindingPattern0.lhsraw
            return lhsraw
        end
    )
    for ____, ____value in ipairs(plan().groups) do
        local lhs = ____value.lhs
        local name = ____value.name
        local modes = ____value.modes
        local user = ____value.user
        do
            if not user and isTheirs(lhs, mapped) then
                goto __continue25
            end
            for ____, mode in ipairs(modes) do
                entries[(mode .. " ") .. vim.keycode(lhs)] = row({lhs}, {group = (string.gsub(name, "^%+", "")), mode = mode})
            end
        end
        ::__continue25::
    end
    for ____, key in ipairs(__TS__ArrayFilter(
        plan().keys,
        function(____, ____bindingPattern0)
            local state
            state = ____bindingPattern0.state
            return state ~= nil
        end
    )) do
        local lhs = key.lhs
        local mode = key.mode
        local options = key.options
        local function desc()
            local mapped = vim.fn.maparg(lhs, mode, false, true).desc
            return mapped == options.desc and keyState(key) or mapped
        end
        entries[(mode .. " ") .. vim.keycode(lhs)] = row({lhs}, {desc = desc, mode = mode, real = true})
    end
    local operators = __TS__ArrayFilter(
        plan().keys,
        function(____, ____bindingPattern0)
            local user
            local mode
            local id
            id = ____bindingPattern0.id
            mode = ____bindingPattern0.mode
            user = ____bindingPattern0.user
            return mode == "n" and not user and #id == 2
        end
    )
    for ____, ____value in ipairs(operators) do
        local id = ____value.id
        local mode = ____value.mode
        local doubled = id .. string.sub(id, -1)
        if __TS__ArraySome(
            plan().keys,
            function(____, key) return key.id == doubled and not key.user end
        ) then
            entries[(mode .. " ") .. doubled] = row({doubled}, {mode = mode, hidden = true})
        end
    end
    local fresh = __TS__ArrayFilter(
        tables.entries(entries),
        function(____, ____bindingPattern0)
            local slot
            slot = ____bindingPattern0[1]
            return not added[slot]
        end
    )
    for ____, ____value in ipairs(fresh) do
        local slot = ____value[1]
        added[slot] = true
    end
    vim.g.floe_hinted = added
    use("which-key").add(__TS__ArrayMap(
        fresh,
        function(____, ____bindingPattern0)
            local entry
            entry = ____bindingPattern0[2]
            return entry
        end
    ))
end
return ____exports
