-- Generated from src/foreign/pack/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local read = ____fs.read
local realPath = ____fs.realPath
local walk = ____fs.walk
local ____problems = require("floe.base.problems")
local placeHere = ____problems.placeHere
local ____runtimepath = require("floe.base.runtimepath")
local addPlugin = ____runtimepath.addPlugin
local folders = ____runtimepath.folders
local searchable = ____runtimepath.searchable
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____spec_files = require("floe.config.spec_files")
local addSpec = ____spec_files.addSpec
local ____start_files = require("floe.config.start_files")
local skipSourcing = ____start_files.skipSourcing
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local live = ____registry.live
local load = ____registry.load
local running = ____registry.running
local ____specs = require("floe.foreign.pack.specs")
local folderOf = ____specs.folderOf
local normalised = ____specs.normalised
local toPluginSpec = ____specs.toPluginSpec
--- By folder name, for as long as the editor runs.
____exports.added = {}
--- The names that this run of the user's files has added.
local run = {sources = ran.sources, names = {}}
function ____exports.tell(event, kind, ____bindingPattern0, active)
    local path
    local spec
    spec = ____bindingPattern0.spec
    path = ____bindingPattern0.path
    vim.api.nvim_exec_autocmds(event, {pattern = path, modeline = false, data = {kind = kind, spec = spec, path = path, active = active}})
end
--- Floe sets up a plugin that it ships only if the user's code has no word of its Lua module.
local function configureUnlessTheirs(____bindingPattern0, file)
    local name
    name = ____bindingPattern0.name
    local plugin = live[name]
    if not plugin then
        return
    end
    local known, main = pcall(
        require("floe.manager.configure").mainModule,
        plugin
    )
    local texts = {
        (read(file or "")) or "",
        unpack(__TS__ArrayMap(
            ran.sources,
            function(____, ____bindingPattern0)
                local text
                text = ____bindingPattern0.text
                return text
            end
        ))
    }
    local function named(text)
        return matches(
            text,
            ("[\"']" .. vim.pesc(main)) .. "[\"']%s*%)?%s*%.setup"
        )
    end
    if known and (_G.package.loaded[main] ~= nil or __TS__ArraySome(
        texts,
        function(____, text) return named(text) end
    )) then
        return
    end
    local planned = plugin.planned
    local spec = __TS__ObjectAssign({}, planned.spec)
    spec.config = nil
    require("floe.manager.configure").configure(__TS__ObjectAssign(
        {},
        plugin,
        {planned = __TS__ObjectAssign({}, planned, {spec = spec})}
    ))
end
--- Makes it a spec of the user's. `file` is the one that adds it.
function ____exports.declare(given, lazy, file)
    local name = given.name
    local function build()
        local plugin = ____exports.added[name]
        if not plugin then
            return
        end
        local ____exports_tell_3 = ____exports.tell
        local ____temp_2 = plugin.fresh and "install" or "update"
        local ____opt_0 = live[name]
        ____exports_tell_3("PackChanged", ____temp_2, plugin, (____opt_0 and ____opt_0.loaded) ~= nil)
        plugin.fresh = false
    end
    local spec = __TS__ObjectAssign(
        {},
        given,
        {
            lazy = lazy,
            build = build,
            config = function(handle) return configureUnlessTheirs(handle, file) end
        }
    )
    ran.addedAt[addSpec(spec, name)] = placeHere()
    return spec
end
--- The user's code, the manager and Neovim's pass over 'runtimepath' may each source a plugin. The first one counts.
local function sourced(____bindingPattern0)
    local match
    match = ____bindingPattern0.match
    local file = realPath(match) or match
    for ____, ____value in ipairs(entries(____exports.added)) do
        local name = ____value[1]
        local path = ____value[2].path
        do
            if not __TS__ArraySome(
                {"plugin", "after/plugin"},
                function(____, part) return vim.startswith(
                    file,
                    tostring(realPath((path .. "/") .. part)) .. "/"
                ) end
            ) then
                goto __continue14
            end
            skipSourcing(match, false)
            return later(
                name,
                function()
                    load(name, "vim.pack.add")
                    return nil
                end
            )
        end
        ::__continue14::
    end
end
local function activate(____bindingPattern0, declared, how)
    local path
    local spec
    spec = ____bindingPattern0.spec
    path = ____bindingPattern0.path
    if type(how) == "function" then
        return how({
            spec = vim.deepcopy(spec),
            path = path
        })
    end
    local plugin = running.manager and find(declared.name)
    if plugin then
        local ____plugin_planned_spec_4, ____config_5 = plugin.planned.spec, "config"
        if ____plugin_planned_spec_4[____config_5] == nil then
            ____plugin_planned_spec_4[____config_5] = declared.config
        end
    end
    if plugin and not declared.lazy then
        load(plugin.name, "vim.pack.add")
        return nil
    end
    if not __TS__ArrayIncludes(
        folders(vim.o.runtimepath),
        searchable(path)
    ) then
        addPlugin(searchable(path))
    end
    for ____, file in ipairs(how and walk(path .. "/plugin", 6) or ({})) do
        if matches(file, "%.vim$") or matches(file, "%.lua$") then
            vim.cmd({cmd = "source", args = {file}, magic = {file = false, bar = false}})
        end
    end
end
--- `early`: the user's files are running, and so the plan is still to be made.
function ____exports.add(early, specs, options)
    if options == nil then
        options = {}
    end
    if not vim.islist(specs) then
        error("vim.pack.add takes a list of specs", 0)
    end
    if (next(____exports.added)) == nil then
        listen(nil, "SourcePost", sourced, {pattern = "*/plugin/*"})
    end
    if run.sources ~= ran.sources then
        run = {sources = ran.sources, names = {}}
    end
    local ____placeHere_result_6 = placeHere()
    local file = ____placeHere_result_6.file
    local ____options_load_7 = options.load
    if ____options_load_7 == nil then
        ____options_load_7 = not early
    end
    local how = ____options_load_7
    local lazy = type(how) == "function" or not how and not early
    local due = {}
    for ____, spec in ipairs(__TS__ArrayMap(
        specs,
        function(____, each) return normalised(each) end
    )) do
        do
            local plain = toPluginSpec(spec)
            local name = plain.name
            if run.names[name] ~= nil then
                goto __continue31
            end
            run.names[name] = true
            local path = folderOf(name)
            local there = exists(path) and not exists(path .. ".cloning")
            local ____spec_11 = spec
            local ____path_12 = path
            local ____opt_8 = ____exports.added[name]
            local ____temp_10 = ____opt_8 and ____opt_8.fresh
            if ____temp_10 == nil then
                ____temp_10 = not there
            end
            local ____temp_13 = {spec = ____spec_11, path = ____path_12, fresh = ____temp_10}
            ____exports.added[name] = ____temp_13
            local plugin = ____temp_13
            local declared = ____exports.declare(
                lazy and plain or __TS__ObjectAssign({}, plain, {module = false}),
                lazy,
                file
            )
            if early and there and name == "mason.nvim" and not running.manager then
                require("floe.foreign.mason").restrainSetup()
            end
            if not early then
                require("floe.foreign.pack.late").join(plain, declared, file)
            end
            if there then
                due[#due + 1] = {plugin, declared}
            else
                require("floe.foreign.pack.absent").awaitPlugin(name)
            end
        end
        ::__continue31::
    end
    for ____, ____value in ipairs(how == true and early and due or ({})) do
        local plugin = ____value[1]
        local declared = ____value[2]
        activate(plugin, declared, false)
    end
    if not early then
        require("floe.foreign.pack.late").adopt()
    end
    for ____, ____value in ipairs(due) do
        local plugin = ____value[1]
        local declared = ____value[2]
        activate(plugin, declared, how)
    end
end
return ____exports
