-- Generated from modules/features/completion/blink/matcher.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local jobs = ____api.jobs
local mayDownload = ____api.mayDownload
local paths = ____api.paths
local platform = ____api.platform
local relyOn = ____api.relyOn
local texts = ____api.texts
local use = ____api.use
local LIBRARY = "libblink_cmp_fuzzy." .. (platform.windows and "dll" or (platform.mac and "dylib" or "so"))
local DAY = 86400
--- Not from the plan, since a file of the user's may set it up before there is one.
____exports.pluginFolder = function() return texts.capture(
    vim.api.nvim_get_runtime_file("lua/blink/cmp/init.lua", false)[1] or "",
    "^(.*).lua.blink.cmp."
) or "" end
--- The library is for one commit only.
local function folderFor(commit)
    return (paths.data .. "/floe/matchers/") .. commit
end
local function fetch(folder)
    local tag = vim.trim(jobs.git(
        ____exports.pluginFolder(),
        "describe",
        "--tags",
        "--exact-match"
    ).stdout)
    local function system()
        return use("blink.cmp.fuzzy.download.system")
    end
    local ____temp_0
    if tag == "" then
        ____temp_0 = nil
    else
        ____temp_0 = relyOn(
            "blink.cmp: triple",
            function() return system().get_triple_sync() end
        )
    end
    local triple = ____temp_0
    if triple == nil then
        return
    end
    local url = ((("https://github.com/saghen/blink.cmp/releases/download/" .. tag) .. "/") .. triple) .. tostring(texts.capture(LIBRARY, "%..*"))
    local sum = texts.capture(
        jobs.download(url .. ".sha256"),
        "^%x+"
    )
    local function fill(draft)
        jobs.download(url, draft)
        if vim.fn.sha256((files.read(draft)) or "") ~= sum then
            error("its checksum is wrong", 0)
        end
        local probe = "lua os.exit(package.loadlib(vim.env.FLOE_LIBRARY, 'luaopen_blink_cmp_fuzzy') and 0 or 1)"
        local command = {
            vim.v.progpath,
            "--clean",
            "--headless",
            "--cmd",
            probe
        }
        if not jobs.run(command, {env = {FLOE_LIBRARY = draft}, timeout = 10000}).ok then
            error("it does not load", 0)
        end
    end
    files.replace((folder .. "/") .. LIBRARY, fill, "last")
end
--- The options for the compiled matcher if one is there and loads, and else for the Lua one. Nothing is said either way.
function ____exports.matcherOptions()
    local found = {}
    jobs.blocking(function()
        local ____jobs_headOf_result_1 = jobs.headOf(____exports.pluginFolder())
        found.commit = ____jobs_headOf_result_1
        return ____jobs_headOf_result_1
    end)
    local commit = found.commit
    if commit == nil then
        commit = ""
    end
    local folder, built = folderFor(commit), ____exports.pluginFolder() .. "/target/release"
    local fetched = files.exists((folder .. "/") .. LIBRARY)
    if fetched then
        local ____G_package_2, ____cpath_3 = _G.package, "cpath"
        ____G_package_2[____cpath_3] = ____G_package_2[____cpath_3] .. ((";" .. folder) .. "/") .. (string.gsub(LIBRARY, "blink_cmp_fuzzy", "?"))
    end
    local current = vim.trim((files.read(built .. "/version")) or commit) == commit
    if current and (fetched or files.exists(built)) and (pcall(use, "blink.cmp.fuzzy.rust")) then
        return {implementation = "prefer_rust", prebuilt_binaries = {download = false}}
    end
    local ____opt_4 = vim.uv.fs_stat(folder .. "/tried")
    local tried = ____opt_4 and ____opt_4.mtime.sec or 0
    if commit ~= "" and not fetched and mayDownload() and os.time() - tried > DAY and files.tryWrite(folder .. "/tried", "") then
        jobs.start(function() return pcall(fetch, folder) end)
    end
    return {implementation = "lua"}
end
return ____exports
