-- Generated from modules/features/open_config.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local editConfig = ____api.editConfig
local paths = ____api.paths
local pick = ____api.pick
--- Floe's .gitignore covers the whole folder.
local function find()
    return pick("files", {cwd = paths.custom, ignored = true, title = "Your config files"})
end
____exports.default = defineModule({
    description = "Opens your settings from anywhere",
    binds = {
        bind("<leader>oc", editConfig, "Your settings", {within = "main"}),
        bind("<leader>fc", find, "Your config files", {needs = "role:picker"})
    }
})
return ____exports
