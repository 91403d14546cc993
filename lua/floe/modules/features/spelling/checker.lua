-- Generated from modules/features/spelling/checker.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local paths = ____api.paths
local report = ____api.report
local tables = ____api.tables
local texts = ____api.texts
local WORDS = paths.custom .. "/spell/words.utf-8.add"
--- What grammars call the text of a string, narrowest first, so that escapes and interpolations are left out.
local STRING_NODES = {
    "string_content",
    "string_fragment",
    "interpreted_string_literal_content",
    "string_literal",
    "string"
}
local extended = {}
local function hasDictionary(language)
    local base = texts.capture(language, "^%a+") or ""
    if language == "cjk" or vim.endswith(language, ".spl") and files.exists(language) then
        return true
    end
    if __TS__ArraySome(
        {"utf-8", "ascii"},
        function(____, code) return #vim.api.nvim_get_runtime_file(((("spell/" .. base) .. ".") .. code) .. ".spl", false) > 0 end
    ) then
        return true
    end
    report({message = ((("module spelling: there is no dictionary for " .. language) .. "; put ") .. base) .. ".utf-8.spl in lua/custom/spell"})
    return false
end
--- Neovim reads only the compiled list, and would not notice words that were added by hand or by git.
local function compileWords()
    local ____opt_0 = vim.uv.fs_stat(WORDS)
    local ____temp_4 = ____opt_0 and ____opt_0.mtime
    local ____opt_2 = vim.uv.fs_stat(WORDS .. ".spl")
    local list, compiled = ____temp_4, ____opt_2 and ____opt_2.mtime
    if not list or compiled and (compiled.sec - list.sec) * 1000000000 + compiled.nsec >= list.nsec then
        return
    end
    local copy = vim.fn.tempname()
    files.write(
        copy,
        files.readText(WORDS),
        false
    )
    vim.cmd((("silent mkspell! " .. vim.fn.fnameescape(WORDS .. ".spl")) .. " ") .. vim.fn.fnameescape(copy))
    files.remove(copy)
end
local function useWordList()
    if vim.bo.spellfile ~= "" then
        return
    end
    local ok, message = pcall(function()
        files.makeDirectory(vim.fs.dirname(WORDS))
        compileWords()
        vim.bo.spellfile = (string.gsub(WORDS, ",", "\\,"))
    end)
    if not ok then
        report({message = ("module spelling: the word list cannot be used (" .. message) .. ")", file = WORDS, line = 1})
    end
end
--- Highlight queries mark only comments for spelling.
local function includeStrings(buffer)
    local language = vim.treesitter.language.get_lang(vim.bo.filetype)
    if vim.b.ts_highlight ~= true or language == nil then
        return
    end
    local ____vim_treesitter_language_inspect_result_5 = vim.treesitter.language.inspect(language)
    local symbols = ____vim_treesitter_language_inspect_result_5.symbols
    local node = __TS__ArrayFind(
        STRING_NODES,
        function(____, name) return symbols[name] == true end
    )
    if node == nil then
        return
    end
    if not (extended[language] ~= nil) then
        vim.treesitter.query.set(language, "highlights", (";; extends\n(" .. node) .. ") @spell")
    end
    extended[language] = true
    vim.treesitter.stop(buffer)
    vim.treesitter.start(buffer, language)
end
--- Turns spelling on in the current window.
function ____exports.start(buffer, ____bindingPattern0)
    local strings
    local prose
    local languages
    languages = ____bindingPattern0.languages
    prose = ____bindingPattern0.prose
    strings = ____bindingPattern0.strings
    local known = __TS__ArrayFilter(
        tables.toList(languages),
        function(____, language) return hasDictionary(language) end
    )
    if vim.bo.filetype == "" or #known == 0 then
        return
    end
    useWordList()
    if vim.bo.spelllang == vim.go.spelllang then
        vim.bo.spelllang = table.concat(known, ",")
    end
    if not __TS__ArrayIncludes(prose, vim.bo.filetype) then
        if strings then
            includeStrings(buffer)
        end
        vim.cmd("setlocal spelloptions=camel,noplainbuffer spellcapcheck=")
    end
    vim.cmd("setlocal spell")
end
return ____exports
