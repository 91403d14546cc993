-- Generated from src/resolve/validate.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____problems = require("floe.base.problems")
local failureOf = ____problems.failureOf
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____kinds = require("floe.model.generated.kinds")
local IceKinds = ____kinds.IceKinds
local ____shipped = require("floe.model.shipped")
local declared = ____shipped.declared
local function takes(kinds, kind)
    return (string.find(kinds, kind, 1, true)) ~= nil
end
--- Puts the default in each field of a record that holds the wrong type.
function ____exports.mend(value, record, kinds, path, problems)
    if not ran.code then
        return
    end
    for field, item in pairs(value) do
        local wanted = kinds[field]
        if wanted ~= nil and not takes(
            wanted,
            type(item)
        ) and not takes(
            wanted,
            ("=" .. tostring(item)) .. ";"
        ) then
            require("floe.check.walk").walk(
                value,
                record,
                path,
                problems,
                field
            )
        end
    end
end
function ____exports.validate(ice, problems)
    ____exports.mend(
        ice,
        "Ice",
        IceKinds,
        {},
        problems
    )
    local fields = ice
    for field, value in pairs(declared.fields) do
        if fields[field] == nil then
            fields[field] = isTable(value) and ({}) or value
        end
    end
    --- For the tables whose entries are used as they are.
    local function mendEntries(field, entries, kind, alsoTaken)
        if not ran.code or not isTable(entries) then
            return
        end
        for ____, entry in pairs(entries) do
            local given = entry == false and "false" or type(entry)
            if given ~= kind and given ~= alsoTaken then
                return require("floe.check.walk").walk(
                    ice,
                    "Ice",
                    {},
                    problems,
                    field
                )
            end
        end
    end
    mendEntries("modules", ice.modules, "table", "false")
    mendEntries("lsp", ice.lsp, "table", "false")
    mendEntries(
        "lsp",
        vim.tbl_get(ice.lsp, "keymap", "cmp"),
        "string",
        "false"
    )
    mendEntries("highlights", ice.highlights, "table")
    mendEntries("symbols", ice.symbols, "string")
    if vim.tbl_contains(ice.plugins, true) then
        require("floe.check.walk").walk(
            ice,
            "Ice",
            {},
            problems,
            "plugins"
        )
    end
end
--- Runs `body`. If it throws, that is one of the plan's problems, at `path` unless a line is to blame.
function ____exports.guarded(____bindingPattern0, label, path, body)
    local problems
    problems = ____bindingPattern0.problems
    local problem = failureOf(label, body)
    if problem then
        problems[#problems + 1] = __TS__ObjectAssign({path = path}, problem)
    end
    return not problem
end
return ____exports
