-- Generated from modules/features/picker/searches.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local notice = ____api.notice
local platform = ____api.platform
local project = ____api.project
local ripgrepStandIn = ____api.ripgrepStandIn
local ____parts = require("floe.modules.features.picker.parts")
local actions = ____parts.actions
local builtin = ____parts.builtin
local current = ____parts.current
local function has(program)
    return vim.fn.executable(program) == 1
end
--- Telescope adds the flags for hidden and ignored files to rg and fd.
function ____exports.listCommand(options)
    if options.hidden == nil then
        options.hidden = true
    end
    if has("rg") then
        return {
            "rg",
            "--files",
            "--color",
            "never",
            "--glob",
            "!.git"
        }
    end
    local fd = __TS__ArrayFind(
        {"fd", "fdfind"},
        function(____, name) return has(name) end
    )
    if fd ~= nil then
        return {
            fd,
            "--type",
            "f",
            "--color",
            "never",
            "--exclude",
            ".git"
        }
    end
    local ignoring = options.no_ignore ~= true
    options.no_ignore = nil
    local inRepository = project.repository(vim.fs.normalize(options.cwd or ".")) ~= nil
    local simple = options.hidden == true and (options.search_dirs or options.search_file) == nil
    if not has("find") or platform.windows or inRepository and ignoring and simple then
        return {
            "git",
            "-c",
            "core.quotePath=false",
            "ls-files",
            "--cached",
            "--others",
            "--deduplicate",
            unpack(ignoring and ({"--exclude-standard"}) or ({}))
        }
    end
    return {
        "find",
        ".",
        "-name",
        ".git",
        "-prune",
        "-o",
        "-type",
        "f",
        unpack(simple and ({"-print"}) or ({}))
    }
end
function ____exports.grepCommand(ignored)
    if ignored == nil then
        ignored = false
    end
    local git = ripgrepStandIn()
    if git then
        return __TS__ArrayFilter(
            git,
            function(____, word) return not ignored or word ~= "--exclude-standard" end
        )
    end
    local flags = "--color=never --no-heading --with-filename --line-number --column --smart-case --hidden --glob=!.git"
    local ____array_0 = __TS__SparseArrayNew(
        "rg",
        unpack(vim.split(flags, " "))
    )
    __TS__SparseArrayPush(
        ____array_0,
        unpack(ignored and ({"--no-ignore"}) or ({}))
    )
    return {__TS__SparseArraySpread(____array_0)}
end
function ____exports.findIgnored(text, cwd)
    builtin("find_files", {prompt_title = "Find Files, with ignored ones", no_ignore = true, default_text = text, cwd = cwd})
end
--- A picker's key, which opens it again with the ignored files, and the same query.
function ____exports.withIgnored(kind)
    return function(prompt)
        local ____temp_1 = {
            current().get_current_line(),
            current().get_current_picker(prompt)
        }
        local text = ____temp_1[1]
        local cwd = ____temp_1[2].cwd
        actions().close(prompt)
        local title = "Live Grep, with ignored files"
        vim.schedule(function()
            if kind == "files" then
                ____exports.findIgnored(text, cwd)
            else
                builtin(
                    "live_grep",
                    {
                        prompt_title = title,
                        vimgrep_arguments = ____exports.grepCommand(true),
                        default_text = text,
                        cwd = cwd
                    }
                )
            end
        end)
    end
end
function ____exports.grepWithin()
    vim.ui.input(
        {prompt = "Grep in folder or glob: ", completion = "dir"},
        function(answer)
            if answer == nil or answer == "" then
                return
            end
            local title, folder = "Grep in " .. answer, vim.fs.normalize(answer, {expand_env = false})
            if files.isDirectory(folder) then
                return builtin(
                    "live_grep",
                    {
                        prompt_title = title,
                        cwd = vim.fn.fnamemodify(folder, ":p:h")
                    }
                )
            end
            if (string.find(answer, "[*?[{!]")) == nil and not files.exists(folder) then
                return notice(answer .. " is no folder, and no glob such as *.ts")
            end
            if not ripgrepStandIn() then
                return builtin("live_grep", {prompt_title = title, glob_pattern = answer})
            end
            local negated, glob = string.match(answer, "^(!?)(.*)")
            if glob == nil then
                glob = ""
            end
            local anywhere = (string.find(glob, "/", 1, true)) == nil and "**/" or ""
            builtin("live_grep", {prompt_title = title, search_dirs = {(((":(glob" .. (negated == "" and "" or ",exclude")) .. ")") .. anywhere) .. glob}})
        end
    )
end
return ____exports
