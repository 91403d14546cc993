-- Generated from modules/features/test/neotest.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____api = require("floe.api")
local askForTrust = ____api.askForTrust
local inBuffer = ____api.inBuffer
local isInstalled = ____api.isInstalled
local isTrusted = ____api.isTrusted
local load = ____api.load
local patch = ____api.patch
local plan = ____api.plan
local relyOn = ____api.relyOn
local setupPlugin = ____api.setupPlugin
local tables = ____api.tables
local use = ____api.use
local PLAIN = {icons = {
    passed = "✓",
    failed = "✗",
    running = "…",
    skipped = "-",
    unknown = "?",
    watching = "w",
    test = "·",
    notify = "!",
    dir = "/",
    file = "·",
    namespace = "·"
}}
function ____exports.setup(opts, wanted)
    local adapters = {unpack(opts.adapters or ({}))}
    for ____, ____value in ipairs(tables.entries(wanted)) do
        local name = ____value[1]
        local options = ____value[2]
        do
            if options == false or plan().allPlugins[name] and not isInstalled(name) then
                goto __continue3
            end
            local adapter = use(name)
            local ____temp_0
            if (next(options)) == nil then
                ____temp_0 = nil
            else
                ____temp_0 = adapter(options)
            end
            adapters[#adapters + 1] = ____temp_0 or adapter
        end
        ::__continue3::
    end
    patch(
        "neotest: subprocess",
        "neotest.lib.subprocess",
        "init",
        function() return function()
        end end
    )
    setupPlugin(
        "neotest",
        __TS__ObjectAssign({}, opts, {adapters = adapters}),
        PLAIN
    )
end
--- Whether the user has made neotest their own, by an adapter, an adapter's options or a spec.
local function isChosen(adapters)
    local ____temp_1 = plan().allPlugins.neotest or ({})
    local theirs = ____temp_1.theirs
    local fragments = ____temp_1.fragments
    if fragments == nil then
        fragments = {}
    end
    local function isOwn(____bindingPattern0)
        local options
        local name
        name = ____bindingPattern0[1]
        options = ____bindingPattern0[2]
        return options ~= false and ((next(options)) ~= nil or name ~= "neotest-python" and name ~= "neotest-vitest")
    end
    local hasAdapters = __TS__ArraySome(
        fragments,
        function(____, ____bindingPattern0)
            local opts
            opts = ____bindingPattern0.opts
            return type(opts) == "function" or vim.tbl_get(opts or ({}), "adapters") ~= nil
        end
    )
    return theirs == true or hasAdapters or __TS__ArraySome(
        tables.entries(adapters),
        function(____, each) return isOwn(each) end
    )
end
--- Who ran the last test, and so has its output.
local ranLast
--- Whether neotest does a task of the test keys here. If so, it is loaded.
function ____exports.takesOver(task, adapters)
    local function hasOwn(____bindingPattern0)
        local module
        module = ____bindingPattern0.module
        local ____opt_2 = module.tasks
        return (____opt_2 and ____opt_2.test) ~= nil and __TS__ArrayIncludes(
            tables.toList(module.filetypes),
            vim.bo.filetype
        )
    end
    local starts = __TS__ArrayIncludes({"test", "test_file", "test_all", "debug"}, task)
    local ____starts_4
    if starts then
        ____starts_4 = nil
    else
        ____starts_4 = ranLast
    end
    local ____starts_4_5 = ____starts_4
    if ____starts_4_5 == nil then
        ____starts_4_5 = isChosen(adapters) or not __TS__ArraySome(
            plan().modules,
            function(____, each) return hasOwn(each) end
        )
    end
    local wanted = ____starts_4_5
    local taken = wanted and load("neotest", "a key")
    if starts then
        ranLast = taken
    end
    return taken
end
--- Adapters run the project's interpreter just to find its tests, as soon as any of its files is opened.
local function confine(adapter)
    local rootOf = adapter.root
    --- The interpreter is that of the adapter's root, which may be above the project, and imports from the working directory.
    local function mayDiscover(path)
        if not isTrusted(path) or not isTrusted() then
            return false
        end
        local root = rootOf and rootOf(path)
        return root == vim.uv.os_homedir() or isTrusted(root)
    end
    for field, may in pairs({root = isTrusted, is_test_file = isTrusted, discover_positions = mayDiscover}) do
        local original = adapter[field]
        if original then
            adapter[field] = function(path, ...)
                local ____may_result_8
                if may(path) then
                    ____may_result_8 = original(path, ...)
                else
                    ____may_result_8 = nil
                end
                return ____may_result_8
            end
        end
    end
end
--- How long neotest gets to find the tests of a project that has just been trusted, in milliseconds.
local DISCOVERY = 500
local function asking(original, runs)
    return function(...)
        local args = {...}
        local ____temp_9
        if type(args[1]) == "table" then
            ____temp_9 = args[1][1]
        else
            ____temp_9 = args[1]
        end
        local given = ____temp_9
        local path = type(given) == "string" and (string.gsub(given, "::.*", "")) or vim.api.nvim_buf_get_name(0)
        local places = runs and ({
            path,
            vim.uv.cwd() or path
        }) or ({path})
        if __TS__ArrayEvery(
            places,
            function(____, place) return isTrusted(place) end
        ) then
            return original(unpack(args))
        end
        if not __TS__ArrayEvery(
            places,
            function(____, place) return askForTrust("Testing", place) end
        ) then
            return nil
        end
        if vim.fn.exists("#neotest.Client") == 0 then
            return original(unpack(args))
        end
        vim.api.nvim_exec_autocmds(
            "BufWritePost",
            inBuffer(0, {group = "neotest.Client", modeline = false})
        )
        vim.defer_fn(
            function() return original(unpack(args)) end,
            DISCOVERY
        )
        return nil
    end
end
function ____exports.guard()
    local adapters = relyOn(
        "neotest: consumers",
        function() return use("neotest.config").adapters end
    )
    for ____, adapter in ipairs(adapters or ({})) do
        confine(adapter)
    end
    local neotest = use("neotest")
    for consumer, calls in pairs({run = {"run"}, summary = {"open", "toggle"}, watch = {"watch"}}) do
        for ____, call in ipairs(neotest[consumer] and calls or ({})) do
            patch(
                "neotest: consumers",
                neotest[consumer] or ({}),
                call,
                function(original) return asking(original, consumer ~= "summary") end
            )
        end
    end
end
return ____exports
