-- Generated from modules/features/pinned_files/pins.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local notice = ____api.notice
local paths = ____api.paths
local project = ____api.project
local store = ____api.store
local windows = ____api.windows
local VERSION = 1
local function root()
    return project.root() or files.normal(vim.fn.getcwd())
end
local function fileOf(folder)
    return ((paths.state .. "/pins/") .. string.sub(
        vim.fn.sha256(folder),
        1,
        32
    )) .. ".json"
end
--- Their names are from the project's top, where they are inside it.
local function read(folder)
    local names = store.readEntries(
        fileOf(folder),
        VERSION,
        "files"
    )
    return __TS__ArrayFilter(
        names,
        function(____, name) return type(name) == "string" end
    )
end
local function write(folder, names)
    local ok, message = pcall(
        store.write,
        fileOf(folder),
        VERSION,
        {root = folder, files = names}
    )
    if not ok then
        notice("the pinned files were not saved: " .. message, "error")
    end
    return ok
end
function ____exports.toggle()
    local folder, file = root(), vim.api.nvim_buf_get_name(0)
    if file == "" then
        return notice("this buffer has no file to pin")
    end
    local name, names = vim.fs.relpath(folder, file) or file, read(folder)
    local others = __TS__ArrayFilter(
        names,
        function(____, each) return each ~= name end
    )
    local pinning = #others == #names
    local ____write_3 = write
    local ____folder_2 = folder
    local ____pinning_1
    if pinning then
        local ____array_0 = __TS__SparseArrayNew(unpack(names))
        __TS__SparseArrayPush(____array_0, name)
        ____pinning_1 = {__TS__SparseArraySpread(____array_0)}
    else
        ____pinning_1 = others
    end
    if ____write_3(____folder_2, ____pinning_1) then
        notice(pinning and (("pinned " .. vim.fn.strtrans(name)) .. " as ") .. tostring(#names + 1) or "unpinned " .. vim.fn.strtrans(name))
    end
end
function ____exports.open(slot, folder)
    if folder == nil then
        folder = root()
    end
    local name = read(folder)[slot]
    if name == nil then
        return notice("no file is pinned as " .. tostring(slot))
    end
    local file = files.normal(name, folder)
    if file == vim.api.nvim_buf_get_name(0) then
        return
    end
    if not files.exists(file) and vim.fn.bufloaded(file) == 0 then
        return notice(
            vim.fn.strtrans(name) .. " is not there any more",
            "warn"
        )
    end
    windows.enterForFile()
    vim.cmd({
        cmd = "edit",
        args = {vim.fn.fnamemodify(file, ":.")},
        magic = {file = false, bar = false}
    })
end
function ____exports.show()
    local folder = root()
    local names = read(folder)
    if #names == 0 then
        return notice("no file is pinned in this project")
    end
    local function lines()
        return __TS__ArrayMap(
            names,
            function(____, name, index) return (tostring(index + 1) .. "  ") .. vim.fn.strtrans(name) end
        )
    end
    local list = windows.float(
        lines(),
        {title = "Pinned files", footer = "Enter: open  d: unpin  J, K: move"}
    )
    --- Takes the cursor's file out, and with a `step` puts it back that far away.
    local function move(step)
        local chosen = names[vim.fn.line(".")]
        names = read(folder)
        local from = __TS__ArrayIndexOf(names, chosen)
        if from < 0 then
            return list.fill(lines())
        end
        local to = math.max(
            0,
            math.min(from + (step or 0), #names - 1)
        )
        local name = unpack(
            __TS__ArraySplice(names, from, 1),
            1,
            1
        )
        if step ~= nil then
            __TS__ArraySplice(names, to, 0, name)
        end
        if not write(folder, names) or #names == 0 then
            return list.close()
        end
        list.fill(lines())
        vim.fn.cursor(to + 1, 1)
    end
    local function go(slot)
        list.close()
        return ____exports.open(slot, folder)
    end
    list.on(
        "<CR>",
        "Open",
        function() return go(vim.fn.line(".")) end
    )
    for slot = 1, 9 do
        list.on(
            tostring(slot),
            "Open file " .. tostring(slot),
            function() return go(slot) end
        )
    end
    list.on(
        "d",
        "Unpin",
        function() return move() end
    )
    list.on(
        "J",
        "Move down",
        function() return move(1) end
    )
    list.on(
        "K",
        "Move up",
        function() return move(-1) end
    )
end
return ____exports
