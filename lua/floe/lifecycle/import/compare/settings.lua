-- Generated from src/lifecycle/import/compare/settings.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____offers = require("floe.language.offers")
local RENAMED = ____offers.RENAMED
local ____entry = require("floe.lifecycle.import.entry")
local ENTRY = ____entry.ENTRY
local ____mentions = require("floe.lifecycle.import.compare.mentions")
local mention = ____mentions.mention
local word = ____mentions.word
local ____snapshot = require("floe.lifecycle.import.compare.snapshot")
local literal = ____snapshot.literal
local specLine = ____snapshot.specLine
--- These belong to the session, the manager or the theme.
local NEVER = " runtimepath packpath loadplugins verbose background columns lines window scroll filetype syntax helplang\n  updatecount eventignore operatorfunc modified readonly "
--- Plugins draw or compute with these, so they count only where the user's own file has set them.
local MANAGED = " statusline tabline winbar statuscolumn laststatus showtabline cmdheight termguicolors foldtext guicursor\n  completeopt wildchar wildmode wildoptions winhighlight messagesopt more "
local function owned(origin)
    return (origin and origin.file) == nil and ({owner = "plugin"}) or ({owner = "user", file = origin.file, line = origin.line})
end
--- `scratch` is the folder of both homes.
function ____exports.optionDifferences(old, now, lines, scratch)
    local rows = {}
    local function add(name, target, before, after, origin, taker)
        local ____origin_2 = origin
        local plugin = ____origin_2.plugin
        local whose = (origin.file or plugin) == nil and ({owner = "neovim"}) or __TS__ObjectAssign(
            {},
            owned(origin),
            {plugin = plugin}
        )
        local fix = (((target .. ".") .. name) .. " = ") .. literal(before)
        rows[#rows + 1] = __TS__ObjectAssign(
            {},
            whose,
            {
                taker = taker,
                kind = "option",
                name = name,
                old = literal(before),
                new = literal(after),
                fix = fix
            }
        )
    end
    for ____, ____value in ipairs(entries(old.leaders)) do
        local name = ____value[1]
        local value = ____value[2]
        if value ~= now.leaders[name] then
            add(
                name,
                "vim.g",
                value,
                now.leaders[name],
                mention(
                    lines,
                    word(name)
                ) or ({})
            )
        end
    end
    for ____, ____value in ipairs(entries(old.options)) do
        local name = ____value[1]
        local option = ____value[2]
        do
            local other = now.options[name]
            if not other or other.sorted == option.sorted or matches(NEVER, (" " .. name) .. "%s") then
                goto __continue8
            end
            if name == "shortmess" and option.sorted == (string.gsub(other.sorted, "A,?", "")) then
                goto __continue8
            end
            if __TS__StringIncludes(option.sorted, scratch) or __TS__StringIncludes(other.sorted, scratch) then
                goto __continue8
            end
            local ____temp_3
            if option.plugin == "astrocore" then
                ____temp_3 = mention(
                    lines,
                    word(name) .. "%s*="
                )
            else
                ____temp_3 = nil
            end
            local origin = ____temp_3 or option
            local managed = matches(MANAGED, (" " .. name) .. "%s") or matches(name, "expr$") or matches(name, "func$")
            local taker = other.file == ENTRY and ENTRY or nil
            if not managed or origin.file ~= nil then
                add(
                    name,
                    "vim.o",
                    option.value,
                    other.value,
                    origin,
                    taker
                )
            end
        end
        ::__continue8::
    end
    return rows
end
function ____exports.themeDifferences(old, now, lines)
    local ____old_theme_4 = old.theme
    local name = ____old_theme_4.name
    local background = ____old_theme_4.background
    local plugin = ____old_theme_4.plugin
    local akin = vim.startswith(name, now.theme.name) or vim.startswith(now.theme.name, name)
    local same = name == now.theme.name or akin and old.theme.colours == now.theme.colours
    if same and background == now.theme.background then
        return {}
    end
    local ____opt_5 = now.floe
    local key, spec = ____opt_5 and ____opt_5.themes[name], specLine(plugin, old, now)
    local entry = ("Ice.colorschemes.mine = " .. literal({name = name, background = background})) .. "; Ice.colorscheme = \"mine\""
    local fix = ("-- No plugin of Floe's has the theme " .. name) .. "; add one that does."
    if key ~= nil and background == now.theme.background then
        fix = "Ice.colorscheme = " .. literal(key)
    elseif spec ~= nil then
        fix = (spec .. "; ") .. entry
    else
        local ____temp_11 = key ~= nil
        if not ____temp_11 then
            local ____opt_7 = now.floe
            if ____opt_7 ~= nil then
                local ____opt_8 = now.floe
                ____opt_7 = __TS__ArrayIncludes(____opt_8 and ____opt_8.colors, name)
            end
            ____temp_11 = ____opt_7
        end
        if ____temp_11 or now.plugins[plugin or ""] ~= nil then
            fix = entry
        end
    end
    local function shown(____bindingPattern0)
        local theme
        theme = ____bindingPattern0.theme
        return (theme.name .. ", ") .. theme.background
    end
    local origin = mention(
        lines,
        word((string.gsub(name, "%-.*", "")))
    )
    local whose = name == "default" and ({owner = "neovim"}) or owned(origin)
    return {__TS__ObjectAssign(
        {},
        whose,
        {
            plugin = plugin,
            kind = "theme",
            name = name,
            old = shown(old),
            new = shown(now),
            fix = fix
        }
    )}
end
function ____exports.serverDifferences(old, now, lines)
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            old.servers,
            function(____, name) return not __TS__ArrayIncludes(now.servers, name) and not __TS__ArrayIncludes(now.servers, RENAMED[name] or name) end
        ),
        function(____, name)
            local ____opt_12 = now.floe
            local key = ____opt_12 and ____opt_12.servers[name]
            local fix = (("Ice.lsp[" .. literal(key or name)) .. "]") .. (key == nil and " = { enabled = true }" or ".enabled = true")
            return __TS__ObjectAssign(
                {},
                owned(mention(
                    lines,
                    word(name)
                )),
                {
                    kind = "server",
                    name = name,
                    old = "on",
                    new = "off",
                    fix = fix
                }
            )
        end
    )
end
function ____exports.formatterDifferences(old, now, lines)
    local rows = {}
    local function shown(names)
        if names == nil then
            names = {}
        end
        return #names > 0 and table.concat(names, ", ") or "none"
    end
    for ____, ____value in ipairs(entries(old.formatters)) do
        local name = ____value[1]
        local names = ____value[2]
        do
            local before, after = shown(names), shown(now.formatters[name])
            if #names == 0 or before == after then
                goto __continue25
            end
            local fix = (("Ice.plugins.conform.opts.formatters_by_ft[" .. literal(name)) .. "] = ") .. literal(names)
            local origin = mention(
                lines,
                (word(name) .. ".*") .. word(names[1])
            ) or mention(
                lines,
                "formatting%." .. word(names[1])
            )
            local lost = __TS__ArrayFilter(
                names,
                function(____, each)
                    local ____opt_14 = now.formatters[name]
                    return not (____opt_14 and __TS__ArrayIncludes(now.formatters[name], each))
                end
            )
            local plugin = __TS__ArraySome(
                lost,
                function(____, each)
                    local ____opt_16 = old.nullFormatters[name]
                    return ____opt_16 and __TS__ArrayIncludes(old.nullFormatters[name], each)
                end
            ) and "none-ls.nvim" or nil
            rows[#rows + 1] = __TS__ObjectAssign(
                {},
                owned(origin),
                {
                    plugin = plugin,
                    kind = "formatter",
                    name = name,
                    old = before,
                    new = after,
                    fix = fix
                }
            )
        end
        ::__continue25::
    end
    if old.formatsOnSave ~= now.formatsOnSave then
        local origin = mention(lines, "format_on_save") or mention(lines, "%.g%.autoformat")
        local before, after = unpack(old.formatsOnSave and ({"on", "off"}) or ({"off", "on"}), 1, 2)
        local fix = "Ice.format_on_save = " .. tostring(old.formatsOnSave)
        rows[#rows + 1] = __TS__ObjectAssign(
            {},
            owned(origin),
            {
                kind = "formatter",
                name = "on save",
                old = before,
                new = after,
                fix = fix
            }
        )
    end
    return rows
end
return ____exports
