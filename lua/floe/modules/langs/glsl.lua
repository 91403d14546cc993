-- Generated from modules/langs/glsl.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "GLSL", filetypes = {"glsl"}, parsers = {"glsl"}, lsp = {glsl_analyzer = {cmd = {"glsl_analyzer"}, reads = {}, evidence = "src/Workspace.zig, main.zig: it reads only shaders, and starts no program."}}})
return ____exports
