-- Generated from modules/features/open_config.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local editConfig = ____api.editConfig
local paths = ____api.paths
local use = ____api.use
local function find()
    local ignores = __TS__ArraySome(
        {"rg", "fd", "fdfind"},
        function(____, program) return vim.fn.executable(program) == 1 end
    )
    use("telescope.builtin").find_files({
        cwd = paths().custom,
        no_ignore = ignores or nil
    })
end
____exports.default = defineModule({
    description = "Opens your settings from anywhere",
    binds = {
        bind("<leader>oc", editConfig, "Your settings"),
        bind("<leader>fc", find, "Your config files", {needs = "telescope"})
    }
})
return ____exports
