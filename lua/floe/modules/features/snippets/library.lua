-- Generated from modules/features/snippets/library.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local limits = ____api.limits
local paths = ____api.paths
local report = ____api.report
local tables = ____api.tables
local texts = ____api.texts
local ____body = require("floe.modules.features.snippets.body")
local fault = ____body.fault
local translate = ____body.translate
local FOLDER = paths.custom .. "/snippets"
local MANIFEST = FOLDER .. "/package.json"
local ALL = "all"
--- VS Code's names for languages, where Neovim's differ.
local FILETYPES = {
    bat = {"dosbatch"},
    csharp = {"cs"},
    ["git-commit"] = {"gitcommit"},
    global = {ALL},
    ini = {"dosini"},
    latex = {"tex"},
    makefile = {"make"},
    ["objective-c"] = {"objc"},
    plaintext = {"text"},
    powershell = {"ps1"},
    restructuredtext = {"rst"},
    shellscript = {"sh", "bash", "zsh"},
    tex = {"tex", "plaintex"}
}
local ____tables_0 = tables
local entries = ____tables_0.entries
local isTable = ____tables_0.isTable
local toList = ____tables_0.toList
local byFiletype = {}
local stamp = ""
--- What the files that were read so far have used of the limits, and how many complaints each has had.
local used = {bytes = 0, entries = 0, complaints = {}}
local function complain(file, cause, line)
    if line == nil then
        line = 1
    end
    local ____temp_1 = (used.complaints[file] or 0) + 1
    used.complaints[file] = ____temp_1
    local count = ____temp_1
    if count > limits.problems + 1 then
        return
    end
    local text = count > limits.problems and "it has more mistakes than these" or string.sub(cause, 1, 300)
    report({
        message = (("snippets in " .. paths.short(file)) .. ": ") .. text,
        file = file,
        line = line
    })
end
local function readObject(file)
    local ____limits_snippets_2 = limits.snippets
    local bytes = ____limits_snippets_2.bytes
    local allBytes = ____limits_snippets_2.allBytes
    local ____opt_3 = vim.uv.fs_stat(file)
    local size = ____opt_3 and ____opt_3.size or 0
    if size <= bytes and used.bytes + size > allBytes then
        complain(
            file,
            ("it is left out, as all files together are larger than the limit of " .. tostring(allBytes / 1024 / 1024)) .. " MiB"
        )
        return {}
    end
    if size <= bytes then
        used.bytes = used.bytes + size
    end
    local value, failure = files.readJson(file, limits.snippets, true)
    if value == nil then
        value = {}
    end
    if not failure and isTable(value) and #value == 0 then
        return value
    end
    complain(file, failure and failure.cause or "it must hold one JSON object", failure and failure.line)
    return {}
end
--- A string or a list of strings, as a list.
local function strings(value)
    local list = toList(value)
    return #list > 0 and __TS__ArrayEvery(
        list,
        function(____, item) return type(item) == "string" end
    ) and list or nil
end
local function addSnippets(file, group, languages, top)
    if top == nil then
        top = true
    end
    for ____, ____value in ipairs(entries(group)) do
        local name = ____value[1]
        local given = ____value[2]
        do
            if name == "$schema" then
                goto __continue11
            end
            local fields = isTable(given) and given or ({})
            local lines = strings(fields.body)
            if top and fields.body == nil and __TS__ArraySome(
                entries(fields),
                function(____, ____bindingPattern0)
                    local child
                    child = ____bindingPattern0[2]
                    return isTable(child) and not vim.islist(child)
                end
            ) then
                addSnippets(file, fields, languages, false)
                goto __continue11
            end
            local ____strings_10 = strings
            local ____fields_prefix_9 = fields.prefix
            if ____fields_prefix_9 == nil then
                ____fields_prefix_9 = name
            end
            local prefixes = ____strings_10(____fields_prefix_9)
            if not lines or not prefixes then
                complain(file, ((("the " .. (lines and "prefix" or "body")) .. " of \"") .. name) .. "\" must be a string or a list of strings")
                goto __continue11
            end
            local body = (string.gsub(
                table.concat(lines, "\n"),
                "\r\n?",
                "\n"
            ))
            local cause = fault(body)
            if cause ~= nil then
                complain(file, (("\"" .. name) .. "\" ") .. cause)
                goto __continue11
            end
            local description = table.concat(
                strings(fields.description) or ({name}),
                " "
            )
            local scope = type(fields.scope) == "string" and languages[1] == ALL and vim.split(fields.scope, "[,%s]+", {trimempty = true}) or ({})
            local wanted = #scope > 0 and scope or languages
            used.entries = used.entries + #wanted * #prefixes
            if used.entries > limits.snippets.entries then
                return complain(
                    file,
                    ("the rest is left out, as all files together pass the limit of " .. tostring(limits.snippets.entries)) .. " snippets"
                )
            end
            for ____, language in ipairs(wanted) do
                for ____, filetype in ipairs(FILETYPES[string.lower(language)] or ({string.lower(language)})) do
                    for ____, prefix in ipairs(prefixes) do
                        local ____byFiletype_11, ____filetype_12 = byFiletype, filetype
                        if ____byFiletype_11[____filetype_12] == nil then
                            ____byFiletype_11[____filetype_12] = {}
                        end
                        local ____byFiletype_filetype_14 = byFiletype[filetype]
                        ____byFiletype_filetype_14[#____byFiletype_filetype_14 + 1] = {prefix = prefix, body = body, description = description}
                    end
                end
            end
        end
        ::__continue11::
    end
end
--- The languages that package.json gives to each file.
local function listedFiles()
    local listed = {}
    if not files.exists(MANIFEST) then
        return listed
    end
    for ____, row in ipairs(toList(vim.tbl_get(
        readObject(MANIFEST),
        "contributes",
        "snippets"
    ))) do
        local ____temp_15 = isTable(row) and row or ({})
        local path = ____temp_15.path
        local language = ____temp_15.language
        local file = vim.fs.normalize((FOLDER .. "/") .. (string.gsub(
            tostring(path),
            "\\",
            "/"
        )), {expand_env = false})
        if type(path) ~= "string" then
            complain(MANIFEST, "each entry of contributes.snippets needs a path")
        elseif not files.exists(file) then
            complain(MANIFEST, ("it lists " .. path) .. ", which is not there")
        else
            local ____vim_list_extend_19 = vim.list_extend
            local ____listed_16, ____file_17 = listed, file
            if ____listed_16[____file_17] == nil then
                ____listed_16[____file_17] = {}
            end
            ____vim_list_extend_19(
                listed[file],
                strings(language) or ({ALL})
            )
        end
    end
    return listed
end
--- `python.json` and `python/web.json` are for Python; a `.code-snippets` file is for each snippet's `scope`.
local function languagesByName(file)
    local relative = string.lower(string.sub(file, #FOLDER + 2))
    if vim.endswith(relative, ".code-snippets") then
        return {ALL}
    end
    if file == MANIFEST or not texts.matches(relative, "%.jsonc?$") then
        return nil
    end
    return {texts.capture(relative, "^([^/]+)/") or texts.capture(relative, "^(.*)%.") or ALL}
end
--- Reads the files again if any has changed.
function ____exports.refresh()
    local found = files.walk(FOLDER, 3)
    local now = vim.inspect(__TS__ArrayMap(
        found,
        function(____, file)
            local ____file_22 = file
            local ____opt_20 = vim.uv.fs_stat(file)
            return {____file_22, ____opt_20 and ____opt_20.mtime}
        end
    ))
    if now == stamp then
        return
    end
    stamp, byFiletype, used = now, {}, {bytes = 0, entries = 0, complaints = {}}
    local sources = listedFiles()
    for ____, file in ipairs(found) do
        if sources[file] == nil then
            sources[file] = languagesByName(file)
        end
    end
    for ____, ____value in ipairs(entries(sources)) do
        local file = ____value[1]
        local languages = ____value[2]
        addSnippets(
            file,
            readObject(file),
            languages
        )
    end
end
function ____exports.snippetsFor(filetype)
    local ____array_23 = __TS__SparseArrayNew(unpack(vim.split(
        string.lower(filetype),
        ".",
        {plain = true}
    )))
    __TS__SparseArrayPush(____array_23, ALL)
    return __TS__ArrayFlatMap(
        {__TS__SparseArraySpread(____array_23)},
        function(____, part) return byFiletype[part] or ({}) end
    )
end
--- A body's variables get their values now.
function ____exports.offersFor(filetype)
    return __TS__ArrayMap(
        ____exports.snippetsFor(filetype),
        function(____, each) return __TS__ObjectAssign(
            {},
            each,
            {body = translate(each.body)}
        ) end
    )
end
return ____exports
