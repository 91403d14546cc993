-- Generated from modules/features/clipboard/providers.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local notice = ____api.notice
local use = ____api.use
local copied = {{""}, "v"}
local function provider(name, copy, paste)
    local function copyTo(register)
        return function(lines, ____type)
            copied = {lines, ____type}
            copy(register, lines)
        end
    end
    return {
        name = name,
        copy = {
            ["+"] = copyTo("+"),
            ["*"] = copyTo("*")
        },
        paste = {["+"] = paste, ["*"] = paste}
    }
end
--- Most terminals never answer a request for their clipboard, so a paste gives what was last copied here.
function ____exports.terminal()
    local function osc52()
        return use("vim.ui.clipboard.osc52")
    end
    return provider(
        "OSC 52 (copy only)",
        function(register, lines) return osc52().copy(register)(lines) end,
        function() return copied end
    )
end
--- PowerShell rather than clip.exe, which misreads UTF-8.
local function callWindows(win32yank, script, stdin)
    local command = vim.fn.executable("win32yank.exe") == 1 and ({"win32yank.exe", win32yank}) or ({
        "powershell.exe",
        "-NoLogo",
        "-NoProfile",
        "-Command",
        script
    })
    local started, result = pcall(function() return vim.system(command, {stdin = stdin, text = true}):wait(5000) end)
    if started and result.code == 0 then
        return result.stdout
    end
    local ____notice_2 = notice
    local ____command__1_1 = command[1]
    local ____started_0
    if started then
        ____started_0 = result.stderr
    else
        ____started_0 = result
    end
    ____notice_2(
        (tostring(____command__1_1) .. " could not reach the Windows clipboard: ") .. tostring(____started_0),
        "warn"
    )
    return nil
end
function ____exports.windows()
    local function copy(_, lines)
        callWindows(
            "-i",
            "[Console]::InputEncoding = [Text.Encoding]::UTF8; Set-Clipboard ([Console]::In.ReadToEnd())",
            table.concat(lines, "\r\n")
        )
    end
    local function paste()
        local text = callWindows("-o", "[Console]::OutputEncoding = [Text.Encoding]::UTF8; [Console]::Out.Write((Get-Clipboard -Raw))")
        if text == nil or text == table.concat(copied[1], "\n") then
            return copied
        end
        return {
            vim.split(text, "\n"),
            vim.endswith(text, "\n") and "V" or "v"
        }
    end
    return provider("Windows, from WSL", copy, paste)
end
return ____exports
