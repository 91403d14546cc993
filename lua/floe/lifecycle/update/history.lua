-- Generated from src/lifecycle/update/history.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local list = ____fs.list
local read = ____fs.read
local paths = require("floe.base.paths")
local ____store = require("floe.base.store")
local readVersioned = ____store.readVersioned
local writeVersioned = ____store.writeVersioned
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____git = require("floe.install.git")
local git = ____git.git
local gitOrRaise = ____git.gitOrRaise
local headOf = ____git.headOf
local ____kept = require("floe.lifecycle.update.kept")
local parserRevisions = ____kept.parserRevisions
local toolVersions = ____kept.toolVersions
local ____places = require("floe.lifecycle.update.places")
local HISTORY = ____places.HISTORY
____exports.FORMAT = 1
____exports.LIMIT = 10
function ____exports.readHistory()
    local ____temp_0 = readVersioned(HISTORY, ____exports.FORMAT) or ({})
    local root = ____temp_0.root
    local current = ____temp_0.current
    local generations = ____temp_0.generations
    return root == paths.root and generations and ({root = root, current = current, generations = generations}) or ({root = paths.root, generations = {}})
end
function ____exports.writeHistory(history)
    if not vim.deep_equal(
        history,
        ____exports.readHistory()
    ) then
        writeVersioned(HISTORY, ____exports.FORMAT, history)
    end
end
function ____exports.byId(history, id)
    return __TS__ArrayFind(
        history.generations,
        function(____, generation) return generation.id == id end
    )
end
--- The history with `generation` as its current one, less the oldest past the limit.
function ____exports.withCurrent(history, generation)
    local ____array_1 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        history.generations,
        function(____, ____bindingPattern0)
            local id
            id = ____bindingPattern0.id
            return id ~= generation.id
        end
    )))
    __TS__SparseArrayPush(____array_1, generation)
    local generations = {__TS__SparseArraySpread(____array_1)}
    table.sort(
        generations,
        function(a, b) return a.id < b.id end
    )
    while #generations > ____exports.LIMIT do
        local oldest = __TS__ArrayFindIndex(
            generations,
            function(____, ____bindingPattern0)
                local id
                id = ____bindingPattern0.id
                return id ~= generation.id and id ~= history.current
            end
        )
        __TS__ArraySplice(generations, oldest, 1)
    end
    return {root = history.root, current = generation.id, generations = generations}
end
function ____exports.nextId(history)
    local ____opt_2 = history.generations[#history.generations]
    return (____opt_2 and ____opt_2.id or 0) + 1
end
____exports.short = function(commit) return string.sub(commit or "none", 1, 9) end
--- What differs, a line each. Something that only one of the two has is no difference.
function ____exports.differences(from, to)
    local lines = from.floe == to.floe and ({}) or ({(("Floe: " .. ____exports.short(from.floe)) .. " -> ") .. ____exports.short(to.floe)})
    for ____, kind in ipairs({"plugins", "parsers", "tools"}) do
        for ____, ____value in ipairs(entries(to[kind])) do
            local name = ____value[1]
            local version = ____value[2]
            do
                local before = from[kind][name]
                if before == nil or before == version then
                    goto __continue16
                end
                local change = kind == "tools" and (before .. " -> ") .. version or (____exports.short(before) .. " -> ") .. ____exports.short(version)
                lines[#lines + 1] = (((string.sub(kind, 1, -2) .. " ") .. name) .. ": ") .. change
            end
            ::__continue16::
        end
    end
    return lines
end
--- What is on disk now: the current generation, or a new one if something has been moved by other means.
function ____exports.present(history, places, built)
    local plugins = {}
    for ____, name in ipairs(list(places.plugins)) do
        plugins[name] = headOf((places.plugins .. "/") .. name)
    end
    local branch = git(
        paths.root,
        "symbolic-ref",
        "--quiet",
        "--short",
        "HEAD"
    )
    local found = {
        id = ____exports.nextId(history),
        parent = history.current,
        time = os.time(),
        floe = gitOrRaise(paths.root, "rev-parse", "HEAD"),
        branch = branch.ok and vim.trim(branch.stdout) or nil,
        plugins = plugins,
        built = built,
        parsers = parserRevisions(paths.data),
        tools = toolVersions(places.tools),
        lock = (read(places.lock)),
        places = places
    }
    local current = ____exports.byId(history, history.current)
    if not current or #____exports.differences(current, found) > 0 then
        return found
    end
    found.parent = current.parent
    return __TS__ObjectAssign({}, found, {id = current.id, time = current.time})
end
return ____exports
