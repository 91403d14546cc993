-- Generated from src/foreign/lazyvim/pick.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local state = ____state.state
local ____roles = require("floe.core.roles")
local role = ____roles.role
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local use = ____registry.use
local ____roles = require("floe.resolve.roles")
local providerName = ____roles.providerName
local ____project = require("floe.trust.project")
local repositoryOf = ____project.repositoryOf
local rootOf = ____project.rootOf
local function fileOf(buffer)
    if buffer == nil then
        buffer = 0
    end
    local ____opt_0 = vim.bo[buffer]
    local name = (____opt_0 and ____opt_0.buftype) == "" and vim.api.nvim_buf_get_name(buffer) or ""
    local ____temp_2
    if name == "" then
        ____temp_2 = nil
    else
        ____temp_2 = name
    end
    return ____temp_2
end
____exports.root = function(options) return rootOf(fileOf(options and options.buf)) or vim.fn.getcwd() end
____exports.gitRoot = function() return repositoryOf(fileOf()) or ____exports.root() end
--- The names that mean the same with every picker.
local LISTS = {
    auto = "files",
    files = "files",
    find_files = "files",
    git_files = "git_files",
    grep = "grep",
    live_grep = "grep",
    grep_word = "word",
    grep_cword = "word",
    grep_string = "word",
    grep_visual = "word",
    oldfiles = "recent",
    recent = "recent",
    buffers = "buffers",
    colorscheme = "colorschemes",
    colorschemes = "colorschemes"
}
--- By provider: LazyVim's name for it, its plugin, the Lua module of its lists, and its own names for those above.
local PICKERS = {snacks = {"snacks", "snacks.nvim", "snacks.picker", {live_grep = "grep", oldfiles = "recent", auto = "files"}}, ["fzf-lua"] = {"fzf", "fzf-lua", "fzf-lua", {auto = "files"}}, telescope = {"telescope", "telescope.nvim", "telescope.builtin", {files = "find_files", auto = "find_files"}}}
function ____exports.picker()
    local ____opt_7 = state.plan
    local ____opt_5 = ____opt_7 and ____opt_7.roles.picker
    local holder = ____opt_5 and ____opt_5.holder
    local ____holder_11
    if holder then
        ____holder_11 = providerName(holder)
    else
        local ____tostring_10 = tostring
        local ____Ice_roles_picker_9 = Ice.roles.picker
        if ____Ice_roles_picker_9 == nil then
            ____Ice_roles_picker_9 = "telescope"
        end
        ____holder_11 = ____tostring_10(____Ice_roles_picker_9)
    end
    return PICKERS[____holder_11]
end
function ____exports.open(command, given)
    if command == nil then
        command = "files"
    end
    if given == nil then
        given = {}
    end
    local ____given_cwd_13 = given.cwd
    if ____given_cwd_13 == nil then
        local ____temp_12
        if given.root == false then
            ____temp_12 = nil
        else
            ____temp_12 = ____exports.root(given)
        end
        ____given_cwd_13 = ____temp_12
    end
    local cwd = ____given_cwd_13
    local own = __TS__ObjectAssign({}, given, {cwd = nil, root = nil, buf = nil})
    local ____temp_14 = {
        LISTS[command],
        ____exports.picker()
    }
    local list = ____temp_14[1]
    local plugin = ____temp_14[2][2]
    local module = ____temp_14[2][3]
    if module == nil then
        module = ""
    end
    local names = ____temp_14[2][4]
    if names == nil then
        names = {}
    end
    if (list == nil or (next(own)) ~= nil) and plugin ~= nil and load(plugin, "LazyVim.pick") then
        local show = use(module)[names[command] or command]
        if show then
            return show(__TS__ObjectAssign({}, own, {cwd = cwd}))
        end
    end
    local ____temp_20 = list == nil
    if not ____temp_20 then
        local ____opt_15 = role("picker")
        if ____opt_15 ~= nil then
            local ____opt_15_open_18 = ____opt_15.open
            local ____list_17 = list
            local ____temp_16
            if list == "recent" then
                ____temp_16 = given.cwd
            else
                ____temp_16 = cwd
            end
            ____opt_15 = ____opt_15_open_18(____list_17, {cwd = ____temp_16})
        end
        ____temp_20 = not ____opt_15
    end
    if ____temp_20 then
        notice("the picker has no list named " .. command)
    end
end
____exports.configFiles = function() return ____exports.open("files", {cwd = paths.custom}) end
return ____exports
