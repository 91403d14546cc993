-- Generated from modules/langs/cpp/flags.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local limits = ____api.limits
local platform = ____api.platform
local texts = ____api.texts
--- Lua patterns for a whole flag.
local ORDINARY = __TS__ArrayMap(
    vim.split("%-* %-[DUILlF].* %-[cgwE] %-o %-O%w* %-g[%dz] %-ggdb%d? %-gdwarf[%d-]* %-gsplit%-dwarf %-gline%-tables%-only %-gcodeview\n  %-W[%w+=_#-]* %-Wl,.* %-Wp,%-[DU][^,]* %-pedantic[%l-]* %-%-?std[=:][%w+:]+ %-stdlib=[%w+]+ %-ansi %-x[%l+-]* %-Xclang\n  %-[Wfm][%w=-]*%* %-i[nsqdfm][%w_./=+-]* %-%-sysroot.* %-no[%l+-]+ %-pthread %-pipe %-pg %-arch %-%-target=[%w_.-]+ %-%-?specs=.*\n  %-static[%l+-]* %-shared %-rdynamic %-pie %-%-coverage %-%-param.* %-Qunused%-arguments %-M[DPFTQ] %-MMD %-MDd %-MTd\n  %-m[%w.-]+ %-m[%w-]+=[%w_.,+-]+ %-f[%w+-]+ %-f[%l-]+%-prefix%-map=.* %-f[%l-]*sanitize[%l-]*=[%l,-]+\n  %-f[%l-]+=%d+ %-fvisibility=%l+ %-fdiagnostics%-color=%l+ %-flto=%l+ %-fuse%-ld=%l+ %-ffp%-[%l-]+=%l+ %-fopenmp=lib%l+\n  %-fcf%-protection=%l+ %-f%l+%-charset=[%w-]+ %-ftrivial%-auto%-var%-init=%l+ %-fzero%-call%-used%-regs=[%l-]+\n  %-%-cuda%-gpu%-arch=sm_%d+ %-%-offload%-arch=sm_%d+ %-%-offload%-arch=gfx%x+ %-T[CP] %-Z[i7] %-EH%l+ %-RTC%w+", "%s+"),
    function(____, pattern) return ("^" .. pattern) .. "$" end
)
--- For such a target, the driver runs a program to learn which GPU there is.
local GPUS = {
    "amd[ghp]",
    "r600",
    "mesa3d",
    "nvptx",
    "nvcl",
    "cuda"
}
--- These look ordinary, but lead to the same, or pass on flags that are not seen here.
local UNUSUAL = {
    "^%-foffload",
    "^%-fsycl",
    "^%-mllvm",
    "^/clang:",
    "^@"
}
local WRAPPERS = {"ccache", "sccache", "distcc", "gomacc"}
--- A database repeats the same few words thousands of times.
local function remembering(test)
    local known = {}
    return function(word)
        local ____known_0, ____word_1 = known, word
        if ____known_0[____word_1] == nil then
            ____known_0[____word_1] = test(word)
        end
        return known[word]
    end
end
local function isOrdinary(word)
    if texts.matchesAny(word, UNUSUAL) or vim.startswith(word, "--target=") and texts.matchesAny(word, GPUS) then
        return false
    end
    return not vim.startswith(word, "-") or texts.matchesAny(word, ORDINARY)
end
--- The driver takes a target from the compiler's name, and more flags from a .cfg file beside it.
local function isPlainCompiler(path)
    local ____texts_matchesAny_5 = texts.matchesAny
    local ____path_4 = path
    local ____array_3 = __TS__SparseArrayNew(unpack(GPUS))
    __TS__SparseArrayPush(
        ____array_3,
        "^%-",
        "['\t]",
        "/proc/",
        "/dev/"
    )
    if ____texts_matchesAny_5(
        ____path_4,
        {__TS__SparseArraySpread(____array_3)}
    ) then
        return false
    end
    if not texts.matches(path, "/") then
        return true
    end
    local function configured(each)
        return __TS__ArraySome(
            files.list(vim.fs.dirname(each)),
            function(____, name) return vim.endswith(
                string.lower(name),
                ".cfg"
            ) end
        )
    end
    return texts.matches(path, "^%a?:?/") and not configured(path) and not configured(files.realPath(path) or path)
end
--- A quote or a backslash within a JSON string becomes \1, so that each quote that is left starts or ends a string.
local ESCAPES = {["\""] = "", ["\\"] = platform.windows and "/" or "", ["/"] = "/"}
--- It goes through the text, since clangd and a JSON parser differ on a key that comes twice.
local function isPlainDatabase(given)
    local text = string.gsub(given, "\\(.)", ESCAPES)
    if texts.matches(text, "\\") or not (pcall(vim.json.decode, given)) then
        return false
    end
    local flag, compiler = remembering(isOrdinary), remembering(isPlainCompiler)
    local key, first = "", false
    local function fits(word)
        if not first then
            return flag((string.gsub(word, "[']", "")))
        end
        first = __TS__ArrayIncludes(WRAPPERS, (string.gsub(
            vim.fs.basename(word),
            "%.exe$",
            ""
        )))
        return compiler(word) and flag(word)
    end
    for value, colon in string.gmatch(text, "\"([^\"]*)\"%s*(:?)") do
        if colon == ":" then
            key, first = value, value == "command" or value == "arguments"
        elseif key == "command" then
            for word in string.gmatch(value, "%S+") do
                if not fits(word) then
                    return false
                end
            end
        elseif not fits(value) then
            return false
        end
    end
    return true
end
local function everyWord(text, word, test)
    for each in string.gmatch(text, word) do
        if not test(each) then
            return false
        end
    end
    return true
end
local function isPlainList(text)
    return not texts.matches(text, "%z") and everyWord(text, "%S+", isOrdinary)
end
local YAML_WORD = "[^%s,\"'%[%]{}]+"
--- The flags of a .clangd, whose keys another rule has checked.
local function isPlainConfig(given)
    local text = string.gsub(("\n" .. given) .. "\nDiagnostics:", "\n%s*#[^\n]*", "")
    for flags in string.gmatch(text, "CompileFlags(.-)\nDiagnostics:") do
        if texts.matchesAny(flags, {"\\", "%-Wp,", ":[/@-]"}) or not everyWord(flags, YAML_WORD, isOrdinary) then
            return false
        end
        local parted = string.gsub(flags .. "", "\n *(%a+:%s)", "%1")
        for removed in string.gmatch(parted, "Remove[\"']?%s*:(.-)") do
            if not everyWord(
                removed,
                YAML_WORD,
                function(word) return vim.startswith(word, "-") end
            ) then
                return false
            end
        end
    end
    return true
end
local DATABASES = {{"compile_commands.json", isPlainDatabase}, {"build/compile_commands.json", isPlainDatabase}, {"compile_flags.txt", isPlainList}}
--- Whether all that clangd would read in a folder that it is pointed to is plain.
____exports.isPlainFolder = function(folder) return __TS__ArrayEvery(
    DATABASES,
    function(____, ____bindingPattern0)
        local isPlain
        local file
        file = ____bindingPattern0[1]
        isPlain = ____bindingPattern0[2]
        local text = files.read((folder .. "/") .. file, limits.lua.bytes)
        local ____temp_6
        if text == nil then
            ____temp_6 = not files.exists((folder .. "/") .. file)
        else
            ____temp_6 = isPlain(text)
        end
        return ____temp_6
    end
) end
local CONFIG = "If Completion Diagnostics Documentation Hover InlayHints SemanticTokens Style Index.Background\n  Index.StandardLibrary CompileFlags.Add CompileFlags.Remove CompileFlags.BuiltinHeaders\n  CompileFlags.Compiler=cc|c++|gcc|g++|clang|clang++\n  CompileFlags.CompilationDatabase=None|Ancestors|.|./|build|build/|./build|./build/"
____exports.RULES = {
    {file = "**/.clangd", format = "yaml", harmless = CONFIG, waits = true},
    {
        file = "**/.clangd",
        has = function(text) return not isPlainConfig(text) end,
        waits = true
    },
    unpack(__TS__ArrayFilter(
        __TS__ArrayFlatMap(
            DATABASES,
            function(____, ____bindingPattern0)
                local isPlain
                local file
                file = ____bindingPattern0[1]
                isPlain = ____bindingPattern0[2]
                return __TS__ArrayMap(
                    {"**/" .. file, "build/" .. file},
                    function(____, each) return {
                        file = each,
                        has = function(text) return not isPlain(text) end
                    } end
                )
            end
        ),
        function(____, ____bindingPattern0)
            local file
            file = ____bindingPattern0.file
            return file ~= "**/build/compile_commands.json"
        end
    ))
}
return ____exports
