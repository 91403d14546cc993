-- Generated from src/language/servers/direct.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____fs = require("floe.base.fs")
local read = ____fs.read
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local toList = ____table.toList
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local ____find = require("floe.language.tools.find")
local admitTool = ____find.admitTool
local ____index = require("floe.language.tools")
local request = ____index.request
local ____config = require("floe.language.servers.config")
local needFor = ____config.needFor
--- Without the plugin, a language's own data says how its server starts, and for which files.
local function provideConfigs(isWanted)
    if load("lspconfig", "vim.lsp.enable") then
        return
    end
    for ____, ____value in ipairs(state.plan.servers) do
        local key = ____value.key
        local entry = ____value.entry
        local filetypes = ____value.filetypes
        do
            local name = entry.server or key
            if not entry.cmd or not isWanted(name) or #vim.api.nvim_get_runtime_file(("lsp/" .. name) .. ".lua", false) > 0 then
                goto __continue4
            end
            local ____entry_cmd_1 = entry.cmd
            local ____filetypes_2 = filetypes
            local ____array_0 = __TS__SparseArrayNew(unpack(entry.roots or ({})))
            __TS__SparseArrayPush(____array_0, ".git")
            local known = {
                cmd = ____entry_cmd_1,
                filetypes = ____filetypes_2,
                root_markers = {__TS__SparseArraySpread(____array_0)}
            }
            vim.lsp.config[name] = __TS__ObjectAssign({}, known, vim.lsp.config[name])
        end
        ::__continue4::
    end
end
--- A missing program gets what that of Floe's own server does: an install by mason, or else one notice.
function ____exports.requestProgram(name, program, arrived)
    local known = __TS__ArrayFind(
        state.plan.servers,
        function(____, ____bindingPattern0)
            local entry
            entry = ____bindingPattern0.entry
            local ____opt_3 = entry.cmd
            return (____opt_3 and ____opt_3[1]) == program
        end
    )
    local usual = __TS__ArraySome(
        vim.api.nvim_get_runtime_file(("lsp/" .. name) .. ".lua", true),
        function(____, file)
            local ____TS__StringIncludes_result_7 = __TS__StringIncludes(file, "lspconfig")
            if ____TS__StringIncludes_result_7 then
                local ____opt_5 = (read(file))
                ____TS__StringIncludes_result_7 = ____opt_5 and __TS__StringIncludes((read(file)), ("'" .. program) .. "'")
            end
            return ____TS__StringIncludes_result_7
        end
    )
    local need = {bin = program, package = usual and name or nil, cost = name .. " cannot start"}
    request(
        known and needFor(known, program) or need,
        arrived
    )
end
--- Neovim passes over an enabled server whose program is missing, and tells only its log.
local function requestMissing(buffer)
    local ____temp_10 = not vim.api.nvim_buf_is_loaded(buffer)
    if not ____temp_10 then
        local ____opt_8 = vim.bo[buffer]
        ____temp_10 = (____opt_8 and ____opt_8.buftype) ~= ""
    end
    if ____temp_10 then
        return
    end
    local ____vim_api_nvim_buf_get_name_result_13 = vim.api.nvim_buf_get_name(buffer)
    local ____opt_11 = vim.bo[buffer]
    local file, filetype = ____vim_api_nvim_buf_get_name_result_13, ____opt_11 and ____opt_11.filetype
    for ____, ____value in ipairs(vim.lsp.get_configs({enabled = true, filetype = filetype})) do
        local name = ____value.name
        if name == nil then
            name = ""
        end
        local cmd = ____value.cmd
        local program = type(cmd) ~= "function" and isTable(cmd) and cmd[1]
        if type(program) == "string" and vim.fn.executable(program) == 0 and admitTool(program, file) == nil then
            ____exports.requestProgram(
                name,
                program,
                function() return vim.lsp.is_enabled(name) and vim.lsp.enable(name) end
            )
        end
    end
end
local function look(buffers)
    return vim.schedule(function() return __TS__ArrayForEach(
        buffers,
        function(____, each) return pcall(requestMissing, each) end
    ) end)
end
--- `enabled` is called a moment after each call.
function ____exports.watchEnabling(enabled)
    vim.schedule(function()
        listen(
            nil,
            "FileType",
            function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                return look({buf})
            end
        )
        look(vim.api.nvim_list_bufs())
    end)
    patch(
        "Neovim: vim.lsp.enable",
        vim.lsp,
        "enable",
        function(enable) return function(names, on)
            vim.schedule(enabled)
            if on ~= false then
                provideConfigs(function(name) return __TS__ArrayIncludes(
                    toList(names),
                    name
                ) end)
            end
            enable(names, on)
            if on ~= false then
                look(vim.api.nvim_list_bufs())
            end
        end end
    )
    if not vim.in_fast_event() and vim.fn.exists("#nvim.lsp.enable#FileType") == 1 then
        provideConfigs(function(name) return vim.lsp.is_enabled(name) end)
    end
end
return ____exports
