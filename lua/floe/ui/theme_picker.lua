-- Generated from src/ui/theme_picker.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____theme = require("floe.apply.theme")
local currentTheme = ____theme.currentTheme
local rememberTheme = ____theme.rememberTheme
local setTheme = ____theme.setTheme
local usableThemes = ____theme.usableThemes
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____panel = require("floe.ui.panel")
local openPanel = ____panel.openPanel
function ____exports.chooseTheme(key)
    setTheme(key)
    rememberTheme(key)
    if Ice.colorscheme ~= nil and Ice.colorscheme ~= key then
        notice(("Ice.colorscheme is \"" .. Ice.colorscheme) .. "\", which wins at the next start")
    end
end
function ____exports.pickTheme()
    local keys = usableThemes()
    if #keys == 0 then
        error("no theme is installed", 0)
    end
    local ____currentTheme_result_2 = currentTheme()
    local ____tostring_1 = tostring
    local ____vim_g_colors_name_0 = vim.g.colors_name
    if ____vim_g_colors_name_0 == nil then
        ____vim_g_colors_name_0 = "default"
    end
    local before = {
        key = ____currentTheme_result_2,
        name = ____tostring_1(____vim_g_colors_name_0),
        background = vim.o.background
    }
    local panel = openPanel("Theme", keys, "Enter: keep  q: cancel")
    local function selected()
        return keys[vim.api.nvim_win_get_cursor(panel.window)[1]]
    end
    local kept = false
    local function preview()
        if selected() ~= currentTheme() then
            attempt(
                "theme " .. selected(),
                function() return setTheme(selected()) end
            )
        end
    end
    local function restore()
        if before.key ~= nil then
            return setTheme(before.key)
        end
        vim.o.background = before.background
        vim.cmd({cmd = "colorscheme", args = {before.name}})
    end
    vim.api.nvim_win_set_cursor(
        panel.window,
        {
            math.max(
                1,
                __TS__ArrayIndexOf(keys, before.key or "") + 1
            ),
            0
        }
    )
    listen(nil, "CursorMoved", preview, {buffer = panel.buffer, nested = true})
    listen(
        nil,
        "BufWipeout",
        function() return kept or vim.schedule(restore) end,
        {buffer = panel.buffer}
    )
    panel.on(
        "<CR>",
        "Keep this theme",
        function()
            local key = selected()
            kept = true
            panel.close()
            attempt(
                "theme " .. key,
                function() return ____exports.chooseTheme(key) end
            )
        end
    )
end
return ____exports
