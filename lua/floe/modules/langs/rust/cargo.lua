-- Generated from modules/langs/rust/cargo.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____api = require("floe.api")
local askForTrust = ____api.askForTrust
local isOffline = ____api.isOffline
local jobs = ____api.jobs
local notice = ____api.notice
local progress = ____api.progress
local texts = ____api.texts
local tools = ____api.tools
local function crateOf(file)
    return vim.fs.root(file, "Cargo.toml") or vim.fs.dirname(file)
end
--- Those around the cursor, innermost first.
local function runnables(____bindingPattern0)
    local buffer
    buffer = ____bindingPattern0.buffer
    local client = __TS__ArrayFind(
        vim.lsp.get_clients({bufnr = buffer}),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return texts.matches(name, "^rust.analyzer$")
        end
    )
    local position = client and vim.lsp.util.make_position_params(0, client.offset_encoding)
    local ____position_2 = position
    if ____position_2 then
        local ____opt_0 = client:request_sync("experimental/runnables", position, 5000, buffer)
        ____position_2 = ____opt_0 and ____opt_0.result
    end
    local found = ____position_2
    local ____found_3 = found
    if ____found_3 == nil then
        ____found_3 = {}
    end
    return __TS__ArrayFilter(
        ____found_3,
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind == "cargo"
        end
    )
end
local function start(context, ____bindingPattern0)
    local args
    args = ____bindingPattern0.args
    local rest = #args.executableArgs > 0 and ({
        "--",
        unpack(args.executableArgs)
    }) or ({})
    local ____context_run_6 = context.run
    local ____temp_5 = args.workspaceRoot or crateOf(context.file)
    local ____array_4 = __TS__SparseArrayNew(
        "cargo",
        unpack(args.cargoArgs)
    )
    __TS__SparseArrayPush(
        ____array_4,
        unpack(rest)
    )
    ____context_run_6(
        ____temp_5,
        {__TS__SparseArraySpread(____array_4)}
    )
end
--- The program at the cursor; else a choice of all that can be run there.
function ____exports.run(context)
    local all = runnables(context)
    local program = __TS__ArrayFind(
        all,
        function(____, ____bindingPattern0)
            local label
            label = ____bindingPattern0.label
            return vim.startswith(label, "run ")
        end
    )
    if program then
        start(context, program)
    elseif #all == 0 then
        context.run(
            crateOf(context.file),
            {"cargo", "run"}
        )
    else
        vim.ui.select(
            all,
            {
                prompt = "Run",
                format_item = function(____bindingPattern0)
                    local label
                    label = ____bindingPattern0.label
                    return label
                end
            },
            function(picked) return picked and start(context, picked) end
        )
    end
end
function ____exports.test(context, one)
    local found = __TS__ArrayFind(
        runnables(context),
        function(____, ____bindingPattern0)
            local label
            label = ____bindingPattern0.label
            return texts.matches(label, one and "^%a*test " or "^test%-mod ")
        end
    )
    if found then
        return start(context, found)
    end
    if one then
        return "rust-analyzer knows no test at the cursor"
    end
    context.run(
        crateOf(context.file),
        {"cargo", "test"}
    )
end
function ____exports.debug(context)
    local found = __TS__ArrayFind(
        runnables(context),
        function(____, ____bindingPattern0)
            local label
            label = ____bindingPattern0.label
            return texts.matches(label, "^test ") or texts.matches(label, "^run ")
        end
    )
    local ____temp_9 = found and found.args or ({cargoArgs = {"run"}, executableArgs = {}})
    local cargoArgs = ____temp_9.cargoArgs
    local executableArgs = ____temp_9.executableArgs
    local workspaceRoot = ____temp_9.workspaceRoot
    if workspaceRoot == nil then
        workspaceRoot = crateOf(context.file)
    end
    if not askForTrust("Debugging", context.file) then
        return
    end
    local cargo = tools.find("cargo", context.file)
    if cargo == nil then
        return "cargo is missing, so this cannot be built"
    end
    vim.cmd("silent update")
    local ____temp_11
    if cargoArgs[1] == "test" then
        local ____array_10 = __TS__SparseArrayNew(unpack(cargoArgs))
        __TS__SparseArrayPush(____array_10, "--no-run")
        ____temp_11 = {__TS__SparseArraySpread(____array_10)}
    else
        ____temp_11 = {
            "build",
            unpack(__TS__ArraySlice(cargoArgs, 1))
        }
    end
    local build = ____temp_11
    jobs.start(function()
        progress("cargo", "building for the debugger")
        local ____jobs_run_13 = jobs.run
        local ____array_12 = __TS__SparseArrayNew(
            cargo,
            unpack(build)
        )
        __TS__SparseArrayPush(____array_12, "--message-format=json")
        local outcome = ____jobs_run_13(
            {__TS__SparseArraySpread(____array_12)},
            {cwd = workspaceRoot}
        )
        progress("cargo")
        local quoted = texts.capture(outcome.stdout, ".*\"executable\":(\".-[^\\]\")")
        if not outcome.ok or quoted == nil then
            return notice(
                "it does not build: " .. tools.gist(texts.capture(outcome.stderr, "error.*") or outcome.stderr),
                "warn"
            )
        end
        local configuration = {
            name = found and found.label or "run",
            program = vim.json.decode(quoted),
            args = executableArgs,
            cwd = crateOf(context.file)
        }
        vim.schedule(function() return context.debug(configuration) end)
    end)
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
