-- Generated from modules/features/editing/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local module
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
--- A message is new each time, though its file has the same name.
local MESSAGES = {
    "gitcommit",
    "gitrebase",
    "hgcommit",
    "jjdescription",
    "svn",
    "xxd"
}
local function restoreCursor(____bindingPattern0)
    local buf
    buf = ____bindingPattern0.buf
    local variables = vim.b[buf]
    if variables.floe_read == true then
        return
    end
    variables.floe_read = true
    local line, column = unpack(
        vim.api.nvim_buf_get_mark(buf, "\""),
        1,
        2
    )
    if line == nil then
        line = 0
    end
    if column == nil then
        column = 0
    end
    local untouched = vim.fn.line(".") == 1 and vim.fn.win_gettype() == "" and not vim.wo.diff
    if untouched and line > 0 and line <= vim.fn.line("$") and not __TS__ArrayIncludes(MESSAGES, vim.bo.filetype) then
        vim.api.nvim_win_set_cursor(0, {line, column})
    end
end
local function autocmds()
    local ____module_settings_0 = module.settings
    local last_place = ____module_settings_0.last_place
    local flash_yanks = ____module_settings_0.flash_yanks
    local reload_files = ____module_settings_0.reload_files
    local make_folders = ____module_settings_0.make_folders
    local guess_encoding = ____module_settings_0.guess_encoding
    local keep_proportions = ____module_settings_0.keep_proportions
    local prose = ____module_settings_0.prose
    local rows = {
        {
            guess_encoding,
            autocmd(
                "BufReadPost",
                function() return vim.bo.fileencoding == "latin1" and require("floe.modules.features.editing.encodings").guess() end
            )
        },
        {
            last_place,
            autocmd("BufReadPost", restoreCursor)
        },
        {
            flash_yanks,
            autocmd(
                "TextYankPost",
                function() return (vim.hl.hl_op or vim.hl.on_yank)() end
            )
        },
        {
            make_folders,
            autocmd(
                "BufWritePre",
                function(____bindingPattern0)
                    local match
                    match = ____bindingPattern0.match
                    return require("floe.modules.features.editing.disk").offerFolder(match)
                end
            )
        },
        {
            reload_files,
            autocmd(
                {"FocusGained", "TermLeave", "TermClose", "CursorHold"},
                function() return require("floe.modules.features.editing.disk").reloadSoon() end
            )
        },
        {
            reload_files,
            autocmd(
                "BufEnter",
                function() return vim.g.floe_ready == true and require("floe.modules.features.editing.disk").reloadSoon() end
            )
        },
        {
            reload_files,
            autocmd(
                "User",
                function(____bindingPattern0)
                    local data
                    data = ____bindingPattern0.data
                    return require("floe.modules.features.editing.disk").reloadNamed(data)
                end,
                {pattern = "FloeFilesChanged"}
            )
        },
        {
            true,
            autocmd(
                {"VimResized", "InsertEnter"},
                function() return require("floe.modules.features.editing.proportions").fitMenu() end
            )
        },
        {
            true,
            autocmd(
                "FileChangedShell",
                function(____bindingPattern0)
                    local file
                    file = ____bindingPattern0.file
                    return require("floe.modules.features.editing.disk").tellOfChange(file)
                end
            )
        },
        {
            reload_files,
            autocmd(
                "TermOpen",
                function() return require("floe.modules.features.editing.disk").watchTerminals() end
            )
        },
        {
            keep_proportions,
            autocmd(
                "User",
                function() return require("floe.modules.features.editing.proportions").keep() end,
                {pattern = "FloeReady"}
            )
        },
        {
            true,
            autocmd(
                "FileType",
                function(____bindingPattern0)
                    local match
                    match = ____bindingPattern0.match
                    return __TS__ArrayIncludes(prose, match) and vim.cmd("setlocal linebreak breakindent")
                end
            )
        },
        {
            true,
            autocmd("FileType", "setlocal nobuflisted nowrap", {pattern = "qf"})
        }
    }
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            rows,
            function(____, ____bindingPattern0)
                local wanted
                wanted = ____bindingPattern0[1]
                return wanted
            end
        ),
        function(____, ____bindingPattern0)
            local row
            row = ____bindingPattern0[2]
            return row
        end
    )
end
local function binds()
    local ft = module.settings.close_with_q
    return {
        bind("<C-c>", "<C-c>", "Cancel", {mode = "c", within = "any", yields = true}),
        bind("<Esc>", "<Cmd>nohlsearch<CR><Esc>", "Clear the search highlight", {yields = true}),
        bind(
            "<leader>be",
            function() return require("floe.modules.features.editing.encodings").choose() end,
            "Read again in another encoding",
            {within = "file", yields = true}
        ),
        bind(
            "q",
            function() return require("floe.modules.features.editing.helpers").closeKeys() end,
            "Close this window",
            {ft = ft, passthrough = true, nowait = true, yields = true}
        ),
        unpack(__TS__ArrayMap(
            {"<CR>", "<2-LeftMouse>"},
            function(____, lhs) return bind(
                lhs,
                function() return require("floe.modules.features.editing.helpers").entryKeys() end,
                "Go to this entry",
                {ft = "qf", passthrough = true, yields = true}
            ) end
        ))
    }
end
module = defineModule({description = "Small comforts: the last place, yanks that flash, files that reload, q for helper windows", settings = {
    last_place = true,
    flash_yanks = true,
    reload_files = true,
    make_folders = true,
    guess_encoding = true,
    keep_proportions = true,
    prose = {
        "gitcommit",
        "rst",
        "asciidoc",
        "tex",
        "plaintex",
        "typst",
        "mail",
        "org",
        "markdown",
        "text"
    },
    close_with_q = {
        "help",
        "qf",
        "query",
        "git",
        "gitsigns-blame",
        "nvim-undotree",
        "grug-far",
        "dap-float",
        "neotest-output"
    }
}, binds = binds, autocmds = autocmds})
____exports.default = module
return ____exports
