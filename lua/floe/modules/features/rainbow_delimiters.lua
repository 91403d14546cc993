-- Generated from modules/features/rainbow_delimiters.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local forShownFiles = ____api.forShownFiles
local isBig = ____api.isBig
local load = ____api.load
local plugin = ____api.plugin
local use = ____api.use
local function attach(buffer)
    local ____opt_0 = vim.b[buffer]
    if (____opt_0 and ____opt_0.ts_highlight) ~= true or not load("rainbow-delimiters", "rainbow delimiters") then
        return false
    end
    use("rainbow-delimiters").enable(buffer)
    return true
end
____exports.default = defineModule({
    description = "Colours nested brackets by their depth",
    optional = true,
    plugins = {["rainbow-delimiters"] = plugin(
        "HiPhish/rainbow-delimiters.nvim",
        {
            reads = {},
            evidence = "lua/: it starts no program, and reads no file of a project.",
            main = "rainbow-delimiters.setup",
            lazy = true,
            opts = {condition = function(buffer)
                local ____temp_4 = not isBig(buffer)
                if ____temp_4 then
                    local ____opt_2 = vim.b[buffer]
                    ____temp_4 = (____opt_2 and ____opt_2.ts_highlight) == true
                end
                return ____temp_4
            end}
        }
    )},
    autocmds = function() return forShownFiles("rainbow_delimiters", attach) end
})
return ____exports
