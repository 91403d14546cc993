-- Generated from modules/langs/typescript/tasks.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local limits = ____api.limits
local notice = ____api.notice
local plan = ____api.plan
local project = ____api.project
local servers = ____api.servers
local tasks = ____api.tasks
local texts = ____api.texts
local tools = ____api.tools
local function isDeno(file)
    return __TS__ArraySome(
        plan().servers,
        function(____, server) return server.key == "deno" and servers.choose(
            __TS__ObjectAssign({}, server),
            file
        ).runs end
    )
end
local function packageOf(file)
    return vim.fs.root(file, {{"package.json", "deno.json", "deno.jsonc"}}) or vim.fs.dirname(file)
end
--- Node runs TypeScript by itself only from version 22 on, so a project's tsx comes first.
local function node(file)
    return texts.matches(file, "%.[cm]?tsx?$") and tools.find("tsx", file) ~= nil and "tsx" or "node"
end
function ____exports.run(____bindingPattern0)
    local start
    local file
    file = ____bindingPattern0.file
    start = ____bindingPattern0.run
    start(
        packageOf(file),
        isDeno(file) and ({"deno", "run", file}) or ({
            node(file),
            file
        })
    )
end
--- By what the file imports, and else by the nearest package that names one.
local function runnerOf(____bindingPattern0)
    local file
    local buffer
    buffer = ____bindingPattern0.buffer
    file = ____bindingPattern0.file
    if isDeno(file) then
        return "deno"
    end
    local text = table.concat(
        vim.api.nvim_buf_get_lines(buffer, 0, -1, false),
        "\n"
    )
    if texts.matches(text, "[\"']node:test[\"']") then
        return "node"
    end
    if texts.matches(text, "[\"']vitest[\"']") then
        return "vitest"
    end
    if texts.matches(text, "[\"']@jest/globals[\"']") then
        return "jest"
    end
    for ____, folder in ipairs(project.configFolders(file)) do
        local known = (((files.read(folder .. "/package.json", limits.lua.bytes)) or "") .. " ") .. table.concat(
            files.list(folder),
            " "
        )
        if texts.matches(known, "[\" ]vitest[\".]") then
            return "vitest"
        end
        if texts.matches(known, "[\" ]jest[\".]") then
            return "jest"
        end
    end
    return "node"
end
--- The title of the test or suite that starts nearest above the cursor.
local function titleAt(____bindingPattern0)
    local above
    above = ____bindingPattern0.above
    for ____, line in ipairs(above) do
        local call, ____, title = string.match(line, "^%s*([%w.]+)%s*%(%s*([\"'`])(.-)%2")
        if __TS__ArrayIncludes(
            {
                "it",
                "test",
                "describe",
                "suite",
                "Deno"
            },
            texts.capture(call or "", "^%a+") or ""
        ) then
            return title
        end
    end
    return nil
end
local function escaped(text)
    return (string.gsub(text, "[%^$.*+?()%[%]{}|\\/]", "\\%0"))
end
local function command(context, title)
    local ____context_0 = context
    local file = ____context_0.file
    local runner = runnerOf(context)
    local function filter(flag)
        return title == nil and ({}) or ({((flag .. "=(^| )") .. escaped(title)) .. "( |$)"})
    end
    if runner == "deno" then
        local ____array_1 = __TS__SparseArrayNew(
            "deno",
            "test",
            unpack(title == nil and ({}) or ({("--filter=/^" .. escaped(title)) .. "$/"}))
        )
        __TS__SparseArrayPush(____array_1, file)
        return {__TS__SparseArraySpread(____array_1)}
    end
    if runner == "vitest" then
        local ____array_2 = __TS__SparseArrayNew(
            "vitest",
            "run",
            unpack(filter("--testNamePattern"))
        )
        __TS__SparseArrayPush(____array_2, file)
        return {__TS__SparseArraySpread(____array_2)}
    end
    if runner == "jest" then
        local ____array_3 = __TS__SparseArrayNew(
            "jest",
            unpack(filter("--testNamePattern"))
        )
        __TS__SparseArrayPush(____array_3, "--runTestsByPath", file)
        return {__TS__SparseArraySpread(____array_3)}
    end
    local ____array_4 = __TS__SparseArrayNew(
        node(file),
        "--test",
        unpack(filter("--test-name-pattern"))
    )
    __TS__SparseArrayPush(____array_4, file)
    return {__TS__SparseArraySpread(____array_4)}
end
function ____exports.test(context, one)
    local ____one_5
    if one then
        ____one_5 = titleAt(context)
    else
        ____one_5 = nil
    end
    local title = ____one_5
    if one and title == nil then
        return "there is no test at the cursor"
    end
    context.run(
        packageOf(context.file),
        command(context, title)
    )
    return nil
end
function ____exports.debug(context)
    local ____context_6 = context
    local file = ____context_6.file
    local title = titleAt(context)
    local plain = isDeno(file) and ({"deno", "run", file}) or ({
        node(file),
        file
    })
    local ____temp_7 = title == nil and plain or command(context, title)
    local program = ____temp_7[1]
    if program == nil then
        program = "node"
    end
    local args = __TS__ArraySlice(____temp_7, 1)
    if program == "deno" then
        table.insert(args, 2, "--inspect-wait=127.0.0.1:9229")
    end
    if program == "jest" then
        __TS__ArrayUnshift(args, "--runInBand")
    end
    context.debug({
        name = title or vim.fs.basename(file),
        runtimeExecutable = tools.find(program, file) or program,
        runtimeArgs = args,
        cwd = packageOf(file),
        attachSimplePort = program == "deno" and 9229 or nil,
        console = "integratedTerminal"
    })
end
function ____exports.switchFile(____bindingPattern0)
    local file
    file = ____bindingPattern0.file
    local folder, stem, kind = string.match(file, "^(.*)/([^/]+)%.(%w+)$")
    if folder == nil then
        folder = ""
    end
    if stem == nil then
        stem = ""
    end
    if kind == nil then
        kind = ""
    end
    local plain = texts.capture(stem, "^(.+)[._]test$") or texts.capture(stem, "^(.+)%.spec$")
    if plain ~= nil then
        return tasks.switchTo(
            __TS__ArrayMap(
                {
                    folder,
                    vim.fs.dirname(folder)
                },
                function(____, each) return (((each .. "/") .. plain) .. ".") .. kind end
            ),
            "source beside it"
        )
    end
    local tests = {stem .. ".test", stem .. ".spec", stem .. "_test", ("__tests__/" .. stem) .. ".test"}
    return tasks.switchTo(
        __TS__ArrayMap(
            tests,
            function(____, name) return (((folder .. "/") .. name) .. ".") .. kind end
        ),
        "test beside it"
    )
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
    local ____vim_lsp_util_make_position_params_result_8 = vim.lsp.util.make_position_params(0, client.offset_encoding)
    local position = ____vim_lsp_util_make_position_params_result_8.position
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
            local ____result_9 = result
            if ____result_9 == nil then
                ____result_9 = {}
            end
            local place = unpack(____result_9, 1, 1)
            if place then
                vim.lsp.util.show_document(place, client.offset_encoding)
            else
                notice("no source was found")
            end
        end
    )
    return nil
end
return ____exports
