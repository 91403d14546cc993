-- Generated from modules/langs/dart/flutter.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local isInstalled = ____api.isInstalled
local isTrusted = ____api.isTrusted
local listen = ____api.listen
local load = ____api.load
local plan = ____api.plan
local relyOn = ____api.relyOn
local servers = ____api.servers
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local PLUGIN = "flutter-tools"
local GROUP = "FlutterToolsGroup"
--- It runs `flutter pub get` when a pubspec is saved, which fetches what that names, with fvm by the project's SDK.
local function guardPubGet()
    local group, pattern = vim.api.nvim_create_augroup(GROUP, {clear = false}), "*/pubspec.yaml"
    vim.api.nvim_clear_autocmds({group = group, event = "BufWritePost", pattern = pattern})
    local function allowed()
        return isTrusted() and isTrusted(vim.api.nvim_buf_get_name(0))
    end
    listen(
        group,
        "BufWritePost",
        function() return allowed() and vim.cmd("FlutterPubGet") end,
        {pattern = pattern}
    )
end
function ____exports.configure(plugin, opts)
    local lsp = servers.setupOf("flutter")
    local ____opt_0 = lsp.settings
    lsp.settings = ____opt_0 and ____opt_0.dart or lsp.settings
    setupPlugin(
        PLUGIN,
        vim.tbl_deep_extend("force", opts, {lsp = lsp})
    )
    guardPubGet()
    relyOn(
        "flutter-tools: commands",
        function() return vim.api.nvim_exec_autocmds("BufEnter", {group = GROUP, pattern = "pubspec.yaml", modeline = false}) end
    )
    servers.catchUp(plugin, "dart")
end
--- Its ftplugin starts the server, and needs Flutter's SDK to do so. Plain Dart is left to Floe.
function ____exports.attach(buffer)
    if not isInstalled(PLUGIN) then
        return false
    end
    local ____opt_2 = plan().allPlugins[PLUGIN]
    local opts = ____opt_2 and ____opt_2.spec.opts
    local told = type(opts) == "function" or __TS__ArraySome(
        {"flutter_path", "flutter_lookup_cmd", "fvm"},
        function(____, field) return vim.tbl_get(opts or ({}), field) ~= nil end
    )
    if not (told or vim.fn.executable("flutter") == 1) or not load(PLUGIN, "server flutter") then
        return false
    end
    local filter = {bufnr = buffer, name = "dartls", _uninitialized = true}
    if #vim.lsp.get_clients(filter) == 0 then
        vim.api.nvim_buf_call(
            buffer,
            function() return use("flutter-tools.lsp").attach() end
        )
    end
    return true
end
return ____exports
