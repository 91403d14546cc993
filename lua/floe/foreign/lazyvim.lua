-- Generated from src/foreign/lazyvim/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____problems = require("floe.base.problems")
local report = ____problems.report
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local isTable = ____table.isTable
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____distribution = require("floe.foreign.distribution")
local empty = ____distribution.empty
local offerTheme = ____distribution.offerTheme
local ____extras = require("floe.foreign.lazyvim.extras")
local extraOf = ____extras.extraOf
local meaningOf = ____extras.meaningOf
local noModuleFor = ____extras.noModuleFor
local ____settings = require("floe.foreign.lazyvim.settings")
local asked = ____settings.asked
--- Files may delete these by name. What they did is the module `editing`'s.
local GROUPS = "checktime highlight_yank resize_splits last_loc close_with_q man_unlisted wrap_spell json_conceal auto_create_dir"
--- The last spec's counts, but `Ice.colorscheme` from the user's own hand comes first.
local function takeTheme(theme)
    local own = asked()
    if own.theme ~= Ice.colorscheme then
        return
    end
    if type(theme) == "function" then
        listen(nil, "VimEnter", theme, {once = true, nested = true})
    end
    if type(theme) ~= "string" then
        return
    end
    if vim.startswith(theme, "catppuccin") then
        addOnce(own.plugins, "catppuccin")
    end
    local ____Ice_colorschemes_0, ____theme_1 = Ice.colorschemes, theme
    if ____Ice_colorschemes_0[____theme_1] == nil then
        ____Ice_colorschemes_0[____theme_1] = {name = theme}
    end
    local ____offerTheme_3 = offerTheme
    local ____theme_2 = theme
    own.theme = ____theme_2
    ____offerTheme_3(____theme_2)
end
local function takeOptions(____bindingPattern0, path)
    local opts
    opts = ____bindingPattern0.opts
    local fresh = {icons = require("floe.foreign.lazyvim.global").icons()}
    local given = type(opts) == "function" and (opts({name = "LazyVim", dir = ""}, fresh) or fresh) or opts
    for ____, ____value in ipairs(entries(isTable(given) and given or ({}))) do
        local field = ____value[1]
        local value = ____value[2]
        if field == "colorscheme" then
            takeTheme(value)
        elseif field == "icons" or field == "kind_filter" then
            asked().options[field] = value
        elseif field ~= "news" then
            local ____report_6 = report
            local ____temp_5 = ("LazyVim's option " .. field) .. " means nothing to Floe"
            local ____array_4 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_4, "opts", field)
            ____report_6({
                message = ____temp_5,
                path = {__TS__SparseArraySpread(____array_4)},
                note = true
            })
        end
    end
end
local function takeExtra(extra, path)
    local meaning = meaningOf(extra)
    if not meaning then
        return report({
            message = noModuleFor(extra),
            path = path,
            note = true
        })
    end
    local ____asked_result_extras_7 = asked().extras
    ____asked_result_extras_7[#____asked_result_extras_7 + 1] = extra
    for ____, module in ipairs(__TS__ArrayMap(
        meaning.modules,
        function(____, name) return Ice.modules[name] end
    )) do
        if isTable(module) then
            if module.enabled == nil then
                module.enabled = true
            end
        end
    end
    for ____, ____value in ipairs(entries(meaning.roles)) do
        local role = ____value[1]
        local provider = ____value[2]
        local ____Ice_roles_8, ____role_9 = Ice.roles, role
        if ____Ice_roles_8[____role_9] == nil then
            ____Ice_roles_8[____role_9] = provider
        end
    end
    for ____, name in ipairs(meaning.plugins) do
        addOnce(
            asked().plugins,
            name
        )
    end
end
function ____exports.take(spec, path)
    if ran.imported[spec] ~= nil then
        return
    end
    local ____temp_10
    if type(spec.import) == "string" then
        ____temp_10 = extraOf(spec.import)
    else
        ____temp_10 = nil
    end
    local extra = ____temp_10
    if extra ~= nil and spec.enabled ~= false then
        takeExtra(extra, path)
    end
    if extra == nil then
        asked().whole = true
    end
    for ____, name in ipairs(vim.split(GROUPS, " ")) do
        vim.api.nvim_create_augroup("lazyvim_" .. name, {clear = false})
    end
    require("floe.foreign.lazyvim.global").offer()
    vim.api.nvim_create_user_command("LazyExtras", "Floe modules", {})
    vim.api.nvim_create_user_command("LazyFormat", "lua LazyVim.format({ force = true })", {})
    if spec.opts ~= nil then
        takeOptions(spec, path)
    end
    empty(spec, "lazyvim")
end
--- Once every spec so far is known.
function ____exports.settle()
    if asked().whole or #asked().plugins > 0 then
        require("floe.foreign.lazyvim.supply").supplyBases()
    end
end
return ____exports
