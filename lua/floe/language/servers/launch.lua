-- Generated from src/language/servers/launch.ts. Do not edit.
local ____exports = {}
--- By a client's config. Only Floe's own servers have one.
____exports.trials = setmetatable({}, {__mode = "k"})
--- A setting of the module `lsp`. It holds for all servers, and so also while that module is off.
function ____exports.setting(name)
    local value = vim.tbl_get(Ice.modules, "lsp", "settings", name)
    return type(value) == "number" and value or 0
end
return ____exports
