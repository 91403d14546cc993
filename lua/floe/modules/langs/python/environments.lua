-- Generated from modules/langs/python/environments.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local limits = ____api.limits
local notice = ____api.notice
local paths = ____api.paths
local projects = ____api.project
local store = ____api.store
local tables = ____api.tables
local texts = ____api.texts
local tools = ____api.tools
local CHOSEN = paths.state .. "/python-environments.json"
local MARKERS = {"pyproject.toml", "setup.py", "requirements.txt", "environment.yml"}
local function programIn(folder)
    return __TS__ArrayFind(
        {folder .. "/bin/python", folder .. "/Scripts/python.exe", folder .. "/python.exe"},
        function(____, path) return vim.uv.fs_lstat(path) ~= nil end
    )
end
local function textOf(file)
    return (files.read(file, limits.lua.bytes)) or ""
end
local function projectOf(file)
    return vim.fs.root(file, {MARKERS}) or projects.root(file) or vim.fs.dirname(file)
end
--- Where earlier releases stored the choice for a file that has no manifest.
local function earlierKey(file)
    return vim.fs.root(file, {MARKERS}) or projects.repository(file) or vim.fs.dirname(file)
end
local function saved()
    return store.readEntries(CHOSEN, 1, "projects")
end
--- Poetry keeps them apart from the project, under its name and a hash of its path.
local function ofPoetry(project)
    local home = vim.uv.os_homedir() or ""
    local digest = vim.base64.encode(vim.text.hexdecode(vim.fn.sha256(files.realPath(project) or project)))
    local mark = ("-" .. (string.gsub(
        string.sub(digest, 1, 8),
        "[+/]",
        {["+"] = "-", ["/"] = "_"}
    ))) .. "-py"
    local caches = {
        (vim.env.XDG_CACHE_HOME or home .. "/.cache") .. "/pypoetry",
        home .. "/Library/Caches/pypoetry",
        tostring(vim.env.LOCALAPPDATA) .. "/pypoetry/Cache"
    }
    local ____array_0 = __TS__SparseArrayNew(unpack(tables.toList(vim.env.POETRY_CACHE_DIR)))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(caches)
    )
    local places = __TS__ArrayMap(
        {__TS__SparseArraySpread(____array_0)},
        function(____, cache) return cache .. "/virtualenvs" end
    )
    local ____array_1 = __TS__SparseArrayNew(unpack(tables.toList(vim.env.POETRY_VIRTUALENVS_PATH)))
    __TS__SparseArrayPush(
        ____array_1,
        unpack(places)
    )
    return __TS__ArrayFlatMap(
        {__TS__SparseArraySpread(____array_1)},
        function(____, place) return __TS__ArrayMap(
            __TS__ArrayReverse(__TS__ArrayFilter(
                files.list(place),
                function(____, name) return __TS__StringIncludes(name, mark) end
            )),
            function(____, name) return (place .. "/") .. name end
        ) end
    )
end
local function ofConda()
    return vim.split(
        textOf(tostring(vim.uv.os_homedir()) .. "/.conda/environments.txt"),
        "\r?\n",
        {trimempty = true}
    )
end
--- The best first.
local function environmentsFor(file)
    local project = projectOf(file)
    local found = {}
    local function add(folders, reason)
        for ____, folder in ipairs(tables.toList(folders)) do
            if folder ~= "" and programIn(folder) ~= nil then
                found[#found + 1] = {folder = folder, reason = reason}
            end
        end
    end
    add(
        saved()[project] or saved()[earlierKey(file)],
        "you chose it"
    )
    add(vim.env.VIRTUAL_ENV, "$VIRTUAL_ENV names it")
    local uv = vim.env.UV_PROJECT_ENVIRONMENT
    local ____add_3 = add
    local ____temp_2
    if uv == nil then
        ____temp_2 = uv
    else
        ____temp_2 = files.normal(uv, project)
    end
    ____add_3(____temp_2, "$UV_PROJECT_ENVIRONMENT names it")
    for ____, folder in ipairs(__TS__ArrayFilter(
        projects.configFolders(file),
        function(____, each) return each ~= vim.uv.os_homedir() end
    )) do
        add(
            __TS__ArrayMap(
                {".venv", "venv", "env"},
                function(____, name) return (folder .. "/") .. name end
            ),
            "it is in the project"
        )
    end
    add(
        ofPoetry(project),
        "Poetry made it for the project"
    )
    local named = texts.capture(
        "\n" .. textOf(project .. "/environment.yml"),
        "\nname:%s*[\"']?([%w._-]+)"
    )
    add(
        __TS__ArrayFilter(
            ofConda(),
            function(____, folder) return vim.fs.basename(folder) == named end
        ),
        "environment.yml names it"
    )
    add(vim.env.CONDA_PREFIX, "$CONDA_PREFIX names it")
    return vim.list.unique(
        found,
        function(____bindingPattern0)
            local folder
            folder = ____bindingPattern0.folder
            return folder
        end
    )
end
function ____exports.interpreter(file)
    local best = unpack(
        environmentsFor(file),
        1,
        1
    )
    return best and programIn(best.folder) or (vim.fn.executable("python3") == 1 and "python3" or "python")
end
function ____exports.describe(file)
    local best = unpack(
        environmentsFor(file),
        1,
        1
    )
    return best and (("environment " .. paths.short(best.folder)) .. ": ") .. best.reason or "no environment was found, so the Python on PATH stands in"
end
function ____exports.sitePackages(folder)
    local versions = __TS__ArrayMap(
        files.list(folder .. "/lib"),
        function(____, name) return ((folder .. "/lib/") .. name) .. "/site-packages" end
    )
    local ____array_4 = __TS__SparseArrayNew(unpack(versions))
    __TS__SparseArrayPush(____array_4, folder .. "/Lib/site-packages")
    return __TS__ArrayFilter(
        {__TS__SparseArraySpread(____array_4)},
        function(____, path) return files.isDirectory(path) end
    )
end
--- What Floe last put into each server's settings, to tell it from the user's own.
local told = setmetatable({}, {__mode = "k"})
--- The server runs the interpreter that it is given. Until the project is trusted, it is given the packages to read.
local function tell(settings, name, root)
    local ____settings_5, ____python_6 = settings, "python"
    if ____settings_5[____python_6] == nil then
        ____settings_5[____python_6] = {}
    end
    local python, before = settings.python, told[settings]
    if python.pythonPath ~= (before and before.python) then
        return
    end
    local file = root == nil and vim.api.nvim_buf_get_name(0) or root .. "/file.py"
    local best = unpack(
        environmentsFor(file),
        1,
        1
    )
    local program = best and programIn(best.folder)
    local usable = program ~= nil and tools.mayRun(program, file)
    local configured = files.exists(tostring(root) .. "/pyrightconfig.json") or texts.matches(
        textOf(tostring(root) .. "/pyproject.toml"),
        "%[tool%.%a*pyright"
    )
    if program ~= nil and not usable and configured then
        tools.find(program, file)
    end
    local ours = {
        python = usable and program or nil,
        paths = best and not usable and ____exports.sitePackages(best.folder) or ({})
    }
    local ____settings_10, ____temp_11 = settings, name == "basedpyright" and name or "python"
    if ____settings_10[____temp_11] == nil then
        ____settings_10[____temp_11] = {}
    end
    local ____settings_index_13, ____analysis_14 = settings[name == "basedpyright" and name or "python"], "analysis"
    if ____settings_index_13[____analysis_14] == nil then
        ____settings_index_13[____analysis_14] = vim.empty_dict()
    end
    local analysis = settings[name == "basedpyright" and name or "python"].analysis
    local ____array_20 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        analysis.extraPaths or ({}),
        function(____, path)
            local ____opt_16 = before
            return not (____opt_16 and __TS__ArrayIncludes(before and before.paths, path))
        end
    )))
    __TS__SparseArrayPush(
        ____array_20,
        unpack(ours.paths)
    )
    local extra = {__TS__SparseArraySpread(____array_20)}
    python.pythonPath = ours.python
    analysis.extraPaths = #extra > 0 and extra or nil
    told[settings] = ours
end
function ____exports.essentials()
    local function begin(_, config)
        return tell(config.settings, config.name or "", config.root_dir)
    end
    return {settings = {}, before_init = begin}
end
function ____exports.tellServers()
    for ____, client in ipairs(_G.package.loaded["vim.lsp"] == nil and ({}) or vim.lsp.get_clients()) do
        do
            if not (told[client.settings] ~= nil) then
                goto __continue37
            end
            tell(client.settings, client.name, client.root_dir)
            client:notify("workspace/didChangeConfiguration", {settings = vim.NIL})
        end
        ::__continue37::
    end
end
function ____exports.pick(file)
    local others = __TS__ArrayMap(
        __TS__ArrayFilter(
            ofConda(),
            function(____, folder) return programIn(folder) ~= nil end
        ),
        function(____, folder) return {folder = folder, reason = "conda has it"} end
    )
    local ____vim_list_unique_22 = vim.list.unique
    local ____array_21 = __TS__SparseArrayNew(unpack(environmentsFor(file)))
    __TS__SparseArrayPush(
        ____array_21,
        unpack(others)
    )
    local all = ____vim_list_unique_22(
        {__TS__SparseArraySpread(____array_21)},
        function(____bindingPattern0)
            local folder
            folder = ____bindingPattern0.folder
            return folder
        end
    )
    if #all == 0 then
        return "no Python environment was found; make one, such as .venv"
    end
    local automatic = {folder = "", reason = "Whichever Floe finds"}
    local function label(____bindingPattern0)
        local reason
        local folder
        folder = ____bindingPattern0.folder
        reason = ____bindingPattern0.reason
        return folder == "" and reason or ((paths.short(folder) .. "  (") .. reason) .. ")"
    end
    local ____vim_ui_select_26 = vim.ui.select
    local ____array_23 = __TS__SparseArrayNew(unpack(all))
    __TS__SparseArrayPush(____array_23, automatic)
    ____vim_ui_select_26(
        {__TS__SparseArraySpread(____array_23)},
        {prompt = "Python environment", format_item = label},
        function(picked)
            if not picked then
                return
            end
            local chosen = saved()
            chosen[earlierKey(file)] = nil
            local ____projectOf_result_25 = projectOf(file)
            local ____temp_24
            if picked == automatic then
                ____temp_24 = nil
            else
                ____temp_24 = picked.folder
            end
            chosen[____projectOf_result_25] = ____temp_24
            store.write(CHOSEN, 1, {projects = chosen})
            ____exports.tellServers()
            notice(____exports.describe(file))
        end
    )
    return nil
end
return ____exports
