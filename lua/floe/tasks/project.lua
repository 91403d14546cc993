-- Generated from src/tasks/project/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____fs = require("floe.base.fs")
local isDirectory = ____fs.isDirectory
local list = ____fs.list
local ____job = require("floe.base.job")
local spawn = ____job.spawn
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____project = require("floe.trust.project")
local manifestFolders = ____project.manifestFolders
local projectOf = ____project.projectOf
local ____run = require("floe.tasks.run")
local running = ____run.running
local showOutput = ____run.showOutput
local ____cmake = require("floe.tasks.project.cmake")
local cmakeTasks = ____cmake.cmakeTasks
local ____manifests = require("floe.tasks.project.manifests")
local byLanguage = ____manifests.byLanguage
local byRecipe = ____manifests.byRecipe
local ____vscode = require("floe.tasks.project.vscode")
local vsCodeTasks = ____vscode.vsCodeTasks
local WORKSPACES = {
    "packages",
    "apps",
    "crates",
    "libs",
    "services"
}
--- The nearest first, and then those of the project's other packages.
local function tasksFor(file)
    local folders, cmake = manifestFolders(file), cmakeTasks(file)
    local above = __TS__ArrayFlatMap(
        folders,
        function(____, folder)
            local ____array_0 = __TS__SparseArrayNew(unpack(byLanguage(folder)))
            __TS__SparseArrayPush(
                ____array_0,
                unpack(__TS__ArrayFilter(
                    cmake,
                    function(____, task) return task.folder == folder end
                ))
            )
            __TS__SparseArrayPush(
                ____array_0,
                unpack(byRecipe(folder))
            )
            return {__TS__SparseArraySpread(____array_0)}
        end
    )
    local ____projectOf_result_1 = projectOf(file)
    local root = ____projectOf_result_1.root
    local kind = ____projectOf_result_1.kind
    local function below(folder)
        return __TS__ArrayFlatMap(
            list(folder),
            function(____, name) return (matches(name, "^%.") or name == "node_modules") and ({}) or ({(folder .. "/") .. name}) end
        )
    end
    local beside = __TS__ArrayFlatMap(
        __TS__ArrayFlatMap(
            kind == "loose" and ({}) or ({
                root,
                unpack(__TS__ArrayMap(
                    WORKSPACES,
                    function(____, name) return (root .. "/") .. name end
                ))
            }),
            function(____, folder) return below(folder) end
        ),
        function(____, folder) return isDirectory(folder) and not __TS__ArrayIncludes(folders, folder) and byLanguage(folder) or ({}) end
    )
    local alone = #above == 0 and __TS__ArrayEvery(
        beside,
        function(____, ____bindingPattern0)
            local folder
            folder = ____bindingPattern0.folder
            local ____folder_4 = folder
            local ____opt_2 = beside[1]
            return ____folder_4 == (____opt_2 and ____opt_2.folder)
        end
    )
    local ____array_5 = __TS__SparseArrayNew(unpack(vsCodeTasks(file)))
    __TS__SparseArrayPush(
        ____array_5,
        unpack(above)
    )
    __TS__SparseArrayPush(
        ____array_5,
        unpack(__TS__ArrayMap(
            beside,
            function(____, task) return alone and task or __TS__ObjectAssign({}, task, {usual = nil}) end
        ))
    )
    return {__TS__SparseArraySpread(____array_5)}
end
local function begin(context, task)
    spawn(function()
        local job = task.job()
        if type(job) ~= "string" then
            context.start(job)
        elseif job ~= "" then
            notice(job, "warn")
        end
    end)
end
--- Whether the project itself says how it is built.
____exports.hasChosenBuild = function(file) return __TS__ArraySome(
    vsCodeTasks(file),
    function(____, ____bindingPattern0)
        local usual
        usual = ____bindingPattern0.usual
        return usual == "build"
    end
) end
--- Starts the project's usual "build" or "test", or returns that there is none. With `sources`, only those count, in their
-- order: "npm", "Cargo", "Go", "CMake", "just" or "Make".
function ____exports.runUsual(context, kind, ...)
    local sources = {...}
    local all = __TS__ArrayFilter(
        tasksFor(context.file),
        function(____, ____bindingPattern0)
            local usual
            usual = ____bindingPattern0.usual
            return usual == kind
        end
    )
    local task = unpack(
        #sources == 0 and all or __TS__ArrayFlatMap(
            sources,
            function(____, name) return __TS__ArrayFilter(
                all,
                function(____, ____bindingPattern0)
                    local source
                    source = ____bindingPattern0.source
                    return source == name
                end
            ) end
        ),
        1,
        1
    )
    local ____task_6
    if task then
        ____task_6 = begin(context, task)
    else
        ____task_6 = ("this project has no " .. kind) .. " task that Floe knows; :Floe task pick lists all"
    end
    return ____task_6
end
function ____exports.pick(context)
    local ____projectOf_result_7 = projectOf(context.file)
    local root = ____projectOf_result_7.root
    local rows = __TS__ArrayMap(
        running(),
        function(____, run) return {
            "running: " .. run.command,
            function() return showOutput(run) end
        } end
    )
    for ____, task in ipairs(__TS__ArrayFilter(
        tasksFor(context.file),
        function(____, ____bindingPattern0)
            local hidden
            hidden = ____bindingPattern0.hidden
            return hidden ~= true
        end
    )) do
        local place = task.folder == root and "" or "  in " .. (vim.fs.relpath(root, task.folder) or task.folder)
        rows[#rows + 1] = {
            (task.name .. (task.source == "VS Code" and "  (tasks.json)" or "")) .. place,
            function() return begin(context, task) end
        }
    end
    if #rows == 0 then
        return "this project has no package.json, Makefile, justfile or other file with tasks"
    end
    local function format(____bindingPattern0)
        local label
        label = ____bindingPattern0[1]
        return vim.fn.strtrans(label)
    end
    vim.ui.select(
        rows,
        {prompt = "Tasks", format_item = format},
        function(row) return row and row[2]() end
    )
end
return ____exports
