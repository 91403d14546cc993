-- Generated from modules/langs/typescript/runtime.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local plan = ____api.plan
local servers = ____api.servers
local texts = ____api.texts
local tools = ____api.tools
____exports.isDeno = function(file) return __TS__ArraySome(
    plan().servers,
    function(____, server) return server.key == "deno" and servers.choose(
        __TS__ObjectAssign({}, server),
        file
    ).runs end
) end
____exports.packageOf = function(file) return vim.fs.root(file, {{"package.json", "deno.json", "deno.jsonc"}}) or vim.fs.dirname(file) end
--- Node runs TypeScript by itself only from version 22 on, so a project's tsx comes first.
function ____exports.node(file)
    if not texts.matches(file, "%.[cm]?tsx?$") then
        return "node"
    end
    return (tools.nodePackage(
        "tsx",
        vim.fs.dirname(file)
    ) ~= nil or tools.find("tsx", file) ~= nil) and "tsx" or "node"
end
return ____exports
