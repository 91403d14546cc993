-- Generated from modules/features/replace/guard.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local isTrusted = ____api.isTrusted
local patch = ____api.patch
local paths = ____api.paths
--- It puts files last with no `--`, and ripgrep would take one that is called `--pre=sh` for a program to run.
local function asFiles(args, cwd, most)
    local mended = {unpack(args)}
    do
        local index = #args - 1
        while index >= math.max(1, #args - most) do
            local word = args[index + 1]
            if vim.uv.fs_lstat((cwd .. "/") .. word) == nil then
                break
            end
            if vim.startswith(word, "-") then
                mended[index + 1] = "./" .. word
            end
            index = index - 1
        end
    end
    return mended
end
--- An sgconfig.yml can name a library as a language's parser, which all but the newest ast-grep load unasked.
local function withoutConfig(args, cwd)
    local folder = vim.fs.root(cwd, {"sgconfig.yml", "sgconfig.yaml"})
    local chosen = __TS__ArraySome(
        args,
        function(____, word) return word == "-c" or vim.startswith(word, "--config") end
    )
    if folder == nil or folder == vim.uv.os_homedir() or chosen or isTrusted(folder) then
        return args
    end
    local empty = paths.state .. "/sgconfig.yml"
    if not files.exists(empty) then
        files.write(empty, "ruleDirs: []\n", false)
    end
    return {
        args[1],
        "--config=" .. empty,
        unpack(__TS__ArraySlice(args, 1))
    }
end
function ____exports.install()
    patch(
        "Neovim: vim.uv.spawn",
        vim.uv,
        "spawn",
        function(spawn) return function(program, options, done)
            local ____options_0 = options
            local args = ____options_0.args
            if args == nil then
                args = {}
            end
            local cwd = ____options_0.cwd
            local stdio = ____options_0.stdio
            local structural = (args[1] == "run" or args[1] == "scan") and __TS__ArrayIncludes(args, "--color=never")
            local replacing = __TS__ArrayIncludes(args, "--passthrough") and (stdio and stdio[1]) == nil
            local concerned = (structural or replacing) and __TS__StringIncludes(
                debug.traceback(),
                "grug-far"
            )
            if not concerned or cwd == nil then
                return spawn(program, options, done)
            end
            local mended = structural and withoutConfig(
                asFiles(args, cwd, math.huge),
                cwd
            ) or asFiles(args, cwd, 1)
            return spawn(
                program,
                __TS__ObjectAssign({}, options, {args = mended}),
                done
            )
        end end
    )
end
return ____exports
