-- Generated from src/foreign/lazyvim/statusline.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____pick = require("floe.foreign.lazyvim.pick")
local root = ____pick.root
--- A name may hold `%{...}`, which the statusline would run.
local function escaped(text)
    return (string.gsub(
        vim.fn.strtrans(text),
        "%%",
        "%%%%"
    ))
end
local function prettyPath(____bindingPattern0)
    if ____bindingPattern0 == nil then
        ____bindingPattern0 = {}
    end
    local relative
    local length
    length = ____bindingPattern0.length
    if length == nil then
        length = 3
    end
    relative = ____bindingPattern0.relative
    if relative == nil then
        relative = "cwd"
    end
    return function()
        local file = vim.api.nvim_buf_get_name(0)
        local ____temp_0
        if relative == "root" then
            ____temp_0 = vim.fs.relpath(
                root(),
                file
            )
        else
            ____temp_0 = nil
        end
        local near = ____temp_0
        local all = vim.split(
            near or vim.fn.fnamemodify(file, ":~:."),
            "[/\\]"
        )
        local shown = length > 0 and #all > length and ({
            all[1],
            "…",
            unpack(__TS__ArraySlice(all, #all - length + 1))
        }) or all
        return file == "" and "" or escaped(table.concat(shown, "/")) .. (vim.bo.modified and " [+]" or "")
    end
end
local function rootDir(____bindingPattern0)
    if ____bindingPattern0 == nil then
        ____bindingPattern0 = {}
    end
    local cwd
    cwd = ____bindingPattern0.cwd
    if cwd == nil then
        cwd = false
    end
    return {
        [1] = function() return escaped(vim.fs.basename(root())) end,
        cond = function() return cwd or root() ~= vim.fn.getcwd() end
    }
end
local function status(icon, state)
    return {
        [1] = function() return icon end,
        cond = function() return state() ~= nil end
    }
end
____exports.parts = {pretty_path = prettyPath, root_dir = rootDir, status = status}
--- Floe's own parts, with the file's name fourth and the diagnostics second.
function ____exports.layout(opts)
    local ____opts_1 = opts
    local sections = ____opts_1.sections
    local ____temp_4 = sections and sections.lualine_c or ({})
    local name = ____temp_4[1]
    local diagnostics = ____temp_4[2]
    local rest = __TS__ArraySlice(____temp_4, 2)
    if sections and diagnostics ~= nil then
        sections.lualine_c = {
            rootDir(),
            {diagnostics},
            {
                [1] = "filetype",
                icon_only = true,
                cond = function() return Ice.icons end
            },
            {name},
            unpack(rest)
        }
    end
    local options = {icons_enabled = Ice.icons, disabled_filetypes = {statusline = {}, winbar = {}}}
    return vim.tbl_deep_extend("force", opts, {options = options, extensions = {}})
end
return ____exports
