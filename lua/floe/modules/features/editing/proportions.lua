-- Generated from modules/features/editing/proportions.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local listen = ____api.listen
local windows = ____api.windows
--- Each has the frames that lie along it, and the option that marks a panel.
local AXES = {{along = "row", fixed = "winfixwidth", get = vim.api.nvim_win_get_width, set = vim.api.nvim_win_set_width}, {along = "col", fixed = "winfixheight", get = vim.api.nvim_win_get_height, set = vim.api.nvim_win_set_height}}
local layouts = {}
local function screen()
    return (tostring(vim.o.columns) .. " ") .. tostring(vim.o.lines)
end
local function sum(values)
    return __TS__ArrayReduce(
        values,
        function(____, all, each) return all + each end,
        0
    )
end
local function measure(____bindingPattern0)
    local get
    get = ____bindingPattern0.get
    local sizes = {}
    for ____, window in ipairs(windows.tiled()) do
        sizes[window] = get(window)
    end
    return sizes
end
--- With one cell for each separator or statusline between its windows.
local function extent(frame, axis, sizes)
    if frame[1] == "leaf" then
        return sizes[frame[2]] or axis.get(frame[2])
    end
    local parts = __TS__ArrayMap(
        frame[2],
        function(____, each) return extent(each, axis, sizes) end
    )
    return frame[1] == axis.along and sum(parts) + #parts - 1 or __TS__ArrayReduce(
        parts,
        function(____, a, b) return math.max(a, b) end,
        0
    )
end
local function isPanel(frame, axis)
    local ____temp_2
    if frame[1] == "leaf" then
        local ____opt_0 = vim.wo[frame[2]]
        ____temp_2 = (____opt_0 and ____opt_0[axis.fixed]) == true
    else
        ____temp_2 = __TS__ArrayEvery(
            frame[2],
            function(____, each) return isPanel(each, axis) end
        )
    end
    return ____temp_2
end
--- Panels keep their size while they leave the others half of the room, or as much of it as they did.
local function shares(frames, axis, chosen, room)
    local parts = __TS__ArrayMap(
        frames,
        function(____, each) return {
            size = math.max(
                1,
                extent(each, axis, chosen)
            ),
            panel = isPanel(each, axis)
        } end
    )
    local all, fixed = sum(__TS__ArrayMap(
        parts,
        function(____, ____bindingPattern0)
            local size
            size = ____bindingPattern0.size
            return size
        end
    )), sum(__TS__ArrayMap(
        parts,
        function(____, ____bindingPattern0)
            local panel
            local size
            size = ____bindingPattern0.size
            panel = ____bindingPattern0.panel
            return panel and size or 0
        end
    ))
    local forPanels = fixed == all and room or math.min(
        fixed,
        room * math.max(0.5, fixed / all)
    )
    local exact, dealt = 0, 0
    return __TS__ArrayMap(
        parts,
        function(____, ____bindingPattern0)
            local panel
            local size
            size = ____bindingPattern0.size
            panel = ____bindingPattern0.panel
            exact = exact + (panel and size * forPanels / fixed or size * (room - forPanels) / (all - fixed))
            local share = math.max(
                1,
                math.floor(exact + 0.5) - dealt
            )
            dealt = dealt + share
            return share
        end
    )
end
local function divide(frame, axis, chosen, room)
    if frame[1] == "leaf" then
        return axis.set(frame[2], room)
    end
    local frames = frame[2]
    local rooms = frame[1] == axis.along and shares(frames, axis, chosen, room - #frames + 1) or ({})
    __TS__ArrayForEach(
        frames,
        function(____, each, index) return divide(each, axis, chosen, rooms[index + 1] or room) end
    )
end
--- Many configs have `wincmd =` for this.
local function isTheirs()
    local listeners = vim.api.nvim_get_autocmds({event = "VimResized"})
    return __TS__ArraySome(
        listeners,
        function(____, ____bindingPattern0)
            local name
            local command
            command = ____bindingPattern0.command
            name = ____bindingPattern0.group_name
            if name == nil then
                name = ""
            end
            return __TS__StringIncludes(command, "wincmd =") or __TS__StringIncludes(name, "split")
        end
    )
end
local function follow()
    local tab, frame = vim.api.nvim_get_current_tabpage(), vim.fn.winlayout()
    local before = layouts[tab]
    local now = __TS__ArrayMap(
        AXES,
        function(____, axis) return measure(axis) end
    )
    if before and before.screen ~= screen() and frame[1] ~= "leaf" and not isTheirs() then
        __TS__ArrayForEach(
            AXES,
            function(____, axis, index)
                local room = extent(frame, axis, now[index + 1])
                do
                    local turn = 0
                    while turn < 2 do
                        divide(frame, axis, before.chosen[index + 1], room)
                        turn = turn + 1
                    end
                end
            end
        )
        local ____temp_3 = {
            screen(),
            __TS__ArrayMap(
                AXES,
                function(____, axis) return measure(axis) end
            )
        }
        before.screen = ____temp_3[1]
        before.seen = ____temp_3[2]
        return
    end
    local chosen = __TS__ArrayMap(
        AXES,
        function(____, axis, index)
            local sizes, seen, earlier = measure(axis), before and before.seen[index + 1], before and before.chosen[index + 1]
            if vim.deep_equal(sizes, seen) then
                return earlier
            end
            for window, size in pairs(sizes) do
                local ____opt_8 = vim.wo[window]
                if ____opt_8 and ____opt_8[axis.fixed] and (seen and seen[window]) == size then
                    sizes[window] = earlier and earlier[window] or size
                end
            end
            return sizes
        end
    )
    layouts[tab] = {
        screen = screen(),
        chosen = chosen,
        seen = now
    }
end
function ____exports.keep()
    local group = vim.api.nvim_create_augroup("floe.editing.proportions", {})
    listen(group, {"VimResized", "WinResized", "TabLeave"}, follow)
    listen(
        group,
        "TabEnter",
        function() return vim.schedule(follow) end
    )
    listen(
        group,
        "TabClosed",
        function()
            for tab in pairs(layouts) do
                if not vim.api.nvim_tabpage_is_valid(tab) then
                    layouts[tab] = nil
                end
            end
        end
    )
    follow()
end
local usualMenu
--- Neovim crashes when it draws its own menu of completions on a screen of a few lines. It completes without one.
function ____exports.fitMenu()
    local tiny = vim.o.lines < 8
    if tiny == (usualMenu ~= nil) then
        return
    end
    local before = vim.go.completeopt
    vim.go.completeopt = usualMenu or ""
    usualMenu = tiny and before or nil
end
return ____exports
