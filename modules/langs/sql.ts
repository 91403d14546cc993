import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "SQL",
  filetypes: ["sql", "mysql"],
  parsers: ["sql"],
  lsp: {
    sqlls: {
      cmd: ["sql-language-server", "up", "--method", "stdio"],
      roots: [".sqllsrc.json"],
      formatter: "sql_formatter",
      runs: [".sqllsrc.json", "**/.sqlintrc.*js"],
    },
  },
  linters: ["sqlfluff"],
  tools: {
    sql_formatter: { bin: "sql-formatter" },
    sqlfluff: {
      // It has no dialect of its own.
      asked_by: [".sqlfluff", ...["pyproject.toml", "setup.cfg", "tox.ini"].map((file) => ({ file, has: "sqlfluff" }))],
      only_if_asked: true,
      runs: () =>
        [".sqlfluff", "setup.cfg", "tox.ini", "pep8.ini", "pyproject.toml", "*.sql"].map((file) => ({
          file,
          has: ["library_path", "templater"],
        })),
      safe: ["--library-path=none", "--templater=jinja"],
    },
  },
});
