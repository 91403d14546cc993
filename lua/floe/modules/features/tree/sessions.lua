-- Generated from modules/features/tree/sessions.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local listen = ____api.listen
local plan = ____api.plan
local role = ____api.role
local texts = ____api.texts
local windows = ____api.windows
local ____layout = require("floe.modules.features.tree.layout")
local filetypeOf = ____layout.filetypeOf
local lastFile = ____layout.lastFile
--- Closes the tree in every tab page, so that a session that is saved next has only the files.
function ____exports.closeAll()
    local tree, start = role("tree"), vim.api.nvim_get_current_tabpage()
    if not tree or vim.fn.getcmdwintype() ~= "" then
        return
    end
    for ____, tab in ipairs(vim.api.nvim_list_tabpages()) do
        do
            local shown = __TS__ArrayFilter(
                vim.api.nvim_tabpage_list_wins(tab),
                function(____, window) return filetypeOf(window) == tree.filetype end
            )
            if #shown == 0 then
                goto __continue4
            end
            vim.api.nvim_set_current_tabpage(tab)
            do
                local left = #shown
                while left > 0 do
                    pcall(tree.close)
                    left = left - 1
                end
            end
        end
        ::__continue4::
    end
    if vim.api.nvim_tabpage_is_valid(start) then
        vim.api.nvim_set_current_tabpage(start)
    end
end
--- The tree that a buffer is named for. The session may be from the time of another provider.
local function ownerOf(buffer)
    local name = vim.api.nvim_buf_get_name(buffer)
    local ____opt_0 = vim.bo[buffer]
    if ____opt_0 and ____opt_0.modified or vim.uv.fs_lstat(name) then
        return nil
    end
    local ____opt_2 = plan().roles.tree
    return __TS__ArrayFind(
        __TS__ArrayMap(
            ____opt_2 and ____opt_2.providers or ({}),
            function(____, ____bindingPattern0)
                local module
                module = ____bindingPattern0.module
                return module.exports or ({})
            end
        ),
        function(____, ____bindingPattern0)
            local buffers
            buffers = ____bindingPattern0.buffers
            return buffers ~= nil and texts.matches(name, buffers)
        end
    )
end
--- A panel's window goes. Any other gets its file back.
local function discard(buffers)
    for ____, buffer in ipairs(buffers) do
        do
            local ____vim_api_nvim_buf_is_valid_result_4
            if vim.api.nvim_buf_is_valid(buffer) then
                ____vim_api_nvim_buf_is_valid_result_4 = ownerOf(buffer)
            else
                ____vim_api_nvim_buf_is_valid_result_4 = nil
            end
            local tree = ____vim_api_nvim_buf_is_valid_result_4
            if not tree then
                goto __continue16
            end
            vim.bo[buffer].buflisted = false
            for ____, window in ipairs(vim.fn.win_findbuf(buffer)) do
                local others = vim.api.nvim_tabpage_list_wins(vim.api.nvim_win_get_tabpage(window))
                if tree.panel and __TS__ArraySome(
                    others,
                    function(____, each) return each ~= window and not windows.isFloating(each) end
                ) then
                    vim.api.nvim_win_close(window, true)
                else
                    vim.api.nvim_win_call(
                        window,
                        function() return vim.cmd("buffer! " .. tostring(vim.fn.buflisted("#") == 1 and "#" or lastFile())) end
                    )
                end
            end
            if vim.api.nvim_buf_is_valid(buffer) then
                vim.api.nvim_buf_delete(buffer, {force = true})
            end
        end
        ::__continue16::
    end
end
function ____exports.beforeLoad()
    if vim.fn.win_gettype() == "autocmd" then
        return
    end
    ____exports.closeAll()
    discard(vim.api.nvim_list_bufs())
    if vim.wo.winfixwidth and not windows.isFloating(0) then
        local window = vim.api.nvim_get_current_win()
        vim.cmd("split")
        vim.api.nvim_win_close(window, true)
    end
    local group = vim.api.nvim_create_augroup("floe.tree.sessions", {})
    local restored
    local function finish()
        local buffers = restored or ({})
        restored = {}
        vim.api.nvim_clear_autocmds({group = group})
        discard(buffers)
    end
    local function note()
        restored = vim.api.nvim_list_bufs()
        listen(
            group,
            "SourcePost",
            function() return vim.g.SessionLoad == nil and finish() end,
            {nested = true}
        )
        vim.schedule(finish)
    end
    listen(group, "SessionLoadPost", note, {once = true})
end
return ____exports
