-- Generated from modules/langs/rust/rustaceanvim.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local isOffline = ____api.isOffline
local load = ____api.load
local servers = ____api.servers
local tables = ____api.tables
local use = ____api.use
--- The client's name, under which rustaceanvim reads `vim.lsp.config` at each start.
local CLIENT = "rust-analyzer"
local users
function ____exports.configure(plugin, opts)
    local given = tables().valueOf(vim.g.rustaceanvim) or ({})
    vim.g.rustaceanvim = vim.tbl_deep_extend("force", opts, given, {server = {auto_attach = false}})
    servers().managed().catchUp(plugin, "rust")
end
function ____exports.attach(buffer, program)
    if not load("rustaceanvim", "server rust") then
        return false
    end
    local file = vim.api.nvim_buf_get_name(buffer)
    local ownCommand = vim.tbl_get(vim.g.rustaceanvim, "server", "cmd") ~= nil
    local ____ownCommand_0
    if ownCommand then
        ____ownCommand_0 = nil
    else
        ____ownCommand_0 = {program}
    end
    local config = {
        cmd = ____ownCommand_0,
        cmd_env = isOffline() and ({CARGO_NET_OFFLINE = "true"}) or nil
    }
    if vim.fs.root(file, {"Cargo.toml", "rust-project.json"}) == nil then
        config.root_dir = vim.fs.dirname(file)
        config.init_options = {detachedFiles = {file}}
    end
    if users == nil then
        users = vim.lsp.config[CLIENT] or ({})
    end
    vim.lsp.config[CLIENT] = vim.tbl_deep_extend(
        "force",
        config,
        users,
        servers().managed().setupOf("rust")
    )
    use("rustaceanvim.lsp").start(buffer)
    return true
end
return ____exports
