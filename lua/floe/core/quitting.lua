-- Generated from src/core/quitting.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local read = ____fs.read
local ____state = require("floe.base.state")
local state = ____state.state
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____windows = require("floe.core.windows")
local isFile = ____windows.isFile
local SHELLS = {
    "sh",
    "bash",
    "dash",
    "ash",
    "zsh",
    "ksh",
    "fish",
    "nu",
    "tcsh",
    "csh",
    "pwsh",
    "powershell",
    "cmd"
}
local QUITS = {
    "quit",
    "qall",
    "quitall",
    "wq",
    "xit",
    "exit",
    "wqall",
    "xall"
}
local function isShell(program)
    local function stem(path)
        return (string.gsub(
            vim.fs.basename(path),
            "%.exe$",
            ""
        ))
    end
    return __TS__ArrayIncludes(
        SHELLS,
        stem(program)
    ) or stem(program) == stem(vim.o.shell)
end
local function nameOf(pid)
    local name = read(("/proc/" .. tostring(pid)) .. "/comm")
    if name ~= nil then
        return vim.trim(name)
    end
    local known, process = pcall(function() return vim.api.nvim_get_proc(pid) end)
    local ____known_2
    if known then
        ____known_2 = process and process.name
    else
        ____known_2 = nil
    end
    return ____known_2 or "a program"
end
--- What runs in a terminal. A shell that waits for a command is nothing.
local function workOf(channel)
    local ____vim_api_nvim_get_chan_info_result_3 = vim.api.nvim_get_chan_info(channel)
    local argv = ____vim_api_nvim_get_chan_info_result_3.argv
    if argv == nil then
        argv = {}
    end
    local wrapped = #argv > 2 and isShell(argv[1]) and argv[#argv - 2 + 1] == vim.o.shellcmdflag
    local line = (string.match(argv[#argv] or "", "^[^;&]*")) or ""
    local ____temp_4 = wrapped and vim.split(line, " ", {trimempty = true}) or argv
    local program = ____temp_4[1]
    if program == nil then
        program = ""
    end
    local args = __TS__ArraySlice(____temp_4, 1)
    if not isShell(program) or __TS__ArraySome(
        args,
        function(____, word) return not matches(word, "^%-") end
    ) then
        return vim.fs.basename(program)
    end
    local function childOf(pid)
        return vim.api.nvim_get_proc_children(pid)[1]
    end
    local pid = vim.fn.jobpid(channel)
    local child = childOf(pid)
    local ____wrapped_7 = wrapped
    if ____wrapped_7 then
        local ____opt_5 = (read(("/proc/" .. tostring(pid)) .. "/cmdline"))
        ____wrapped_7 = (____opt_5 and __TS__StringIncludes((read(("/proc/" .. tostring(pid)) .. "/cmdline")), ("\0" .. vim.o.shellcmdflag) .. "\0")) ~= false
    end
    local waits = ____wrapped_7
    if waits and child ~= nil and isShell(nameOf(child)) then
        child = childOf(child)
    end
    local ____temp_8
    if child == nil then
        ____temp_8 = nil
    else
        ____temp_8 = nameOf(child)
    end
    return ____temp_8
end
--- The command that the user has just given. Neovim tells no autocommand which it is, or whether it has a `!`.
local given
local function remember(command)
    given = command
    vim.schedule(function()
        given = nil
        return given
    end)
end
local function quitIn(line)
    local parsed, command = pcall(function() return vim.api.nvim_parse_cmd(line, {}) end)
    if not parsed then
        return nil
    end
    local ____QUITS_includes_result_10
    if __TS__ArrayIncludes(QUITS, command.cmd) then
        ____QUITS_includes_result_10 = command
    else
        local ____temp_9
        if command.nextcmd == "" then
            ____temp_9 = nil
        else
            ____temp_9 = quitIn(command.nextcmd)
        end
        ____QUITS_includes_result_10 = ____temp_9
    end
    return ____QUITS_includes_result_10
end
--- Neovim gives a quit up only if its window has gone, so a copy takes that one's place.
local function stay()
    if not isFile(0) and (pcall(function() return vim.api.nvim_win_close(0, true) end)) then
        return
    end
    local window, sizes = vim.fn.win_getid(), vim.fn.winrestcmd()
    local ____vim_wo_11 = vim.wo
    local winfixbuf = ____vim_wo_11.winfixbuf
    local winfixheight = ____vim_wo_11.winfixheight
    local winfixwidth = ____vim_wo_11.winfixwidth
    vim.cmd("noautocmd split")
    vim.cmd((("noautocmd call nvim_win_close(" .. tostring(window)) .. ", v:true) | ") .. sizes)
    local ____temp_12 = {winfixbuf, winfixheight, winfixwidth}
    vim.wo.winfixbuf = ____temp_12[1]
    vim.wo.winfixheight = ____temp_12[2]
    vim.wo.winfixwidth = ____temp_12[3]
end
local function beforeExit()
    local ____temp_13
    if given == nil then
        ____temp_13 = nil
    else
        ____temp_13 = quitIn(given)
    end
    local quit = ____temp_13
    local channels = __TS__ArrayFilter(
        __TS__ArrayMap(
            __TS__ArrayFilter(
                vim.api.nvim_list_bufs(),
                function(____, buffer)
                    local ____opt_16 = vim.bo[buffer]
                    return (____opt_16 and ____opt_16.buftype) == "terminal"
                end
            ),
            function(____, buffer)
                local ____opt_14 = vim.bo[buffer]
                return ____opt_14 and ____opt_14.channel
            end
        ),
        function(____, channel) return vim.fn.jobwait({channel}, 0)[1] == -1 end
    )
    local busy = __TS__ArrayFlatMap(
        channels,
        function(____, channel) return {workOf(channel)} end
    )
    if #busy > 0 and (quit and quit.bang) == false then
        local names = vim.fn.strtrans(table.concat(
            vim.list.unique({unpack(busy)}),
            ", "
        ))
        local answer = vim.fn.confirm(("Still running: " .. names) .. ". Stop and quit?", "&Yes\n&No", 2)
        vim.cmd("redraw")
        if answer ~= 1 then
            return stay()
        end
    end
    local ____quit_20
    if quit then
        ____quit_20 = quit.cmd ~= "wqall" and quit.cmd ~= "xall"
    else
        ____quit_20 = #busy > 0
    end
    if ____quit_20 then
        return
    end
    for ____, channel in ipairs(channels) do
        vim.fn.jobstop(channel)
    end
    vim.fn.jobwait(channels, 3000)
end
local COMMAND = vim.keycode("<Cmd>")
function ____exports.watchQuits()
    local group = freshGroup("quitting")
    local last = ""
    local function see(key, typed)
        if key == "Z" and last == "Z" and vim.fn.mode() == "n" then
            remember("xit")
        end
        if key == COMMAND and typed ~= "" then
            local ____opt_21 = __TS__ArrayFind(
                state.plan.keys,
                function(____, ____bindingPattern0)
                    local lhs
                    lhs = ____bindingPattern0.lhs
                    return vim.keycode(lhs) == typed
                end
            )
            local planned = ____opt_21 and ____opt_21.rhs
            local mapped = vim.fn.maparg(
                vim.fn.keytrans(typed),
                vim.fn.mode()
            )
            local rhs = type(planned) == "string" and matches(mapped, "^<Lua") and planned or mapped
            remember((string.match(rhs, "^<[Cc][Mm][Dd]>(.-)<[Cc][Rr]>")) or "")
        end
        last = key
    end
    vim.on_key(
        see,
        vim.api.nvim_create_namespace("floe.quitting")
    )
    listen(
        group,
        "CmdlineLeave",
        function() return remember(vim.fn.getcmdline()) end,
        {pattern = ":"}
    )
    listen(group, "ExitPre", beforeExit, {nested = true})
end
return ____exports
