-- Generated from modules/features/picker/telescope/parts.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local use = ____api.use
____exports.actions = function() return use("telescope.actions") end
____exports.current = function() return use("telescope.actions.state") end
function ____exports.builtin(name, options)
    if options == nil then
        options = {}
    end
    local ____opt_0 = use("telescope.builtin")[name]
    if ____opt_0 ~= nil then
        ____opt_0(options)
    end
end
--- Makes Enter, and the keys that would take the entry for a file, close the picker and call `choose`.
function ____exports.onChoice(prompt, map, choose)
    local function accept()
        choose(____exports.current().get_selected_entry())
        ____exports.actions().close(prompt)
    end
    ____exports.actions().select_default:replace(accept)
    for ____, lhs in ipairs({"<C-x>", "<C-v>", "<C-t>"}) do
        map({"i", "n"}, lhs, accept, {desc = "Choose"})
    end
    return true
end
return ____exports
