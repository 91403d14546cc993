-- Generated from src/check/hints.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____words = require("floe.base.words")
local spell = ____words.spell
local ____shape = require("floe.model.shape")
local fits = ____shape.fits
local SERVER_CONFIG = "settings on_attach on_init capabilities init_options root_dir root_markers handlers"
--- Names from other distributions and managers, by the record that they were tried in.
local RENAMED = {Ice = {
    theme = "colorscheme",
    keys = "keymap",
    mappings = "keymap",
    servers = "lsp",
    autoformat = "format_on_save"
}, Module = {
    keys = "binds",
    keymaps = "binds",
    commands = "cmds",
    dependencies = "requires",
    opts = "settings"
}, PluginSpec = {
    requires = "dependencies",
    run = "build",
    setup = "config",
    options = "opts",
    settings = "opts"
}, ModuleAction = {callback = "action", run = "action"}}
____exports.renamed = function(record, field)
    local ____opt_0 = RENAMED[record]
    return ____opt_0 and ____opt_0[field]
end
--- Where a field belongs that is real, but not here.
function ____exports.misplaced(record, field)
    if record == "Server" and __TS__ArrayIncludes(
        vim.split(SERVER_CONFIG, " "),
        field
    ) then
        return ("it belongs in setup = { " .. field) .. " = ... }"
    end
    if record == "KeyEntry" then
        return ("options go in a fourth item, { " .. field) .. " = ... }"
    end
    if record == "Ice" and (field == "leader" or field == "mapleader") then
        return "set vim.g.mapleader"
    end
    if record == "Ice" and (pcall(vim.api.nvim_get_option_info2, field, {})) then
        return "set vim.o." .. field
    end
    return nil
end
function ____exports.typeHint(path, shape, value)
    local switched = shape.record == "Module" or shape.record == "Server" or shape.record == "PluginSpec"
    if switched and value == true then
        return ("; its switch is " .. spell(path)) .. ".enabled"
    end
    if shape.items and fits(shape.items, value) and type(value) == "string" then
        return ("; write { " .. vim.inspect(value)) .. " }"
    end
    local quoted = shape.takes.boolean and (value == "true" or value == "false") or shape.takes.number and tonumber(value) ~= nil
    return quoted and "; leave out the quotes" or ""
end
return ____exports
