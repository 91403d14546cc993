-- Generated from src/lifecycle/import/compare/start.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____fs = require("floe.base.fs")
local read = ____fs.read
local write = ____fs.write
local ____job = require("floe.base.job")
local wait = ____job.wait
local paths = require("floe.base.paths")
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____process = require("floe.base.process")
local run = ____process.run
local ____snapshot = require("floe.lifecycle.import.compare.snapshot")
local literal = ____snapshot.literal
--- Where the system allows it, a command after these words has no network at all.
function ____exports.withoutNetwork()
    local words = {"unshare", "--map-current-user", "--net"}
    local ____run_1 = run
    local ____array_0 = __TS__SparseArrayNew(unpack(words))
    __TS__SparseArrayPush(____array_0, "true")
    return ____run_1({__TS__SparseArraySpread(____array_0)}).ok and words or ({})
end
--- A headless editor never fires UIEnter, and configs skip much without it. What the editor draws is thrown away.
local function attachment()
    local ____vim_2 = vim
    local mpack = ____vim_2.mpack
    return mpack.encode({2, "nvim_ui_attach", {120, 40, {rgb = true, ext_linegrid = true}}})
end
--- The snapshot, or else why there is none.
function ____exports.snapshotOf(scratch, seconds, prefix)
    local answer, cwd = scratch.home .. ".json", scratch.home .. ".project"
    write(cwd .. "/sample.conf", "text\n", false)
    local probe = ((("package.path = package.path .. " .. literal((";" .. paths.root) .. "/lua/?.lua")) .. "\n    require(\"floe.lifecycle.import.compare.probe\").arm(") .. literal(answer)) .. ")"
    local ____array_3 = __TS__SparseArrayNew(unpack(prefix))
    __TS__SparseArrayPush(
        ____array_3,
        vim.v.progpath,
        "--embed",
        "-n",
        "-V1",
        "--cmd",
        "lua " .. probe,
        "sample.conf"
    )
    local command = {__TS__SparseArraySpread(____array_3)}
    local env = vim.tbl_extend(
        "force",
        vim.uv.os_environ(),
        scratch.env
    )
    for ____, name in ipairs({
        "VIMINIT",
        "MYVIMRC",
        "NVIM",
        "NVIM_LOG_FILE",
        "TMUX",
        "FLOE_MIRROR"
    }) do
        env[name] = nil
    end
    local options = {
        cwd = cwd,
        env = env,
        clear_env = true,
        stdin = true,
        stdout = function() return nil end,
        detach = platform.detach
    }
    local late, over = false, false
    local code = wait(function(done)
        local editor = vim.system(
            command,
            options,
            function(result)
                over = true
                local ____ = over
                return done(result.code)
            end
        )
        editor:write(attachment())
        vim.defer_fn(
            function()
                late = not over
                if late and (vim.uv.kill(-editor.pid, "sigkill")) == nil then
                    editor:kill("sigkill")
                end
            end,
            seconds * 1000
        )
    end)
    local text = read(answer)
    if text ~= nil then
        return vim.json.decode(text, {luanil = {object = true}})
    end
    return late and ("it had not started after " .. tostring(seconds)) .. " s; --wait gives it longer" or "it quit with code " .. tostring(code)
end
return ____exports
