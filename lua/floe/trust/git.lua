-- Generated from src/trust/git.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local isRelative = ____fs.isRelative
local read = ____fs.read
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____held = require("floe.trust.held")
local hold = ____held.hold
local ____project = require("floe.trust.project")
local folderOf = ____project.folderOf
local groundsFor = ____project.groundsFor
local projectOf = ____project.projectOf
local upwards = ____project.upwards
--- The verbs that plugins run by themselves. What the user asks for, such as a commit, keeps its hooks and filters.
local READING = " blame cat-file check-attr check-ignore describe diff diff-files diff-index grep log ls-files ls-tree show status "
--- These convert a text only to show it. Without that they print what is stored, of which a patch can be made.
local SHOWING = " blame diff log show "
--- These start git again in each submodule, under that one's config.
local ENTERING = " diff diff-files diff-index status "
--- The keys, by section, that name no program and no further config. A subsection's name does not count.
local PLAIN = {
    core = "repositoryformatversion filemode bare logallrefupdates ignorecase precomposeunicode symlinks worktree autocrlf\n    eol safecrlf quotepath longpaths sparsecheckout sparsecheckoutcone untrackedcache whitespace commentchar abbrev\n    excludesfile sharedrepository compression",
    remote = "url pushurl fetch push tagopt prune mirror promisor partialclonefilter gh-resolved",
    branch = "remote pushremote merge rebase description autosetuprebase sort vscode-merge-base gh-merge-base\n    github-pr-owner-number github-pr-base-branch",
    submodule = "url active branch ignore recurse",
    user = "name email signingkey",
    extensions = "objectformat refstorage partialclone",
    lfs = "repositoryformatversion url access locksverify",
    commit = "gpgsign template verbose",
    tag = "gpgsign sort",
    pull = "rebase ff",
    push = "default autosetupremote followtags",
    fetch = "prune prunetags",
    merge = "ff conflictstyle",
    rebase = "autostash autosquash updaterefs",
    rerere = "enabled autoupdate",
    diff = "algorithm renames colormoved",
    status = "showuntrackedfiles",
    blame = "ignorerevsfile",
    init = "defaultbranch",
    index = "sparse version",
    gc = "auto",
    maintenance = "auto strategy",
    color = "ui"
}
--- Keys that name a program for a reading verb, each with a value that runs none of the project's.
local DISARMED = {
    {"^core%.fsmonitor$", "false"},
    {"^filter%..*%.clean$", ""},
    {"^filter%..*%.smudge$", ""},
    {"^filter%..*%.process$", ""},
    {"^diff%..*%.textconv$", "false"},
    {"^diff%..*%.command$", "false"},
    {"^diff%.external$", "false"},
    {"^merge%..*%.driver$", "false"},
    {"^gpg%..*program$", "false"}
}
local USUAL = {
    "^true$",
    "^false$",
    "^git%-lfs filter%-process$",
    "^git%-lfs clean %-%- %%f$",
    "^git%-lfs smudge %-%- %%f$"
}
local function isPlainKey(key)
    local section, name = string.match(
        string.lower(key),
        "^([^.]*).*%.(.*)$"
    )
    if section == nil then
        section = ""
    end
    if name == nil then
        name = ""
    end
    return matches(
        (" " .. (PLAIN[section] or "")) .. " ",
        ("%s" .. vim.pesc(name)) .. "%s"
    ) and name ~= ""
end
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
                local ____temp_2 = {word, index + 1}
                call.verb = ____temp_2[1]
                call.head = ____temp_2[2]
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
    local section = ""
    return __TS__ArrayEvery(
        vim.split((string.gsub(text, "\r\n", "\n")), "\n"),
        function(____, line)
            local header = (string.match(line, "^%s*%[(%w+)%]%s*$")) or (string.match(line, "^%s*%[(%w+) \"[^\"\\]*\"%]%s*$"))
            section = header or section
            if header ~= nil or matches(line, "^%s*$") or matches(line, "^%s*[#;]") then
                return true
            end
            local name = string.match(line, "^%s*([%w-]+)%s*=")
            return name ~= nil and not vim.endswith(line, "\\") and isPlainKey((section .. ".") .. name)
        end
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
    local settings = localSettings(call)
    if __TS__ArraySome(
        entries(settings),
        function(____, ____bindingPattern0)
            local key
            key = ____bindingPattern0[1]
            return matches(key, "^lfs%.extension%.") or matches(key, "^lfs%.customtransfer%.")
        end
    ) then
        settings["filter.lfs.process"] = ""
    end
    for ____, ____value in ipairs(entries(settings)) do
        local key = ____value[1]
        local value = ____value[2]
        do
            if not isPlainKey(key) then
                env.GIT_ALLOW_PROTOCOL = ""
            end
            local rule = __TS__ArrayFind(
                DISARMED,
                function(____, ____bindingPattern0)
                    local pattern
                    pattern = ____bindingPattern0[1]
                    return matches(key, pattern)
                end
            )
            if not rule or __TS__ArraySome(
                USUAL,
                function(____, pattern) return matches((string.gsub(value, " %-%-skip", "")), pattern) end
            ) then
                goto __continue32
            end
            set(key, rule[2])
            if vim.startswith(key, "filter.") then
                set(
                    (string.gsub(key, "%a+$", "required")),
                    tostring(call.verb ~= "status")
                )
                env.GIT_OPTIONAL_LOCKS = "0"
            end
            if not vim.startswith(key, "gpg.") and not vim.startswith(key, "merge.") then
                hold({project = root, tool = "git", file = repository .. "/config", outcome = "runs without it"})
            end
        end
        ::__continue32::
    end
    return env
end
function ____exports.disarmed(options)
    if not isTable(options.env or ({})) or not isTable(options.args or ({})) or type(options.cwd or "") ~= "string" then
        return options
    end
    local function inherited()
        return __TS__ArrayMap(
            entries(vim.uv.os_environ()),
            function(____, ____bindingPattern0)
                local value
                local name
                name = ____bindingPattern0[1]
                value = ____bindingPattern0[2]
                return (name .. "=") .. value
            end
        )
    end
    local ____opt_11 = options.env
    local given = ____opt_11 and __TS__ArrayMap(
        options.env,
        function(____, pair) return tostring(pair) end
    ) or inherited()
    local count = __TS__ArrayFind(
        given,
        function(____, pair) return vim.startswith(pair, "GIT_CONFIG_COUNT=") end
    )
    local args = options.args or ({})
    local call = parse(
        args,
        folderOf(options.cwd)
    )
    local env = disarm(
        call,
        tonumber(string.sub(count or "", 18)) or 0
    )
    local function add(...)
        local ____array_13 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(args, 0, call.head)))
        __TS__SparseArrayPush(____array_13, ...)
        __TS__SparseArrayPush(
            ____array_13,
            unpack(__TS__ArraySlice(args, call.head))
        )
        args = {__TS__SparseArraySpread(____array_13)}
        return args
    end
    if __TS__StringIncludes(
        ENTERING,
        (" " .. tostring(call.verb)) .. " "
    ) and groundsFor(projectOf(call.folder).root) == nil then
        add("--ignore-submodules=dirty")
    end
    if not env then
        return (args == options.args or #args == 0) and options or __TS__ObjectAssign({}, options, {args = args})
    end
    if __TS__StringIncludes(
        SHOWING,
        (" " .. tostring(call.verb)) .. " "
    ) then
        add("--no-textconv", "--no-ext-diff")
    end
    local kept = __TS__ArrayFilter(
        given,
        function(____, pair) return env[(string.match(pair, "^[^=]*")) or ""] == nil end
    )
    local ____options_15 = options
    local ____args_16 = args
    local ____array_14 = __TS__SparseArrayNew(unpack(kept))
    __TS__SparseArrayPush(
        ____array_14,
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
        ____options_15,
        {
            args = ____args_16,
            env = {__TS__SparseArraySpread(____array_14)}
        }
    )
end
--- Whether git, started from a terminal in this folder, could run a program of a project that is not trusted.
function ____exports.isArmed(folder)
    return disarm(
        parse({"status"}, folder),
        0
    ) ~= nil
end
--- For git that is started by `jobstart` or a shell: the arguments and variables that hold a project's programs back, if it has any.
function ____exports.disarmedCall(args, cwd)
    local given = {
        args = args,
        cwd = cwd,
        env = {"GIT_CONFIG_COUNT=" .. tostring(vim.env.GIT_CONFIG_COUNT or 0)}
    }
    local safe = ____exports.disarmed(given)
    local env = {GIT_PAGER = "cat"}
    for ____, ____value in ipairs(__TS__ArrayMap(
        safe.env or ({}),
        function(____, pair) return {string.match(pair, "^([^=]*)=(.*)")} end
    )) do
        local name = ____value[1]
        if name == nil then
            name = ""
        end
        local value = ____value[2]
        env[name] = value
    end
    local ____temp_17
    if safe == given then
        ____temp_17 = nil
    else
        ____temp_17 = {args = safe.args or args, env = env}
    end
    return ____temp_17
end
return ____exports
