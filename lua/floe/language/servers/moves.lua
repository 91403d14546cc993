-- Generated from src/language/servers/moves.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local isDirectory = ____fs.isDirectory
local isInside = ____fs.isInside
local makeDirectory = ____fs.makeDirectory
local onFile = ____fs.onFile
local rename = ____fs.rename
local walk = ____fs.walk
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local count = ____text.count
local ____private_files = require("floe.core.private_files")
local isPrivate = ____private_files.isPrivate
local STARTING, ANSWERING = 4000, 15000
local function listeners(operation, path, folder)
    local function fits(____bindingPattern0)
        local matches
        local glob
        glob = ____bindingPattern0.pattern.glob
        matches = ____bindingPattern0.pattern.matches
        return matches ~= (folder and "file" or "folder") and select(
            2,
            pcall(function() return vim.glob.to_lpeg(glob):match(path) ~= nil end)
        ) == true
    end
    return __TS__ArrayFilter(
        vim.lsp.get_clients(),
        function(____, ____bindingPattern0)
            local root
            local can
            can = ____bindingPattern0.server_capabilities
            root = ____bindingPattern0.root_dir
            local filters = vim.tbl_get(
                can,
                "workspace",
                "fileOperations",
                operation,
                "filters"
            )
            return (root == nil or isInside(root, path)) and __TS__ArraySome(
                filters or ({}),
                function(____, filter) return fits(filter) end
            )
        end
    )
end
--- A server starts with its first buffer, and in the tree a file can move before any is open.
local function startServerFor(path)
    local served = __TS__ArrayFlatMap(
        __TS__ArrayFilter(
            state.plan.servers,
            function(____, ____bindingPattern0)
                local enabled
                enabled = ____bindingPattern0.enabled
                return enabled
            end
        ),
        function(____, ____bindingPattern0)
            local filetypes
            filetypes = ____bindingPattern0.filetypes
            if filetypes == nil then
                filetypes = {}
            end
            return filetypes
        end
    )
    local files = isDirectory(path) and walk(path, 2) or ({path})
    local file = __TS__ArrayFind(
        files,
        function(____, filename) return __TS__ArrayIncludes(
            served,
            vim.filetype.match({filename = filename}) or ""
        ) end
    )
    if file == nil then
        return
    end
    local buffer = vim.fn.bufadd(file)
    if vim.api.nvim_buf_is_loaded(buffer) then
        return
    end
    vim.fn.bufload(buffer)
    vim.wait(
        STARTING,
        function() return #vim.lsp.get_clients({bufnr = buffer}) > 0 end,
        20
    )
end
--- Makes an edit that speaks of the files before the move speak of them after it. Returns the files that it changes.
local function redirect(edit, from, to)
    local files = {}
    local function moved(uri)
        local old = vim.uri_to_fname(uri)
        local file = isInside(from, old) and to .. string.sub(old, #from + 1) or old
        files[#files + 1] = file
        return vim.uri_from_fname(file)
    end
    local changes = {}
    for ____, ____value in ipairs(entries(edit.changes)) do
        local uri = ____value[1]
        local edits = ____value[2]
        changes[moved(uri)] = edits
    end
    if edit.changes then
        edit.changes = changes
    end
    for ____, ____value in ipairs(edit.documentChanges or ({})) do
        local document = ____value.textDocument
        if document then
            local ____temp_0 = {
                moved(document.uri),
                vim.NIL
            }
            document.uri = ____temp_0[1]
            document.version = ____temp_0[2]
        end
    end
    return files
end
--- Saves each changed file, unless it had unsaved changes already. Returns how many there were.
local function applyEdit(edit, encoding, files)
    local buffers = vim.list.unique(__TS__ArrayMap(
        files,
        function(____, file) return vim.fn.bufadd(file) end
    ))
    local before = __TS__ArrayMap(
        buffers,
        function(____, buffer)
            local ____buffer_5 = buffer
            local ____opt_1 = vim.bo[buffer]
            local ____temp_6 = ____opt_1 and ____opt_1.buflisted
            local ____opt_3 = vim.bo[buffer]
            return {buffer = ____buffer_5, listed = ____temp_6, dirty = ____opt_3 and ____opt_3.modified}
        end
    )
    vim.lsp.util.apply_workspace_edit(edit, encoding)
    for ____, ____value in ipairs(before) do
        local buffer = ____value.buffer
        local listed = ____value.listed
        local dirty = ____value.dirty
        if not dirty then
            pcall(
                vim.api.nvim_buf_call,
                buffer,
                function() return vim.cmd("silent update") end
            )
        end
        local options = vim.bo[buffer]
        if not listed and not options.modified then
            options.buflisted = false
        end
    end
    return #buffers
end
--- Asks the servers, just before a move. Returns the function to call once it has succeeded, which changes the other
-- files and says how many.
function ____exports.prepare(from, to)
    startServerFor(from)
    local folder = isDirectory(from)
    local parameters = {files = {{
        oldUri = vim.uri_from_fname(from),
        newUri = vim.uri_from_fname(to)
    }}}
    local answers = {}
    for ____, client in ipairs(listeners("willRename", from, folder)) do
        local answer = client:request_sync("workspace/willRenameFiles", parameters, ANSWERING, 0)
        if not answer or answer.err ~= nil then
            notice(client.name .. " did not say what imports the file", "warn")
        elseif type(answer.result) == "table" then
            answers[#answers + 1] = {edit = answer.result, encoding = client.offset_encoding}
        end
    end
    return function()
        local changed = 0
        local done = {}
        for ____, ____value in ipairs(answers) do
            local edit = ____value.edit
            local encoding = ____value.encoding
            do
                local files = redirect(edit, from, to)
                if __TS__ArraySome(
                    files,
                    function(____, file) return __TS__ArrayIncludes(done, file) end
                ) then
                    goto __continue36
                end
                vim.list_extend(done, files)
                changed = changed + applyEdit(edit, encoding, files)
            end
            ::__continue36::
        end
        for ____, client in ipairs(listeners("didRename", from, folder)) do
            client:notify("workspace/didRenameFiles", parameters)
        end
        return changed
    end
end
local function bufferOf(file)
    return __TS__ArrayFind(
        vim.api.nvim_list_bufs(),
        function(____, buffer) return vim.api.nvim_buf_get_name(buffer) == file end
    )
end
--- Gives the current buffer another name, and writes nothing: `:saveas` would save its changes.
local function renameBuffer(from, to)
    local buffer = vim.api.nvim_get_current_buf()
    local clients = {}
    local function leave()
        clients = vim.lsp.get_clients({bufnr = buffer})
        for ____, ____value in ipairs(clients) do
            local id = ____value.id
            vim.lsp.buf_detach_client(buffer, id)
        end
    end
    listen(nil, "BufFilePre", leave, {buffer = buffer, once = true})
    onFile("file", to, {keepalt = true, silent = true})
    if vim.bo.buftype == "" then
        local instead = listen(
            nil,
            "BufWriteCmd",
            function() return nil end,
            {buffer = buffer}
        )
        vim.cmd("silent! write!")
        vim.api.nvim_del_autocmd(instead)
    end
    local left = bufferOf(from)
    if left ~= nil and left ~= buffer then
        vim.api.nvim_buf_delete(left, {})
    end
    local kind = vim.filetype.match({filename = to})
    if kind ~= nil and kind ~= vim.filetype.match({filename = from}) then
        vim.bo.filetype = kind
    else
        for ____, ____value in ipairs(clients) do
            local id = ____value.id
            vim.lsp.buf_attach_client(buffer, id)
        end
    end
end
--- Has the buffers of a file or folder follow it, each with its unsaved changes and its undo history.
function ____exports.moveBuffers(from, to)
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        do
            local old = vim.api.nvim_buf_is_loaded(buffer) and vim.api.nvim_buf_get_name(buffer) or ""
            if not isInside(from, old) then
                goto __continue56
            end
            local file = to .. string.sub(old, #from + 1)
            local other = bufferOf(file)
            if other ~= nil and other ~= buffer then
                local ____opt_7 = vim.bo[other]
                if ____opt_7 and ____opt_7.modified then
                    vim.api.nvim_buf_call(
                        other,
                        function() return vim.cmd("silent keepalt 0file") end
                    )
                    notice(
                        (("the unsaved text that was called " .. vim.fs.basename(file)) .. " is in buffer ") .. tostring(other),
                        "warn"
                    )
                else
                    vim.api.nvim_buf_delete(other, {})
                end
            end
            if isPrivate(file) then
                vim.uv.fs_unlink(vim.fn.undofile(old))
            else
                vim.uv.fs_rename(
                    vim.fn.undofile(old),
                    vim.fn.undofile(file)
                )
            end
            vim.api.nvim_buf_call(
                buffer,
                function() return renameBuffer(old, file) end
            )
        end
        ::__continue56::
    end
end
--- Moves a file with its buffer, and returns what to tell the user. Raises if it cannot.
function ____exports.move(from, to)
    local shown = vim.fn.fnamemodify(to, ":~:.")
    if vim.uv.fs_lstat(to) then
        error(shown .. " is there already", 0)
    end
    local ____opt_9 = vim.uv.fs_lstat(from)
    if (____opt_9 and ____opt_9.type) == "link" then
        error("this file is a link; move it in the tree or a shell", 0)
    end
    local other = bufferOf(to)
    local ____temp_13 = other ~= nil
    if ____temp_13 then
        local ____opt_11 = vim.bo[other]
        ____temp_13 = ____opt_11 and ____opt_11.modified
    end
    if ____temp_13 then
        error(shown .. " is an unsaved buffer already", 0)
    end
    local finish = ____exports.prepare(from, to)
    makeDirectory(vim.fs.dirname(to))
    rename(from, to)
    ____exports.moveBuffers(from, to)
    local changed = finish()
    return ("moved to " .. shown) .. (changed > 0 and ", and mended " .. count(changed, "file") or "")
end
return ____exports
