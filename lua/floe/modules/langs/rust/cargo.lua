-- Generated from modules/langs/rust/cargo.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local isOffline = ____api.isOffline
local jobs = ____api.jobs
local notice = ____api.notice
local tasks = ____api.tasks
local texts = ____api.texts
local tools = ____api.tools
local ____targets = require("floe.modules.langs.rust.targets")
local crateOf = ____targets.crateOf
local runnables = ____targets.runnables
local targetOf = ____targets.targetOf
local ____tests = require("floe.modules.langs.rust.tests")
local argumentsFor = ____tests.argumentsFor
local runner = ____tests.runner
local NO_CRATE = "this file is in no crate"
function ____exports.build(____bindingPattern0)
    local start
    local file
    file = ____bindingPattern0.file
    start = ____bindingPattern0.start
    local folder = crateOf(file)
    if folder == nil then
        return NO_CRATE
    end
    start({name = "cargo build", folder = folder, commands = {{"cargo", "build"}}})
end
--- Cargo's options for the program that a file belongs to; nothing in a crate that has none.
local function programOf(context, crate, known)
    if known == nil then
        known = runnables(context)
    end
    local program = __TS__ArrayFind(
        known,
        function(____, ____bindingPattern0)
            local label
            label = ____bindingPattern0.label
            return vim.startswith(label, "run ")
        end
    )
    if program then
        return __TS__ArraySlice(program.args.cargoArgs, 1)
    end
    local options = unpack(
        targetOf(context.file),
        1,
        1
    )
    if options[1] == "--bin" or options[1] == "--example" then
        return options
    end
    local listed = texts.matches((files.read(crate .. "/Cargo.toml")) or "", "%[%[bin%]%]")
    return (listed or files.exists(crate .. "/src/main.rs") or files.exists(crate .. "/src/bin")) and ({}) or nil
end
--- The file's program; in a library, a choice of all that the server can run there.
function ____exports.run(context)
    local folder, known = crateOf(context.file), runnables(context)
    if folder == nil then
        return NO_CRATE
    end
    local options = programOf(context, folder, known)
    if options then
        return context.start({
            name = "cargo run",
            folder = folder,
            commands = {{
                "cargo",
                "run",
                unpack(options)
            }}
        })
    end
    if #known == 0 then
        return "this crate is a library, with no program to run"
    end
    local function start(____bindingPattern0)
        local executableArgs
        local cargoArgs
        cargoArgs = ____bindingPattern0.args.cargoArgs
        executableArgs = ____bindingPattern0.args.executableArgs
        local ____context_run_2 = context.run
        local ____folder_1 = folder
        local ____array_0 = __TS__SparseArrayNew(
            "cargo",
            unpack(cargoArgs)
        )
        __TS__SparseArrayPush(
            ____array_0,
            unpack(#executableArgs > 0 and ({
                "--",
                unpack(executableArgs)
            }) or ({}))
        )
        ____context_run_2(
            ____folder_1,
            {__TS__SparseArraySpread(____array_0)}
        )
    end
    vim.ui.select(
        known,
        {
            prompt = "Run",
            format_item = function(____bindingPattern0)
                local label
                label = ____bindingPattern0.label
                return label
            end
        },
        function(picked) return picked and start(picked) end
    )
end
--- A job that has cargo build with these arguments, and hands on the program. Of several, that which has `test` is meant.
function ____exports.buildProgram(folder, args, use, test)
    local function after()
        local ____jobs_run_4 = jobs.run
        local ____array_3 = __TS__SparseArrayNew(
            tools.find("cargo", folder) or "cargo",
            unpack(args)
        )
        __TS__SparseArrayPush(____array_3, "--message-format=json")
        local ____jobs_run_4_result_5 = ____jobs_run_4(
            {__TS__SparseArraySpread(____array_3)},
            {cwd = folder}
        )
        local stdout = ____jobs_run_4_result_5.stdout
        local programs = {}
        for ____, line in ipairs(__TS__ArrayFilter(
            vim.split(stdout, "\n"),
            function(____, each) return texts.matches(each, "\"executable\":\"") end
        )) do
            local ____vim_json_decode_result_6 = vim.json.decode(line)
            local executable = ____vim_json_decode_result_6.executable
            local profile = ____vim_json_decode_result_6.profile
            if profile.test == (args[1] == "test") then
                programs[#programs + 1] = executable
            end
        end
        local function hasTest(program)
            return texts.matches(
                jobs.run({program, "--list", test or ""}).stdout,
                ": test\n"
            )
        end
        local chosen = #programs > 1 and test ~= nil and __TS__ArraySlice(
            __TS__ArrayFilter(
                programs,
                function(____, each) return hasTest(each) end
            ),
            0,
            1
        ) or programs
        vim.schedule(function()
            if chosen[1] == nil then
                notice("cargo has built no such program", "warn")
            elseif #chosen == 1 then
                use(chosen[1])
            else
                vim.ui.select(
                    chosen,
                    {prompt = "Program", format_item = vim.fs.basename},
                    function(each) return each ~= nil and use(each) end
                )
            end
        end)
    end
    return {
        name = "the build",
        folder = folder,
        commands = {{
            "cargo",
            unpack(args)
        }},
        after = function() return jobs.start(after) end
    }
end
function ____exports.debug(context)
    local ____context_7 = context
    local file = ____context_7.file
    local crate, test = crateOf(file), tasks.testAt(context, runner)
    if crate == nil then
        return NO_CRATE
    end
    local cargoArgs, args = unpack(
        test and argumentsFor(context, file, test) or ({
            programOf(context, crate),
            {}
        }),
        1,
        2
    )
    if not cargoArgs then
        return "this crate is a library, with no program to debug; put the cursor in a test"
    end
    local function start(program)
        return context.debug({
            name = test and test.names[#test.names] or vim.fs.basename(program),
            program = program,
            args = args,
            cwd = crate
        })
    end
    local ____context_start_14 = context.start
    local ____exports_buildProgram_13 = ____exports.buildProgram
    local ____crate_12 = crate
    local ____test_11
    if test then
        local ____array_10 = __TS__SparseArrayNew(unpack(cargoArgs))
        __TS__SparseArrayPush(____array_10, "--no-run")
        ____test_11 = {__TS__SparseArraySpread(____array_10)}
    else
        ____test_11 = {
            "build",
            unpack(cargoArgs)
        }
    end
    ____context_start_14(____exports_buildProgram_13(____crate_12, ____test_11, start, args[1]))
end
--- rustaceanvim does the same where it starts the server.
function ____exports.essentials()
    local clippy = vim.fn.executable("cargo-clippy") == 1 and ({check = {command = "clippy"}}) or ({})
    return {
        cmd_env = isOffline() and ({CARGO_NET_OFFLINE = "true"}) or nil,
        settings = {["rust-analyzer"] = clippy}
    }
end
return ____exports
