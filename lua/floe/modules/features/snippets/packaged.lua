-- Generated from modules/features/snippets/packaged.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local isInstalled = ____api.isInstalled
local plan = ____api.plan
local tables = ____api.tables
local ____body = require("floe.modules.features.snippets.body")
local fault = ____body.fault
local translate = ____body.translate
local PLUGIN = "friendly-snippets"
local byFiletype = {}
local function decoded(path)
    local ____pcall_6 = pcall
    local ____vim_json_decode_5 = vim.json.decode
    local ____files_read_4 = files.read
    local ____opt_2 = plan().allPlugins[PLUGIN]
    local ____opt_0 = ____opt_2 and ____opt_2.handle
    local ok, value = ____pcall_6(____vim_json_decode_5, (____files_read_4((tostring(____opt_0 and ____opt_0.dir) .. "/") .. path)) or "")
    return ok and tables.isTable(value) and value or ({})
end
local function joined(words, by)
    return table.concat(
        tables.toList(words),
        by
    )
end
local function read(filetype)
    local ____array_7 = __TS__SparseArrayNew(unpack(vim.split(filetype, ".", {plain = true})))
    __TS__SparseArrayPush(____array_7, "all")
    local wanted = {__TS__SparseArraySpread(____array_7)}
    local found = {}
    local ____opt_8 = decoded("package.json").contributes
    for ____, ____value in ipairs(____opt_8 and ____opt_8.snippets or ({})) do
        local language = ____value.language
        local path = ____value.path
        do
            if not __TS__ArraySome(
                tables.toList(language),
                function(____, each) return __TS__ArrayIncludes(wanted, each) end
            ) then
                goto __continue5
            end
            for ____, ____value in ipairs(tables.entries(decoded(path))) do
                local name = ____value[1]
                local snippet = ____value[2]
                do
                    local body, description = joined(snippet.body, "\n"), joined(snippet.description or name, " ")
                    if __TS__StringIncludes(body, "CLIPBOARD") or fault(body) ~= nil then
                        goto __continue8
                    end
                    for ____, prefix in ipairs(tables.toList(snippet.prefix)) do
                        found[#found + 1] = {prefix = prefix, body = body, description = description}
                    end
                end
                ::__continue8::
            end
        end
        ::__continue5::
    end
    return found
end
function ____exports.offersFor(filetype)
    if not isInstalled(PLUGIN) then
        return {}
    end
    local ____byFiletype_10, ____filetype_11 = byFiletype, filetype
    if ____byFiletype_10[____filetype_11] == nil then
        ____byFiletype_10[____filetype_11] = read(filetype)
    end
    return __TS__ArrayMap(
        byFiletype[filetype],
        function(____, each) return __TS__ObjectAssign(
            {},
            each,
            {body = translate(each.body)}
        ) end
    )
end
return ____exports
