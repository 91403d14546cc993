-- Generated from src/trust/git.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local read = ____fs.read
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____gate = require("floe.trust.gate")
local isRelative = ____gate.isRelative
local ____held = require("floe.trust.held")
local hold = ____held.hold
local ____project = require("floe.trust.project")
local folderOf = ____project.folderOf
local groundsFor = ____project.groundsFor
local projectOf = ____project.projectOf
local upwards = ____project.upwards
--- The verbs that plugins run by themselves. What the user asks for, such as a commit, keeps its hooks and filters.
local READING = " blame cat-file check-attr check-ignore describe diff diff-files diff-index grep log ls-files ls-tree show status "
--- A config without these words names no program. Git allows no escapes in the name of a key or a section.
local SIGNS = {
    "fsmonitor",
    "hookspath",
    "%[%s*filter",
    "textconv",
    "external",
    "command",
    "include",
    "program"
}
local REMOTE_SIGNS = {
    "uploadpack",
    "helper",
    "proxy",
    "askpass",
    "protocol",
    "worktreeconfig"
}
--- Keys that name a program, each with a value that runs none of the project's.
local HARMLESS = {
    {"^core%.fsmonitor$", "false"},
    {"^filter%..*%.clean$", ""},
    {"^filter%..*%.smudge$", ""},
    {"^filter%..*%.process$", ""},
    {"^diff%..*%.textconv$", "cat"},
    {"^diff%..*%.command$", "true"},
    {"^diff%.external$", "true"},
    {"^gpg%..*program$", "false"}
}
--- Keys by which the fetch of a missing object would run one.
local FETCHING = {
    "sshcommand$",
    "uploadpack$",
    "helper$",
    "gitproxy$",
    "askpass$",
    "^protocol%."
}
local USUAL = {"^true$", "^false$", "^git%-lfs [%a-]+$", "^git%-lfs %a+ %-%- %%f$"}
local function parse(args, cwd)
    local call = {folder = cwd}
    local function from(path)
        return isRelative(path) and (call.folder .. "/") .. path or path
    end
    do
        local index = 0
        while index < #args and call.verb == nil do
            local word = tostring(args[index + 1])
            if word == "-C" then
                local ____args_0 = args
                index = index + 1
                call.folder = from(____args_0[index + 1] or "")
            elseif word == "--git-dir" then
                local ____args_1 = args
                index = index + 1
                call.gitDir = from(____args_1[index + 1] or "")
            elseif vim.startswith(word, "--git-dir=") then
                call.gitDir = from(string.sub(word, 11))
            elseif word == "-c" or word == "--work-tree" then
                index = index + 1
            elseif not vim.startswith(word, "-") then
                call.verb = word
            end
            index = index + 1
        end
    end
    return call
end
--- The folder that git would take for the repository, if it would find one.
local function repositoryOf(____bindingPattern0)
    local gitDir
    local folder
    folder = ____bindingPattern0.folder
    gitDir = ____bindingPattern0.gitDir
    if gitDir ~= nil then
        return gitDir
    end
    for ____, step in ipairs(upwards(folderOf(folder))) do
        if exists(step .. "/.git") then
            return step .. "/.git"
        end
        if exists(step .. "/HEAD") then
            return step
        end
    end
    return nil
end
local function isPlain(repository)
    local text = read(repository .. "/config", 1024 * 1024)
    if text == nil or exists(repository .. "/commondir") or exists(repository .. "/hooks/post-index-change") then
        return false
    end
    local lower = string.lower(text)
    local ____array_2 = __TS__SparseArrayNew(unpack(SIGNS))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(REMOTE_SIGNS)
    )
    return not __TS__ArraySome(
        {__TS__SparseArraySpread(____array_2)},
        function(____, sign) return matches(lower, sign) end
    )
end
--- The repository's own settings, as git reads them. It blocks, as nothing can be waited for in a fast event.
local function localSettings(____bindingPattern0)
    local gitDir
    local folder
    folder = ____bindingPattern0.folder
    gitDir = ____bindingPattern0.gitDir
    local function quoted(text)
        return platform.windows and ("\"" .. text) .. "\"" or ("'" .. (string.gsub(text, "'", "'\\''"))) .. "'"
    end
    local place = ("-C " .. quoted(folder)) .. (gitDir == nil and "" or " --git-dir " .. quoted(gitDir))
    local pipe = io.popen((("git " .. place) .. " config --list --show-scope -z 2>") .. (platform.windows and "nul" or "/dev/null"))
    local output = pipe and pipe:read("*a") or ""
    if pipe ~= nil then
        pipe:close()
    end
    local settings = {}
    for scope, key, value in string.gmatch(output, "(%a+)%z([^\n%z]*)\n?(%Z*)%z") do
        if scope == "local" or scope == "worktree" then
            settings[key or ""] = value
        end
    end
    return settings
end
--- The variables under which this call of git runs none of an untrusted project's programs, if it needs any.
local function disarm(call, taken)
    local ____READING_includes_result_7
    if __TS__StringIncludes(
        READING,
        (" " .. tostring(call.verb)) .. " "
    ) then
        ____READING_includes_result_7 = repositoryOf(call)
    else
        ____READING_includes_result_7 = nil
    end
    local repository = ____READING_includes_result_7
    if repository == nil or isPlain(repository) then
        return nil
    end
    local ____projectOf_result_8 = projectOf(call.folder)
    local root = ____projectOf_result_8.root
    if groundsFor(root) ~= nil then
        return nil
    end
    local env = {}
    local function set(key, value)
        local ____temp_9 = {key, value}
        env["GIT_CONFIG_KEY_" .. tostring(taken)] = ____temp_9[1]
        env["GIT_CONFIG_VALUE_" .. tostring(taken)] = ____temp_9[2]
        local ____tostring_10 = tostring
        taken = taken + 1
        env.GIT_CONFIG_COUNT = ____tostring_10(taken)
    end
    set("core.hooksPath", "/dev/null")
    for ____, ____value in ipairs(entries(localSettings(call))) do
        local key = ____value[1]
        local value = ____value[2]
        do
            if __TS__ArraySome(
                FETCHING,
                function(____, pattern) return matches(key, pattern) end
            ) then
                env.GIT_ALLOW_PROTOCOL = ""
            end
            local rule = __TS__ArrayFind(
                HARMLESS,
                function(____, ____bindingPattern0)
                    local pattern
                    pattern = ____bindingPattern0[1]
                    return matches(key, pattern)
                end
            )
            if not rule or __TS__ArraySome(
                USUAL,
                function(____, pattern) return matches(value, pattern) end
            ) then
                goto __continue28
            end
            set(key, rule[2])
            if vim.startswith(key, "filter.") then
                set((string.gsub(key, "%a+$", "required")), "false")
            end
            if not vim.startswith(key, "gpg.") then
                hold({project = root, tool = "git", file = repository .. "/config", outcome = "runs without it"})
            end
        end
        ::__continue28::
    end
    return env
end
function ____exports.disarmed(options)
    local given = options.env or __TS__ArrayMap(
        entries(vim.uv.os_environ()),
        function(____, ____bindingPattern0)
            local value
            local name
            name = ____bindingPattern0[1]
            value = ____bindingPattern0[2]
            return (name .. "=") .. value
        end
    )
    local count = __TS__ArrayFind(
        given,
        function(____, pair) return vim.startswith(pair, "GIT_CONFIG_COUNT=") end
    )
    local env = disarm(
        parse(
            options.args or ({}),
            folderOf(options.cwd)
        ),
        tonumber(string.sub(count or "", 18)) or 0
    )
    if not env then
        return options
    end
    local kept = __TS__ArrayFilter(
        given,
        function(____, pair) return env[(string.match(pair, "^[^=]*")) or ""] == nil end
    )
    local ____options_12 = options
    local ____array_11 = __TS__SparseArrayNew(unpack(kept))
    __TS__SparseArrayPush(
        ____array_11,
        unpack(__TS__ArrayMap(
            entries(env),
            function(____, ____bindingPattern0)
                local value
                local name
                name = ____bindingPattern0[1]
                value = ____bindingPattern0[2]
                return (name .. "=") .. value
            end
        ))
    )
    return __TS__ObjectAssign(
        {},
        ____options_12,
        {env = {__TS__SparseArraySpread(____array_11)}}
    )
end
--- Whether git, started from a terminal in this folder, could run a program of a project that is not trusted.
function ____exports.isArmed(folder)
    return disarm(
        parse({"status"}, folder),
        0
    ) ~= nil
end
return ____exports
