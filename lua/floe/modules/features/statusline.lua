-- Generated from modules/features/statusline/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local module
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local defineModule = ____api.defineModule
local later = ____api.later
local load = ____api.load
local mentions = ____api.mentions
local plan = ____api.plan
local plugin = ____api.plugin
local row = ____api.row
local trustMark = ____api.trustMark
local ____line = require("floe.modules.features.statusline.line")
local branch = ____line.branch
local copilot = ____line.copilot
local diagnostics = ____line.diagnostics
local fileName = ____line.fileName
local MODES = ____line.MODES
local paint = ____line.paint
local refresh = ____line.refresh
local storage = ____line.storage
--- lualine is given Floe's own groups and layout, so nothing moves or changes colour when it takes over.
local function theme()
    local modes = {}
    for ____, mode in ipairs(MODES) do
        modes[string.lower(mode)] = {a = "FloeStatus" .. mode, b = "FloeStatusSection", c = "StatusLine"}
    end
    return modes
end
local LINE = "%{%v:lua.require'floe.modules.features.statusline.line'.render()%}"
--- A file that has only been opened, at its first line, costs nothing.
local function followSymbols()
    local moved = vim.b.floe_symbols ~= nil or vim.fn.line(".") + vim.fn.col(".") > 2
    if moved and module.settings.symbols and vim.bo.buftype == "" then
        require("floe.modules.features.statusline.symbols").follow()
    end
end
--- As it comes, lualine would only draw the same line again.
local function loadIfWanted()
    local ____opt_0 = plan().allPlugins.lualine
    local changed = (____opt_0 and #____opt_0.fragments or 0) > 1
    if changed or mentions("lualine", "statusline", "FloeModuleReady") then
        load("lualine", "your files")
    end
end
module = defineModule({
    description = "The statusline: Floe's own, or lualine if your files speak of it",
    role = "statusline",
    provider = "lualine",
    rivals = "mini.statusline mini.nvim:statusline heirline.nvim feline.nvim galaxyline.nvim windline.nvim staline.nvim express_line.nvim slimline.nvim nougat.nvim lightline.vim vim-airline",
    replaced = function()
        local ____table_includes_result_2
        if __TS__ArrayIncludes(
            {LINE, ""},
            vim.trim(vim.go.statusline)
        ) then
            ____table_includes_result_2 = nil
        else
            ____table_includes_result_2 = "your own 'statusline'"
        end
        return ____table_includes_result_2
    end,
    settings = {symbols = true},
    plugins = {lualine = plugin(
        "nvim-lualine/lualine.nvim",
        {
            reads = {},
            evidence = "components/: those in use here start no program, and the filetype is escaped.",
            lazy = true,
            opts = {
                options = {
                    theme = theme(),
                    globalstatus = true,
                    icons_enabled = false,
                    section_separators = "",
                    component_separators = ""
                },
                sections = {
                    lualine_a = {"mode"},
                    lualine_b = {branch},
                    lualine_c = {
                        fileName,
                        diagnostics,
                        row({trustMark}, {color = "FloeStatusUntrusted"})
                    },
                    lualine_x = {storage, "filetype", copilot},
                    lualine_y = {"progress"},
                    lualine_z = {"location"}
                }
            }
        }
    )},
    autocmds = {
        autocmd("ColorScheme", paint),
        autocmd({"CursorMoved", "InsertLeave", "LspAttach"}, followSymbols),
        autocmd(
            "User",
            function() return later("lualine", loadIfWanted) end,
            {pattern = {"VeryLazy", "FloePluginsAdded", "FloeReloaded"}}
        ),
        autocmd({"FocusGained", "ShellCmdPost", "TermLeave", "TermClose"}, refresh),
        autocmd("User", refresh, {pattern = "GitSignsUpdate"})
    },
    setup = function()
        local function untouched(name)
            return not vim.api.nvim_get_option_info2(name, {}).was_set
        end
        if untouched("laststatus") then
            vim.o.laststatus = 3
        end
        if untouched("showmode") then
            vim.o.showmode = false
        end
        if untouched("statusline") then
            vim.o.statusline = LINE
        end
    end,
    config = paint
})
____exports.default = module
return ____exports
