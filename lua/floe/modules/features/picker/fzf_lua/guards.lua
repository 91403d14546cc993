-- Generated from modules/features/picker/fzf_lua/guards.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local askForTrust = ____api.askForTrust
local isTrusted = ____api.isTrusted
local patch = ____api.patch
local project = ____api.project
local texts = ____api.texts
local use = ____api.use
local windows = ____api.windows
local ____defaults = require("floe.modules.features.picker.fzf_lua.defaults")
local apply = ____defaults.apply
local setDefault = ____defaults.setDefault
local ____parts = require("floe.modules.features.picker.fzf_lua.parts")
local folderOf = ____parts.folderOf
--- Returns whether the repository needed it. The shell only lists and previews: what changes git is run from Lua.
local function disarm(launch)
    local safe = project.disarmGit({"status"}, launch.cwd)
    local ____G_package_0 = _G.package
    local path = ____G_package_0.path
    local cpath = ____G_package_0.cpath
    launch.env = __TS__ObjectAssign({}, launch.env, safe and safe.env, {LUA_PATH = path, LUA_CPATH = cpath})
    return safe ~= nil
end
--- With its converters held back, git fails unless it is asked for the stored text.
local function unconverted(command)
    for ____, verb in ipairs(vim.startswith(command, "git ") and ({"diff", "show"}) or ({})) do
        command = (string.gsub(command, (" " .. verb) .. " %-%-color", (" " .. verb) .. " --no-textconv --no-ext-diff --ignore-submodules=dirty --color", 1))
    end
    return command
end
local function guardShells()
    local function utils()
        return use("fzf-lua.utils")
    end
    patch(
        "fzf-lua: termopen",
        utils,
        "termopen",
        function(start) return function(command, launch)
            disarm(launch)
            return start(command, launch)
        end end
    )
    local function libuv()
        return use("fzf-lua.libuv")
    end
    patch(
        "fzf-lua: uv_spawn",
        libuv,
        "uv_spawn",
        function(start) return function(command, launch, done)
            if disarm(launch) then
                local ____launch_5 = launch
                local ____opt_3 = launch.args
                ____launch_5.args = ____opt_3 and __TS__ArrayMap(
                    launch.args,
                    function(____, word) return unconverted(word) end
                )
            end
            return start(command, launch, done)
        end end
    )
end
local function guardGitPreview(options, list)
    if type(options.preview) ~= "string" then
        return
    end
    local cwd = folderOf(options)
    local file = texts.matches(options.preview, "[<{]file") and vim.api.nvim_buf_get_name(0) or ""
    options.preview = project.gitNeedsTrust(cwd) and unconverted(options.preview) or options.preview
    if list == "git.branches" then
        options.fzf_opts["--delimiter"] = "^..| +"
        options.fzf_opts["--preview"] = (string.gsub(options.preview, "{.*}", "--end-of-options {2}"))
        options.preview = nil
    elseif texts.matches(cwd .. file, "{") then
        options.preview = nil
    end
end
--- Lua for its helper, which has none of Floe's guards. That would expand a folder's name with a shell. It also gives
-- the editor only 200 ms to answer, and after that lists nothing.
local PRELUDE = "if _G._fzf_lua_is_headless then\n  require(\"fzf-lua.libuv\").expand = vim.fs.normalize\n  require(\"fzf-lua.utils\").rpcexec = function(address, ...)\n    return pcall(vim.rpcrequest, vim.fn.sockconnect(\"pipe\", address, { rpc = true }), ...)\n  end\n  if type(package.loaded[\"fzf-lua.make_entry\"]) ~= \"table\" then package.loaded[\"fzf-lua.make_entry\"] = nil end\nend "
local function guardLists()
    local function config()
        return use("fzf-lua.config")
    end
    patch(
        "fzf-lua: normalize_opts",
        config,
        "normalize_opts",
        function(normalize) return function(given, list, key)
            local options = normalize(given, list, key)
            if not options then
                return nil
            end
            local ____opt_6 = debug.getinfo(1, "f")
            local ____temp_10 = ____opt_6 and ____opt_6.func
            local ____opt_8 = debug.getinfo(2, "f")
            local own, caller = ____temp_10, ____opt_8 and ____opt_8.func
            for ____, field in ipairs({"__call_fn", "__resume_key"}) do
                if options[field] == own then
                    options[field] = caller
                end
            end
            for ____, field in ipairs({"fn_transform", "fn_preprocess"}) do
                local code = options[field]
                if type(code) == "string" and not vim.startswith(code, PRELUDE) then
                    options[field] = PRELUDE .. code
                end
            end
            local cwd = folderOf(options)
            if options._is_fzf_tmux ~= nil and options._is_fzf_tmux ~= false and not askForTrust("A picker in tmux", cwd) then
                return nil
            end
            if type(list) == "string" and vim.startswith(list, "git.") then
                guardGitPreview(options, list)
            end
            setDefault(
                "previewers.builtin.snacks_image.enabled",
                isTrusted(cwd)
            )
            return options
        end end
    )
end
function ____exports.install()
    apply()
    guardShells()
    guardLists()
    local function actions()
        return use("fzf-lua.actions")
    end
    patch(
        "fzf-lua: vimcmd_entry",
        actions,
        "vimcmd_entry",
        function(edit) return function(command, ...)
            if vim.bo.filetype ~= "fzf" then
                windows.enterForFile()
            end
            edit(command, ...)
        end end
    )
end
return ____exports
