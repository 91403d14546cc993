-- Generated from modules/features/picker/keys.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local notice = ____api.notice
local pick = ____api.pick
local ____stock = require("floe.modules.features.picker.common.stock")
local standIn = ____stock.standIn
--- A provider of the user's may know only some lists.
function ____exports.open(list, options)
    if not pick(list, options) then
        standIn(list, options)
    end
end
function ____exports.grepWithin()
    vim.ui.input(
        {prompt = "Grep in folder or glob: ", completion = "dir"},
        function(answer)
            if answer == nil or answer == "" then
                return
            end
            local title, folder = "Grep in " .. answer, vim.fs.normalize(answer, {expand_env = false})
            if files.isDirectory(folder) then
                ____exports.open("grep", {title = title, cwd = folder})
            elseif (string.find(answer, "[*?[{!]")) ~= nil or files.exists(folder) then
                ____exports.open("grep", {title = title, glob = answer})
            else
                notice(answer .. " is no folder, and no glob such as *.ts")
            end
        end
    )
end
return ____exports
