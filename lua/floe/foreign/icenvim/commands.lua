-- Generated from src/foreign/icenvim/commands.ts. Do not edit.
local ____exports = {}
local ____columns = require("floe.base.columns")
local columns = ____columns.columns
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____process = require("floe.base.process")
local run = ____process.run
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____job = require("floe.base.job")
local spawn = ____job.spawn
local ____copying = require("floe.core.copying")
local copyText = ____copying.copyText
local ____panel = require("floe.ui.panel")
local openPanel = ____panel.openPanel
local function view(command)
    local lines = vim.split(
        vim.trim(vim.fn.execute(command)),
        "\n",
        {plain = true}
    )
    vim.cmd("enew | setlocal buftype=nofile bufhidden=hide noswapfile")
    vim.api.nvim_buf_set_lines(
        0,
        0,
        -1,
        false,
        lines
    )
end
local function countLines()
    if vim.fn.executable("tokei") == 0 then
        return notice("tokei is not installed", "warn")
    end
    spawn(function() return openPanel(
        "tokei",
        vim.split(
            run({"tokei"}).stdout,
            "\n",
            {trimempty = true}
        )
    ) end)
end
local COMMANDS = {
    IceAbout = function() return vim.cmd("help floe") end,
    IceCheckIcons = function() return openPanel(
        "Ice.symbols",
        columns(entries(Ice.symbols))
    ) end,
    IceCheckPlugins = function() return vim.cmd("Floe doctor") end,
    IceRepeat = function(command)
        do
            local turn = math.max(1, vim.v.count)
            while turn > 0 do
                vim.cmd(command)
                turn = turn - 1
            end
        end
    end,
    IceTokei = countLines,
    IceView = function(command) return view(command == "" and "messages" or command) end,
    IceYank = function(command) return copyText(
        vim.trim(vim.fn.execute(command)),
        "the output"
    ) end,
    LspInfo = function() return vim.cmd("checkhealth vim.lsp") end
}
function ____exports.perform(name, ____bindingPattern0)
    local line2
    local line1
    local range
    local args
    args = ____bindingPattern0.args
    range = ____bindingPattern0.range
    line1 = ____bindingPattern0.line1
    line2 = ____bindingPattern0.line2
    do
        local turn = name == "IceRepeat" and range == 2 and vim.v.count == 0 and line2 - line1 + 1 or 1
        while turn > 0 do
            local ____opt_0 = COMMANDS[name]
            if ____opt_0 ~= nil then
                ____opt_0(args)
            end
            turn = turn - 1
        end
    end
end
return ____exports
