-- Generated from src/core/options.ts. Do not edit.
local ____exports = {}
local ____first_frame = require("floe.core.first_frame")
local colourFirstFrame = ____first_frame.colourFirstFrame
function ____exports.setLeaders()
    vim.g.mapleader = " "
    vim.g.maplocalleader = ","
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
    o.termguicolors = true
    o.winborder = "rounded"
    o.pumheight = 12
    o.expandtab = true
    o.shiftwidth = 4
    o.softtabstop = -1
    o.ignorecase = true
    o.smartcase = true
    o.inccommand = "split"
    o.undofile = true
    o.confirm = true
    o.fixendofline = false
    o.updatetime = 500
    colourFirstFrame()
    vim.cmd("filetype plugin indent on | syntax enable")
end
return ____exports
