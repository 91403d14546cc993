-- Generated from modules/langs/python/configs.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local PYRIGHT = "$schema allowedUntypedLibraries analyzeUnannotatedFunctions autoImportCompletions defineConstant\n  deprecateTypingAliases disableBytesTypePromotions enable* exclude executionEnvironments extraPaths failOnWarnings ignore\n  include pythonPlatform pythonVersion report* strict* stubPath typeCheckingMode typeshedPath useLibraryCodeForTypes venv\n  venvPath verboseOutput"
____exports.BASEDPYRIGHT = {{file = ".venv", waits = true}, {file = "pyrightconfig.json", harmless = PYRIGHT}, {file = "pyproject.toml", within = "tool.*pyright", harmless = PYRIGHT}}
--- It takes `-` and `_` alike.
local STYLE = "check color diff enable*unstable*feature exclude experimental*string*processing extend*exclude fast\n  force*exclude include ipynb line*length line*ranges no*cache preview py36 pyi python*cell*magics quiet required*version\n  safe skip* target*version target*versions unstable verbose workers"
____exports.BLACK = {{file = "pyproject.toml", within = "tool.black", harmless = STYLE}}
local CHECKS = "benchmark builtins color count disable*noqa doctests enable*extensions exclude extend* filename format\n  hang*closing ignore* indent*size jobs max* per*file*ignores quiet require*plugins select show*source statistics verbose\n  application*import*names docstring*convention import*order*style inline*quotes"
____exports.FLAKE8 = __TS__ArrayMap(
    {".flake8", "setup.cfg", "tox.ini"},
    function(____, file) return {file = file, format = "ini", within = "flake8*", harmless = CHECKS} end
)
local TYPING = "allow_* always_* cache_dir=.mypy_cache check_* color_output *able_error_code disallow_* error_summary exclude*\n  explicit_package_bases extra_checks files follow_* hide_* ignore_* implicit_* incremental local_partial_types modules\n  mypy_path namespace_packages no_implicit_* no_site_packages no_strict_optional no_warn_* overrides packages platform\n  pretty python_version scripts_are_modules show_* sqlite_cache strict* untyped_calls_exclude verbosity warn_*"
local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
    {"*mypy.ini", "setup.cfg"},
    function(____, file) return {file = file, within = "mypy", harmless = TYPING} end
)))
__TS__SparseArrayPush(____array_0, {file = "pyproject.toml", within = "tool.mypy", harmless = TYPING})
____exports.MYPY = {__TS__SparseArraySpread(____array_0)}
return ____exports
