-- Generated from src/core/git_grep.ts. Do not edit.
local ____exports = {}
--- The search command for a machine without ripgrep; nothing if ripgrep is there.
-- Unlike grep, git gives the column that a picker needs. It works outside a repository too.
function ____exports.ripgrepStandIn()
    if vim.fn.executable("rg") == 1 then
        return nil
    end
    return {
        "git",
        "-c",
        "core.quotePath=false",
        "grep",
        "--no-index",
        "--exclude-standard",
        "--no-color",
        "-InE",
        "--column"
    }
end
return ____exports
