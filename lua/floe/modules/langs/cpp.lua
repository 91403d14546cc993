-- Generated from modules/langs/cpp/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local platform = ____api.platform
local tasks = ____api.tasks
____exports.default = defineLanguage({
    description = "C, C++, Objective-C and CUDA",
    filetypes = {
        "c",
        "cpp",
        "objc",
        "objcpp",
        "cuda"
    },
    parsers = {"c", "cpp", "objc", "cuda"},
    lsp = {clangd = {
        peers = "ccls",
        cmd = {"clangd"},
        roots = {".clangd", ".clang-format", "compile_commands.json", "compile_flags.txt"},
        formatter = "clang-format",
        reads = {".clang-format", ".clang-tidy"},
        runs = function() return require("floe.modules.langs.cpp.flags").RULES end,
        safe = {cmd_env = {CLANGD_FLAGS = "--compile_args_from=lsp"}},
        evidence = "Its --help: it runs no compiler without --query-driver. Version 21, tried: it loads no plugin, but flags make\n        it run a program that finds GPUs (--offload-arch=native), write a file (-MJ), or read a .cfg of more flags."
    }},
    linters = {c = {"cppcheck"}, cpp = {"cppcheck"}},
    debuggers = {"gdb"},
    tools = {
        ["clang-format"] = {reads = {".clang-format", "_clang-format"}, evidence = "Its manual, Clang-Format Style Options: the file has style options, and can inherit only from its like."},
        cppcheck = {
            asked_by = {"*.cppcheck", ".cppcheck*"},
            package = false,
            reads = {"std.cfg"},
            runs = {"cppcheck.cfg"},
            evidence = "lib/settings.cpp: cppcheck.cfg names addons, and is looked for by the program's own path, which may have no folder."
        },
        gdb = {package = false},
        lldb = {
            bin = "lldb-dap",
            package = false,
            replaces = "gdb",
            if_installed = true,
            asked_by = function() return platform.mac end
        }
    },
    tasks = {
        build = function(context) return require("floe.modules.langs.cpp.tasks").build(context) end,
        run = function(context) return require("floe.modules.langs.cpp.tasks").run(context) end,
        test = function(context) return tasks.test(
            context,
            require("floe.modules.langs.cpp.tests").runner,
            "nearest"
        ) end,
        test_file = function(context) return tasks.test(
            context,
            require("floe.modules.langs.cpp.tests").runner,
            "file"
        ) end,
        test_all = function(context) return tasks.test(
            context,
            require("floe.modules.langs.cpp.tests").runner,
            "all"
        ) end,
        debug = function(context) return require("floe.modules.langs.cpp.tasks").debug(context) end,
        switch = function(context) return require("floe.modules.langs.cpp.tasks").switchFile(context) end
    },
    exports = {
        essentials = {clangd = function() return require("floe.modules.langs.cpp.builds").essentials() end},
        describe = function(file) return require("floe.modules.langs.cpp.builds").describe(file) end
    }
})
return ____exports
