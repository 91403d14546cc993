-- Generated from modules/features/uses/index.ts. Do not edit.
local ____exports = {}
local module
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local function isOn()
    return module.settings.highlight
end
local function toggle()
    module.settings.highlight = not isOn()
    if isOn() then
        require("floe.modules.features.uses.marks").show()
    else
        require("floe.modules.features.uses.marks").clear()
    end
end
module = defineModule({
    description = "Marks the other uses of the symbol under the cursor, and jumps between them",
    settings = {highlight = true},
    exports = {
        jump = function(steps) return require("floe.modules.features.uses.marks").jump(steps) end,
        toggle = toggle,
        isOn = isOn
    },
    binds = function() return {
        bind(
            "]u",
            function() return require("floe.modules.features.uses.marks").jump(math.max(1, vim.v.count)) end,
            "Next use of this symbol",
            {yields = true}
        ),
        bind(
            "[u",
            function() return require("floe.modules.features.uses.marks").jump(-math.max(1, vim.v.count)) end,
            "Previous use of this symbol",
            {yields = true}
        ),
        bind("<leader>ux", toggle, "Toggle marks on a symbol's uses", {state = isOn, yields = true})
    } end,
    autocmds = {autocmd(
        "CursorHold",
        function() return isOn() and vim.bo.buftype == "" and require("floe.modules.features.uses.marks").show() end
    )}
})
____exports.default = module
return ____exports
