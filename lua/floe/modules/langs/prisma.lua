-- Generated from modules/langs/prisma.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "Prisma schemas", filetypes = {"prisma"}, parsers = {"prisma"}, lsp = {["prisma-language-server"] = {
    server = "prismals",
    cmd = {"prisma-language-server", "--stdio"},
    roots = {"package.json"},
    setup = {settings = {prisma = {enableDiagnostics = true}}},
    runs = {"**/prisma*.config.*", "**/prisma.config", "**/.config/prisma*"},
    evidence = "dist/lib/Schema.js has @prisma/config evaluate these, with .env, rc files and package.json left out."
}}})
return ____exports
