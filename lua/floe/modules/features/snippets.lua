-- Generated from modules/features/snippets/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local defineModule = ____api.defineModule
local files = ____api.files
local isInstalled = ____api.isInstalled
local later = ____api.later
local paths = ____api.paths
local plan = ____api.plan
local function hasFolder()
    return files.isDirectory(paths.custom .. "/snippets")
end
local function enterInsert()
    if not hasFolder() then
        return
    end
    require("floe.modules.features.snippets.library").refresh()
    local ____opt_0 = plan().allModules.completion
    if ____opt_0 and ____opt_0.enabled and not isInstalled("blink-cmp") then
        require("floe.modules.features.snippets.menus").joinNative()
    end
end
____exports.default = defineModule({
    description = "Your VS Code snippets, from lua/custom/snippets, in the completion menu",
    autocmds = {autocmd("InsertEnter", enterInsert)},
    actions = {source = {
        plugins = "blink-cmp",
        action = function() return require("floe.modules.features.snippets.menus").joinBlink() end
    }},
    config = function() return later(
        "snippets",
        function() return hasFolder() and require("floe.modules.features.snippets.library").refresh() end
    ) end
})
return ____exports
