-- Generated from src/lifecycle/bundle/format.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local paths = require("floe.base.paths")
____exports.VERSION = 1
____exports.MANIFEST = "manifest.json"
--- The last entry: the checksum of the manifest.
____exports.SEAL = "manifest.sha256"
--- In bytes.
____exports.LIMIT = 4 * 1024 ^ 3
--- The top-level folders of a bundle, and where each lives on this machine.
function ____exports.homes()
    local site = paths.data .. "/site"
    return {
        floe = paths.root,
        plugins = paths.pluginRoot(),
        parser = site .. "/parser",
        ["parser-info"] = site .. "/parser-info",
        queries = site .. "/queries",
        grammars = paths.data .. "/floe/grammars",
        tools = paths.masonRoot()
    }
end
--- The parts that hold, or go with, compiled code.
____exports.NATIVE = {
    "parser",
    "parser-info",
    "queries",
    "grammars",
    "tools"
}
____exports.platform = function() return (jit.os .. " ") .. jit.arch end
function ____exports.checksum(____bindingPattern0)
    local content
    local executable
    local kind
    kind = ____bindingPattern0.kind
    executable = ____bindingPattern0.executable
    content = ____bindingPattern0.content
    return vim.fn.sha256(((kind .. (kind == "file" and executable and "+x" or "")) .. " ") .. content)
end
--- Where a link at `path` leads within the bundle, or nothing if it leads out.
function ____exports.linkTarget(path, target)
    if (string.find(target, "^/")) ~= nil or (string.find(target, "[\\:]")) ~= nil then
        return nil
    end
    local steps = __TS__ArraySlice(
        vim.split(path, "/"),
        0,
        -1
    )
    local descended = false
    for ____, step in ipairs(vim.split(target, "/", {trimempty = true})) do
        do
            if step == ".." and (descended or table.remove(steps) == nil) then
                return nil
            end
            if step == ".." or step == "." then
                goto __continue7
            end
            steps[#steps + 1] = step
            descended = true
        end
        ::__continue7::
    end
    local ____temp_0
    if #steps == 0 then
        ____temp_0 = nil
    else
        ____temp_0 = table.concat(steps, "/")
    end
    return ____temp_0
end
return ____exports
