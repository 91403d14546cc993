-- Generated from modules/features/completion/nvim_cmp/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local isInstalled = ____api.isInstalled
local later = ____api.later
local load = ____api.load
local plugin = ____api.plugin
local symbol = ____api.symbol
local KEY = "completion-nvim-cmp"
local function part(repository, evidence)
    return plugin(repository, {reads = {}, evidence = evidence, lazy = true})
end
local function format(_entry, item)
    if Ice.icons and item.kind ~= nil then
        item.kind = vim.trim((vim.trim(symbol(item.kind)) .. " ") .. item.kind)
    end
    return item
end
--- For the role's module, so that it holds whoever has set nvim-cmp up, and whoever has the role.
____exports.nvimCmpGuard = {
    plugins = KEY .. "-buffer",
    action = function() return require("floe.modules.features.completion.nvim_cmp.setup").guardWords() end
}
____exports.nvimCmp = function() return {
    description = "The completion menu of nvim-cmp",
    role = "completion",
    optional = true,
    serves = "nvim-cmp",
    plugins = {
        [KEY] = plugin("hrsh7th/nvim-cmp", {
            reads = {},
            evidence = "lua/cmp: it starts no program, and reads only buffers and what its sources give it.",
            main = "cmp",
            event = "InsertEnter",
            dependencies = {KEY .. "-lsp", KEY .. "-buffer", KEY .. "-path"},
            opts = {mapping = {}, formatting = {format = format}, completion = {keyword_pattern = "\\%(-\\?\\d\\+\\%(\\.\\d\\+\\)\\?\\|\\K\\k*\\%(-\\k*\\)*\\)"}, sources = {{name = "nvim_lsp"}, {name = "path"}, {name = "buffer", option = {keyword_pattern = "\\k\\+"}}}}
        }),
        [KEY .. "-lsp"] = part("hrsh7th/cmp-nvim-lsp", "source.lua: it only asks the servers that are running."),
        [KEY .. "-buffer"] = part("hrsh7th/cmp-buffer", "buffer.lua: it reads the lines of buffers."),
        [KEY .. "-path"] = part("hrsh7th/cmp-path", "init.lua: it lists folders, and shows a file's first lines as text."),
        [KEY .. "-snippets"] = part("rafamadriz/friendly-snippets", "snippets/: JSON only, with no code for Neovim to load.")
    },
    actions = {
        sources = {
            plugins = KEY,
            action = function() return require("floe.modules.features.completion.nvim_cmp.setup").join() end
        },
        capabilities = {
            plugins = KEY .. "-lsp",
            action = function() return require("floe.modules.features.completion.nvim_cmp.setup").tellServers() end
        },
        lazydev = {
            plugins = {KEY, "lazydev"},
            action = function() return require("floe.modules.features.completion.nvim_cmp.setup").joinLazydev() end
        }
    },
    config = function() return later(
        "capabilities",
        function()
            load(KEY .. "-lsp", "servers")
            return nil
        end
    ) end,
    exports = {
        prepare = function() return require("floe.modules.features.completion.nvim_cmp.menu").prepare() end,
        perform = function(action) return require("floe.modules.features.completion.nvim_cmp.menu").perform(action) end,
        hasChosen = function() return require("floe.modules.features.completion.nvim_cmp.menu").hasChosen() end,
        close = function() return require("floe.modules.features.completion.nvim_cmp.menu").close() end,
        isThere = function() return isInstalled(KEY) or _G.package.loaded.cmp ~= nil end,
        isTheirs = function() return _G.package.loaded["cmp.config"] ~= nil and require("floe.modules.features.completion.nvim_cmp.menu").hasSources() end,
        completesCommands = function() return require("floe.modules.features.completion.nvim_cmp.menu").completesCommands() end
    }
} end
return ____exports
