-- Generated from modules/langs/python/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local defineLanguage = ____api.defineLanguage
local formatting = ____api.formatting
local platform = ____api.platform
local tasks = ____api.tasks
local function section(name)
    return {file = "pyproject.toml", has = ("%[tool%." .. name) .. "[.%]]"}
end
local ROOTS = {"pyrightconfig.json", "pyproject.toml", "setup.py", "requirements.txt"}
local RUFF = {
    "ruff.toml",
    ".ruff.toml",
    section("ruff")
}
local OF_RUFF = {reads = {"ruff.toml", ".ruff.toml", "pyproject.toml"}, evidence = "crates/ruff*: no plugins. Only ruff_server/src/format.rs starts a program, if the editor's settings ask for it."}
local module
module = defineLanguage({
    description = "Python",
    settings = {server = "auto"},
    filetypes = {"python"},
    parsers = {"python"},
    lsp = {
        pyright = {
            peers = "basedpyright pylsp jedi_language_server ty pyrefly zuban",
            cmd = {"pyright-langserver", "--stdio"},
            roots = ROOTS,
            formatter = "black",
            reads = {"pyrightconfig.json", "pyproject.toml"},
            evidence = "dist/pyright-internal.js: it runs only the editor's or PATH's Python, with the working folder off its search path."
        },
        basedpyright = {
            peers = "pyright pylsp jedi_language_server ty pyrefly zuban",
            cmd = {"basedpyright-langserver", "--stdio"},
            roots = ROOTS,
            asked_by = function() return module.settings.server == "auto" and ({section("basedpyright")}) or module.settings.server == "basedpyright" end,
            replaces = "pyright",
            runs = function() return require("floe.modules.langs.python.configs").BASEDPYRIGHT end,
            safe = {settings = {basedpyright = {analysis = {baselineMode = "discard"}}}},
            evidence = "dist/pyright-langserver.js: as pyright, but it runs the Python of a .venv, and rewrites what baselineFile names.",
            replaceable = true
        },
        ruff = __TS__ObjectAssign({
            cmd = {"ruff", "server"},
            roots = {"pyproject.toml", "ruff.toml", ".ruff.toml"},
            asked_by = RUFF,
            extra = true,
            replaceable = true
        }, OF_RUFF)
    },
    linters = {"ruff"},
    debuggers = {"debugpy"},
    tools = {
        black = {
            asked_by = {
                section("black"),
                {file = ".pre-commit-config.yaml", has = "id:%s*black"}
            },
            runs = function() return require("floe.modules.langs.python.configs").BLACK end,
            safe = {platform.windows and "--config=NUL" or "--config=/dev/null"},
            evidence = "black/__init__.py: its options are style and file choice, but for cache-dir, from which it loads pickles."
        },
        ruff_format = __TS__ObjectAssign({bin = "ruff", asked_by = RUFF, replaces = "black"}, OF_RUFF),
        ruff = __TS__ObjectAssign({asked_by = RUFF, served_by = "ruff"}, OF_RUFF),
        debugpy = {bin = "debugpy-adapter", package = "debugpy"},
        ruff_fix = __TS__ObjectAssign({bin = "ruff"}, OF_RUFF),
        ruff_organize_imports = __TS__ObjectAssign({bin = "ruff"}, OF_RUFF),
        flake8 = {
            runs = function() return require("floe.modules.langs.python.configs").FLAKE8 end,
            safe = {"--isolated"},
            evidence = "plugins/finder.py imports what flake8:local-plugins names; main/options.py has the other keys."
        },
        mypy = {
            runs = function() return require("floe.modules.langs.python.configs").MYPY end,
            safe = {"--config-file="},
            evidence = "mypy/options.py, config_parser.py: keys name plugins, a Python and files to write, but none of a module's section."
        },
        pylint = {runs = true, evidence = "Not shown: that it keeps from importing the code that it checks."},
        pylsp = {runs = true, evidence = "Not shown: what its plugins take from a project."}
    },
    tasks = {
        build = function(context) return require("floe.modules.langs.python.tasks").build(context) end,
        run = function(context) return require("floe.modules.langs.python.tasks").run(context) end,
        test = function(context) return tasks.test(
            context,
            require("floe.modules.langs.python.tests").runner,
            "nearest"
        ) end,
        test_file = function(context) return tasks.test(
            context,
            require("floe.modules.langs.python.tests").runner,
            "file"
        ) end,
        test_all = function(context) return tasks.test(
            context,
            require("floe.modules.langs.python.tests").runner,
            "all"
        ) end,
        debug = function(context) return require("floe.modules.langs.python.tasks").debug(context) end,
        switch = function(context) return require("floe.modules.langs.python.tests").switchFile(context) end,
        environment = function(____bindingPattern0)
            local file
            file = ____bindingPattern0.file
            return require("floe.modules.langs.python.environments").pick(file)
        end,
        fix = function(context) return formatting.fixAll(context) end
    },
    autocmds = {autocmd(
        "User",
        function() return require("floe.modules.langs.python.environments").tellServers() end,
        {pattern = "FloeTrustChanged"}
    )},
    exports = {
        essentials = {
            pyright = function() return require("floe.modules.langs.python.environments").essentials() end,
            basedpyright = function() return require("floe.modules.langs.python.environments").essentials() end,
            ruff = function() return {
                capabilities = {general = {positionEncodings = {"utf-16"}}},
                on_init = function(client) return __TS__ObjectAssign(client.server_capabilities, {hoverProvider = false}) end
            } end
        },
        describe = function(file) return require("floe.modules.langs.python.environments").describe(file) end,
        interpreter = function(file) return require("floe.modules.langs.python.environments").interpreter(file) end
    }
})
____exports.default = module
return ____exports
