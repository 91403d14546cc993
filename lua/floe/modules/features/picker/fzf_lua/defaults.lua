-- Generated from modules/features/picker/fzf_lua/defaults.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local removeIcons
local ____api = require("floe.api")
local windows = ____api.windows
local ____previews = require("floe.modules.features.picker.common.previews")
local previewLimits = ____previews.previewLimits
local WIDE = ____previews.WIDE
local ____parts = require("floe.modules.features.picker.fzf_lua.parts")
local folderOf = ____parts.folderOf
local fzf = ____parts.fzf
function removeIcons(options)
    if options.file_icons ~= nil then
        options.file_icons = false
    end
    if options.symbol_style ~= nil then
        options.symbol_style = 3
    end
    for ____, value in pairs(options) do
        if type(value) == "table" then
            removeIcons(value)
        end
    end
end
local STATUS = "git -c core.quotePath=false -c color.status=false --no-optional-locks status --porcelain=v1 -u"
function ____exports.setDefault(path, value)
    local steps = vim.split(path, ".", {plain = true})
    local field = table.remove(steps)
    local holder = vim.tbl_get(
        fzf().defaults,
        unpack(steps)
    )
    if holder then
        holder[field] = value
    end
end
local function closeBuffers(selected, options)
    local buffers = __TS__ArrayMap(
        selected,
        function(____, entry) return fzf().path.entry_to_file(entry, options).bufnr or -1 end
    )
    __TS__ArrayEvery(
        buffers,
        function(____, buffer) return windows.closeBuffer(buffer) end
    )
end
local function staging(undo, header)
    local function fn(selected, options)
        for ____, entry in ipairs(__TS__ArrayMap(
            selected,
            function(____, each) return (string.gsub(each, "^.*%s%->%s", "")) end
        )) do
            require("floe.modules.features.picker.common.git").stage(
                folderOf(options),
                fzf().path.entry_to_file(entry, options).path,
                undo
            )
        end
    end
    return {fn = fn, header = header, reload = true}
end
local function showing(file)
    return function(____bindingPattern0, options)
        local entry
        entry = ____bindingPattern0[1]
        if entry == nil then
            entry = ""
        end
        local commit = string.match(
            fzf().utils.strip_ansi_coloring(entry),
            "%x%x%x%x+"
        )
        if commit ~= nil then
            vim.schedule(function() return require("floe.modules.features.picker.common.git").showCommit(
                folderOf(options),
                commit,
                file()
            ) end)
        end
    end
end
function ____exports.apply()
    local ____previewLimits_result_0 = previewLimits()
    local shown = ____previewLimits_result_0.shown
    local highlighted = ____previewLimits_result_0.highlighted
    local function close()
        return {fn = closeBuffers, header = "close", reload = true}
    end
    local values = {
        ["winopts.width"] = 0.96,
        ["winopts.height"] = 0.9,
        ["winopts.preview.flip_columns"] = WIDE - 1,
        ["winopts.preview.horizontal"] = "right:45%",
        ["winopts.preview.vertical"] = "down:40%",
        ["previewers.builtin.limit_b"] = shown,
        ["previewers.builtin.syntax_limit_b"] = highlighted,
        ["buffers.actions.ctrl-x"] = close(),
        ["buffers.actions.alt-d"] = __TS__ObjectAssign(
            {},
            close(),
            {header = false}
        ),
        ["git.status.cmd"] = STATUS .. " --ignore-submodules=dirty",
        ["git.status.actions.left"] = staging(false, "stage"),
        ["git.status.actions.right"] = staging(true, "unstage"),
        ["git.commits.actions.enter"] = showing(function() return nil end),
        ["git.bcommits.actions.enter"] = showing(function() return vim.api.nvim_buf_get_name(0) end),
        ["git.branches.multiprocess"] = false,
        ["git.stash.multiprocess"] = false,
        ["git.worktrees.multiprocess"] = false,
        ["files.follow"] = true,
        ["files.rg_opts"] = "--no-messages " .. tostring(vim.tbl_get(
            fzf().defaults,
            "files",
            "rg_opts"
        )),
        ["grep.hidden"] = true,
        ["grep.rg_opts"] = "--glob \"!.git\" --trim " .. tostring(vim.tbl_get(
            fzf().defaults,
            "grep",
            "rg_opts"
        ))
    }
    for path, value in pairs(values) do
        ____exports.setDefault(path, value)
    end
    if not Ice.icons then
        removeIcons(fzf().defaults)
    end
end
return ____exports
