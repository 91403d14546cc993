-- Generated from modules/langs/python/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local formatting = ____api.formatting
local function configs(files, has)
    return __TS__ArrayMap(
        files,
        function(____, file) return {file = file, has = has} end
    )
end
local function section(name)
    return {file = "pyproject.toml", has = ("%[tool%." .. name) .. "[.%]]"}
end
local ROOTS = {"pyrightconfig.json", "pyproject.toml", "setup.py", "requirements.txt"}
local RUFF = {
    "ruff.toml",
    ".ruff.toml",
    section("ruff")
}
local module
module = defineLanguage({
    description = "Python",
    settings = {server = "auto"},
    filetypes = {"python"},
    parsers = {"python"},
    lsp = {
        pyright = {cmd = {"pyright-langserver", "--stdio"}, roots = ROOTS, formatter = "black"},
        basedpyright = {
            cmd = {"basedpyright-langserver", "--stdio"},
            roots = ROOTS,
            asked_by = function() return module.settings.server == "auto" and ({section("basedpyright")}) or module.settings.server == "basedpyright" end,
            replaces = "pyright",
            runs = {".venv"},
            yields = true
        },
        ruff = {
            cmd = {"ruff", "server"},
            roots = {"pyproject.toml", "ruff.toml", ".ruff.toml"},
            asked_by = RUFF,
            extra = true,
            yields = true
        }
    },
    linters = {"ruff"},
    debuggers = {"debugpy"},
    tools = {
        black = {asked_by = {
            section("black"),
            {file = ".pre-commit-config.yaml", has = "id:%s*black"}
        }},
        ruff_format = {bin = "ruff", asked_by = RUFF, replaces = "black"},
        ruff = {served_by = "ruff"},
        debugpy = {bin = "debugpy-adapter", package = "debugpy"},
        ruff_fix = {bin = "ruff"},
        ruff_organize_imports = {bin = "ruff"},
        flake8 = {runs = function() return configs({".flake8", "setup.cfg", "tox.ini"}, "local%-plugins") end},
        mypy = {runs = function() return configs({"*mypy.ini", "setup.cfg", "pyproject.toml"}, {"plugins", "python_executable"}) end},
        pylint = {runs = true},
        pylsp = {runs = true}
    },
    tasks = {
        run = function(context) return require("floe.modules.langs.python.tasks").run(context) end,
        test = function(context) return require("floe.modules.langs.python.tasks").test(context, true) end,
        test_file = function(context) return require("floe.modules.langs.python.tasks").test(context, false) end,
        debug = function(context) return require("floe.modules.langs.python.tasks").debug(context) end,
        switch = function(context) return require("floe.modules.langs.python.tasks").switchFile(context) end,
        environment = function(____bindingPattern0)
            local file
            file = ____bindingPattern0.file
            return require("floe.modules.langs.python.environments").pick(file)
        end,
        fix = function(context) return formatting().fixAll(context) end
    },
    autocmds = {{
        [1] = "User",
        [2] = "FloeTrustChanged",
        [3] = function() return require("floe.modules.langs.python.environments").tellServers() end
    }},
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
