-- Generated from modules/features/dashboard/contents.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local ____api = require("floe.api")
local canPick = ____api.canPick
local files = ____api.files
local isInstalled = ____api.isInstalled
local isOffline = ____api.isOffline
local isPrivate = ____api.isPrivate
local pick = ____api.pick
local plan = ____api.plan
local project = ____api.project
local symbol = ____api.symbol
local texts = ____api.texts
____exports.WIDTH = 44
--- Each is looked for on the disk, which may be a slow one.
local MOST_LOOKED_AT = 30
local function buttons(____bindingPattern0)
    local given
    given = ____bindingPattern0.buttons
    local languages = {key = "l", label = "Turn a language on", icon = "Settings", command = "call feedkeys(\":Floe modules\\r/lang\\r\", 'm')"}
    local all = {unpack(given)}
    if not __TS__ArraySome(
        given,
        function(____, ____bindingPattern0)
            local key
            key = ____bindingPattern0.key
            return key == languages.key
        end
    ) then
        table.insert(
            all,
            math.max(1, #all),
            languages
        )
    end
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            all,
            function(____, ____bindingPattern0)
                local needs
                needs = ____bindingPattern0.needs
                local ____temp_2 = needs == nil
                if not ____temp_2 then
                    local ____temp_1
                    if needs == "role:picker" then
                        ____temp_1 = canPick()
                    else
                        ____temp_1 = isInstalled(needs)
                    end
                    ____temp_2 = ____temp_1
                end
                return ____temp_2
            end
        ),
        function(____, ____bindingPattern0)
            local command
            local icon
            local label
            local key
            key = ____bindingPattern0.key
            label = ____bindingPattern0.label
            icon = ____bindingPattern0.icon
            if icon == nil then
                icon = ""
            end
            command = ____bindingPattern0.command
            return {
                key = key,
                label = vim.trim(((Ice.icons and symbol(icon) or "") .. "  ") .. label),
                run = function()
                    local ____temp_0
                    if type(command) == "string" then
                        ____temp_0 = vim.cmd(command)
                    else
                        ____temp_0 = command()
                    end
                    return ____temp_0
                end
            }
        end
    )
end
local function shortened(path, modifiers)
    local text = vim.fn.strtrans(vim.fn.fnamemodify(path, modifiers))
    local excess = vim.fn.strchars(text) - (____exports.WIDTH - 4)
    return excess > 0 and "…" .. vim.fn.strcharpart(text, excess + 1) or text
end
local function openProject(folder)
    vim.api.nvim_set_current_dir(folder)
    if not canPick() or not pick("files") then
        vim.cmd("edit .")
    end
end
local function recent(options, room, keys)
    local cwd = vim.fn.getcwd()
    local known = __TS__ArrayFilter(
        __TS__ArraySlice(vim.v.oldfiles, 0, MOST_LOOKED_AT),
        function(____, file) return not texts.matches(file, "/%.git/") and vim.fn.filereadable(file) == 1 and not isPrivate(file) end
    )
    local projects = __TS__ArraySlice(
        __TS__ArrayFilter(
            vim.list.unique(__TS__ArrayMap(
                known,
                function(____, file) return project.root(file) or cwd end
            )),
            function(____, folder) return folder ~= cwd end
        ),
        0,
        math.max(
            0,
            math.min(
                options.recent_projects or 3,
                math.floor((room - 4) / 3)
            )
        )
    )
    local left = room - 2 - (#projects > 0 and #projects + 2 or 0)
    local ____vim_list_unique_4 = vim.list.unique
    local ____array_3 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        known,
        function(____, file) return files.isInside(cwd, file) end
    )))
    __TS__SparseArrayPush(
        ____array_3,
        unpack(known)
    )
    local nearFirst = ____vim_list_unique_4({__TS__SparseArraySpread(____array_3)})
    local function edit(file)
        return vim.cmd({cmd = "edit", args = {file}, magic = {file = false, bar = false}})
    end
    local function choices(paths, modifiers, open)
        return __TS__ArrayMap(
            __TS__ArraySlice(paths, 0, #keys),
            function(____, path) return {
                key = table.remove(keys, 1) or "",
                label = shortened(path, modifiers),
                run = function() return open(path) end
            } end
        )
    end
    local shown = __TS__ArraySlice(
        nearFirst,
        0,
        math.max(
            0,
            math.min(options.recent_files or 5, left)
        )
    )
    return {
        {
            title = "Recent files",
            choices = choices(shown, ":~:.", edit)
        },
        {
            title = "Recent projects",
            choices = choices(projects, ":~", openProject)
        }
    }
end
--- As much as fits on the screen, with the header and the status.
function ____exports.sections(options)
    local fixed = buttons(options)
    local keys = __TS__ArrayFilter(
        vim.split("123456789", ""),
        function(____, key) return not __TS__ArraySome(
            fixed,
            function(____, choice) return choice.key == key end
        ) end
    )
    local room = vim.o.lines - vim.o.cmdheight - 1 - (#options.header + 1 + #fixed + 2)
    return __TS__ArrayFilter(
        {
            {choices = fixed},
            unpack(recent(options, room, keys))
        },
        function(____, ____bindingPattern0)
            local choices
            choices = ____bindingPattern0.choices
            return #choices > 0
        end
    )
end
function ____exports.heightOf(____bindingPattern0, all)
    local header
    header = ____bindingPattern0.header
    return __TS__ArrayReduce(
        all,
        function(____, sum, ____bindingPattern0)
            local choices
            local title
            title = ____bindingPattern0.title
            choices = ____bindingPattern0.choices
            return sum + 1 + (title == nil and 0 or 1) + #choices
        end,
        #header + 2
    )
end
--- `ended`: an install has come to its end since the screen was opened.
function ____exports.status(ended)
    local all = __TS__ArrayFilter(
        plan().plugins,
        function(____, ____bindingPattern0)
            local spec
            spec = ____bindingPattern0.spec
            return spec.dir == nil
        end
    )
    local missing = #__TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return not isInstalled(name)
        end
    )
    if missing == 0 then
        return (((ended and "The plugins are installed. " or "") .. "Press ") .. vim.fn.keytrans(vim.keycode("<leader>"))) .. " to see the keys"
    end
    local installing = not ended and not isOffline() and vim.tbl_get(Ice.lazy, "install", "missing") ~= false
    if installing then
        return ((("Installing plugins: " .. tostring(#all - missing)) .. " of ") .. tostring(#all)) .. ". You can start typing"
    end
    return texts.count(missing, "plugin") .. " not installed; see :Floe doctor"
end
return ____exports
