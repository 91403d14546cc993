-- Generated from modules/features/open_config.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local editConfig = ____api.editConfig
local paths = ____api.paths
local use = ____api.use
local function find()
    use("telescope.builtin").find_files({cwd = paths.custom, no_ignore = true})
end
____exports.default = defineModule({
    description = "Opens your settings from anywhere",
    binds = {
        bind("<leader>oc", editConfig, "Your settings", {within = "main"}),
        bind("<leader>fc", find, "Your config files", {needs = "telescope"})
    }
})
return ____exports
