-- Generated from modules/langs/thrift.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "Thrift", filetypes = {"thrift"}, parsers = {"thrift"}, lsp = {thriftls = {cmd = {"thriftls"}, roots = {".thrift"}, yields = true}}})
return ____exports
