-- Generated from modules/features/input_method/switcher.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local jobs = ____api.jobs
local notice = ____api.notice
local tables = ____api.tables
local texts = ____api.texts
local function symmetric(command, latin)
    return {get = command, set = command, latin = latin}
end
local KNOWN = {
    {get = {"fcitx5-remote", "-n"}, set = {"fcitx5-remote", "-s"}, latin = "keyboard-us"},
    symmetric({"ibus", "engine"}, "xkb:us::eng"),
    symmetric({"macism"}, "com.apple.keylayout.ABC"),
    symmetric({"im-select.exe"}, "1033"),
    symmetric({"im-select"}, "com.apple.keylayout.ABC")
}
local switcher
local wanted, inserting, busy, failed = false, true, false, false
--- What Insert mode was left with, unless that was Latin.
local remembered
local function find(____bindingPattern0)
    local latin
    local command
    command = ____bindingPattern0.command
    latin = ____bindingPattern0.latin
    local own = tables.toList(command)
    if #own > 0 and latin == "" then
        error("settings.command needs settings.latin", 0)
    end
    local found = #own > 0 and symmetric(own, latin) or __TS__ArrayFind(
        KNOWN,
        function(____, ____bindingPattern0)
            local get
            get = ____bindingPattern0.get
            return vim.fn.executable(get[1] or "") == 1
        end
    )
    if not found then
        error("none of fcitx5-remote, ibus, macism and im-select is on PATH; set settings.command", 0)
    end
    return latin == "" and found or __TS__ObjectAssign({}, found, {latin = latin})
end
local function run(command)
    local outcome = jobs.run(command, {timeout = 5000})
    return outcome.ok and vim.trim(outcome.stdout) or error(
        (tostring(command[1]) .. ": ") .. jobs.reason(outcome),
        0
    )
end
--- One switch at a time, since the mode can change faster than the program answers.
local function catchUp(____bindingPattern0)
    local latin
    local set
    local get
    get = ____bindingPattern0.get
    set = ____bindingPattern0.set
    latin = ____bindingPattern0.latin
    while inserting ~= wanted do
        inserting = wanted
        if not inserting then
            local current = run(get)
            local ____temp_0
            if current == latin or current == "" then
                ____temp_0 = nil
            else
                ____temp_0 = current
            end
            remembered = ____temp_0
        end
        if remembered ~= nil then
            local ____run_2 = run
            local ____array_1 = __TS__SparseArrayNew(unpack(set))
            __TS__SparseArrayPush(____array_1, inserting and remembered or latin)
            ____run_2({__TS__SparseArraySpread(____array_1)})
        end
    end
end
function ____exports.want(insert, settings)
    wanted = insert
    if busy or failed then
        return
    end
    busy = true
    jobs.start(function()
        local ok, message = pcall(function()
            local ____catchUp_3 = catchUp
            switcher = switcher or find(settings)
            return ____catchUp_3(switcher)
        end)
        busy, failed = false, not ok
        if not ok then
            notice(
                "the input method is not switched: " .. texts.firstLine(message),
                "warn"
            )
        end
    end)
end
return ____exports
