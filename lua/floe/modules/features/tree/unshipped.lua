-- Generated from modules/features/tree/unshipped.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local use = ____api.use
local ____provider = require("floe.modules.features.tree.provider")
local treeOf = ____provider.treeOf
local explorer = {
    open = function(cwd) return use("snacks.picker").explorer({cwd = cwd}) end,
    close = function()
        local shown = use("snacks.picker").get({source = "explorer"})
        for ____, picker in ipairs(shown) do
            picker:close()
        end
        return #shown > 0
    end
}
____exports.snacks = {
    description = "Your own snacks.nvim's explorer as the file tree",
    role = "tree",
    optional = true,
    serves = "snacks.nvim:explorer",
    exports = treeOf(
        {"snacks.nvim"},
        function() return explorer end,
        {filetype = "snacks_layout_box", panel = true}
    )
}
local columns = {
    open = function(folder) return use("mini.files").open(folder) end,
    close = function() return use("mini.files").close() ~= nil end
}
____exports.miniFiles = {
    description = "Your own mini.files as the file tree",
    role = "tree",
    provider = "mini.files",
    optional = true,
    serves = "mini.files mini.nvim:files",
    exports = treeOf(
        {"mini.files", "mini.nvim"},
        function() return columns end,
        {filetype = "minifiles"}
    )
}
return ____exports
