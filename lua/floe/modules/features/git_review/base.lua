-- Generated from modules/features/git_review/base.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____api = require("floe.api")
local texts = ____api.texts
local ____git = require("floe.modules.features.git_review.git")
local ask = ____git.ask
local USUAL = {
    "main",
    "master",
    "trunk",
    "develop",
    "default"
}
--- The branch that the repository was cloned with, or got its first commit on.
local function firstBranch(repository)
    local births = {"--grep-reflog=^commit (initial)", "--grep-reflog=^clone: ", "--basic-regexp"}
    local found = ask(
        repository,
        "log",
        "--walk-reflogs",
        "--branches",
        "--format=%gD",
        unpack(births)
    )
    return texts.capture((string.gsub(found[#found] or "", "^refs/heads/", "")), "^(.+)@{")
end
--- The default branch's name, and its copies here and on each remote, but for the one that is checked out.
function ____exports.defaultBranch(repository, current)
    local listed = ask(
        repository,
        "for-each-ref",
        "--format=%(refname) %(symref)",
        "refs/heads",
        "refs/remotes"
    )
    local all = {}
    for ____, line in ipairs(listed) do
        all[texts.capture(line, "^%S+") or ""] = true
    end
    local remotes = vim.list.unique({
        "upstream",
        "origin",
        unpack(ask(repository, "remote"))
    })
    local function copies(name)
        return __TS__ArrayFilter(
            {
                "refs/heads/" .. name,
                unpack(__TS__ArrayMap(
                    remotes,
                    function(____, remote) return (("refs/remotes/" .. remote) .. "/") .. name end
                ))
            },
            function(____, ref) return all[ref] ~= nil end
        )
    end
    local heads = __TS__ArrayFlatMap(
        remotes,
        function(____, remote)
            local start = ((("refs/remotes/" .. remote) .. "/HEAD refs/remotes/") .. remote) .. "/"
            return __TS__ArrayMap(
                __TS__ArrayFilter(
                    listed,
                    function(____, line) return vim.startswith(line, start) end
                ),
                function(____, line) return string.sub(line, #start + 1) end
            )
        end
    )
    local function setting(key)
        return ask(repository, "config", "--get", key)
    end
    local ____array_0 = __TS__SparseArrayNew(unpack(setting(("branch." .. tostring(current)) .. ".gh-merge-base")))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(heads)
    )
    __TS__SparseArrayPush(
        ____array_0,
        unpack(setting("init.defaultBranch"))
    )
    __TS__SparseArrayPush(
        ____array_0,
        unpack(USUAL)
    )
    local names = {__TS__SparseArraySpread(____array_0)}
    local name = __TS__ArrayFind(
        names,
        function(____, each) return #copies(each) > 0 end
    ) or firstBranch(repository)
    local ____temp_1
    if name == nil then
        ____temp_1 = nil
    else
        ____temp_1 = {
            name = name,
            refs = __TS__ArrayFilter(
                copies(name),
                function(____, ref) return ref ~= "refs/heads/" .. tostring(current) end
            )
        }
    end
    return ____temp_1
end
return ____exports
