-- Generated from src/lifecycle/import/compare/snapshot.ts. Do not edit.
local ____exports = {}
--- What import calls a theme of NvChad's, which has no name in the editor.
____exports.BASE46 = "base46"
____exports.literal = function(value) return vim.inspect(value, {newline = " ", indent = ""}) end
--- The line that adds a plugin of the old config's, if Floe lacks it.
function ____exports.specLine(name, old, now)
    local url = old.plugins[name or ""] or ""
    if url == "" or now.plugins[name] ~= nil then
        return nil
    end
    local repo = (string.gsub((string.gsub(url, "^.*github%.com[:/]", "")), "%.git$", ""))
    return ((("Ice.plugins[" .. ____exports.literal(name)) .. "] = { ") .. ____exports.literal(repo)) .. " }"
end
return ____exports
