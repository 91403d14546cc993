-- Generated from modules/langs/python/tasks.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local project = ____api.project
local tasks = ____api.tasks
local texts = ____api.texts
local tools = ____api.tools
local ____environments = require("floe.modules.langs.python.environments")
local interpreter = ____environments.interpreter
local sitePackages = ____environments.sitePackages
local function rootOf(file)
    return vim.fs.root(file, {{
        "pyproject.toml",
        "setup.py",
        "setup.cfg",
        "pytest.ini",
        "tox.ini"
    }}) or project.root(file) or vim.fs.dirname(file)
end
function ____exports.run(____bindingPattern0)
    local start
    local file
    file = ____bindingPattern0.file
    start = ____bindingPattern0.run
    start(
        rootOf(file),
        {
            interpreter(file),
            file
        }
    )
end
--- The test function around the cursor, after the classes that it is in.
local function testAt(____bindingPattern0)
    local above
    above = ____bindingPattern0.above
    local names = {}
    local depth = math.huge
    for ____, line in ipairs(above) do
        do
            local indent, word, name = string.match((string.gsub(line, "async def", "def")), "^(%s*)(%a+)%s+([%w_]+)")
            if indent == nil then
                indent = ""
            end
            if name == nil then
                name = ""
            end
            if word ~= "def" and word ~= "class" or #indent >= depth then
                goto __continue5
            end
            depth = #indent
            if word == "class" or vim.startswith(name, "test") then
                __TS__ArrayUnshift(names, name)
            end
        end
        ::__continue5::
    end
    return (vim.startswith(names[#names] or "", "test") or vim.startswith(names[1] or "", "Test")) and names or ({})
end
--- The module to run, and its arguments.
local function testCommand(____bindingPattern0, names)
    local file
    local buffer
    buffer = ____bindingPattern0.buffer
    file = ____bindingPattern0.file
    local text = table.concat(
        vim.api.nvim_buf_get_lines(buffer, 0, -1, false),
        "\n"
    )
    local hasPytest = __TS__ArraySome(
        sitePackages(vim.fs.dirname(vim.fs.dirname(interpreter(file)))),
        function(____, folder) return files.exists(folder .. "/pytest") end
    )
    if hasPytest or not texts.matches(text, "TestCase") then
        return {
            "pytest",
            table.concat(
                {
                    file,
                    unpack(names)
                },
                "::"
            )
        }
    end
    local module = (string.gsub(
        string.sub(
            vim.fs.relpath(
                rootOf(file),
                file
            ) or file,
            1,
            -4
        ),
        "/",
        "."
    ))
    return {
        "unittest",
        table.concat(
            {
                module,
                unpack(names)
            },
            "."
        )
    }
end
function ____exports.test(context, one)
    local ____context_0 = context
    local file = ____context_0.file
    local names = one and testAt(context) or ({})
    if one and #names == 0 then
        return "there is no test at the cursor"
    end
    context.run(
        rootOf(file),
        {
            interpreter(file),
            "-m",
            unpack(testCommand(context, names))
        }
    )
    return nil
end
function ____exports.debug(context)
    local ____context_1 = context
    local file = ____context_1.file
    local names = testAt(context)
    local ____testCommand_result_2 = testCommand(context, names)
    local module = ____testCommand_result_2[1]
    local args = __TS__ArraySlice(____testCommand_result_2, 1)
    local function python()
        return tools.find(
            interpreter(file),
            file
        )
    end
    local target = #names == 0 and ({program = file}) or ({module = module, args = args})
    context.debug(__TS__ObjectAssign(
        {name = names[1] or vim.fs.basename(file)},
        target,
        {
            python = python,
            cwd = rootOf(file),
            console = "integratedTerminal"
        }
    ))
end
function ____exports.switchFile(____bindingPattern0)
    local file
    file = ____bindingPattern0.file
    local folder, root, name = vim.fs.dirname(file), rootOf(file), vim.fs.basename(file)
    local plain = texts.capture(name, "^test_(.+)$")
    if plain == nil then
        return tasks.switchTo(
            __TS__ArrayMap(
                {folder, folder .. "/tests", root .. "/tests", root .. "/test"},
                function(____, each) return (each .. "/test_") .. name end
            ),
            "test"
        )
    end
    local packages = __TS__ArrayFlatMap(
        {root, root .. "/src"},
        function(____, top) return __TS__ArrayMap(
            __TS__ArrayFilter(
                files.list(top),
                function(____, each) return not vim.startswith(each, ".") end
            ),
            function(____, each) return (top .. "/") .. each end
        ) end
    )
    return tasks.switchTo(
        __TS__ArrayMap(
            {
                folder,
                vim.fs.dirname(folder),
                unpack(packages)
            },
            function(____, each) return (each .. "/") .. plain end
        ),
        "source"
    )
end
return ____exports
