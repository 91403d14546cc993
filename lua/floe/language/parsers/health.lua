-- Generated from src/language/parsers/health.ts. Do not edit.
local ____exports = {}
function ____exports.hasParser(language)
    return #vim.api.nvim_get_runtime_file(("parser/" .. language) .. ".*", false) > 0
end
--- Why a parser that is there cannot be used, if it cannot.
function ____exports.fault(language)
    local ok, message = pcall(function()
        local added, cause = vim.treesitter.language.add(language)
        if not added then
            error(cause or "it did not load", 0)
        end
        for ____, query in ipairs({"highlights", "injections"}) do
            vim.treesitter.query.get(language, query)
        end
    end)
    local ____ok_0
    if ok then
        ____ok_0 = nil
    else
        ____ok_0 = message
    end
    return ____ok_0
end
return ____exports
