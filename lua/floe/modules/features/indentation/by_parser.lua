-- Generated from modules/features/indentation/by_parser.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local isLoaded = ____api.isLoaded
local parsers = ____api.parsers
local use = ____api.use
local EXPRESSION = "v:lua.require'floe.modules.features.indentation.by_parser'.indent()"
--- Whether the code from the line above to this one is unfinished, as it often is while it is typed.
local function isBroken(line)
    local above = math.max(
        1,
        vim.fn.prevnonblank(line - 1)
    )
    local ____opt_4 = vim.treesitter.get_parser(0)
    local ____opt_2 = ____opt_4 and ____opt_4:parse({above - 1, line})
    local ____opt_0 = ____opt_2 and ____opt_2[1]
    local root = ____opt_0 and ____opt_0:root()
    local ____opt_6 = (string.match(
        vim.fn.getline(above),
        "^%s*"
    ))
    local column = ____opt_6 and ____opt_6.length or 0
    local ____opt_8 = root and root:named_descendant_for_range(above - 1, column, line - 1, 0)
    local ____temp_12 = ____opt_8 and ____opt_8:has_error()
    if ____temp_12 == nil then
        ____temp_12 = true
    end
    return ____temp_12
end
--- For 'indentexpr'. In unfinished code the runtime file guesses better than a parser.
function ____exports.indent()
    local line, stock = vim.v.lnum, vim.b.floe_indentexpr
    if line > 1 and stock ~= "" and isBroken(line) then
        return vim.fn.eval(stock)
    end
    return use("nvim-treesitter").indentexpr()
end
--- `stock` is the runtime file's 'indentexpr'. Any other is the user's, and stays.
function ____exports.takeOver(buffer, stock)
    if not vim.api.nvim_buf_is_loaded(buffer) then
        return
    end
    local options = vim.bo[buffer]
    local language = vim.treesitter.language.get_lang(options.filetype) or options.filetype
    if options.indentexpr ~= stock or stock == EXPRESSION or not isLoaded("nvim-treesitter") then
        return
    end
    if not parsers.provideQuery(language, "indents") then
        return
    end
    vim.b[buffer].floe_indentexpr = stock
    options.indentexpr = EXPRESSION
end
return ____exports
