-- Generated from src/base/store.ts. Do not edit.
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local write = ____fs.write
local ____json = require("floe.base.json")
local readJsonc = ____json.readJsonc
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local report = ____problems.report
local ____table = require("floe.base.table")
local isTable = ____table.isTable
--- Renames a file that cannot be used, and reports it.
function ____exports.setAside(file, cause)
    local target = vim.uv.fs_realpath(file) or file
    local ____opt_0 = vim.uv.fs_lstat(file)
    local linked = (____opt_0 and ____opt_0.type) == "link"
    local moved, aside = pcall(
        require("floe.base.move_aside").moveAside,
        target,
        (target .. ".") .. require("floe.base.move_aside").stamp(),
        ".damaged",
        linked and "copy" or "move"
    )
    if moved and linked then
        pcall(write, target, "{}\n")
    end
    local outcome = moved and "it is kept as " .. vim.fs.basename(aside) or "it is ignored"
    report({
        message = (((paths.short(file) .. " cannot be read (") .. cause) .. "); ") .. outcome,
        file = file,
        line = 1
    })
end
--- The object in a JSON file that is there, or why there is none. It changes nothing.
function ____exports.parseObject(file, limit)
    local value, failure = readJsonc(file, limit)
    if isTable(value) and #value == 0 then
        return value
    end
    return nil, failure or ({cause = value == nil and "it is empty" or "it is not a JSON object", line = 1})
end
--- The object in a JSON file, or nothing if the file is absent or damaged.
function ____exports.readJson(file, limit)
    if limit == nil then
        limit = LIMITS.stored
    end
    if not exists(file) then
        return nil
    end
    local value, failure = ____exports.parseObject(file, limit)
    if failure then
        ____exports.setAside(file, failure.cause)
    end
    return value
end
--- The table in a file that carries its version. One that is damaged, or of another version, is set aside.
function ____exports.readVersioned(file, version, limit)
    local value = ____exports.readJson(file, limit)
    if not value or (next(value)) == nil then
        return nil
    end
    if value.version == version then
        return value
    end
    ____exports.setAside(
        file,
        (("its format version is " .. tostring(value.version)) .. ", and this Floe reads ") .. tostring(version)
    )
    return nil
end
--- The table in one field of a versioned file. It is empty if the file or the field is not there.
function ____exports.readEntries(file, version, field)
    local ____opt_2 = ____exports.readVersioned(file, version)
    local found = ____opt_2 and ____opt_2[field]
    return isTable(found) and found or ({})
end
--- Writes a table as JSON, with its version, in one step.
function ____exports.writeVersioned(file, version, value)
    write(
        file,
        vim.json.encode(
            vim.tbl_extend("force", value, {version = version}),
            {indent = "  ", sort_keys = true}
        ) .. "\n"
    )
end
return ____exports
