-- Generated from src/command/shell.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local state = ____state.state
local ____parse = require("floe.command.parse")
local findVerb = ____parse.findVerb
local help = ____parse.help
local parse = ____parse.parse
local perform = ____parse.perform
local ____print = ____parse.printLine
local usageOf = ____parse.usageOf
local function complain(line)
    io.stderr:write(("floe: " .. line) .. "\n")
end
--- Starts Floe as the editor would, up to FloeReady, but installs nothing.
local function startFloe()
    local sink = io.open(
        vim.fn.has("win32") == 1 and "NUL" or "/dev/null",
        "w"
    )
    if sink then
        io.stdout = io.output(sink)
    end
    state.plugins = true
    require("floe.manager.registry").use("floe").start()
    require("floe.base.deferred").flush()
end
local function run(words)
    local ____words_0 = words
    local name = ____words_0[1]
    local rest = __TS__ArraySlice(____words_0, 1)
    if name == nil or name == "--help" or name == "-h" or name == "help" then
        ____print(table.concat(
            help(true),
            "\n"
        ))
        return name == nil and 2 or 0
    end
    if name == "--version" or name == "-v" then
        ____print(require("floe.lifecycle.package").versionOf(paths.root))
        return 0
    end
    local known = findVerb(name)
    if known and (rest[1] == "--help" or rest[1] == "-h") then
        ____print((("Usage: floe " .. usageOf(name)) .. "\n\n") .. known.summary)
        return 0
    end
    local valid, result = pcall(parse, name, rest, true)
    if not valid then
        complain(result)
        return 2
    end
    local ok, outcome = pcall(function()
        if not result.verb.standalone then
            startFloe()
        end
        return perform(result)
    end)
    if not ok then
        complain(tostring(outcome))
    end
    return ok and outcome ~= false and 0 or 1
end
function ____exports.main(words)
    state.shell = true
    os.exit(run({unpack(words)}))
end
return ____exports
