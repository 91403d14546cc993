-- Generated from src/core/quitting.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local read = ____fs.read
local ____text = require("floe.base.text")
local matches = ____text.matches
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
    local child = childOf(vim.fn.jobpid(channel))
    if wrapped and child ~= nil and isShell(nameOf(child)) then
        child = childOf(child)
    end
    local ____temp_5
    if child == nil then
        ____temp_5 = nil
    else
        ____temp_5 = nameOf(child)
    end
    return ____temp_5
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
    local ____QUITS_includes_result_7
    if __TS__ArrayIncludes(QUITS, command.cmd) then
        ____QUITS_includes_result_7 = command
    else
        local ____temp_6
        if command.nextcmd == "" then
            ____temp_6 = nil
        else
            ____temp_6 = quitIn(command.nextcmd)
        end
        ____QUITS_includes_result_7 = ____temp_6
    end
    return ____QUITS_includes_result_7
end
--- Neovim gives a quit up only if its window has gone, so a copy takes that one's place.
local function stay()
    local window, sizes = vim.fn.win_getid(), vim.fn.winrestcmd()
    local ____vim_wo_8 = vim.wo
    local winfixbuf = ____vim_wo_8.winfixbuf
    local winfixheight = ____vim_wo_8.winfixheight
    local winfixwidth = ____vim_wo_8.winfixwidth
    vim.cmd("noautocmd split")
    vim.cmd((("noautocmd call nvim_win_close(" .. tostring(window)) .. ", v:true) | ") .. sizes)
    local ____temp_9 = {winfixbuf, winfixheight, winfixwidth}
    vim.wo.winfixbuf = ____temp_9[1]
    vim.wo.winfixheight = ____temp_9[2]
    vim.wo.winfixwidth = ____temp_9[3]
end
local function beforeExit()
    local ____temp_10
    if given == nil then
        ____temp_10 = nil
    else
        ____temp_10 = quitIn(given)
    end
    local quit = ____temp_10
    local channels = __TS__ArrayFilter(
        __TS__ArrayMap(
            __TS__ArrayFilter(
                vim.api.nvim_list_bufs(),
                function(____, buffer)
                    local ____opt_13 = vim.bo[buffer]
                    return (____opt_13 and ____opt_13.buftype) == "terminal"
                end
            ),
            function(____, buffer)
                local ____opt_11 = vim.bo[buffer]
                return ____opt_11 and ____opt_11.channel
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
    local ____quit_17
    if quit then
        ____quit_17 = quit.cmd ~= "wqall" and quit.cmd ~= "xall"
    else
        ____quit_17 = #busy > 0
    end
    if ____quit_17 then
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
            local rhs = vim.fn.maparg(
                vim.fn.keytrans(typed),
                vim.fn.mode()
            )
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
    listen(group, "ExitPre", beforeExit)
end
return ____exports
