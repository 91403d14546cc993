-- Generated from src/trust/gate.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____fs = require("floe.base.fs")
local isInside = ____fs.isInside
local isRelative = ____fs.isRelative
local normal = ____fs.normal
local realPath = ____fs.realPath
local paths = require("floe.base.paths")
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____table = require("floe.base.table")
local valueOf = ____table.valueOf
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____code_files = require("floe.trust.code_files")
local codeAt = ____code_files.codeAt
local codeIn = ____code_files.codeIn
local ____project = require("floe.trust.project")
local folderOf = ____project.folderOf
local groundsFor = ____project.groundsFor
local home = ____project.home
local isOwn = ____project.isOwn
local isTrusted = ____project.isTrusted
local projectOf = ____project.projectOf
local upwards = ____project.upwards
____exports.VENV_BIN = platform.windows and "Scripts" or "bin"
--- Where a project keeps its own programs.
____exports.TOOL_FOLDERS = {"node_modules/.bin", ".venv/" .. ____exports.VENV_BIN, "venv/" .. ____exports.VENV_BIN, "vendor/bin"}
local SEPARATOR = platform.separator
--- Programs whose job is to run what the project names.
local LAUNCHERS = " npx npm pnpm pnpx yarn bun bunx bundle composer poetry pipenv pdm hatch uv cargo make gradle mvn "
--- A version manager's shim takes a folder of programs from these.
local SHIM_FILES = {{file = ".tool-versions", has = "path:", waits = true}, {file = ".*-version", has = "%.%.", waits = true}}
local function hasShims(paths)
    return matches(paths, "[/\\]shims%f[%W]")
end
--- The folder that has `path` in one of its tool folders, if there is one.
local function toolBase(path)
    for ____, place in ipairs(____exports.TOOL_FOLDERS) do
        local at = string.find(path .. "/", ("/" .. place) .. "/", 1, true)
        if at ~= nil then
            return string.sub(path, 1, at - 1)
        end
    end
    return nil
end
--- Whether a path came with the project. A loose folder such as ~/bin may well hold the user's own programs.
local function belongsTo(____bindingPattern0, path)
    local kind
    local root
    root = ____bindingPattern0.root
    kind = ____bindingPattern0.kind
    if kind == "loose" or isInside(paths.data, path) then
        return false
    end
    return isInside(root, path) or isInside(
        root,
        folderOf(path)
    )
end
--- Whether a program came with the project of the working directory, trusted or not.
function ____exports.isProjects(program)
    local project = projectOf(nil)
    return isRelative(program) or belongsTo(project, program) or toolBase(program) == project.root
end
local function refusal(project, tool, file, outcome)
    local entry = {project = project.root, tool = tool, file = file, outcome = outcome}
    local inside = isInside(project.root, file)
    local steps = inside and __TS__ArrayFilter(
        upwards(file),
        function(____, step) return isInside(project.root, step) end
    ) or ({file})
    if not __TS__ArrayEvery(
        steps,
        function(____, step) return isOwn(step) end
    ) then
        return __TS__ObjectAssign({}, entry, {never = "it belongs to another user"})
    end
    if inside then
        return groundsFor(project.root) == nil and entry or nil
    end
    local ____isTrusted_result_0
    if isTrusted(file) then
        ____isTrusted_result_0 = nil
    else
        ____isTrusted_result_0 = __TS__ObjectAssign({}, entry, {never = "it is outside the project"})
    end
    return ____isTrusted_result_0
end
--- Why the program at a path may not run for `file`, if it may not.
function ____exports.refuseProgram(program, file)
    local project, cwd = projectOf(file), folderOf(nil)
    local given = normal(program, cwd)
    local base = toolBase(given)
    local ____temp_1
    if base == nil then
        ____temp_1 = nil
    else
        ____temp_1 = realPath(base)
    end
    local real = ____temp_1
    local path = real == nil and given or real .. string.sub(given, #base + 1)
    local tool = vim.fs.basename(path)
    if belongsTo(project, path) or real == project.root then
        local inside = isInside(project.root, path) and path or (folderOf(path) .. "/") .. tool
        return refusal(project, tool, inside, "passed over")
    end
    if real ~= nil and isInside(real, project.root) then
        return {
            project = project.root,
            tool = tool,
            file = path,
            outcome = "passed over",
            never = "it is outside the project"
        }
    end
    local here = projectOf(cwd)
    local theirs = isRelative(program) or belongsTo(here, path) or real ~= nil and isInside(real, cwd)
    local ____theirs_2
    if theirs then
        ____theirs_2 = refusal(here, tool, path, "passed over")
    else
        ____theirs_2 = nil
    end
    return ____theirs_2
end
--- The same for a program that PATH or a variable leads to. Outside the project, that is the user's own choice.
function ____exports.refuseFound(program, file)
    local entry = ____exports.refuseProgram(program, file)
    local ____temp_5
    if (entry and entry.never) == "it is outside the project" and not isRelative(program) then
        ____temp_5 = nil
    else
        ____temp_5 = entry
    end
    return ____temp_5
end
--- What to put over the environment, so that a tool does not find the project's interpreter or modules through it.
local function safeEnvironment(file, trusted)
    local env = trusted and ({}) or ({PYTHONSAFEPATH = "1"})
    for ____, name in ipairs({
        "PATH",
        "PYTHONPATH",
        "NODE_PATH",
        "RUBYLIB",
        "PERL5LIB",
        "VIRTUAL_ENV",
        "CONDA_PREFIX"
    }) do
        local given = vim.split(
            os.getenv(name) or "",
            SEPARATOR,
            {plain = true}
        )
        local kept = __TS__ArrayFilter(
            given,
            function(____, folder)
                local ____isRelative_result_6
                if isRelative(folder) then
                    ____isRelative_result_6 = trusted
                else
                    ____isRelative_result_6 = not ____exports.refuseFound(folder .. "/x", file)
                end
                return ____isRelative_result_6
            end
        )
        if #kept < #given and os.getenv(name) ~= nil then
            env[name] = table.concat(kept, SEPARATOR)
        end
    end
    return env
end
local function rulesOf(____bindingPattern0)
    local command
    local runs
    runs = ____bindingPattern0.runs
    command = ____bindingPattern0.command
    local program = command and command[1] or ""
    local ____valueOf_result_9 = valueOf(runs)
    if ____valueOf_result_9 == nil then
        ____valueOf_result_9 = __TS__StringIncludes(
            LAUNCHERS,
            (" " .. tostring((string.match(program, "([^/\\.]+)[^/\\]*$")))) .. " "
        )
    end
    local given = ____valueOf_result_9
    local shimmed = hasShims((program .. " ") .. tostring(os.getenv("PATH")))
    local ____temp_11
    if given ~= true and shimmed then
        local ____array_10 = __TS__SparseArrayNew(unpack(given == false and ({}) or given))
        __TS__SparseArrayPush(
            ____array_10,
            unpack(SHIM_FILES)
        )
        ____temp_11 = {__TS__SparseArraySpread(____array_10)}
    else
        ____temp_11 = given
    end
    return ____temp_11
end
--- Tools look for their configs from the file or their own folder upwards, past the project too.
local function codeFor(project, starts, rules, trusted)
    local found = {}
    local top = home()
    for ____, folder in ipairs(vim.list.unique(__TS__ArrayFlatMap(
        starts,
        function(____, start) return upwards(start) end
    ))) do
        do
            local inside = isInside(project.root, folder)
            if folder == top or not inside and trusted and #found > 0 then
                goto __continue26
            end
            vim.list_extend(
                found,
                codeIn(folder, rules)
            )
        end
        ::__continue26::
    end
    return found
end
--- Scripts that the command names, as in `node tools/server.js`.
local function scriptsOf(____bindingPattern0, project, cwd)
    local command
    command = ____bindingPattern0.command
    if command == nil then
        command = {}
    end
    local named = __TS__ArrayMap(
        __TS__ArraySlice(command, 1),
        function(____, word) return isRelative(word) and (cwd .. "/") .. word or word end
    )
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            __TS__ArrayFilter(
                named,
                function(____, path) return matches(path, "%.[cm]?[jt]s$") or matches(path, "%.p[ylh]p?$") or matches(path, "%.rb$") end
            ),
            function(____, path)
                local ____opt_12 = vim.uv.fs_stat(path)
                return (____opt_12 and ____opt_12.type) == "file" and belongsTo(project, path)
            end
        ),
        function(____, path) return {path = path, waits = true} end
    )
end
--- Decides, and changes nothing.
function ____exports.judge(launch)
    local ____launch_14 = launch
    local tool = ____launch_14.tool
    local file = ____launch_14.file
    local hasSafeMode = ____launch_14.hasSafeMode
    local project = projectOf(file)
    local trusted = groundsFor(project.root) ~= nil
    local wanted = folderOf(launch.cwd)
    local cwd = (projectOf(wanted).root == project.root or isTrusted(wanted)) and wanted or project.root
    local env = safeEnvironment(file, trusted)
    local rules = rulesOf(launch)
    if rules == true and not trusted then
        local holds = {{project = project.root, tool = tool, outcome = hasSafeMode and "runs without it" or "waits"}}
        return {mode = hasSafeMode and "safe" or "wait", cwd = cwd, env = env, holds = holds}
    end
    local listed = type(rules) == "boolean" and ({}) or rules
    local found = codeFor(
        project,
        {
            folderOf(file),
            cwd
        },
        listed,
        trusted
    )
    local ____vim_list_extend_18 = vim.list_extend
    local ____codeAt_17 = codeAt
    local ____file_16 = file
    local ____trusted_15
    if trusted then
        ____trusted_15 = nil
    else
        ____trusted_15 = project
    end
    ____vim_list_extend_18(
        found,
        ____codeAt_17(____file_16, listed, ____trusted_15)
    )
    local holds = {}
    local ____array_19 = __TS__SparseArrayNew(unpack(found))
    __TS__SparseArrayPush(
        ____array_19,
        unpack(scriptsOf(launch, project, cwd))
    )
    for ____, ____value in ipairs({__TS__SparseArraySpread(____array_19)}) do
        local path = ____value.path
        local waits = ____value.waits
        local entry = refusal(project, tool, path, (waits or not hasSafeMode) and "waits" or "runs without it")
        if entry then
            holds[#holds + 1] = entry
        end
    end
    local decisive = __TS__ArrayFind(
        holds,
        function(____, ____bindingPattern0)
            local outcome
            outcome = ____bindingPattern0.outcome
            return outcome == "waits"
        end
    ) or holds[1]
    if not decisive then
        return {mode = "free", cwd = cwd, env = env, holds = holds}
    end
    return {mode = decisive.outcome == "waits" and "wait" or "safe", cwd = cwd, env = env, holds = {decisive}}
end
--- Why a folder of a version manager's shims may not be on PATH while the editor is in a place, if it may not.
function ____exports.refuseShims(folder, place)
    if not hasShims(folder) or isTrusted(place) then
        return nil
    end
    return ____exports.judge({tool = "PATH", file = place, hasSafeMode = false, command = {folder .. "/x"}}).holds[1]
end
--- Where to run a program that is only asked for its version: a toolchain's shim reads the files of its folder.
function ____exports.neutralFolder()
    return isTrusted() and folderOf(nil) or paths.root
end
return ____exports
