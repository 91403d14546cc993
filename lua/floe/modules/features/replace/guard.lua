-- Generated from modules/features/replace/guard.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local isTrusted = ____api.isTrusted
local listen = ____api.listen
local patch = ____api.patch
local paths = ____api.paths
local use = ____api.use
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
local function mended(args, cwd)
    if args[1] == "run" or args[1] == "scan" then
        return withoutConfig(
            asFiles(args, cwd, math.huge),
            cwd
        )
    end
    local pattern = __TS__ArrayFindIndex(
        args,
        function(____, word) return vim.startswith(word, "--regexp=") end
    )
    return (pattern < 0 or __TS__ArrayIncludes(args, "--")) and args or asFiles(args, cwd, #args - 1 - pattern)
end
--- `:edit` ends a search but leaves its buffer, whose keys then throw.
local function wipeWhenEnded(____bindingPattern0)
    local buffer
    buffer = ____bindingPattern0.buf
    local function wipe()
        return pcall(vim.api.nvim_buf_delete, buffer, {force = true})
    end
    listen(
        nil,
        "BufUnload",
        function() return vim.schedule(wipe) end,
        {buffer = buffer, once = true}
    )
end
function ____exports.install()
    listen(
        vim.api.nvim_create_augroup("floe.replace", {}),
        "FileType",
        wipeWhenEnded,
        {pattern = "grug-far"}
    )
    local loaded = _G.package.loaded
    for name in pairs(loaded) do
        if vim.startswith(name, "grug-far.engine.") then
            loaded[name] = nil
        end
    end
    local run, replace = "grug-far.engine.fetchCommandOutput", "grug-far.engine.ripgrep.fetchReplacedFileContent"
    local function holding(name)
        return function()
            use(name)
            return loaded
        end
    end
    patch(
        "grug-far: fetchCommandOutput",
        holding(run),
        run,
        function(fetch) return function(params)
            return fetch(__TS__ObjectAssign(
                {},
                params,
                {args = params.args and mended(
                    params.args,
                    vim.fn.getcwd()
                )}
            ))
        end end
    )
    patch(
        "grug-far: fetchReplacedFileContent",
        holding(replace),
        replace,
        function(fetch) return function(params)
            return fetch(__TS__ObjectAssign({}, params, {file = (string.gsub(params.file or "", "^%-", "./-"))}))
        end end
    )
end
return ____exports
