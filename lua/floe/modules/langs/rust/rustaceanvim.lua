-- Generated from modules/langs/rust/rustaceanvim.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local always = ____api.always
local askForTrust = ____api.askForTrust
local isOffline = ____api.isOffline
local isTrusted = ____api.isTrusted
local load = ____api.load
local patch = ____api.patch
local servers = ____api.servers
local tables = ____api.tables
local use = ____api.use
--- The client's name, under which rustaceanvim reads `vim.lsp.config` at each start.
local CLIENT = "rust-analyzer"
local users
local guarded = false
--- Before a build it runs rustc in the working directory, where a toolchain file may name another.
local function mayBuild(root)
    return isTrusted(root) and (isTrusted() or vim.fs.root(
        vim.fn.getcwd(),
        {"rust-toolchain", "rust-toolchain.toml"}
    ) == nil)
end
local function guardBuilds()
    patch(
        "rustaceanvim: dap",
        "rustaceanvim.dap",
        "start",
        function(start) return function(target, asked, ...)
            local root = target.workspaceRoot
            local ____temp_0
            if asked == false then
                ____temp_0 = mayBuild(root)
            else
                ____temp_0 = askForTrust("Debugging", root)
            end
            if ____temp_0 then
                start(target, asked, ...)
            end
        end end
    )
end
--- While it starts a server it sees no other, so each workspace goes through `vim.lsp.start`, and gets its own.
local function keepWorkspacesApart()
    local function alone(found, root)
        local undo = patch(
            "rustaceanvim: clients",
            "rustaceanvim.rust_analyzer",
            "get_active_rustaceanvim_clients",
            function(all) return function(buffer, filter) return buffer == nil and ({}) or all(buffer, filter) end end
        )
        always(undo, found, root)
    end
    patch(
        "rustaceanvim: clients",
        "rustaceanvim.cargo",
        "get_config_root_dir",
        function(find) return function(config, file, found) return find(
            config,
            file,
            found and (function(root) return alone(found, root) end)
        ) end end
    )
end
function ____exports.configure(plugin, opts)
    local given = tables.valueOf(vim.g.rustaceanvim) or ({})
    vim.g.rustaceanvim = vim.tbl_deep_extend("force", opts, given, {server = {auto_attach = false}})
    if not guarded then
        guarded = true
        guardBuilds()
        keepWorkspacesApart()
    end
    servers.catchUp(plugin, "rust")
end
function ____exports.attach(buffer, program)
    if not load("rustaceanvim", "server rust") then
        return false
    end
    local file = vim.api.nvim_buf_get_name(buffer)
    local ownCommand = vim.tbl_get(vim.g.rustaceanvim, "server", "cmd") ~= nil
    local ____ownCommand_1
    if ownCommand then
        ____ownCommand_1 = nil
    else
        ____ownCommand_1 = {program}
    end
    local config = {
        cmd = ____ownCommand_1,
        cmd_env = isOffline() and ({CARGO_NET_OFFLINE = "true"}) or nil
    }
    if vim.fs.root(file, {"Cargo.toml", "rust-project.json"}) == nil then
        config.root_dir = vim.fs.dirname(file)
        config.init_options = {detachedFiles = {file}}
    end
    if users == nil then
        users = vim.lsp.config[CLIENT] or ({})
    end
    local limits = isTrusted(file) and ({}) or ({lspmux = {enable = false}})
    vim.lsp.config[CLIENT] = vim.tbl_deep_extend(
        "force",
        config,
        users,
        servers.setupOf("rust"),
        limits
    )
    use("rustaceanvim.lsp").start(buffer)
    return true
end
return ____exports
