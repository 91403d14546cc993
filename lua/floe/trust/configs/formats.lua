-- Generated from src/trust/configs/formats.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____scanner = require("floe.trust.configs.scanner")
local endLine = ____scanner.endLine
local giveUp = ____scanner.giveUp
local keysBelow = ____scanner.keysBelow
local need = ____scanner.need
local sees = ____scanner.sees
local skip = ____scanner.skip
local take = ____scanner.take
local value = ____scanner.value
local ____yaml = require("floe.trust.configs.yaml")
local yaml = ____yaml.yaml
--- With comments, trailing commas, and JSON5's keys and quotes.
local function json(scan)
    if skip(scan) then
        value(scan, {})
    end
    if skip(scan) then
        giveUp()
    end
end
local function toml(scan)
    local section = {}
    while skip(scan) do
        if take(scan, "%[%[?") == nil then
            local keys = keysBelow(scan, section)
            need(scan, "[ \t]*=[ \t]*")
            value(scan, keys)
        else
            section = keysBelow(scan, {})
            need(scan, "[ \t]*%]%]?")
            local ____scan_found_0 = scan.found
            ____scan_found_0[#____scan_found_0 + 1] = {section}
        end
        endLine(scan)
    end
end
--- As Python's configparser reads it: a line that is indented further than its key goes on with the value.
local function ini(scan)
    local section = {}
    local open
    while sees(scan, ".") do
        do
            local indent = #need(scan, "[ \t]*")
            local line = vim.trim(need(scan, "[^\n]*\n"))
            if line == "" or matches(line, "^[#;]") then
                goto __continue10
            end
            if not matches(line, "^%g") then
                giveUp()
            end
            local heading = string.match(line, "^%[([^%[%]]+)%]$")
            local key, given = string.match(line, "^([^=:%[]-)%s*[=:]%s*(.*)$")
            if open and indent > open.indent then
                local ____scan_found_1 = scan.found
                ____scan_found_1[#____scan_found_1 + 1] = {open.keys, line}
            elseif key ~= nil then
                local ____array_2 = __TS__SparseArrayNew(unpack(section))
                __TS__SparseArrayPush(____array_2, key)
                open = {
                    keys = {__TS__SparseArraySpread(____array_2)},
                    indent = indent
                }
                local ____scan_found_5 = scan.found
                local ____open_keys_4 = open.keys
                local ____temp_3
                if given == "" then
                    ____temp_3 = nil
                else
                    ____temp_3 = given
                end
                ____scan_found_5[#____scan_found_5 + 1] = {____open_keys_4, ____temp_3}
            else
                local ____temp_6
                if heading == nil or heading == "DEFAULT" then
                    ____temp_6 = giveUp()
                else
                    ____temp_6 = heading
                end
                section, open = {____temp_6}, nil
                local ____scan_found_7 = scan.found
                ____scan_found_7[#____scan_found_7 + 1] = {section}
            end
        end
        ::__continue10::
    end
end
local FORMATS = {json = json, toml = toml, yaml = yaml, ini = ini}
--- Tools differ on whether these end a line, or are blank: control characters, Unicode's line ends, a second byte-order mark.
local UNCERTAIN = {
    "[^%C\t\n]",
    "",
    " ",
    " ",
    "﻿"
}
--- Every setting of a text, or nothing if it is not understood.
function ____exports.settingsOf(given, format)
    local text = string.gsub(("\n" .. (string.gsub(given, "^﻿", ""))) .. "\n", "\r\n", "\n")
    if __TS__ArraySome(
        UNCERTAIN,
        function(____, pattern) return matches(text, pattern) end
    ) then
        return nil
    end
    local scan = {text = text, format = format, at = 1, found = {}}
    return (pcall(FORMATS[format], scan)) and scan.found or nil
end
return ____exports
