-- Generated from src/base/platform.ts. Do not edit.
local ____exports = {}
local XCODE = {"/Library/Developer/CommandLineTools/usr/bin", "/Applications/Xcode.app/Contents/Developer/usr/bin"}
local NAMES = {Darwin = "macOS", aarch64 = "arm64"}
--- This system: `windows` and `mac`, its `name`, the `separator` of `PATH`, and its `shell`.
____exports.platform = {}
function ____exports.become(system, machine)
    local windows, mac = system == "Windows", system == "Darwin"
    local facts = {
        windows = windows,
        mac = mac,
        name = ((NAMES[system] or system) .. " on ") .. (NAMES[machine] or machine),
        separator = windows and ";" or ":",
        endings = windows and ({".exe", ".cmd", ".bat", ".com"}) or ({""}),
        dataSuffix = windows and "-data" or "",
        shell = windows and ({"cmd.exe", "/c"}) or ({"sh", "-c"}),
        detach = not windows,
        replacesOpenFiles = not windows,
        git = windows and ({{"core.longpaths", "true"}}) or ({}),
        toolFolders = mac and XCODE or ({})
    }
    for fact, value in pairs(facts) do
        ____exports.platform[fact] = value
    end
end
local ____vim_uv_os_uname_result_0 = vim.uv.os_uname()
local sysname = ____vim_uv_os_uname_result_0.sysname
local machine = ____vim_uv_os_uname_result_0.machine
____exports.become(
    vim.fn.has("win32") == 1 and "Windows" or sysname,
    machine
)
--- The option that names a buffer, for a key or an autocommand. Neovim has deprecated `buffer`, and its first 0.12 lacks `buf`.
local BUFFER = vim.fn.has("nvim-0.12.4") == 1 and "buf" or "buffer"
--- These options, for one buffer if there is one.
function ____exports.inBuffer(buffer, options)
    if options == nil then
        options = {}
    end
    local all = vim.tbl_extend("force", options, {})
    all.buffer = nil
    all[BUFFER] = buffer
    return all
end
____exports.neovimVersion = function() return (string.match(
    tostring(vim.version()),
    "^[%d.]+"
)) end
return ____exports
