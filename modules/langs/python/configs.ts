// What a project's configs may say to Python's tools without trust.
import type { CodeFile } from "../../../src/api";

const PYRIGHT = `$schema allowedUntypedLibraries analyzeUnannotatedFunctions autoImportCompletions defineConstant
  deprecateTypingAliases disableBytesTypePromotions enable* exclude executionEnvironments extraPaths failOnWarnings ignore
  include pythonPlatform pythonVersion report* strict* stubPath typeCheckingMode typeshedPath useLibraryCodeForTypes venv
  venvPath verboseOutput`;

export const BASEDPYRIGHT: CodeFile[] = [
  { file: ".venv", waits: true },
  { file: "pyrightconfig.json", harmless: PYRIGHT },
  { file: "pyproject.toml", within: "tool.*pyright", harmless: PYRIGHT },
];

/** It takes `-` and `_` alike. */
const STYLE = `check color diff enable*unstable*feature exclude experimental*string*processing extend*exclude fast
  force*exclude include ipynb line*length line*ranges no*cache preview py36 pyi python*cell*magics quiet required*version
  safe skip* target*version target*versions unstable verbose workers`;

export const BLACK: CodeFile[] = [{ file: "pyproject.toml", within: "tool.black", harmless: STYLE }];

const CHECKS = `benchmark builtins color count disable*noqa doctests enable*extensions exclude extend* filename format
  hang*closing ignore* indent*size jobs max* per*file*ignores quiet require*plugins select show*source statistics verbose
  application*import*names docstring*convention import*order*style inline*quotes`;

export const FLAKE8 = [".flake8", "setup.cfg", "tox.ini"].map((file): CodeFile => ({
  file,
  format: "ini",
  within: "flake8*",
  harmless: CHECKS,
}));

const TYPING = `allow_* always_* cache_dir=.mypy_cache check_* color_output *able_error_code disallow_* error_summary exclude*
  explicit_package_bases extra_checks files follow_* hide_* ignore_* implicit_* incremental local_partial_types modules
  mypy_path namespace_packages no_implicit_* no_site_packages no_strict_optional no_warn_* overrides packages platform
  pretty python_version scripts_are_modules show_* sqlite_cache strict* untyped_calls_exclude verbosity warn_*`;

export const MYPY: CodeFile[] = [
  ...["*mypy.ini", "setup.cfg"].map((file) => ({ file, within: "mypy", harmless: TYPING })),
  { file: "pyproject.toml", within: "tool.mypy", harmless: TYPING },
];
