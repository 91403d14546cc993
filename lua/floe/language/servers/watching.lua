-- Generated from src/language/servers/watching.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____events = require("floe.base.events")
local emit = ____events.emit
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local isInside = ____fs.isInside
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____project = require("floe.trust.project")
local isDependency = ____project.isDependency
local isOwnPackage = ____project.isOwnPackage
local mayBeProject = ____project.mayBeProject
local rootOf = ____project.rootOf
local ____launch = require("floe.language.servers.launch")
local setting = ____launch.setting
local METHOD = "workspace/didChangeWatchedFiles"
local MANIFESTS = {"Cargo.toml", "go.mod", "pyproject.toml"}
--- By client, and then by registration.
local wishes = {}
--- Servers share them.
local trees = {}
local function isOurs()
    return not platform.mac and not platform.windows and setting("watched_folders") > 0
end
--- A `false` in a config is no choice of the user's: Neovim's own table has it, and plugins copy that.
function ____exports.capabilities(config)
    local ____config_capabilities_0 = config.capabilities
    if ____config_capabilities_0 == nil then
        ____config_capabilities_0 = {}
    end
    local given = ____config_capabilities_0
    if not isOurs() or type(given) ~= "table" then
        return config.capabilities
    end
    local offer = {workspace = {didChangeWatchedFiles = {dynamicRegistration = true, relativePatternSupport = true}}}
    return vim.tbl_deep_extend("force", given, offer)
end
local function wishesOf(id)
    return __TS__ArrayFlatMap(
        entries(wishes[id]),
        function(____, ____bindingPattern0)
            local list
            list = ____bindingPattern0[2]
            return list
        end
    )
end
local function below(folder, path)
    return string.sub(path, #folder + 2)
end
local function deliver(key, changes)
    local ____trees_key_1 = trees[key]
    local tree = ____trees_key_1.tree
    local clients = ____trees_key_1.clients
    for ____, id in ipairs(clients) do
        local wanted, told = wishesOf(id), {}
        for path, ____type in pairs(changes) do
            local function fits(____bindingPattern0)
                local kinds
                local glob
                local base
                base = ____bindingPattern0.base
                glob = ____bindingPattern0.glob
                kinds = ____bindingPattern0.kinds
                local ____temp_3 = bit.band(
                    kinds,
                    bit.lshift(1, ____type - 1)
                ) ~= 0
                if ____temp_3 then
                    local ____temp_2
                    if base == nil then
                        ____temp_2 = (glob:match(path) or glob:match(below(tree.root, path))) ~= nil
                    else
                        ____temp_2 = vim.startswith(path, base .. "/") and glob:match(below(base, path)) ~= nil
                    end
                    ____temp_3 = ____temp_2
                end
                return ____temp_3
            end
            if __TS__ArraySome(
                wanted,
                function(____, wish) return fits(wish) end
            ) then
                told[#told + 1] = {
                    uri = vim.uri_from_fname(path),
                    type = ____type
                }
            end
        end
        if #told > 0 then
            local ____opt_4 = vim.lsp.get_client_by_id(id)
            if ____opt_4 ~= nil then
                ____opt_4:notify(METHOD, {changes = told})
            end
        end
    end
    emit(
        "FloeFilesChanged",
        vim.tbl_keys(changes)
    )
end
--- The folders to watch for a client, and whether all that is below each.
local function placesOf(client)
    local roots = __TS__ArrayMap(
        client.workspace_folders or ({}),
        function(____, ____bindingPattern0)
            local uri
            uri = ____bindingPattern0.uri
            return vim.fs.normalize(
                vim.uri_to_fname(uri),
                {expand_env = false}
            )
        end
    )
    local deep = __TS__ArrayFilter(
        roots,
        function(____, root) return mayBeProject(root) end
    )
    local places = {}
    for buffer in pairs(#deep == 0 and client.attached_buffers or ({})) do
        local file = vim.api.nvim_buf_is_valid(buffer) and vim.api.nvim_buf_get_name(buffer) or ""
        local ____temp_6
        if file == "" then
            ____temp_6 = nil
        else
            ____temp_6 = rootOf(file)
        end
        local root = ____temp_6
        if root ~= nil then
            deep[#deep + 1] = root
        elseif file ~= "" then
            places[vim.fs.dirname(file)] = false
        end
    end
    for ____, ____value in ipairs(wishesOf(client.id)) do
        local base = ____value.base
        do
            if base == nil then
                goto __continue22
            end
            if isOwnPackage(base .. "/") or isDependency(base .. "/") then
                places[base] = false
            elseif not __TS__ArraySome(
                deep,
                function(____, root) return isInside(root, base) end
            ) then
                places[base] = mayBeProject(base) and __TS__ArraySome(
                    MANIFESTS,
                    function(____, name) return exists((base .. "/") .. name) end
                )
            end
        end
        ::__continue22::
    end
    for ____, root in ipairs(deep) do
        places[root] = true
    end
    return places
end
--- Opens and closes trees, so that a client has those that it now needs.
local function sync(id)
    local ____temp_7
    if #wishesOf(id) > 0 then
        ____temp_7 = vim.lsp.get_client_by_id(id)
    else
        ____temp_7 = nil
    end
    local client = ____temp_7
    local wanted = {}
    for ____, ____value in ipairs(entries(client and placesOf(client))) do
        local root = ____value[1]
        local deep = ____value[2]
        local key = (tostring(deep) .. " ") .. root
        local function begin()
            return require("floe.language.servers.folder_watch").open(
                root,
                deep,
                function(changes) return deliver(key, changes) end
            )
        end
        local ____trees_8, ____key_9 = trees, key
        if ____trees_8[____key_9] == nil then
            ____trees_8[____key_9] = {
                tree = begin(),
                clients = {}
            }
        end
        local shared = trees[key]
        if shared.tree.size == 0 and not shared.tree.busy and exists(root) then
            shared.tree = begin()
        end
        if not __TS__ArrayIncludes(shared.clients, id) then
            local ____shared_clients_11 = shared.clients
            ____shared_clients_11[#____shared_clients_11 + 1] = id
        end
        wanted[key] = true
    end
    for ____, ____value in ipairs(entries(trees)) do
        local key = ____value[1]
        local shared = ____value[2]
        do
            if not (wanted[key] ~= nil) then
                shared.clients = __TS__ArrayFilter(
                    shared.clients,
                    function(____, each) return each ~= id end
                )
            end
            if #shared.clients > 0 then
                goto __continue38
            end
            require("floe.language.servers.folder_watch").close(shared.tree)
            trees[key] = nil
        end
        ::__continue38::
    end
end
listen(
    nil,
    "LspAttach",
    function(____bindingPattern0)
        local data
        data = ____bindingPattern0.data
        local ____data_12 = data
        local id = ____data_12.client_id
        if wishes[id] ~= nil then
            sync(id)
        end
    end
)
--- A pattern that Neovim cannot read is left out, as it does itself.
local function parse(____bindingPattern0)
    local registerOptions
    registerOptions = ____bindingPattern0.registerOptions
    local found = {}
    for ____, ____value in ipairs(registerOptions and registerOptions.watchers or ({})) do
        local given = ____value.globPattern
        local kind = ____value.kind
        pcall(function()
            local ____temp_13
            if type(given) == "string" then
                ____temp_13 = nil
            else
                ____temp_13 = type(given.baseUri) == "string" and given.baseUri or given.baseUri.uri
            end
            local uri = ____temp_13
            local ____temp_14
            if uri == nil then
                ____temp_14 = nil
            else
                ____temp_14 = vim.fs.normalize(
                    vim.uri_to_fname(uri),
                    {expand_env = false}
                )
            end
            local base = ____temp_14
            local glob = vim.glob.to_lpeg(type(given) == "string" and given or given.pattern)
            found[#found + 1] = {
                base = base,
                glob = glob,
                kinds = type(kind) == "number" and kind or 7
            }
        end)
    end
    return found
end
--- The protocol spells the second so.
local LISTS = {["client/registerCapability"] = "registrations", ["client/unregisterCapability"] = "unregisterations"}
--- Neovim's dispatchers, less the requests for watches, which are met here.
function ____exports.listening(usual, clientOf)
    if not isOurs() then
        return usual
    end
    local function request(method, parameters)
        local field, client = LISTS[method], clientOf()
        local ____temp_19
        if field == nil then
            ____temp_19 = nil
        else
            local ____vim_tbl_get_18 = vim.tbl_get
            local ____parameters_17 = parameters
            if ____parameters_17 == nil then
                ____parameters_17 = {}
            end
            ____temp_19 = ____vim_tbl_get_18(____parameters_17, field)
        end
        local list = ____temp_19
        if not list or not client or client:is_stopped() then
            return usual.server_request(method, parameters)
        end
        local own = wishes[client.id] or ({})
        wishes[client.id] = own
        for ____, each in ipairs(list) do
            if each.method == METHOD then
                own[each.id] = field == "registrations" and parse(each) or nil
            end
        end
        if field == "registrations" then
            vim.schedule(function() return sync(client.id) end)
        end
        return usual.server_request(
            method,
            {[field] = __TS__ArrayFilter(
                list,
                function(____, each) return each.method ~= METHOD end
            )}
        )
    end
    return __TS__ObjectAssign({}, usual, {server_request = request})
end
function ____exports.forget(id)
    wishes[id] = nil
    sync(id)
end
return ____exports
