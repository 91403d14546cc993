-- Generated from src/core/private_files.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____text = require("floe.base.text")
local matches = ____text.matches
function ____exports.privatePatterns()
    return {
        ".env",
        ".env.*",
        "*.env",
        ".envrc",
        "*.{pem,key,p12,pfx,ppk,gpg,age}",
        "id_{rsa,dsa,ecdsa,ed25519}*",
        ".{netrc,pgpass,npmrc,pypirc,git-credentials}",
        "*/.aws/credentials",
        "*/.gnupg/*",
        "/dev/shm/*",
        "*/{pass,passage}.?????????????/*",
        "*/gopass-*/*",
        "*/.ansible/tmp/*",
        "kubectl-edit-*",
        "/{var,usr,private/var}/tmp/*"
    }
end
local compiled
--- As for an autocommand, a pattern with a `/` is held against the whole path, and any other against the name.
local function expressions()
    local patterns = __TS__ArrayFilter(
        Ice.private_files,
        function(____, pattern) return type(pattern) == "string" end
    )
    local source = table.concat(patterns, "\n")
    if (compiled and compiled.source) == source then
        return compiled
    end
    compiled = {source = source, names = {}, paths = {}}
    local fresh = compiled
    for ____, pattern in ipairs(patterns) do
        attempt(
            "Ice.private_files, " .. pattern,
            function()
                local expression = vim.fn.glob2regpat(matches(pattern, "^[~$]") and vim.fs.normalize(pattern) or pattern)
                if not matches(pattern, "/") then
                    local ____fresh_names_2 = fresh.names
                    ____fresh_names_2[#____fresh_names_2 + 1] = expression
                else
                    local ____fresh_paths_3 = fresh.paths
                    ____fresh_paths_3[#____fresh_paths_3 + 1] = matches(pattern, "^[~$*/]") and expression or (string.gsub(expression, "^%^", "/"))
                end
            end
        )
    end
    return fresh
end
--- Whether a file, or what it links to, is one of `Ice.private_files`.
function ____exports.isPrivate(file)
    local ____expressions_result_4 = expressions()
    local names = ____expressions_result_4.names
    local paths = ____expressions_result_4.paths
    local function fits(text, list)
        return #list > 0 and vim.fn.match(
            text,
            "\\%#=1\\c" .. table.concat(list, "\\|")
        ) >= 0
    end
    local function test(path)
        return fits(
            vim.fs.basename(path),
            names
        ) or fits(path, paths)
    end
    local path = vim.fs.normalize(
        vim.fn.fnamemodify(file, ":p"),
        {expand_env = false}
    )
    local real = vim.uv.fs_realpath(path) or path
    return file ~= "" and (test(path) or real ~= path and test(real))
end
local function shield(buffer)
    local options = vim.bo[buffer]
    vim.b[buffer].floe_private = true
    local ____temp_5 = {false, false}
    options.undofile = ____temp_5[1]
    options.swapfile = ____temp_5[2]
end
local function beforeWrite(____bindingPattern0)
    local match
    local buf
    buf = ____bindingPattern0.buf
    match = ____bindingPattern0.match
    if not ____exports.isPrivate(match) then
        return
    end
    if ____exports.isPrivate(vim.api.nvim_buf_get_name(buf)) then
        shield(buf)
    end
    vim.uv.fs_unlink(vim.fn.undofile(match))
    local ____vim_o_6 = vim.o
    local backupskip = ____vim_o_6.backupskip
    if backupskip == "*" then
        return
    end
    vim.o.backupskip = "*"
    vim.schedule(function()
        local ____backupskip_7 = backupskip
        vim.o.backupskip = ____backupskip_7
        return ____backupskip_7
    end)
end
--- Registers move on with each deletion, so none is saved once such text has been in one.
local function forgetRegisters()
    if vim.b.floe_private ~= true or vim.o.shada == "" or vim.startswith(vim.o.shada, "<0,") then
        return
    end
    vim.o.shada = "<0," .. vim.o.shada
end
function ____exports.watchPrivateFiles()
    local group = freshGroup("private_files")
    listen(
        group,
        {"BufReadPre", "BufNewFile", "BufFilePost"},
        function(____bindingPattern0)
            local match
            local buf
            buf = ____bindingPattern0.buf
            match = ____bindingPattern0.match
            return ____exports.isPrivate(match) and shield(buf)
        end
    )
    listen(group, {"BufWritePre", "FileWritePre", "FileAppendPre"}, beforeWrite)
    listen(group, "TextYankPost", forgetRegisters)
end
return ____exports
