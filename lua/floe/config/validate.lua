-- Generated from src/config/validate.ts. Do not edit.
local ____exports = {}
local ____table = require("floe.util.table")
local entries = ____table.entries
local ____ice = require("floe.config.ice")
local createIce = ____ice.createIce
local TYPES = {
    plugins = "table",
    lazy = "table",
    manager = "string",
    mirror = "string",
    offline = "boolean",
    modules = "table",
    lsp = "table",
    keymap = "table",
    remap = "table",
    colorschemes = "table",
    colorscheme = "string",
    highlights = "table",
    ft = "table",
    symbols = "table",
    icons = "boolean",
    auto_chdir = "boolean",
    chdir_root_pattern = "table",
    chdir_exclude_filetype = "table",
    chdir_exclude_buftype = "table",
    format_on_save = "boolean",
    max_file_size = "number",
    load_tracker = "boolean"
}
function ____exports.validate(ice, problems)
    local fields = ice
    for ____, ____value in ipairs(entries(TYPES)) do
        local field = ____value[1]
        local wanted = ____value[2]
        do
            local given = type(fields[field])
            if given == wanted or given == "nil" and (field == "mirror" or field == "colorscheme") then
                goto __continue3
            end
            if given ~= "nil" then
                problems[#problems + 1] = {message = (((("Ice." .. field) .. " must be a ") .. wanted) .. ", not a ") .. given, path = {field}}
            end
            fields[field] = given == "nil" and wanted == "table" and ({}) or createIce()[field]
        end
        ::__continue3::
    end
    if ice.manager ~= "lazy" and ice.manager ~= "pack" then
        problems[#problems + 1] = {
            message = ("Ice.manager must be \"lazy\" or \"pack\", not \"" .. tostring(ice.manager)) .. "\"",
            path = {"manager"}
        }
        ice.manager = "lazy"
    end
end
return ____exports
