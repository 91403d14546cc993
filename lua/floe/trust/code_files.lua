-- Generated from src/trust/code_files.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local isInside = ____fs.isInside
local list = ____fs.list
local read = ____fs.read
local realPath = ____fs.realPath
local ____table = require("floe.base.table")
local toList = ____table.toList
local ____text = require("floe.base.text")
local globPattern = ____text.globPattern
local matches = ____text.matches
--- A project with more entries than this is taken to have what is looked for.
local MOST_ENTRIES = 50000
--- In bytes. A larger file is taken to have what is looked for.
local LARGEST = 1024 * 1024
--- In nanoseconds: long enough for one file's servers to share a listing.
local FRESH = 3000000000
--- JSON and YAML can spell a word with these, or break it over lines.
local DISGUISES = {
    "%z",
    "\\u00[4-7]",
    "\\x[4-7]",
    "\\U0000",
    "%a\\\r?\n",
    "!!"
}
local function isCode(path, rule)
    local ____rule_0 = rule
    local has = ____rule_0.has
    local harmless = ____rule_0.harmless
    if has == nil and harmless == nil then
        return exists(path)
    end
    local ____opt_1 = vim.uv.fs_stat(path)
    if (____opt_1 and ____opt_1.type) ~= "file" then
        return false
    end
    local text = read(path, LARGEST)
    if text == nil then
        return true
    end
    if has == nil then
        return not require("floe.trust.configs.harmless").isHarmless(text, path, rule)
    end
    if type(has) == "function" then
        return has(text, path)
    end
    local ____array_3 = __TS__SparseArrayNew(unpack(toList(has)))
    __TS__SparseArrayPush(
        ____array_3,
        unpack(DISGUISES)
    )
    return __TS__ArraySome(
        {__TS__SparseArraySpread(____array_3)},
        function(____, pattern) return matches(text, pattern) end
    )
end
--- The paths in a project by lower-case name, or nothing if there are too many.
local function index(____bindingPattern0)
    local kind
    local root
    root = ____bindingPattern0.root
    kind = ____bindingPattern0.kind
    local byName = {}
    local folders = {root}
    --- The folders of the project that a link has led to. A tool finds their files under the link's name.
    local linked = {}
    local count = 0
    for ____, folder in ipairs(folders) do
        local scan = vim.uv.fs_scandir(folder)
        while scan do
            do
                local name, given = vim.uv.fs_scandir_next(scan)
                if name == nil then
                    break
                end
                count = count + 1
                if count > MOST_ENTRIES then
                    return nil
                end
                local path = (folder .. "/") .. name
                local ____byName_4, ____string_lower_result_5 = byName, string.lower(name)
                if ____byName_4[____string_lower_result_5] == nil then
                    ____byName_4[____string_lower_result_5] = {}
                end
                local ____byName_string_lower_result_7 = byName[string.lower(name)]
                ____byName_string_lower_result_7[#____byName_string_lower_result_7 + 1] = path
                if kind == "loose" or name == ".git" or name == "node_modules" then
                    goto __continue11
                end
                local ____given_10 = given
                if ____given_10 == nil then
                    local ____opt_8 = vim.uv.fs_lstat(path)
                    ____given_10 = ____opt_8 and ____opt_8.type
                end
                local ____type = ____given_10
                local ____temp_11
                if ____type == "link" then
                    ____temp_11 = realPath(path)
                else
                    ____temp_11 = nil
                end
                local target = ____temp_11
                local follows = target ~= nil and isInside(root, target) and not (linked[(name .. " ") .. target] ~= nil)
                if follows then
                    linked[(name .. " ") .. target] = true
                end
                if ____type == "directory" or follows then
                    folders[#folders + 1] = path
                end
            end
            ::__continue11::
        end
    end
    return byName
end
local listing
local function anywhere(project, glob, rule)
    if (listing and listing.root) ~= project.root or listing["until"] < vim.uv.hrtime() then
        listing = {
            root = project.root,
            byName = index(project),
            ["until"] = vim.uv.hrtime() + FRESH
        }
    end
    if not listing.byName then
        return project.root
    end
    local pattern = globPattern(vim.fs.basename(glob))
    local parent = matches(glob, "/") and "/" .. vim.fs.dirname(glob) or ""
    local function counts(path)
        return vim.endswith(
            vim.fs.dirname(path),
            parent
        ) and isCode(path, rule)
    end
    for name, found in pairs(listing.byName) do
        local ____matches_result_14
        if matches(name, pattern) then
            ____matches_result_14 = __TS__ArrayFind(
                found,
                function(____, each) return counts(each) end
            )
        else
            ____matches_result_14 = nil
        end
        local path = ____matches_result_14
        if path ~= nil then
            return path
        end
    end
    return nil
end
local function ruleOf(given)
    return type(given) == "string" and ({file = given}) or given
end
--- Those that count in this folder.
function ____exports.codeIn(folder, rules)
    local found = {}
    local names = {}
    for ____, rule in ipairs(__TS__ArrayMap(
        rules,
        function(____, given) return ruleOf(given) end
    )) do
        local place = (folder .. "/") .. (string.gsub(rule.file, "^%*%*/", ""))
        local parent, glob = vim.fs.dirname(place), vim.fs.basename(place)
        local pattern = matches(glob, "%*") and globPattern(glob) or nil
        local ____temp_18
        if pattern == nil then
            ____temp_18 = {glob}
        else
            local ____names_15, ____parent_16 = names, parent
            if ____names_15[____parent_16] == nil then
                ____names_15[____parent_16] = list(parent)
            end
            ____temp_18 = names[parent]
        end
        for ____, name in ipairs(____temp_18) do
            local path = (parent .. "/") .. name
            if (pattern == nil or matches(
                string.lower(name),
                pattern
            )) and isCode(path, rule) then
                found[#found + 1] = {path = path, waits = rule.waits == true}
            end
        end
    end
    return found
end
--- Those that count for the opened file itself, and with a `project`, in any folder of that.
function ____exports.codeAt(file, rules, project)
    local found = {}
    for ____, rule in ipairs(__TS__ArrayMap(
        rules,
        function(____, given) return ruleOf(given) end
    )) do
        local own = rule.file == "%" and isCode(file, rule) and (realPath(file) or file) or nil
        local ____temp_19
        if project and vim.startswith(rule.file, "**/") then
            ____temp_19 = anywhere(
                project,
                string.sub(rule.file, 4),
                rule
            )
        else
            ____temp_19 = own
        end
        local path = ____temp_19
        if path ~= nil then
            found[#found + 1] = {path = path, waits = rule.waits == true}
        end
    end
    return found
end
return ____exports
