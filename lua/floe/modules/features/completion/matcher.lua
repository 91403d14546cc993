-- Generated from modules/features/completion/matcher.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local jobs = ____api.jobs
local mayDownload = ____api.mayDownload
local paths = ____api.paths
local plan = ____api.plan
local platform = ____api.platform
local relyOn = ____api.relyOn
local texts = ____api.texts
local use = ____api.use
local LIBRARY = "libblink_cmp_fuzzy." .. (platform.windows and "dll" or (platform.mac and "dylib" or "so"))
local DAY = 86400
local function pluginFolder()
    local ____opt_2 = plan().allPlugins["blink-cmp"]
    local ____opt_0 = ____opt_2 and ____opt_2.handle
    return ____opt_0 and ____opt_0.dir or ""
end
--- The library is for one commit only.
local function folderFor(commit)
    return (paths.data .. "/floe/matchers/") .. commit
end
local function fetch(folder)
    local tag = vim.trim(jobs.git(
        pluginFolder(),
        "describe",
        "--tags",
        "--exact-match"
    ).stdout)
    local function system()
        return use("blink.cmp.fuzzy.download.system")
    end
    local ____temp_4
    if tag == "" then
        ____temp_4 = nil
    else
        ____temp_4 = relyOn(
            "blink.cmp: triple",
            function() return system().get_triple_sync() end
        )
    end
    local triple = ____temp_4
    if triple == nil then
        return
    end
    local url = ((("https://github.com/saghen/blink.cmp/releases/download/" .. tag) .. "/") .. triple) .. tostring(texts.capture(LIBRARY, "%..*"))
    local draft, curl = ((folder .. "/") .. tostring(vim.uv.os_getpid())) .. ".part", {
        "curl",
        "-fsSL",
        "--speed-limit",
        "1",
        "--speed-time",
        "30"
    }
    local ____texts_capture_7 = texts.capture
    local ____jobs_run_6 = jobs.run
    local ____array_5 = __TS__SparseArrayNew(unpack(curl))
    __TS__SparseArrayPush(____array_5, url .. ".sha256")
    local sum = ____texts_capture_7(
        ____jobs_run_6(
            {__TS__SparseArraySpread(____array_5)},
            {timeout = 60000}
        ).stdout,
        "^%x+"
    )
    local ____temp_10 = sum ~= nil
    if ____temp_10 then
        local ____jobs_run_9 = jobs.run
        local ____array_8 = __TS__SparseArrayNew(unpack(curl))
        __TS__SparseArrayPush(____array_8, "-o", draft, url)
        ____temp_10 = ____jobs_run_9(
            {__TS__SparseArraySpread(____array_8)},
            {timeout = 300000}
        ).ok
    end
    local came = ____temp_10
    local probe = "lua os.exit(package.loadlib(vim.env.FLOE_LIBRARY, 'luaopen_blink_cmp_fuzzy') and 0 or 1)"
    local function loads()
        return jobs.run({
            vim.v.progpath,
            "--clean",
            "--headless",
            "--cmd",
            probe
        }, {env = {FLOE_LIBRARY = draft}, timeout = 10000}).ok
    end
    if came and vim.fn.sha256((files.read(draft)) or "") == sum and loads() then
        files.rename(draft, (folder .. "/") .. LIBRARY)
    end
    files.remove(draft)
end
--- The options for the compiled matcher if one is there and loads, and else for the Lua one. Nothing is said either way.
function ____exports.matcherOptions()
    local found = {}
    jobs.blocking(function()
        local ____jobs_headOf_result_11 = jobs.headOf(pluginFolder())
        found.commit = ____jobs_headOf_result_11
        return ____jobs_headOf_result_11
    end)
    local commit = found.commit
    if commit == nil then
        commit = ""
    end
    local folder, built = folderFor(commit), pluginFolder() .. "/target/release"
    local fetched = files.exists((folder .. "/") .. LIBRARY)
    if fetched then
        local ____G_package_12, ____cpath_13 = _G.package, "cpath"
        ____G_package_12[____cpath_13] = ____G_package_12[____cpath_13] .. ((";" .. folder) .. "/") .. (string.gsub(LIBRARY, "blink_cmp_fuzzy", "?"))
    end
    local current = vim.trim((files.read(built .. "/version")) or commit) == commit
    if current and (fetched or files.exists(built)) and (pcall(use, "blink.cmp.fuzzy.rust")) then
        return {implementation = "prefer_rust", prebuilt_binaries = {download = false}}
    end
    local ____opt_14 = vim.uv.fs_stat(folder .. "/tried")
    local tried = ____opt_14 and ____opt_14.mtime.sec or 0
    if commit ~= "" and not fetched and mayDownload() and os.time() - tried > DAY and files.tryWrite(folder .. "/tried", "") then
        jobs.start(function() return fetch(folder) end)
    end
    return {implementation = "lua"}
end
return ____exports
