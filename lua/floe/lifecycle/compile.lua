-- Generated from src/lifecycle/compile.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local makeDirectory = ____fs.makeDirectory
local normal = ____fs.normal
local read = ____fs.read
local remove = ____fs.remove
local walk = ____fs.walk
local write = ____fs.write
local paths = require("floe.base.paths")
local ____process = require("floe.base.process")
local reason = ____process.reason
local run = ____process.run
local ____set_aside = require("floe.base.set_aside")
local keepAside = ____set_aside.keepAside
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local OFFLINE = ____state.OFFLINE
local ____text = require("floe.base.text")
local matches = ____text.matches
local readText = ____text.readText
local ____compiled_lines = require("floe.check.compiled_lines")
local annotate = ____compiled_lines.annotate
local HEADER = ____compiled_lines.HEADER
local ____template = require("floe.config.template")
local TEMPLATE = ____template.TEMPLATE
--- typescript-to-lua works with exactly one version of typescript.
local PACKAGES = {"typescript-to-lua@1.37.1", "typescript@6.0.2", "lua-types@2.14.1"}
local COMPILER = "typescript-to-lua/dist/tstl.js"
--- The node_modules with the compiler: the checkout's own, or one in the data folder, installed if need be.
local function compilerHome(progress)
    if vim.fn.executable("node") == 0 then
        error("compiling TypeScript needs node on PATH", 0)
    end
    local own = paths.data .. "/floe/typescript"
    for ____, folder in ipairs({paths.root, own}) do
        if exists((folder .. "/node_modules/") .. COMPILER) then
            return folder .. "/node_modules"
        end
    end
    if isOffline() then
        error("the TypeScript compiler is not installed, and " .. OFFLINE, 0)
    end
    progress("installing the TypeScript compiler with npm")
    makeDirectory(own)
    local outcome = run({
        vim.fn.exepath("npm"),
        "install",
        "--prefix",
        own,
        "--ignore-scripts",
        "--save-exact",
        unpack(PACKAGES)
    })
    if not outcome.ok then
        remove(own)
    end
    return outcome.ok and own .. "/node_modules" or error(
        "npm could not install the TypeScript compiler: " .. reason(outcome),
        0
    )
end
local function configuration(modules, sources, outDir)
    local declarations = {paths.root .. "/typescript/ice.d.ts", modules .. "/lua-types/jit.d.ts", modules .. "/@typescript-to-lua/language-extensions/index.d.ts"}
    local compilerOptions = {
        target = "ESNext",
        lib = {"ESNext"},
        moduleResolution = "Bundler",
        types = {},
        strict = false,
        skipLibCheck = true,
        sourceMap = true,
        rootDir = paths.root .. "/lua",
        outDir = outDir
    }
    local tstl = {
        luaTarget = "JIT",
        noImplicitSelf = true,
        noHeader = true,
        luaLibImport = "inline",
        buildMode = "library"
    }
    local ____temp_1
    if outDir == nil then
        ____temp_1 = {files = declarations, include = {"."}}
    else
        local ____array_0 = __TS__SparseArrayNew(unpack(declarations))
        __TS__SparseArrayPush(
            ____array_0,
            unpack(sources)
        )
        ____temp_1 = {files = {__TS__SparseArraySpread(____array_0)}}
    end
    local files = ____temp_1
    return vim.json.encode(
        __TS__ObjectAssign({compilerOptions = compilerOptions, tstl = tstl}, files),
        {indent = "  ", sort_keys = true}
    )
end
--- The compiler's complaints, as file:line: message.
local function complaints(output, cwd)
    local lines = vim.split(output, "\r?\n", {trimempty = true})
    return __TS__ArrayMap(
        lines,
        function(____, line)
            local file, row, message = string.match(line, "^(.-)%((%d+),%d+%): %a+ [^:]+: (.*)$")
            return file == nil and line or (((normal(file, cwd) .. ":") .. tostring(row)) .. ": ") .. tostring(message)
        end
    )
end
--- Only Lua that this wrote, or that has nothing but comments, as the template does, may be replaced.
local function isReplaceable(file)
    local text = (read(file)) or ""
    return vim.startswith(text, HEADER) or not matches((string.gsub(text, "%-%-[^\n]*", "")), "%S")
end
--- Floe uses what a file in these folders returns, which in TypeScript is its default export.
local function returnDefault(lua, place)
    if not __TS__ArraySome(
        {"modules/", "plugins/", "lsp/"},
        function(____, folder) return vim.startswith(place, folder) end
    ) then
        return lua
    end
    return (string.gsub(lua, "\nreturn ____exports%s*$", "\nreturn ____exports.default"))
end
--- Returns the files that it compiled, and what stopped it, if anything.
function ____exports.compile(progress)
    local typed = __TS__ArrayFilter(
        walk(paths.custom, 8),
        function(____, file) return matches(file, "%.ts$") and not matches(file, "/node_modules/") end
    )
    local sources = __TS__ArrayFilter(
        typed,
        function(____, file) return not matches(file, "%.d%.ts$") end
    )
    if #sources == 0 then
        error("lua/custom has no .ts file; start with lua/custom/init.ts", 0)
    end
    local function targetOf(source)
        return string.sub(source, 1, -4) .. ".lua"
    end
    local errors = __TS__ArrayMap(
        __TS__ArrayFilter(
            sources,
            function(____, source) return not isReplaceable(targetOf(source)) end
        ),
        function(____, source) return ((targetOf(source) .. ":1: this Lua is your own, and ") .. vim.fs.basename(source)) .. " would replace it; move it away first" end
    )
    if #errors > 0 then
        return {sources = sources, errors = errors}
    end
    local modules = compilerHome(progress)
    if not exists(paths.custom .. "/tsconfig.json") then
        write(
            paths.custom .. "/tsconfig.json",
            configuration(modules, {}) .. "\n"
        )
    end
    local stage = vim.fs.normalize(vim.fn.tempname())
    write(
        stage .. "/tsconfig.json",
        configuration(modules, typed, stage .. "/out"),
        false
    )
    local outcome = run({
        "node",
        (modules .. "/") .. COMPILER,
        "--project",
        stage .. "/tsconfig.json",
        "--pretty",
        "false"
    }, {cwd = paths.custom})
    if not outcome.ok then
        vim.list_extend(
            errors,
            complaints(outcome.stdout .. outcome.stderr, paths.custom)
        )
    end
    for ____, source in ipairs(outcome.ok and sources or ({})) do
        local place = string.sub(
            targetOf(source),
            #paths.custom + 2
        )
        local made = (stage .. "/out/custom/") .. place
        local ____vim_json_decode_result_2 = vim.json.decode(readText(made .. ".map"))
        local mappings = ____vim_json_decode_result_2.mappings
        local old = read(targetOf(source))
        if old == nil then
            old = ""
        end
        if old ~= "" and old ~= TEMPLATE and not vim.startswith(old, HEADER) then
            keepAside(
                targetOf(source),
                "has comments of yours"
            )
        end
        write(
            targetOf(source),
            annotate(
                returnDefault(
                    readText(made),
                    place
                ),
                mappings
            )
        )
    end
    remove(stage)
    return {sources = sources, errors = errors}
end
return ____exports
