-- Generated from src/install/damage.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____git = require("floe.install.git")
local git = ____git.git
local gitWith = ____git.gitWith
local localEnvironment = ____git.localEnvironment
--- The tracked files that are gone or emptied; or nothing if git cannot read the folder.
function ____exports.lostFiles(dir)
    local ____git_result_0 = git(
        dir,
        "diff-index",
        "--raw",
        "--no-renames",
        "--ignore-submodules",
        "-z",
        "HEAD"
    )
    local ok = ____git_result_0.ok
    local stdout = ____git_result_0.stdout
    local lost = {}
    for blob, change, file in string.gmatch(stdout, ":%d+ %d+ (%x+) %x+ (%u)%z([^%z]+)%z") do
        local stat = vim.uv.fs_lstat((dir .. "/") .. file)
        local ____stat_1
        if stat then
            ____stat_1 = change == "M" and stat.size == 0 and not vim.startswith(blob, "e69de29bb")
        else
            ____stat_1 = change ~= "A"
        end
        if ____stat_1 then
            lost[#lost + 1] = file
        end
    end
    return ok and lost or nil
end
--- Puts those files back, and touches no other. Returns whether there were any, or nothing if it cannot.
function ____exports.restoreFiles(dir)
    local files = ____exports.lostFiles(dir)
    if not files or #files == 0 then
        return files and false
    end
    local function blocked(file)
        for step in vim.fs.parents(file) do
            local ____opt_2 = vim.uv.fs_lstat((dir .. "/") .. step)
            if (____opt_2 and ____opt_2.type or "directory") ~= "directory" then
                return true
            end
        end
        return false
    end
    if __TS__ArraySome(
        files,
        function(____, file) return blocked(file) end
    ) then
        return nil
    end
    local command = {
        "--literal-pathspecs",
        "checkout",
        "-q",
        "HEAD",
        "--pathspec-from-file=-",
        "--pathspec-file-nul"
    }
    local ____gitWith_result_ok_4
    if gitWith(
        localEnvironment(),
        dir,
        command,
        table.concat(files, "\0")
    ).ok then
        ____gitWith_result_ok_4 = true
    else
        ____gitWith_result_ok_4 = nil
    end
    return ____gitWith_result_ok_4
end
return ____exports
