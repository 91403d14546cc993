-- Generated from src/language/parsers/links.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____copy = require("floe.base.copy")
local copyTree = ____copy.copyTree
local link = ____copy.link
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local makeDirectory = ____fs.makeDirectory
local read = ____fs.read
local realPath = ____fs.realPath
local replace = ____fs.replace
local write = ____fs.write
local paths = require("floe.base.paths")
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local ____grammars = require("floe.language.parsers.grammars")
local installFolder = ____grammars.installFolder
local ____queries = require("floe.language.parsers.queries")
local textOf = ____queries.textOf
local function shipped()
    local ____opt_0 = find("nvim-treesitter")
    return tostring(____opt_0 and ____opt_0.dir) .. "/runtime/queries"
end
--- A link that still holds when the home folder has moved. Windows allows only one to a folder, by its whole path.
local function linkTo(target, path)
    makeDirectory(vim.fs.dirname(path))
    local way = vim.fs.relpath(paths.data, target)
    local depth = vim.fs.relpath(
        realPath(paths.data) or "",
        realPath(vim.fs.dirname(path)) or ""
    )
    local relative = not platform.windows and way ~= nil and depth ~= nil
    replace(
        path,
        function(draft) return link(
            relative and string.rep(
                "../",
                #vim.split(depth, "/")
            ) .. way or target,
            draft
        ) end
    )
end
--- Neovim keeps a list of the folders that existed when 'runtimepath' was last set, and the queries that it has read.
____exports.refreshRuntime = function() return vim.cmd("let &runtimepath = &runtimepath") end
function ____exports.lacksQueries(language)
    return exists((shipped() .. "/") .. language) and #list((installFolder("queries") .. "/") .. language) == 0
end
--- `own` is a folder of queries that the grammar brings. It is linked if it stays where it is.
function ____exports.linkQueries(language, own)
    local source, path = own and own.folder or (shipped() .. "/") .. language, (installFolder("queries") .. "/") .. language
    if own and not own.stays then
        replace(
            path,
            function(draft) return copyTree(source, draft, "follow") end
        )
    elseif exists(source) then
        linkTo(source, path)
    end
end
--- Mends the links that were made by whole paths, before the home folder moved.
function ____exports.mendLinks()
    local folder = installFolder("queries")
    local broken = __TS__ArrayFilter(
        list(folder),
        function(____, language) return not exists((folder .. "/") .. language) end
    )
    for ____, language in ipairs(broken) do
        ____exports.linkQueries(language)
    end
    if #broken > 0 then
        ____exports.refreshRuntime()
    end
end
____exports.lentFolder = function(language) return (paths.data .. "/site/after/queries/") .. language end
--- Neovim's own parsers have few queries. This adds those that fit them, where any other comes first.
function ____exports.lendQueries(language)
    makeDirectory(____exports.lentFolder(language))
    for ____, name in ipairs({"folds", "indents", "locals"}) do
        local text, file = textOf(
            shipped(),
            language,
            name
        ), ((____exports.lentFolder(language) .. "/") .. name) .. ".scm"
        local others = __TS__ArrayFilter(
            vim.api.nvim_get_runtime_file(((("queries/" .. language) .. "/") .. name) .. ".scm", true),
            function(____, each) return each ~= file end
        )
        local wanted = __TS__ArrayEvery(
            others,
            function(____, each) return matches((read(each)) or "", "^;+%s*extends") end
        )
        local fits = wanted and text ~= "" and (pcall(function() return vim.treesitter.query.parse(language, text) end))
        if not fits then
            vim.uv.fs_unlink(file)
        elseif (read(file)) ~= text then
            write(file, text, false)
        end
    end
    ____exports.refreshRuntime()
end
return ____exports
