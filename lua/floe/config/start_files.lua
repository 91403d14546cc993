-- Generated from src/config/start_files.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local read = ____fs.read
local realPath = ____fs.realPath
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____run_file = require("floe.config.run_file")
local runFile = ____run_file.runFile
--- Has `:source` pass over a file that has run already.
function ____exports.skipSourcing(file, once)
    local pattern = __TS__ArrayMap(
        vim.list.unique({
            file,
            realPath(file) or file
        }),
        function(____, each) return vim.fn.escape(each, "\\*?[]{},") end
    )
    local id
    id = listen(
        nil,
        "SourceCmd",
        function() return once and vim.api.nvim_del_autocmd(id) end,
        {pattern = pattern}
    )
end
--- Those before the last such file run too, as it may build on them.
function ____exports.runStartFiles(files)
    local due = 0
    for turn, file in ipairs(files) do
        if matches((read(file)) or "", "vim%.pack%f[%W]") then
            due = turn
        end
    end
    for ____, file in ipairs(__TS__ArraySlice(files, 0, due)) do
        runFile(file)
        if vim.v.vim_did_enter == 0 then
            ____exports.skipSourcing(file, true)
        end
    end
end
return ____exports
