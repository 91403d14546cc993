-- Generated from modules/features/projects/projects.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local canPick = ____api.canPick
local files = ____api.files
local isInstalled = ____api.isInstalled
local isPrivate = ____api.isPrivate
local notice = ____api.notice
local openList = ____api.pick
local plan = ____api.plan
local project = ____api.project
local tabbedPicker = ____api.tabbedPicker
--- What the module `sessions` offers. It works while that is off too.
____exports.sessions = function()
    local ____opt_0 = plan().allModules.sessions
    return ____opt_0 and ____opt_0.module.exports
end
--- Saves the session, unless the user wants none, or has another plugin for that.
function ____exports.keep()
    local ____opt_2 = plan().allModules.sessions
    local ____temp_4 = ____opt_2 and ____opt_2.module or ({})
    local enabled = ____temp_4.enabled
    local rivals = ____temp_4.rivals
    if rivals == nil then
        rivals = ""
    end
    local ____temp_5 = plan().roles.sessions or ({})
    local holder = ____temp_5.holder
    local home = ____temp_5.home
    local theirs = (holder or home) ~= home or rawget(_G, "MiniSessions") ~= nil or __TS__ArraySome(
        vim.split(rivals, " ", {trimempty = true}),
        function(____, name) return isInstalled(name) end
    )
    if enabled ~= false and Ice.roles.sessions ~= false and not theirs then
        local ____opt_6 = ____exports.sessions()
        if ____opt_6 ~= nil then
            ____opt_6.keep()
        end
    end
end
--- Those of the open files, then those with a session, then those of earlier files.
local function known()
    local open = vim.fn.getbufinfo({buflisted = 1})
    table.sort(
        open,
        function(a, b) return a.lastused > b.lastused end
    )
    local function rootsOf(names)
        return __TS__ArrayFlatMap(
            __TS__ArrayFilter(
                vim.list.unique(
                    names,
                    function(name) return vim.fs.dirname(name) end
                ),
                function(____, name) return name ~= "" and files.exists(name) and not isPrivate(name) end
            ),
            function(____, name) return {project.root((string.gsub(name, "/%.git/.*", "/.git")))} end
        )
    end
    local ____array_10 = __TS__SparseArrayNew(unpack(rootsOf(__TS__ArrayMap(
        open,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    ))))
    local ____opt_8 = ____exports.sessions()
    __TS__SparseArrayPush(
        ____array_10,
        unpack(____opt_8 and ____opt_8.roots() or ({}))
    )
    __TS__SparseArrayPush(
        ____array_10,
        unpack(rootsOf({unpack(vim.v.oldfiles)}))
    )
    local roots = {__TS__SparseArraySpread(____array_10)}
    return __TS__ArrayFilter(
        vim.list.unique(roots),
        function(____, root) return files.isDirectory(root) end
    )
end
local function enter(root)
    vim.api.nvim_set_current_dir(root)
    if not canPick() or not openList(
        "files",
        {
            cwd = root,
            title = vim.fs.basename(root)
        }
    ) then
        vim.cmd("edit .")
    end
end
function ____exports.pick()
    local all, here = known(), project.root()
    local ____array_11 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        all,
        function(____, root) return root ~= here end
    )))
    __TS__SparseArrayPush(
        ____array_11,
        unpack(__TS__ArrayFilter(
            all,
            function(____, root) return root == here end
        ))
    )
    local roots = {__TS__SparseArraySpread(____array_11)}
    if #roots == 0 then
        return notice("no project is known yet; open a file of one")
    end
    local items = __TS__ArrayMap(
        roots,
        function(____, root) return {
            root = root,
            label = vim.fn.fnamemodify(root, ":~")
        } end
    )
    tabbedPicker({{
        name = "Projects",
        items = items,
        choose = function(item) return enter(item.root) end
    }})
end
return ____exports
