-- Generated from src/lifecycle/update/kept.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____copy = require("floe.base.copy")
local copyTree = ____copy.copyTree
local link = ____copy.link
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local makeDirectory = ____fs.makeDirectory
local read = ____fs.read
local remove = ____fs.remove
local replace = ____fs.replace
local write = ____fs.write
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local paths = require("floe.base.paths")
local ____store = require("floe.base.store")
local parseObject = ____store.parseObject
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____git = require("floe.install.git")
local gitNames = ____git.gitNames
local ____places = require("floe.lifecycle.update.places")
local KEPT = ____places.KEPT
local KINDS = {"plugins", "parsers", "tools"}
local function copyOf(kind, name, version)
    return (((((KEPT .. "/") .. kind) .. "-") .. name) .. "-") .. string.sub(
        vim.fn.sha256(version),
        1,
        16
    )
end
local function parserFile(data, language)
    return ((data .. "/site/parser/") .. language) .. ".so"
end
local function revisionFile(data, language)
    return ((data .. "/site/parser-info/") .. language) .. ".revision"
end
function ____exports.parserRevisions(data)
    local revisions = {}
    for ____, file in ipairs(list(data .. "/site/parser")) do
        local language = capture(file, "^(.+)%.so$")
        if language ~= nil then
            revisions[language] = (read(revisionFile(data, language)))
        end
    end
    return revisions
end
function ____exports.toolVersions(root)
    local versions = {}
    for ____, name in ipairs(list(root .. "/packages")) do
        local receipt = parseObject(((root .. "/packages/") .. name) .. "/mason-receipt.json", LIMITS.stored)
        if receipt == nil then
            receipt = {}
        end
        local ____vim_tbl_get_result_0 = vim.tbl_get(receipt, "source", "id")
        if ____vim_tbl_get_result_0 == nil then
            ____vim_tbl_get_result_0 = vim.tbl_get(receipt, "primary_source", "id")
        end
        local id = ____vim_tbl_get_result_0
        if type(id) == "string" then
            versions[name] = capture(id, "@([^@]+)$") or id
        end
    end
    return versions
end
--- The links by which mason offers a package's files, by their path from its root.
local function linksInto(root, name)
    local links = {}
    local function visit(path)
        local target = vim.uv.fs_readlink((root .. "/") .. path)
        if target == nil then
            for ____, entry in ipairs(list((root .. "/") .. path)) do
                visit((path .. "/") .. entry)
            end
        elseif __TS__StringIncludes(target .. "/", ("/packages/" .. name) .. "/") then
            links[path] = target
        end
    end
    for ____, folder in ipairs({"bin", "share", "opt"}) do
        visit(folder)
    end
    return links
end
local function keepOnce(copy, fill)
    if not exists(copy) then
        replace(copy, fill)
    end
end
--- Copies what `generation` has, from the data and plugin folders that hold it now.
function ____exports.keep(generation, data, pluginRoot)
    if data == nil then
        data = paths.data
    end
    if pluginRoot == nil then
        pluginRoot = generation.places.plugins
    end
    for ____, ____value in ipairs(entries(generation.parsers)) do
        local language = ____value[1]
        local revision = ____value[2]
        keepOnce(
            copyOf("parsers", language, revision),
            function(draft) return copyTree(
                parserFile(data, language),
                draft,
                "follow"
            ) end
        )
    end
    local ____generation_places_1 = generation.places
    local tools = ____generation_places_1.tools
    for ____, ____value in ipairs(entries(generation.tools)) do
        local name = ____value[1]
        local version = ____value[2]
        keepOnce(
            copyOf("tools", name, version),
            function(draft)
                copyTree((tools .. "/packages/") .. name, draft .. "/package", "share")
                write(
                    draft .. "/links.json",
                    vim.json.encode(linksInto(tools, name))
                )
            end
        )
    end
    for ____, name in ipairs(generation.built) do
        do
            local dir, commit = (pluginRoot .. "/") .. name, generation.plugins[name]
            if commit == nil then
                goto __continue30
            end
            keepOnce(
                copyOf("plugins", name, commit),
                function(draft)
                    makeDirectory(draft)
                    for ____, file in ipairs(gitNames(dir, "ls-files", "--others", "-z")) do
                        copyTree((dir .. "/") .. file, (draft .. "/") .. file)
                    end
                end
            )
        end
        ::__continue30::
    end
end
--- Puts back what a plugin's `build` made at this commit.
function ____exports.restoreBuild(dir, commit)
    local function overlay(from, to)
        local ____opt_2 = vim.uv.fs_lstat(from)
        if (____opt_2 and ____opt_2.type) ~= "directory" then
            return replace(
                to,
                function(draft) return copyTree(from, draft) end
            )
        end
        for ____, name in ipairs(list(from)) do
            overlay((from .. "/") .. name, (to .. "/") .. name)
        end
    end
    local copy = copyOf(
        "plugins",
        vim.fs.basename(dir),
        commit
    )
    if exists(copy) then
        overlay(copy, dir)
    end
end
--- Puts back the parsers and tools of `to` that `from` has at another version. It can be repeated.
function ____exports.restoreKept(from, to)
    for ____, ____value in ipairs(entries(to.parsers)) do
        local language = ____value[1]
        local revision = ____value[2]
        do
            local copy = copyOf("parsers", language, revision)
            if (from.parsers[language] or revision) == revision or not exists(copy) then
                goto __continue44
            end
            replace(
                parserFile(paths.data, language),
                function(draft) return copyTree(copy, draft) end
            )
            write(
                revisionFile(paths.data, language),
                revision
            )
        end
        ::__continue44::
    end
    local ____to_places_4 = to.places
    local tools = ____to_places_4.tools
    for ____, ____value in ipairs(entries(to.tools)) do
        local name = ____value[1]
        local version = ____value[2]
        do
            local copy = copyOf("tools", name, version)
            if (from.tools[name] or version) == version or not exists(copy) then
                goto __continue48
            end
            for ____, ____value in ipairs(entries(linksInto(tools, name))) do
                local path = ____value[1]
                vim.uv.fs_unlink((tools .. "/") .. path)
            end
            replace(
                (tools .. "/packages/") .. name,
                function(draft) return copyTree(copy .. "/package", draft, "share") end
            )
            for ____, ____value in ipairs(entries(vim.json.decode((read(copy .. "/links.json")) or "{}"))) do
                local path = ____value[1]
                local target = ____value[2]
                replace(
                    (tools .. "/") .. path,
                    function(draft) return link(target, draft) end
                )
            end
        end
        ::__continue48::
    end
end
function ____exports.pruneKept(history)
    local needed = {}
    for ____, generation in ipairs(history.generations) do
        for ____, kind in ipairs(KINDS) do
            for ____, ____value in ipairs(entries(generation[kind])) do
                local name = ____value[1]
                local version = ____value[2]
                needed[copyOf(kind, name, version)] = true
            end
        end
    end
    for ____, name in ipairs(list(KEPT)) do
        if not (needed[(KEPT .. "/") .. name] ~= nil) then
            remove((KEPT .. "/") .. name)
        end
    end
end
return ____exports
