-- Generated from src/config/custom.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local tryWrite = ____fs.tryWrite
local walk = ____fs.walk
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local report = ____problems.report
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local ____shipped = require("floe.model.shipped")
local isReplaceable = ____shipped.isReplaceable
local ____project_file = require("floe.trust.project_file")
local projectFile = ____project_file.projectFile
local trustedBytes = ____project_file.trustedBytes
local ____chunk = require("floe.config.chunk")
local watching = ____chunk.watching
local ____effects = require("floe.config.effects")
local recording = ____effects.recording
local ____run_file = require("floe.config.run_file")
local around = ____run_file.around
local expectTable = ____run_file.expectTable
local runFile = ____run_file.runFile
local runModules = ____run_file.runModules
local ____sources = require("floe.config.sources")
local mount = ____sources.mount
local ran = ____sources.ran
--- The file holds an `Ice.lsp` entry, or a plain `vim.lsp.config` table as Neovim's own lsp/ folders do.
local function useServer(value, stem)
    expectTable(value, "a table for Ice.lsp")
    local given = value
    local ____given_enabled_0 = given.enabled
    if ____given_enabled_0 == nil then
        ____given_enabled_0 = given.setup
    end
    local ____given_enabled_0_1 = ____given_enabled_0
    if ____given_enabled_0_1 == nil then
        ____given_enabled_0_1 = given.formatter
    end
    local ____given_enabled_0_1_2 = ____given_enabled_0_1
    if ____given_enabled_0_1_2 == nil then
        ____given_enabled_0_1_2 = given.managed_by_plugin
    end
    local ____given_enabled_0_1_2_3 = ____given_enabled_0_1_2
    if ____given_enabled_0_1_2_3 == nil then
        ____given_enabled_0_1_2_3 = given.server
    end
    local ____given_enabled_0_1_2_3_4 = ____given_enabled_0_1_2_3
    if ____given_enabled_0_1_2_3_4 == nil then
        ____given_enabled_0_1_2_3_4 = given.roots
    end
    local own = ____given_enabled_0_1_2_3_4
    local key = stem
    for ____, ____value in ipairs(entries(Ice.lsp)) do
        local name = ____value[1]
        local entry = ____value[2]
        if Ice.lsp[stem] == nil and isTable(entry) and entry.server == stem and not isReplaceable(entry) then
            key = name
        end
    end
    local current = Ice.lsp[key]
    local entry = isTable(current) and not isReplaceable(current) and current or ({})
    Ice.lsp[key] = __TS__ObjectAssign(entry, own == nil and ({setup = value}) or given)
    mount({}, own == nil and ({"lsp", key, "setup"}) or ({"lsp", key}))
end
--- lua/custom is on 'runtimepath', where Neovim would run lsp/*.lua again and insist on its own format.
local function hideServerFiles()
    patch(
        "Neovim: nvim_get_runtime_file",
        vim.api,
        "nvim_get_runtime_file",
        function(find) return function(...)
            local args = {...}
            local ____temp_5 = {
                find(...),
                args
            }
            local found = ____temp_5[1]
            local name = ____temp_5[2][1]
            local all = ____temp_5[2][2]
            if not vim.startswith(name, "lsp/") then
                return found
            end
            local others = __TS__ArrayFilter(
                all and found or find(name, true),
                function(____, file) return not vim.startswith(file, paths.custom .. "/lsp/") end
            )
            return all and others or __TS__ArraySlice(others, 0, 1)
        end end
    )
end
local function luaFiles(folder, depth)
    return __TS__ArrayFilter(
        walk((paths.custom .. "/") .. folder, depth),
        function(____, file) return vim.endswith(file, ".lua") end
    )
end
local function runProjectFile()
    local file = projectFile()
    local ____temp_6
    if file == nil then
        ____temp_6 = nil
    else
        ____temp_6 = trustedBytes(file)
    end
    local bytes = ____temp_6
    if file == nil or bytes == nil then
        return
    end
    local trust = vim.deepcopy(Ice.trust)
    runFile(file, nil, bytes)
    if vim.deep_equal(Ice.trust, trust) then
        return
    end
    Ice.trust = trust
    report({message = "only your own files can set Ice.trust, so this setting is ignored", path = {"trust"}})
end
local hidden = false
local function runFiles()
    runModules(paths.custom .. "/modules")
    local specs = luaFiles("plugins", 8)
    if #specs > 0 then
        require("floe.config.spec_files").runPluginFiles(specs)
    end
    local ____opt_7 = around.files
    if ____opt_7 ~= nil then
        ____opt_7()
    end
    for ____, file in ipairs(luaFiles("lsp", 0)) do
        if not hidden then
            hideServerFiles()
        end
        hidden = true
        runFile(file, useServer)
    end
    if exists(paths.choices) then
        attempt(
            "saved choices",
            function() return require("floe.config.choices").applyChoices() end
        )
    end
    local init = paths.custom .. "/init.lua"
    if exists(init) or vim.uv.fs_lstat(init) then
        runFile(init)
    else
        tryWrite(
            init,
            require("floe.config.template").TEMPLATE
        )
    end
    local startFiles = luaFiles("plugin", 6)
    if #startFiles > 0 then
        require("floe.config.start_files").runStartFiles(startFiles)
    end
    runProjectFile()
    local ____opt_9 = around.files
    if ____opt_9 ~= nil then
        ____opt_9()
    end
end
local followers = {}
--- Has `job` run each time that the user's files have, before `Ice` is resolved.
function ____exports.afterCustom(job)
    followers[#followers + 1] = job
end
function ____exports.runCustom()
    recording(function() return watching(runFiles) end)
    local ____opt_11 = ran.waiting
    if ____opt_11 ~= nil then
        ____opt_11.note()
    end
    for ____, job in ipairs(followers) do
        job()
    end
end
return ____exports
