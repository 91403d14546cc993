-- Generated from modules/langs/thrift.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "Thrift", filetypes = {"thrift"}, parsers = {"thrift"}, lsp = {thriftls = {
    cmd = {"thriftls"},
    roots = {".thrift"},
    replaceable = true,
    reads = {},
    evidence = "main.go: its only config is in the home folder, and it starts no program."
}}})
return ____exports
