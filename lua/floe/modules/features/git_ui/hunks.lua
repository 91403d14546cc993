-- Generated from modules/features/git_ui/hunks.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____api = require("floe.api")
local jobs = ____api.jobs
local notice = ____api.notice
local patch = ____api.patch
local use = ____api.use
--- Heads a patch of git's own lines. `git apply` passes over it.
local EXACT = "exact\n"
--- The hunks of a file's unstaged changes, staged ones, or all of an untracked one: the first that shows as `hunk`.
local function exactLines(hunk)
    local cwd = use("neogit.lib.git").repo.worktree_root
    local shown = use("neogit.lib.util")
    local file = string.gsub(hunk.file or "", "\t$", "")
    local diff = {
        "git",
        "--literal-pathspecs",
        "diff",
        "--no-color",
        "--no-ext-diff",
        "--no-textconv"
    }
    for ____, sides in ipairs({{"--"}, {"--cached", "--"}, {"--no-index", "--", "/dev/null"}}) do
        local ____jobs_run_1 = jobs.run
        local ____array_0 = __TS__SparseArrayNew(unpack(diff))
        __TS__SparseArrayPush(
            ____array_0,
            unpack(sides)
        )
        __TS__SparseArrayPush(____array_0, file)
        local ____jobs_run_1_result_2 = ____jobs_run_1(
            {__TS__SparseArraySpread(____array_0)},
            {cwd = cwd}
        )
        local stdout = ____jobs_run_1_result_2.stdout
        for ____, part in ipairs(__TS__ArraySlice(
            vim.split((string.gsub(stdout, "\n$", "")), "\n@@ -", {plain = true}),
            1
        )) do
            local lines = __TS__ArrayFilter(
                vim.split(part, "\n", {plain = true}),
                function(____, line, index) return index > 0 and line ~= "" end
            )
            local seen = __TS__ArrayMap(
                lines,
                function(____, line) return shown.remove_ansi_escape_codes(line) end
            )
            if tonumber((string.match(part, "^%d+"))) == hunk.index_from and vim.deep_equal(seen, hunk.lines) then
                return lines
            end
        end
    end
    return nil
end
function ____exports.keepExact()
    local function index()
        return use("neogit.lib.git.index")
    end
    patch(
        "neogit: generate_patch",
        index,
        "generate_patch",
        function(generate) return function(hunk, options)
            local lines = nil
            jobs.blocking(function()
                lines = exactLines(hunk)
                local ____ = lines
                return nil
            end)
            if not lines then
                return generate(hunk, options)
            end
            local marked = generate(
                setmetatable(
                    {lines = __TS__ArrayMap(
                        lines,
                        function(____, line) return line .. "\0" end
                    )},
                    {__index = hunk}
                ),
                options
            )
            return EXACT .. (string.gsub(marked, "%z\r?\n", "\n"))
        end end
    )
    patch(
        "neogit: apply",
        index,
        "apply",
        function(apply) return function(text, options)
            if vim.startswith(text, EXACT) or not (options and options.cached or options and options.index) then
                return apply(text, options)
            end
            return notice("not staged: this hunk is out of date, or git converts it for display. Stage the whole file", "warn")
        end end
    )
end
return ____exports
