-- Generated from modules/features/picker/common/programs.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local platform = ____api.platform
local project = ____api.project
local ripgrepStandIn = ____api.ripgrepStandIn
local function has(program)
    return vim.fn.executable(program) == 1
end
--- The flags for hidden and ignored files are left to the plugin for rg and fd.
function ____exports.listCommand(options)
    if options.hidden == nil then
        options.hidden = true
    end
    if has("rg") then
        return {
            "rg",
            "--files",
            "--follow",
            "--no-messages",
            "--color",
            "never",
            "--glob",
            "!.git"
        }
    end
    local fd = __TS__ArrayFind(
        {"fd", "fdfind"},
        function(____, name) return has(name) end
    )
    if fd ~= nil then
        return {
            fd,
            "--type",
            "f",
            "--follow",
            "--color",
            "never",
            "--exclude",
            ".git"
        }
    end
    local ignoring = options.no_ignore ~= true
    options.no_ignore = nil
    local inRepository = project.repository(vim.fs.normalize(options.cwd or ".")) ~= nil
    local simple = options.hidden == true and (options.search_dirs or options.search_file) == nil
    if not has("find") or platform.windows or inRepository and ignoring and simple then
        return {
            "git",
            "-c",
            "core.quotePath=false",
            "ls-files",
            "--cached",
            "--others",
            "--deduplicate",
            unpack(ignoring and ({"--exclude-standard"}) or ({}))
        }
    end
    return {
        "find",
        "-L",
        ".",
        "-name",
        ".git",
        "-prune",
        "-o",
        "-type",
        "f",
        unpack(simple and ({"-print"}) or ({}))
    }
end
function ____exports.grepCommand(ignored)
    if ignored == nil then
        ignored = false
    end
    local git = ripgrepStandIn()
    if git then
        return __TS__ArrayFilter(
            git,
            function(____, word) return not ignored or word ~= "--exclude-standard" end
        )
    end
    local flags = "--color=never --no-heading --with-filename --line-number --column --smart-case --hidden --glob=!.git"
    local ____array_0 = __TS__SparseArrayNew(
        "rg",
        unpack(vim.split(flags, " "))
    )
    __TS__SparseArrayPush(
        ____array_0,
        unpack(ignored and ({"--no-ignore"}) or ({}))
    )
    return {__TS__SparseArraySpread(____array_0)}
end
--- A glob of ripgrep's, for git.
function ____exports.pathspec(given)
    local negated, glob = string.match(given, "^(!?)(.*)")
    if glob == nil then
        glob = ""
    end
    local anywhere = (string.find(glob, "/", 1, true)) == nil and "**/" or ""
    return (((":(glob" .. (negated == "" and "" or ",exclude")) .. ")") .. anywhere) .. glob
end
--- The other plugins fall back on plain find, which reads no ignore file.
____exports.lacksLister = function() return not __TS__ArraySome(
    {"rg", "fd", "fdfind"},
    function(____, name) return has(name) end
) end
return ____exports
