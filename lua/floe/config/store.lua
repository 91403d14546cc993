-- Generated from src/config/store.ts. Do not edit.
local ____exports = {}
local paths = require("floe.core.paths")
local ____fs = require("floe.util.fs")
local exists = ____fs.exists
local write = ____fs.write
local ____table = require("floe.util.table")
local isTable = ____table.isTable
local ____text = require("floe.util.text")
local readText = ____text.readText
local ____problems = require("floe.config.problems")
local report = ____problems.report
local function setAside(file, cause)
    local target = vim.uv.fs_realpath(file) or file
    local aside = ((target .. ".") .. os.date("%Y%m%d-%H%M%S")) .. ".damaged"
    local ____temp_0
    if target == file then
        ____temp_0 = (vim.uv.fs_rename(target, aside))
    else
        ____temp_0 = (vim.uv.fs_copyfile(target, aside))
    end
    local moved = ____temp_0
    if moved and target ~= file then
        pcall(write, target, "{}\n")
    end
    local outcome = moved and "it is kept as " .. vim.fs.basename(aside) or "it is ignored"
    report({
        message = (((paths.short(file) .. " cannot be read (") .. cause) .. "); ") .. outcome,
        file = file,
        line = 1
    })
end
--- The object in a JSON file, or nothing if the file is absent or damaged.
function ____exports.readJson(file)
    if not exists(file) then
        return nil
    end
    local ok, value = pcall(function() return vim.json.decode(
        readText(file),
        {luanil = {object = true}, skip_comments = true}
    ) end)
    if ok and isTable(value) and #value == 0 then
        return value
    end
    setAside(
        file,
        ok and "it is not a JSON object" or tostring(value)
    )
    return nil
end
--- A file in a format of Floe's own, which carries its version.
function ____exports.readVersioned(file, version)
    local value = ____exports.readJson(file)
    if not value or (next(value)) == nil then
        return nil
    end
    if value.version == version then
        return value
    end
    setAside(
        file,
        (("its format version is " .. tostring(value.version)) .. ", and this Floe reads ") .. tostring(version)
    )
    return nil
end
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
