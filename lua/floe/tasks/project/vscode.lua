-- Generated from src/tasks/project/vscode.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____fs = require("floe.base.fs")
local normal = ____fs.normal
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local toList = ____table.toList
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____run = require("floe.tasks.run")
local start = ____run.start
local ____cmake = require("floe.tasks.project.cmake")
local cmakeBuild = ____cmake.cmakeBuild
local cmakeCommands = ____cmake.cmakeCommands
local ____manifests = require("floe.tasks.project.manifests")
local packageManager = ____manifests.packageManager
local ____vscode_files = require("floe.tasks.project.vscode_files")
local vsCodeFile = ____vscode_files.vsCodeFile
local MOST_DEPTH = 16
local function textOf(word)
    return tostring(isTable(word) and word.value or word)
end
local function labelOf(____bindingPattern0)
    local command
    local script
    local ____type
    local label
    label = ____bindingPattern0.label
    ____type = ____bindingPattern0.type
    script = ____bindingPattern0.script
    command = ____bindingPattern0.command
    return tostring(label or ((____type or "shell") .. ": ") .. textOf(script or command or "build"))
end
local function shellFor(____bindingPattern0)
    local options
    options = ____bindingPattern0.options
    local own = options and options.shell
    if isTable(own) and type(own.executable) == "string" then
        return {
            own.executable,
            unpack(toList(own.args or "-c"))
        }
    end
    return not platform.windows and vim.fn.executable("bash") == 1 and ({"bash", "-c"}) or platform.shell
end
--- As in VS Code, a shell gets its command as it is, and only an argument with a blank is quoted.
local function commandOf(entry, folder)
    local ____entry_2 = entry
    local ____type = ____entry_2.type
    local command = ____entry_2.command
    local script = ____entry_2.script
    local tsconfig = ____entry_2.tsconfig
    if tsconfig == nil then
        tsconfig = "tsconfig.json"
    end
    local args = __TS__ArrayMap(
        toList(entry.args),
        function(____, word) return textOf(word) end
    )
    if ____type == "npm" then
        return {
            packageManager(folder),
            "run",
            tostring(script)
        }
    end
    if ____type == "typescript" then
        return {
            "tsc",
            "-p",
            tostring(tsconfig)
        }
    end
    if command == nil then
        return nil
    end
    local words = {
        textOf(command),
        unpack(args)
    }
    if ____type == "cargo" or ____type == "go" or ____type == "deno" then
        return {
            ____type,
            unpack(words)
        }
    end
    if ____type ~= "shell" and ____type ~= nil then
        return words
    end
    local function quoted(word)
        return matches(word, "^[^\"'].*%s") and ("\"" .. word) .. "\"" or word
    end
    local ____array_3 = __TS__SparseArrayNew(unpack(shellFor(entry)))
    __TS__SparseArrayPush(
        ____array_3,
        table.concat(
            {
                textOf(command),
                unpack(__TS__ArrayMap(
                    args,
                    function(____, word) return quoted(word) end
                ))
            },
            " "
        )
    )
    return {__TS__SparseArraySpread(____array_3)}
end
local function commandsOf(file, label, depth)
    local script = capture(label, "^npm: (.+)")
    local ____TS__ArrayFind_result_5 = __TS__ArrayFind(
        file.entries,
        function(____, each) return labelOf(each) == label end
    )
    if ____TS__ArrayFind_result_5 == nil then
        local ____temp_4
        if script == nil then
            ____temp_4 = nil
        else
            ____temp_4 = {type = "npm", script = script}
        end
        ____TS__ArrayFind_result_5 = ____temp_4
    end
    local given = ____TS__ArrayFind_result_5
    if not given then
        return "tasks.json has no task " .. label
    end
    if depth > MOST_DEPTH then
        return ("the task " .. label) .. " depends on itself"
    end
    local shared = {type = file.top.type, options = file.top.options}
    local entry = file.expand(vim.tbl_deep_extend("force", shared, given))
    if type(entry) == "string" then
        return entry
    end
    local all = {}
    for ____, other in ipairs(toList(entry.dependsOn)) do
        local theirs = commandsOf(
            file,
            tostring(other),
            depth + 1
        )
        if type(theirs) == "string" then
            return theirs
        end
        vim.list_extend(all, theirs)
    end
    local ____temp_6 = isTable(entry.options) and entry.options or ({})
    local cwd = ____temp_6.cwd
    if cwd == nil then
        cwd = entry.path or "."
    end
    local env = ____temp_6.env
    local folder = normal(
        tostring(cwd),
        file.folder
    )
    local ____temp_7
    if entry.type == "cmake" then
        ____temp_7 = cmakeBuild(folder)
    else
        ____temp_7 = nil
    end
    local build = ____temp_7
    if build then
        local ____array_8 = __TS__SparseArrayNew(unpack(all))
        __TS__SparseArrayPush(
            ____array_8,
            unpack(cmakeCommands(build))
        )
        return {__TS__SparseArraySpread(____array_8)}
    end
    local command = commandOf(entry, folder)
    if not command then
        return #all > 0 and all or ("the task " .. label) .. " has no command that Floe can run"
    end
    if matches(command[1] or "", "^%..*[/\\]") then
        command[1] = normal(command[1], folder)
    end
    local step = {
        command = command,
        folder = folder,
        env = isTable(env) and env or nil
    }
    local function beside()
        start({name = label, folder = folder, commands = {step}}, folder)
        return nil
    end
    local ____array_9 = __TS__SparseArrayNew(unpack(all))
    __TS__SparseArrayPush(____array_9, entry.isBackground == true and depth > 0 and beside or step)
    return {__TS__SparseArraySpread(____array_9)}
end
local function jobOf(file, name, depth)
    local commands = commandsOf(file, name, depth)
    return type(commands) == "string" and commands or ({name = name, folder = file.folder, commands = commands})
end
local function tasksFile(file)
    return vsCodeFile(file, "tasks", "tasks")
end
function ____exports.vsCodeTasks(from)
    local file = tasksFile(from)
    return __TS__ArrayMap(
        file and file.entries or ({}),
        function(____, entry)
            local ____temp_10 = {
                labelOf(entry),
                entry
            }
            local name = ____temp_10[1]
            local group = ____temp_10[2].group
            local ____temp_11
            if isTable(group) and group.isDefault == true then
                ____temp_11 = group.kind
            else
                ____temp_11 = nil
            end
            local kind = ____temp_11
            local usual = (kind == "build" or kind == "test") and kind or nil
            local ____file_12 = file
            local folder = ____file_12.folder
            return {
                name = name,
                source = "VS Code",
                folder = folder,
                usual = usual,
                hidden = entry.hide,
                job = function() return jobOf(file, name, 0) end
            }
        end
    )
end
--- The job of the task that a launch.json in `folder` names, or why there is none. It may ask, and wait.
function ____exports.vsCodeJob(from, folder, label)
    local file = tasksFile(from) or ({
        folder = folder,
        top = {},
        entries = {},
        expand = function(value) return value end
    })
    local ____temp_15
    if label == "${defaultBuildTask}" then
        ____temp_15 = __TS__ArrayFind(
            ____exports.vsCodeTasks(from),
            function(____, each) return each.usual == "build" end
        )
    else
        ____temp_15 = nil
    end
    local usual = ____temp_15
    return jobOf(file, usual and usual.name or label, 1)
end
return ____exports
