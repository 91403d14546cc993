-- Generated from modules/features/git_signs/patches.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local isBig = ____api.isBig
local jobs = ____api.jobs
local notice = ____api.notice
local patch = ____api.patch
local use = ____api.use
local function attached()
    return use("gitsigns.cache").cache
end
--- Runs `body` if the file's lines are git's, and says why if either refuses.
local function attempt(verb, file, body)
    local ok, reason = pcall(
        jobs.blocking,
        function()
            require("floe.modules.features.git_signs.staging").expectLines(file)
            if body ~= nil then
                body()
            end
        end
    )
    local advice = verb == "reset" and "git restore resets" or "git add stages"
    if not ok then
        notice(((((("not " .. verb) .. ": ") .. reason) .. ". ") .. advice) .. " the whole file", "warn")
    end
    return ok
end
local function changeIndex(____self, body)
    for ____, file in pairs(attached()) do
        do
            if file.git_obj ~= ____self then
                goto __continue7
            end
            local signed = table.concat(
                file.compare_text or ____self:get_show_text(),
                "\n"
            )
            local changed = attempt(
                "staged",
                file,
                function() return body(file, signed) end
            )
            file.compare_text = nil
            ____self:refresh()
            local event = {pattern = "GitSignsChanged", modeline = false, data = {file = ____self.file}}
            if changed then
                vim.schedule(function() return vim.api.nvim_exec_autocmds("User", event) end)
            end
            return
        end
        ::__continue7::
    end
end
--- Where gitsigns is not attached, it does nothing and says nothing.
local function guarded(verb, action)
    return function(...)
        local buffer = vim.api.nvim_get_current_buf()
        local file = attached()[buffer]
        if not file then
            local reason = isBig(buffer) and "it is too big" or "git does not track it, or takes it for binary"
            return notice((("not " .. verb) .. ": this file has no signs, as when ") .. reason, "warn")
        end
        if verb == "staged" then
            return action(...)
        end
        if not attempt(verb, file) then
            return
        end
        local dot = use("gitsigns.repeat")
        local before = dot.repeat_action
        action(...)
        if dot.repeat_action ~= before then
            dot.repeat_action = guarded(verb, dot.repeat_action)
        end
    end
end
local refusing = false
function ____exports.refuseUncommitted()
    if refusing then
        return
    end
    refusing = true
    local name = "gitsigns.actions.show_commit"
    local function loaded()
        use(name)
        return _G.package.loaded
    end
    patch(
        "gitsigns: show_commit",
        loaded,
        name,
        function(show) return function(commit, ...)
            if commit ~= nil and (string.find(commit, "^0+$")) ~= nil then
                return notice("this line is in no commit")
            end
            return show(commit, ...)
        end end
    )
end
function ____exports.install()
    local function methods()
        return use("gitsigns.git").Obj
    end
    patch(
        "gitsigns: stage_hunks",
        methods,
        "stage_hunks",
        function() return function(____self, hunks, invert)
            changeIndex(
                ____self,
                function(file, signed)
                    local ____invert_2
                    if invert then
                        ____invert_2 = require("floe.modules.features.git_signs.staging").unstage(file, hunks[1], signed)
                    else
                        ____invert_2 = require("floe.modules.features.git_signs.staging").stage(file, hunks, signed)
                    end
                    return ____invert_2
                end
            )
        end end
    )
    patch(
        "gitsigns: stage_lines",
        methods,
        "stage_lines",
        function() return function(____self, lines)
            changeIndex(
                ____self,
                function(file) return require("floe.modules.features.git_signs.staging").stageLines(file, lines) end
            )
            vim.schedule(function() return use("gitsigns").refresh() end)
        end end
    )
    for ____, name in ipairs({"stage_hunk", "stage_buffer", "reset_hunk", "reset_buffer"}) do
        local verb = vim.startswith(name, "stage") and "staged" or "reset"
        patch(
            "gitsigns: actions",
            "gitsigns.actions",
            name,
            function(action) return guarded(verb, action) end
        )
    end
    patch(
        "gitsigns: set_lines",
        "gitsigns.util",
        "set_lines",
        function(set) return function(buffer, first, last, given)
            local options = vim.bo[buffer]
            local lines = __TS__ArrayMap(
                given,
                function(____, line) return options.fileformat == "dos" and not vim.endswith(line, "\r") and line .. "\r" or line end
            )
            if first == 0 and last ~= 0 and lines[1] ~= nil and options.buftype == "" then
                local bare, marks = string.gsub(
                    lines[1],
                    "^" .. require("floe.modules.features.git_signs.staging").BOM,
                    ""
                )
                local ____temp_3 = {bare, marks > 0}
                lines[1] = ____temp_3[1]
                options.bomb = ____temp_3[2]
            end
            set(buffer, first, last, lines)
        end end
    )
end
return ____exports
