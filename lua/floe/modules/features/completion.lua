-- Generated from modules/features/completion/index.ts. Do not edit.
local ____exports = {}
local module
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local isBig = ____api.isBig
local ACTIONS = {
    "show_completion",
    "hide_completion",
    "prev_item",
    "next_item",
    "confirm",
    "doc_up",
    "doc_down"
}
local function binds()
    local rows = {}
    for ____, action in ipairs(ACTIONS) do
        do
            local ____opt_2 = Ice.lsp.keymap
            local ____opt_0 = ____opt_2 and ____opt_2.cmp
            local lhs = ____opt_0 and ____opt_0[action]
            if lhs == nil or lhs == false then
                goto __continue3
            end
            local name = "Completion: " .. (string.gsub(action, "_", " "))
            rows[#rows + 1] = bind(
                lhs,
                function() return require("floe.modules.features.completion.engines").perform(action, lhs) end,
                name,
                {mode = "i", passthrough = true}
            )
        end
        ::__continue3::
    end
    return rows
end
local function wantsBlink()
    return module.settings.engine == "blink"
end
module = defineModule({
    description = "Completion and snippets",
    settings = {engine = "blink"},
    plugins = {
        ["blink-cmp"] = {
            [1] = "saghen/blink.cmp",
            branch = "v1",
            main = "blink.cmp",
            lazy = true,
            enabled = wantsBlink,
            opts = {
                keymap = {preset = "none"},
                cmdline = {enabled = false},
                fuzzy = {implementation = "lua"},
                completion = {list = {selection = {auto_insert = false}}, documentation = {auto_show = true}},
                signature = {enabled = true},
                sources = {default = {"lsp", "path", "snippets", "buffer"}},
                enabled = function() return vim.bo.buftype ~= "prompt" and vim.b.completion ~= false and not isBig() end
            }
        },
        snippets = {[1] = "rafamadriz/friendly-snippets", lazy = true, enabled = wantsBlink}
    },
    configs = {["blink-cmp"] = function(_, opts) return require("floe.modules.features.completion.engines").setupBlink(opts) end},
    binds = binds,
    autocmds = {{
        [1] = {"InsertEnter", "LspAttach"},
        [3] = function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            return require("floe.modules.features.completion.engines").prepare(buf)
        end
    }}
})
____exports.default = module
return ____exports
