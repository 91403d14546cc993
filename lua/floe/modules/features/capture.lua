-- Generated from modules/features/capture/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local function capture(____bindingPattern0)
    local bang
    local args
    args = ____bindingPattern0.args
    bang = ____bindingPattern0.bang
    return require("floe.modules.features.capture.output").capture(args, bang)
end
____exports.default = defineModule({description = "`:Capture` puts a command's output into a buffer, and `:Capture!` onto the clipboard", optional = true, cmds = {{"Capture", capture, {nargs = "+", bang = true, complete = "command", desc = "A command's output in a buffer; with !, on the clipboard"}}}})
return ____exports
