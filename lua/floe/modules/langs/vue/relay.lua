-- Generated from modules/langs/vue/relay.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____api = require("floe.api")
local plan = ____api.plan
local tools = ____api.tools
local SERVER = "vue-language-server"
local PLUGIN = "@vue/typescript-plugin"
--- The plugin comes with Vue's server, and TypeScript's reads it only when it starts.
function ____exports.whenReady(buffer, found)
    if not vim.api.nvim_buf_is_loaded(buffer) then
        return
    end
    local ____opt_0 = plan().allModules.vue
    local alone = (____opt_0 and ____opt_0.enabled) ~= true
    if alone or tools.find(
        SERVER,
        vim.api.nvim_buf_get_name(buffer)
    ) ~= nil then
        return found(vim.fs.root(buffer, "package.json"))
    end
    tools.request(
        {bin = SERVER, package = SERVER, cost = SERVER .. " cannot start"},
        function() return ____exports.whenReady(buffer, found) end
    )
end
function ____exports.addPlugin(config)
    local ____tools_2 = tools
    local findTool = ____tools_2.find
    local nodePackage = ____tools_2.nodePackage
    local program = findTool(
        SERVER,
        type(config.root_dir) == "string" and config.root_dir .. "/file" or nil
    )
    local plugins = vim.tbl_get(
        config,
        "settings",
        "vtsls",
        "tsserver",
        "globalPlugins"
    )
    local location = nodePackage(PLUGIN, program)
    if not plugins or location == nil or __TS__ArraySome(
        plugins,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == PLUGIN
        end
    ) then
        return
    end
    local plugin = {name = PLUGIN, location = location, languages = {"vue"}, configNamespace = "typescript"}
    plugins[#plugins + 1] = plugin
end
--- How often to look again for a TypeScript server that is still starting, ten times a second.
local PATIENCE = 300
--- Passes Vue's questions to TypeScript. Each gets an answer, since Vue's server waits for it.
function ____exports.relay(requests, context, tries)
    if tries == nil then
        tries = PATIENCE
    end
    local vue = vim.lsp.get_client_by_id(context.client_id)
    if not vue then
        return
    end
    local partners = vim.lsp.get_clients({name = "vtsls"})
    local partner = __TS__ArrayFind(
        partners,
        function(____, client) return client.config.root_dir == vue.config.root_dir end
    ) or partners[1]
    if not partner and tries > 0 then
        vim.defer_fn(
            function() return ____exports.relay(requests, context, tries - 1) end,
            100
        )
        return nil
    end
    for ____, ____value in ipairs(requests) do
        local id = ____value[1]
        local command = ____value[2]
        local payload = ____value[3]
        local function answer(_, result)
            local ____vue_notify_7 = vue.notify
            local ____id_6 = id
            local ____temp_5 = result and result.body
            if ____temp_5 == nil then
                ____temp_5 = vim.NIL
            end
            return ____vue_notify_7(vue, "tsserver/response", {{____id_6, ____temp_5}})
        end
        local question = {command = "typescript.tsserverRequest", arguments = {command, payload}}
        if partner then
            partner:request("workspace/executeCommand", question, answer)
        else
            answer(nil, nil)
        end
    end
end
return ____exports
