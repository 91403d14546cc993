-- Generated from src/language/servers/managed.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____fs = require("floe.base.fs")
local onFile = ____fs.onFile
local walk = ____fs.walk
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____process = require("floe.base.process")
local reason = ____process.reason
local run = ____process.run
local ____state = require("floe.base.state")
local state = ____state.state
local ____job = require("floe.base.job")
local spawn = ____job.spawn
local ____text = require("floe.base.text")
local firstLine = ____text.firstLine
local ____gate = require("floe.trust.gate")
local neutralFolder = ____gate.neutralFolder
local ____find = require("floe.language.tools.find")
local findTool = ____find.findTool
local ____index = require("floe.language.tools")
local request = ____index.request
local ____config = require("floe.language.servers.config")
local needFor = ____config.needFor
local ownConfig = ____config.ownConfig
local plainProgram = ____config.plainProgram
local ____gate = require("floe.language.servers.gate")
local mustWait = ____gate.mustWait
local ____process = require("floe.language.servers.process")
local reject = ____process.reject
local proven = {}
local asking = {}
--- Floe cannot watch a process that a plugin starts, so it tries the copy first: rustup's shim is there with or without a server.
local function prove(path, done)
    local waiting = asking[path]
    if waiting then
        local ____temp_0 = #waiting + 1
        waiting[____temp_0] = done
        return nil
    end
    local jobs = {done}
    asking[path] = jobs
    spawn(function()
        local outcome = run(
            {path, "--version"},
            {
                timeout = 60000,
                stdin = "",
                cwd = neutralFolder()
            }
        )
        if outcome.ok then
            proven[path] = true
        else
            reject(
                path,
                firstLine(reason(outcome))
            )
        end
        asking[path] = nil
        for ____, job in ipairs(jobs) do
            vim.schedule(job)
        end
    end)
end
function ____exports.handOver(server, buffer, ____bindingPattern0)
    local again
    local own
    own = ____bindingPattern0.own
    again = ____bindingPattern0.again
    local ____opt_1 = state.plan.allModules[server.module or ""]
    local module = ____opt_1 and ____opt_1.module
    local ____opt_3 = module and module.exports
    local attach = ____opt_3 and ____opt_3.attach
    local ____opt_7 = server.entry.cmd
    local usual = ____opt_7 and ____opt_7[1]
    local program = plainProgram(server) or usual
    if program == nil then
        return
    end
    local path = findTool(
        program,
        vim.api.nvim_buf_get_name(buffer)
    )
    if path == nil then
        return request(
            __TS__ObjectAssign(
                {},
                needFor(server, program),
                {quiet = not attach}
            ),
            again
        )
    end
    if not attach or mustWait(server.entry.server or server.key, buffer, path) then
        return
    end
    if program == usual and not (proven[path] ~= nil) then
        return prove(path, again)
    end
    attempt(
        "Ice.lsp." .. server.key,
        function() return attach(buffer, path) or own() end
    )
end
--- The `setup` of a server, for the plugin that starts it.
function ____exports.setupOf(key)
    local server = __TS__ArrayFind(
        state.plan.servers,
        function(____, each) return each.key == key end
    )
    return server and vim.deepcopy(ownConfig(server)) or ({})
end
--- Runs a plugin's own ftplugin files in the buffers that were open before it loaded.
function ____exports.catchUp(plugin, filetype)
    local base = (plugin.dir .. "/ftplugin/") .. filetype
    local files = __TS__ArrayFilter(
        {
            base .. ".vim",
            base .. ".lua",
            unpack(walk(base, 0))
        },
        function(____, file) return vim.uv.fs_stat(file) ~= nil end
    )
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        do
            local ____temp_11 = not vim.api.nvim_buf_is_loaded(buffer)
            if not ____temp_11 then
                local ____opt_9 = vim.bo[buffer]
                ____temp_11 = (____opt_9 and ____opt_9.filetype) ~= filetype
            end
            if ____temp_11 then
                goto __continue19
            end
            vim.api.nvim_buf_call(
                buffer,
                function()
                    for ____, file in ipairs(files) do
                        onFile("source", file)
                    end
                end
            )
        end
        ::__continue19::
    end
end
return ____exports
