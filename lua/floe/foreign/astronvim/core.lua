-- Generated from src/foreign/astronvim/core.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____index = require("floe.apply.keys")
local syncKeys = ____index.syncKeys
local ____theme = require("floe.apply.theme")
local isUsable = ____theme.isUsable
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local ____offers = require("floe.language.offers")
local offerParsers = ____offers.offerParsers
local ____key_names = require("floe.model.key_names")
local keyId = ____key_names.keyId
local singleModes = ____key_names.singleModes
local ____distribution = require("floe.foreign.distribution")
local offerTheme = ____distribution.offerTheme
--- A copy with only the fields that Neovim's own function takes.
local function without(given, ...)
    local fields = {...}
    local copy = __TS__ObjectAssign({}, given)
    for ____, field in ipairs(fields) do
        copy[field] = nil
    end
    return copy
end
--- There is none yet while a file of specs runs.
____exports.planSoFar = function() return state.plan end
--- Takes away Floe's key of this scope, and so the habits that import wrote.
function ____exports.withdraw(modes, lhs, scope)
    local all, own = singleModes(modes), keyId(lhs)
    state.plan.keys = __TS__ArrayFilter(
        state.plan.keys,
        function(____, key) return key.id ~= own or key.scope ~= scope or not __TS__ArrayIncludes(all, key.mode) end
    )
end
--- `admits` has the say on each mapping's `cond`.
function ____exports.setMappings(mappings, base, admits)
    if base == nil then
        base = {}
    end
    for ____, ____value in ipairs(entries(mappings)) do
        local mode = ____value[1]
        local keys = ____value[2]
        for ____, ____value in ipairs(entries(keys)) do
            local lhs = ____value[1]
            local given = ____value[2]
            do
                if given == false then
                    goto __continue10
                end
                local mapping = isTable(given) and given or ({[1] = given})
                local rhs, title = mapping[1], mapping.desc or mapping.name
                local options = without(
                    __TS__ObjectAssign({}, base, mapping),
                    1,
                    "name",
                    "cond"
                )
                if rhs == nil and title ~= nil then
                    local ____opt_0 = ____exports.planSoFar()
                    if ____opt_0 ~= nil then
                        local ____opt_1 = ____exports.planSoFar()
                        local ____temp_3 = ____opt_1 and ____opt_1.groups
                        ____temp_3[#____temp_3 + 1] = {lhs = lhs, name = title, modes = {mode}}
                    end
                elseif rhs ~= nil and (admits and admits(mapping.cond)) ~= false then
                    attempt(
                        "key " .. lhs,
                        function() return vim.keymap.set(mode, lhs, rhs, options) end
                    )
                end
            end
            ::__continue10::
        end
    end
end
function ____exports.createAutocmds(name, rows, buffer)
    local group = vim.api.nvim_create_augroup(name, {clear = buffer == nil})
    if buffer ~= nil then
        vim.api.nvim_clear_autocmds(inBuffer(buffer, {group = group}))
    end
    for ____, row in ipairs(rows) do
        attempt(
            name,
            function() return vim.api.nvim_create_autocmd(
                row.event,
                inBuffer(
                    buffer,
                    without(
                        __TS__ObjectAssign({}, row, {group = group}),
                        "event"
                    )
                )
            ) end
        )
    end
end
--- What `require("astrocore").config` and its like hold.
____exports.applied = {}
function ____exports.applyCore(opts)
    ____exports.applied.astrocore = opts
    for ____, ____value in ipairs(entries(opts.options)) do
        local scope = ____value[1]
        local values = ____value[2]
        local holder = vim[scope]
        for ____, ____value in ipairs(entries(values)) do
            local name = ____value[1]
            local value = ____value[2]
            attempt(
                "option " .. name,
                function()
                    local ____value_7 = value
                    holder[name] = ____value_7
                    return ____value_7
                end
            )
        end
    end
    for ____, ____value in ipairs(entries(opts.autocmds)) do
        local name = ____value[1]
        local rows = ____value[2]
        if rows ~= false then
            ____exports.createAutocmds(name, rows)
        end
    end
    for ____, ____value in ipairs(entries(opts.commands)) do
        local name = ____value[1]
        local row = ____value[2]
        if row ~= false then
            attempt(
                name,
                function() return vim.api.nvim_create_user_command(
                    name,
                    row[1],
                    without(row, 1)
                ) end
            )
        end
    end
    for ____, ____value in ipairs(entries(opts.on_keys)) do
        local name = ____value[1]
        local all = ____value[2]
        if all ~= false then
            vim.on_key(
                function(key) return __TS__ArrayForEach(
                    all,
                    function(____, each) return each(key) end
                ) end,
                vim.api.nvim_create_namespace(name)
            )
        end
    end
    for ____, ____value in ipairs(entries(opts.signs)) do
        local name = ____value[1]
        local sign = ____value[2]
        if sign ~= false then
            vim.fn.sign_define(name, sign)
        end
    end
    if opts.filetypes then
        vim.filetype.add(opts.filetypes)
    end
    if opts.diagnostics then
        vim.diagnostic.config(opts.diagnostics)
    end
    local ____offerParsers_10 = offerParsers
    local ____opt_8 = opts.treesitter
    ____offerParsers_10(____opt_8 and ____opt_8.ensure_installed)
end
--- While plugins start, Floe would put back the habits that these replace.
function ____exports.applyKeys()
    local ____temp_11 = ____exports.applied.astrocore or ({})
    local mappings = ____temp_11.mappings
    if mappings == nil then
        mappings = {}
    end
    for ____, ____value in ipairs(entries(mappings)) do
        local mode = ____value[1]
        local keys = ____value[2]
        for ____, ____value in ipairs(entries(keys)) do
            local lhs = ____value[1]
            local given = ____value[2]
            if given == false then
                ____exports.withdraw(mode, lhs, "global")
            end
        end
    end
    syncKeys()
    ____exports.setMappings(mappings)
end
function ____exports.applyLook(opts)
    ____exports.applied.astroui = opts
    local ____opts_12 = opts
    local name = ____opts_12.colorscheme
    local highlights = ____opts_12.highlights
    if highlights == nil then
        highlights = {}
    end
    listen(
        nil,
        "ColorScheme",
        function(____bindingPattern0)
            local match
            match = ____bindingPattern0.match
            for ____, groups in ipairs({highlights.init or ({}), highlights[match] or ({})}) do
                local ____entries_14 = entries
                local ____temp_13
                if type(groups) == "function" then
                    ____temp_13 = groups(match)
                else
                    ____temp_13 = groups
                end
                for ____, ____value in ipairs(____entries_14(____temp_13)) do
                    local group = ____value[1]
                    local style = ____value[2]
                    vim.api.nvim_set_hl(0, group, style)
                end
            end
        end
    )
    if name == nil or Ice.colorscheme ~= nil then
        return
    end
    if not isUsable(state.plan.colorschemes[name]) then
        state.plan.colorschemes[name] = {name = name}
    end
    offerTheme(name)
end
return ____exports
