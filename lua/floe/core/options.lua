-- Generated from src/core/options.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____filetypes = require("floe.core.filetypes")
local enableFiletypes = ____filetypes.enableFiletypes
local ____first_frame = require("floe.core.first_frame")
local colourFirstFrame = ____first_frame.colourFirstFrame
function ____exports.setLeaders()
    vim.g.mapleader = " "
    vim.g.maplocalleader = ","
end
--- What is known at once. Of any other terminal, Neovim asks whether it has 24-bit colour, and acts on the answer.
local function hasTrueColour()
    local uis = vim.api.nvim_list_uis()
    if #uis == 0 and __TS__ArrayIncludes(vim.v.argv, "--listen") then
        require("floe.core.late_ui").followTerminals()
        return false
    end
    return __TS__ArrayEvery(
        uis,
        function(____, ____bindingPattern0)
            local rgb
            rgb = ____bindingPattern0.rgb
            return rgb
        end
    ) or vim.env.COLORTERM == "truecolor" or vim.env.COLORTERM == "24bit"
end
function ____exports.setOptions()
    ____exports.setLeaders()
    local ____vim_0 = vim
    local o = ____vim_0.o
    o.number = true
    o.relativenumber = true
    o.signcolumn = "yes"
    o.cursorline = true
    o.scrolloff = 4
    o.sidescrolloff = 8
    if hasTrueColour() then
        o.termguicolors = true
    end
    o.splitright = true
    o.splitbelow = true
    o.winborder = "rounded"
    o.pumheight = 12
    o.expandtab = true
    o.shiftwidth = 4
    o.softtabstop = -1
    o.formatoptions = o.formatoptions .. "r"
    o.ignorecase = true
    o.smartcase = true
    o.inccommand = "split"
    o.undofile = true
    o.confirm = true
    o.fixendofline = false
    o.updatetime = 500
    colourFirstFrame()
    enableFiletypes()
end
return ____exports
