-- Generated from src/tasks/project/vscode_files.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local ____job = require("floe.base.job")
local wait = ____job.wait
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local toList = ____table.toList
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____project = require("floe.trust.project")
local manifestFolders = ____project.manifestFolders
local ____task = require("floe.tasks.project.task")
local objectIn = ____task.objectIn
local objectsIn = ____task.objectsIn
local function forSystem(entry)
    local own = entry[platform.windows and "windows" or (platform.mac and "osx" or "linux")]
    local all = vim.tbl_deep_extend(
        "force",
        entry,
        isTable(own) and own or ({})
    )
    all.linux = nil
    all.osx = nil
    all.windows = nil
    return all
end
local function ask(____bindingPattern0)
    local options
    local usual
    local description
    local ____type
    ____type = ____bindingPattern0.type
    local id = ____bindingPattern0.id
    description = ____bindingPattern0.description
    if description == nil then
        description = id
    end
    usual = ____bindingPattern0.default
    options = ____bindingPattern0.options
    if ____type == "promptString" then
        return wait(function(done) return vim.ui.input({prompt = description .. ": ", default = usual}, done) end)
    end
    local items = __TS__ArrayMap(
        toList(options),
        function(____, each) return isTable(each) and each or ({value = each}) end
    )
    local how = {
        prompt = description,
        format_item = function(____bindingPattern0)
            local value
            local label
            label = ____bindingPattern0.label
            value = ____bindingPattern0.value
            return tostring(label or value)
        end
    }
    return wait(function(done) return vim.ui.select(
        items,
        how,
        function(item) return done(item and item.value) end
    ) end)
end
local function variablesFor(folder, file)
    local function part(path, how)
        return vim.fn.fnamemodify(path, how)
    end
    local relative = vim.fs.relpath(folder, file) or file
    local separator = platform.windows and "\\" or "/"
    return __TS__ObjectAssign(
        {workspaceFolder = folder, workspaceRoot = folder, fileWorkspaceFolder = folder, cwd = folder},
        {
            workspaceFolderBasename = part(folder, ":t"),
            userHome = vim.uv.os_homedir(),
            file = file,
            relativeFile = relative
        },
        {
            fileBasename = part(file, ":t"),
            fileBasenameNoExtension = part(file, ":t:r"),
            fileExtname = "." .. part(file, ":e")
        },
        {
            fileDirname = part(file, ":h"),
            fileDirnameBasename = part(file, ":h:t"),
            relativeFileDirname = part(relative, ":h")
        },
        {
            lineNumber = tostring(vim.fn.line(".")),
            pathSeparator = separator,
            ["/"] = separator
        }
    )
end
--- The nearest `.vscode/<name>.json` of a file: its `folder`, the `entries` of its list `field`, and `expand(entry)`.
function ____exports.vsCodeFile(file, name, field)
    local folder = __TS__ArrayFind(
        manifestFolders(file),
        function(____, each) return exists(((each .. "/.vscode/") .. name) .. ".json") end
    )
    if folder == nil then
        return nil
    end
    local top = forSystem(objectIn(((folder .. "/.vscode/") .. name) .. ".json"))
    local inputs, values = objectsIn(top.inputs), variablesFor(folder, file)
    local function expand(value, more)
        if more == nil then
            more = {}
        end
        local refusal
        local function valueOf(variable)
            local input, env = __TS__ArrayFind(
                inputs,
                function(____, ____bindingPattern0)
                    local id
                    id = ____bindingPattern0.id
                    return "input:" .. id == variable
                end
            ), capture(variable, "^env:(.*)")
            if env ~= nil then
                return vim.env[env] or ""
            end
            local asking = more[variable] or (input and input.type ~= "command" and (function() return ask(input) end) or nil)
            local ____temp_5 = asking and refusal == nil
            if ____temp_5 then
                local ____values_2, ____variable_3 = values, variable
                if ____values_2[____variable_3] == nil then
                    ____values_2[____variable_3] = asking()
                end
                ____temp_5 = values[variable] == nil
            end
            if ____temp_5 then
                refusal = ""
            end
            if values[variable] == nil and (string.match(variable, "^%l+:%a")) ~= nil then
                if refusal == nil then
                    refusal = ((name .. ".json has ${") .. variable) .. "}, which only VS Code can fill in"
                end
            end
            return values[variable]
        end
        local function fill(each)
            if isTable(each) then
                return setmetatable(
                    vim.tbl_map(fill, each),
                    getmetatable(each)
                )
            end
            if type(each) ~= "string" then
                return each
            end
            local found = {}
            for variable in string.gmatch(each, "%${(.-)}") do
                found[variable] = valueOf(variable)
            end
            return (string.gsub(each, "%${(.-)}", found))
        end
        local filled = fill(value)
        return refusal or filled
    end
    local entries = __TS__ArrayMap(
        objectsIn(top[field]),
        function(____, entry) return forSystem(entry) end
    )
    return {folder = folder, top = top, entries = entries, expand = expand}
end
return ____exports
