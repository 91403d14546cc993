-- Generated from modules/langs/typescript/tasks.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____api = require("floe.api")
local notice = ____api.notice
local tasks = ____api.tasks
local tools = ____api.tools
local windows = ____api.windows
local ____runtime = require("floe.modules.langs.typescript.runtime")
local isDeno = ____runtime.isDeno
local node = ____runtime.node
local packageOf = ____runtime.packageOf
local ____tests = require("floe.modules.langs.typescript.tests")
local runner = ____tests.runner
local testCommand = ____tests.testCommand
--- The package's own build; with none, the compiler checks it.
function ____exports.build(context)
    local ____context_0 = context
    local file = ____context_0.file
    local run = ____context_0.run
    if isDeno(file) then
        return run(
            packageOf(file),
            {"deno", "check", file}
        )
    end
    if tasks.runUsual(context, "build", "npm") == nil then
        return
    end
    local folder = vim.fs.root(file, "tsconfig.json")
    local ____temp_1
    if folder == nil then
        ____temp_1 = tasks.runUsual(context, "build")
    else
        ____temp_1 = run(folder, {"tsc", "--noEmit"})
    end
    return ____temp_1
end
local function plainCommand(file)
    return isDeno(file) and ({"deno", "run", file}) or ({
        node(file),
        file
    })
end
function ____exports.run(____bindingPattern0)
    local start
    local file
    file = ____bindingPattern0.file
    start = ____bindingPattern0.start
    start({
        name = vim.fs.basename(file),
        folder = packageOf(file),
        commands = {plainCommand(file)}
    })
end
--- Deno opens its inspector only when it is told to. The others would give up on a test that stands at a breakpoint.
local FOR_DEBUGGING = {deno = {"--inspect-wait=127.0.0.1:9229"}, jest = {"--runInBand", "--testTimeout=86400000"}, vitest = {"--test-timeout=0"}}
function ____exports.debug(context)
    local ____context_2 = context
    local file = ____context_2.file
    local test = tasks.testAt(context, runner, true)
    local ____temp_3 = test and testCommand(
        file,
        {file = file, test = test},
        function(kind) return FOR_DEBUGGING[kind] or ({}) end
    ) or plainCommand(file)
    local program = ____temp_3[1]
    if program == nil then
        program = "node"
    end
    local args = __TS__ArraySlice(____temp_3, 1)
    if not test and program == "deno" then
        local ____table_insert_7 = table.insert
        local ____args_6 = args
        local ____opt_4 = FOR_DEBUGGING.deno
        ____table_insert_7(____args_6, 2, ____opt_4 and ____opt_4[1])
    end
    context.debug({
        name = test and test.names[#test.names] or vim.fs.basename(file),
        runtimeExecutable = function() return tools.find(program, file) or program end,
        runtimeArgs = args,
        cwd = packageOf(file),
        attachSimplePort = program == "deno" and 9229 or nil,
        console = "integratedTerminal"
    })
end
function ____exports.goToSource(____bindingPattern0)
    local buffer
    buffer = ____bindingPattern0.buffer
    local client = unpack(
        vim.lsp.get_clients({bufnr = buffer, name = "ts_ls"}),
        1,
        1
    )
    if not client then
        return "TypeScript's server is not attached; see :Floe why"
    end
    local ____vim_lsp_util_make_position_params_result_10 = vim.lsp.util.make_position_params(0, client.offset_encoding)
    local position = ____vim_lsp_util_make_position_params_result_10.position
    local question = {
        command = "_typescript.goToSourceDefinition",
        arguments = {
            vim.uri_from_bufnr(buffer),
            position
        }
    }
    client:request(
        "workspace/executeCommand",
        question,
        function(_, result)
            local ____result_11 = result
            if ____result_11 == nil then
                ____result_11 = {}
            end
            local place = unpack(____result_11, 1, 1)
            if not place then
                return notice("no source was found")
            end
            windows.enterForFile()
            vim.lsp.util.show_document(place, client.offset_encoding)
        end
    )
    return nil
end
return ____exports
