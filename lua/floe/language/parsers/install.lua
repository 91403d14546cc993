-- Generated from src/language/parsers/install.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local read = ____fs.read
local remove = ____fs.remove
local ____notice = require("floe.base.notice")
local noticeMissing = ____notice.noticeMissing
local progress = ____notice.progress
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local OFFLINE = ____state.OFFLINE
local state = ____state.state
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local toList = ____table.toList
local ____task = require("floe.base.task")
local spawn = ____task.spawn
local wait = ____task.wait
local ____text = require("floe.base.text")
local firstLine = ____text.firstLine
local ____clone = require("floe.install.clone")
local clone = ____clone.clone
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local use = ____registry.use
local ____upkeep = require("floe.manager.upkeep")
local afterInstalls = ____upkeep.afterInstalls
local ____gate = require("floe.trust.gate")
local isProjects = ____gate.isProjects
local ____find = require("floe.language.tools.find")
local ownTool = ____find.ownTool
local ____mason = require("floe.language.tools.mason")
local installPackage = ____mason.installPackage
local ____prerequisites = require("floe.language.tools.prerequisites")
local COMPILERS = ____prerequisites.COMPILERS
local ____health = require("floe.language.parsers.health")
local fault = ____health.fault
local hasParser = ____health.hasParser
local function grammars()
    if not load("nvim-treesitter", "install parsers") then
        error("nvim-treesitter is off or not installed", 0)
    end
    vim.api.nvim_exec_autocmds("User", {pattern = "TSUpdate", modeline = false})
    return use("nvim-treesitter.parsers")
end
function ____exports.installedRevision(language)
    local config = use("nvim-treesitter.config")
    return (read(((config.get_install_dir("parser-info") .. "/") .. language) .. ".revision"))
end
--- Whether a parser is missing, is another revision than nvim-treesitter wants, or came from elsewhere and is unusable.
function ____exports.isDue(language)
    if not load("nvim-treesitter", "install parsers") then
        return not hasParser(language)
    end
    local ____opt_0 = grammars()[language]
    local source = ____opt_0 and ____opt_0.install_info
    if not hasParser(language) then
        return true
    end
    local revision = ____exports.installedRevision(language)
    if (source and source.revision) == nil then
        return false
    end
    local ____temp_4
    if revision == nil then
        ____temp_4 = fault(language) ~= nil
    else
        ____temp_4 = revision ~= source.revision
    end
    return ____temp_4
end
--- Names a missing prerequisite before anything is downloaded. Returns the PATH to build with, which has no project on it.
local function prepareTools()
    if vim.env.CC == nil and not __TS__ArraySome(
        COMPILERS,
        function(____, name) return ownTool(name) ~= nil end
    ) then
        error("no C compiler is on PATH", 0)
    end
    if ownTool("tree-sitter") == nil then
        local ok, message = pcall(installPackage, "tree-sitter-cli")
        if not ok then
            error("the tree-sitter program is missing: " .. message, 0)
        end
    end
    local separator = paths.isWindows and ";" or ":"
    local folders = __TS__ArrayFilter(
        vim.split(vim.env.PATH or "", separator, {plain = true}),
        function(____, each) return not isProjects(each .. "/x") end
    )
    addOnce(
        folders,
        vim.fs.dirname(ownTool("tree-sitter") or error("mason installed no tree-sitter program", 0))
    )
    return table.concat(folders, separator)
end
--- nvim-treesitter echoes each step, which would soon ask for Enter. Returns the errors that it would have shown.
local function quietly(body)
    local errors = {}
    local function logger()
        return use("nvim-treesitter.log").Logger
    end
    local undos = __TS__ArrayMap(
        {"info", "warn", "error"},
        function(____, level) return patch(
            "nvim-treesitter: Logger",
            logger,
            level,
            function() return function(____self, format, ...)
                if level ~= "error" then
                    local ____opt_5 = logger().debug
                    return ____opt_5 and ____opt_5(____self, format, ...)
                end
                errors[#errors + 1] = string.format(format, ...)
                return errors[#errors]
            end end
        ) end
    )
    local ok, message = pcall(body)
    for ____, undo in ipairs(undos) do
        undo()
    end
    return ok and errors or ({message})
end
local function withRequirements(language, all, list)
    if list == nil then
        list = {}
    end
    if not all[language] then
        error("nvim-treesitter knows no parser " .. language, 0)
    end
    addOnce(list, language)
    for ____, other in ipairs(all[language].requires or ({})) do
        if not __TS__ArrayIncludes(list, other) then
            withRequirements(other, all, list)
        end
    end
    return list
end
local function build(language)
    local all = grammars()
    local languages = __TS__ArrayFilter(
        withRequirements(language, all),
        function(____, name)
            local ____temp_9 = name == language
            if not ____temp_9 then
                local ____opt_7 = all[name]
                ____temp_9 = not (____opt_7 and ____opt_7.install_info)
            end
            return ____temp_9 or ____exports.isDue(name)
        end
    )
    local remote = __TS__ArrayFilter(
        languages,
        function(____, name)
            local ____opt_12 = all[name]
            local ____opt_10 = ____opt_12 and ____opt_12.install_info
            return (____opt_10 and ____opt_10.url) ~= nil and all[name].install_info.path == nil
        end
    )
    if #remote > 0 and isOffline() then
        error(OFFLINE, 0)
    end
    local usual, building = vim.env.PATH, prepareTools()
    local area = (paths.cache .. "/grammars/") .. tostring(vim.uv.os_getpid())
    local function folderOf(name)
        local ____opt_16 = all[name]
        local ____opt_14 = ____opt_16 and ____opt_16.install_info
        return (((____opt_14 and ____opt_14.queries) == nil and area or paths.data .. "/floe/grammars") .. "/") .. name
    end
    local redirect = listen(
        nil,
        "User",
        function()
            local fresh = use("nvim-treesitter.parsers")
            for ____, name in ipairs(remote) do
                local ____opt_18 = fresh[name];
                (____opt_18 and ____opt_18.install_info).path = folderOf(name)
            end
        end,
        {pattern = "TSUpdate"}
    )
    local errors = quietly(function()
        for ____, name in ipairs(remote) do
            local ____opt_20 = all[name]
            local ____temp_22 = ____opt_20 and ____opt_20.install_info
            local url = ____temp_22.url
            local revision = ____temp_22.revision
            local branch = ____temp_22.branch
            remove(folderOf(name))
            clone(
                url,
                folderOf(name),
                {revision = revision or branch}
            )
        end
        vim.env.PATH = building
        local installer = use("nvim-treesitter.install")
        local failure = wait(function(done) return vim.schedule(function() return installer.install(languages, {force = true}):await(function(thrown) return done(thrown) end) end) end)
        if failure ~= nil then
            error(
                tostring(failure),
                0
            )
        end
    end)
    if vim.env.PATH == building then
        vim.env.PATH = usual
    end
    vim.api.nvim_del_autocmd(redirect)
    _G.package.loaded["nvim-treesitter.parsers"] = nil
    remove(area)
    if errors[1] ~= nil then
        error(errors[1], 0)
    end
    vim.cmd("let &runtimepath = &runtimepath")
end
local busy = false
--- Installs a parser with those that it requires, and waits. One runs at a time. Raises with the cause.
function ____exports.installParser(language, force)
    if force == nil then
        force = false
    end
    while busy do
        wait(function(done) return vim.defer_fn(
            function() return done() end,
            100
        ) end)
    end
    busy = true
    local ok, message = pcall(function() return (force or ____exports.isDue(language)) and build(language) end)
    busy = false
    if not ok then
        error(message, 0)
    end
end
local asked = {}
local function tryInstall(language)
    progress("parser " .. language, ("building the " .. language) .. " parser")
    local ok, message = pcall(____exports.installParser, language)
    progress("parser " .. language)
    local ____ok_23
    if ok then
        ____ok_23 = nil
    else
        ____ok_23 = (string.gsub(
            firstLine(message),
            "%[[%d;]*m",
            ""
        ))
    end
    return ____ok_23
end
--- The parsers that a language lists beyond those of its own filetypes: what its files embed.
local function embeddedIn(language)
    for ____, ____value in ipairs(state.plan.modules) do
        local module = ____value.module
        local own = __TS__ArrayMap(
            toList(module.filetypes),
            function(____, filetype) return vim.treesitter.language.get_lang(filetype) end
        )
        if __TS__ArrayIncludes(own, language) then
            return __TS__ArrayFilter(
                toList(module.parsers),
                function(____, name) return not __TS__ArrayIncludes(own, name) and not hasParser(name) end
            )
        end
    end
    return {}
end
--- Installs a parser in the background, once in a session, and calls `arrived`; or says why it cannot.
function ____exports.request(language, arrived)
    if asked[language] ~= nil or state.shell then
        return
    end
    asked[language] = true
    afterInstalls(function()
        load("nvim-treesitter", "install parsers")
        spawn(function()
            local cause = tryInstall(language)
            if cause == nil then
                for ____, name in ipairs(embeddedIn(language)) do
                    tryInstall(name)
                end
                return vim.schedule(arrived)
            end
            noticeMissing("parsers: " .. cause, ((("no " .. language) .. " parser, so regex highlighting stands in (") .. cause) .. "). See :Floe doctor")
        end)
    end)
end
return ____exports
