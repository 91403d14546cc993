-- Generated from src/trust/held.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____events = require("floe.base.events")
local emit = ____events.emit
local listen = ____events.listen
local ____notice = require("floe.base.notice")
local forgetTold = ____notice.forgetTold
local notice = ____notice.notice
local untold = ____notice.untold
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____database = require("floe.trust.database")
local DENIED = ____database.DENIED
local marks = ____database.marks
local ____project = require("floe.trust.project")
local groundsFor = ____project.groundsFor
local projectOf = ____project.projectOf
--- A file's server, formatter and linter are looked for within this many milliseconds, and share a notice.
local GATHERING = 300
local held = {}
--- Whether each project with a hold was trusted then.
local wasTrusted = {}
local roots = {}
function ____exports.describe(____bindingPattern0)
    local never
    local outcome
    local file
    local tool
    local project
    project = ____bindingPattern0.project
    tool = ____bindingPattern0.tool
    file = ____bindingPattern0.file
    outcome = ____bindingPattern0.outcome
    never = ____bindingPattern0.never
    if file == nil then
        return tool .. ", which runs the code that it reads"
    end
    local name = vim.fn.strtrans(vim.fs.relpath(project, file) or paths.short(file))
    local notes = outcome == "passed over" and ({}) or ({(tool .. " ") .. outcome})
    if never ~= nil then
        notes[#notes + 1] = never
    end
    return #notes == 0 and name or ((name .. " (") .. table.concat(notes, "; ")) .. ")"
end
____exports.heldIn = function(root) return held[root] or ({}) end
____exports.allHeld = function() return __TS__ArrayFlatMap(
    entries(held),
    function(____, ____bindingPattern0)
        local holds
        holds = ____bindingPattern0[2]
        return holds
    end
) end
local function announce(root)
    local holds = ____exports.heldIn(root)
    vim.cmd("redrawstatus!")
    if #holds == 0 or marks()[root] == DENIED or #untold({"held " .. root}) == 0 then
        return
    end
    local names = __TS__ArrayMap(
        __TS__ArraySlice(holds, 0, 3),
        function(____, each) return ____exports.describe(each) end
    )
    local list = table.concat(names, ", ") .. (#holds > 3 and (" and " .. tostring(#holds - 3)) .. " more" or "")
    local place = vim.fn.strtrans(paths.short(root))
    if __TS__ArrayEvery(
        holds,
        function(____, ____bindingPattern0)
            local never
            never = ____bindingPattern0.never
            return never ~= nil
        end
    ) then
        notice((("held back in " .. place) .. ": ") .. list, "warn")
    else
        notice(((place .. " is not trusted. Held back: ") .. list) .. ". :Floe trust allows it", "warn")
    end
end
--- Forgets what was held in a project, and has each part look again.
function ____exports.trustChanged(root)
    local waited = held[root] ~= nil
    local ____root_0 = root
    wasTrusted[root] = nil
    held[____root_0] = nil
    roots = {}
    forgetTold("held " .. root)
    emit(
        "FloeTrustChanged",
        {
            root = root,
            trusted = groundsFor(root) ~= nil,
            waited = waited
        }
    )
    vim.cmd("redrawstatus!")
end
--- For trust that came from `Ice.trust`, from the shell or from another editor.
local function recheck()
    for ____, ____value in ipairs(entries(wasTrusted)) do
        local root = ____value[1]
        local before = ____value[2]
        if groundsFor(root) ~= nil ~= before then
            ____exports.trustChanged(root)
        end
    end
end
local watching = false
local function watch()
    if watching then
        return
    end
    watching = true
    listen(nil, {"FocusGained", "TermLeave"}, recheck)
    listen(nil, "User", recheck, {pattern = "FloeReloaded"})
end
--- Notes a hold. With `silent`, the caller tells the user itself.
function ____exports.hold(entry, silent)
    if silent == nil then
        silent = false
    end
    local ____entry_1 = entry
    local project = ____entry_1.project
    if __TS__ArraySome(
        ____exports.heldIn(project),
        function(____, ____bindingPattern0)
            local file
            local tool
            tool = ____bindingPattern0.tool
            file = ____bindingPattern0.file
            return tool == entry.tool and file == entry.file
        end
    ) then
        return
    end
    local ____held_2, ____project_3 = held, project
    if ____held_2[____project_3] == nil then
        ____held_2[____project_3] = {}
    end
    local ____held_project_5 = held[project]
    ____held_project_5[#____held_project_5 + 1] = entry
    state.holding = true
    wasTrusted[project] = groundsFor(project) ~= nil
    if silent then
        untold({"held " .. project})
    end
    if state.shell then
        return
    end
    vim.defer_fn(
        function()
            watch()
            recheck()
            announce(project)
        end,
        GATHERING
    )
end
--- Whether anything is held back in the project of a file. It is asked on every redraw.
function ____exports.isHeld(file)
    if (next(held)) == nil then
        return false
    end
    local key = file == "" and (vim.uv.cwd() or "") or file
    local ____roots_6, ____key_7 = roots, key
    if ____roots_6[____key_7] == nil then
        ____roots_6[____key_7] = projectOf(key).root
    end
    return held[roots[key]] ~= nil
end
return ____exports
