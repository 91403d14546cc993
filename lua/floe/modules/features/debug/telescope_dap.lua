-- Generated from modules/features/debug/telescope_dap.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local load = ____api.load
local plan = ____api.plan
local plugin = ____api.plugin
local use = ____api.use
____exports.spec = plugin(
    "nvim-telescope/telescope-dap.nvim",
    {
        reads = {},
        evidence = "lua/: it starts no program but through nvim-dap.",
        enabled = function()
            local ____Ice_roles_picker_0 = Ice.roles.picker
            if ____Ice_roles_picker_0 == nil then
                ____Ice_roles_picker_0 = "telescope"
            end
            return ____Ice_roles_picker_0 == "telescope"
        end,
        lazy = true
    }
)
--- Loads telescope if it is the picker, and returns whether it has.
function ____exports.loadPicker()
    local ____opt_3 = plan().roles.picker
    local ____opt_1 = ____opt_3 and ____opt_3.holder
    return (____opt_1 and ____opt_1.module.provider) == "telescope" and load("telescope", "debug session")
end
function ____exports.addPickers()
    if load("telescope-dap", "debug") then
        use("telescope").load_extension("dap")
    end
end
function ____exports.show(list)
    if not ____exports.loadPicker() or not load("telescope-dap", "debug") then
        return false
    end
    vim.cmd("Telescope dap " .. (list == "breakpoints" and "list_breakpoints" or list))
    return true
end
return ____exports
