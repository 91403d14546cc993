const tool = (tool: string, file: string, text: string, mode: string) => ({ tool, files: { [file]: text }, mode });
const server = (server: string, file: string, text: string, mode: string) => ({
  server,
  files: { [file]: text },
  mode,
});

const PG = "postgres-language-server";
const BUF = "version: v2\nmodules:\n  - path: plugins\nlint:\n  use:\n    - STANDARD\n";
const FLUFF = "[sqlfluff]\ndialect = ansi\ntemplater = jinja\n[sqlfluff:rules:aliasing.table]\naliasing = explicit\n";
const AWS = 'plugin "aws" {\n  version = "0.30.0"\n  source = "example.com/linters/aws"\n}\n';

export default [
  server("fish-lsp", "a.fish", "", "wait"),
  server("fortls", "a.F90", "", "wait"),
  server("nushell", "a.nu", "", "wait"),
  server("nil", "flake.nix", "{}", "free"),
  server("nil", "flake.lock", "{}", "wait"),

  server(PG, `${PG}.jsonc`, '{ "$schema": "x", "linter": { "enabled": true } } // db', "free"),
  server(PG, `${PG}.jsonc`, '{ "db": { "port": 1 } }', "wait"),
  server(PG, "postgrestools.jsonc", '{ "extends": ["x.jsonc"] }', "wait"),

  server("buf", "buf.yaml", BUF, "free"),
  server("buf", "api/buf.yaml", "plugins:\n  - plugin: ./x\n", "wait"),
  tool("buf_lint", "buf.yaml", BUF, "free"),
  tool("buf_lint", "buf.yaml", "policies:\n  - policy: x.yaml\n", "wait"),
  tool("buf", "buf.yaml", "plugins:\n  - plugin: ./x\n", "free"),

  tool("chktex", "a.tex", "", "free"),
  tool("chktex", ".chktexrc", "CmdLine { -o x }", "wait"),

  tool("fortitude", "fortitude.toml", '[check]\nselect = ["C"]\nline-length = 132\n', "free"),
  tool("fortitude", ".fortitude.toml", "[check]\nfix = true\n", "safe"),
  tool("fortitude", "fpm.toml", 'name = "a"\n[extra.fortitude.check]\nignore = ["S"]\n', "free"),
  tool("fortitude", "fpm.toml", "[extra.fortitude.check]\nfix-only = true\n", "safe"),
  tool("fortitude", "pyproject.toml", "[tool.fortitude.check]\nfix = true\n", "safe"),

  tool("gitlint", ".gitlint", "[general]\nignore=B6\n# extra-path=x\n[title-max-length]\nline-length=72\n", "free"),
  tool("gitlint", ".gitlint", "[general]\nextra-path=x.py\n", "wait"),
  tool("gitlint", ".gitlint", "[general]\nextra_path=x.py\n", "wait"),
  tool("gitlint", ".gitlint", "[general]\ntarget=x\n", "wait"),

  tool("sqlfluff", ".sqlfluff", `${FLUFF}[sqlfluff:templater:jinja:context]\nname = x\n`, "free"),
  tool("sqlfluff", ".sqlfluff", "[sqlfluff]\ntemplater = dbt\n", "safe"),
  tool("sqlfluff", ".sqlfluff", "[sqlfluff:templater:jinja]\nlibrary_path = x\n", "safe"),
  tool("sqlfluff", ".sqlfluff", "[sqlfluff:templater]\njinja.library_path = x\n", "safe"),
  tool("sqlfluff", "setup.cfg", `[metadata]\nname = a\n${FLUFF}`, "free"),
  tool("sqlfluff", "tox.ini", "[sqlfluff:core]\nlibrary_path = x\n", "safe"),
  tool("sqlfluff", "pyproject.toml", '[project]\nname = "a"\n[tool.sqlfluff.core]\ndialect = "ansi"\n', "free"),
  tool("sqlfluff", "pyproject.toml", '[tool.sqlfluff.templater.jinja]\nlibrary_path = "x"\n', "safe"),
  tool("sqlfluff", "file", "-- sqlfluff:dialect:mysql\n", "free"),
  tool("sqlfluff", "file", "-- sqlfluff:library_path:x\n", "wait"),

  tool("tflint", ".tflint.hcl", AWS, "free"),
  tool("tflint", ".tflint.hcl", 'plugin "x" { source = "../../a" }', "wait"),
  tool("tflint", ".tflint.hcl", 'plugin "x" { source = ".\\u002e/a/b" }', "wait"),
  tool("tflint", ".tflint.hcl", 'plugin "x" { source = ".${"."}/a/b" }', "wait"),
  tool("tflint", "mod/.tflint.hcl", 'config { plugin_dir = "x" }', "wait"),
  tool("tflint", "mod/.tflint.d/plugins/x", "", "wait"),
  tool("tflint", ".tflint.json", "{}", "wait"),

  tool("vint", ".vintrc.yaml", "cmdargs:\n  severity: style_problem\npolicies:\n  X:\n    enabled: false\n", "free"),
  tool("vint", ".vintrc", "cmdargs: !!python/name:os.getcwd\n", "wait"),
];
