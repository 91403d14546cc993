import { CodeFile, defineLanguage } from "../../src/api";

const CORE = `dialect templater=jinja|raw|python|placeholder rules exclude_rules ignore* warn* verbose nocolor encoding
  disable_noqa* sql_file_exts fix_even_unparsable processes max_* large_file_* output_line_length *_limit *rust_*`;
const JINJA = "apply_dbt_builtins load_macros_from_path exclude_macros_from_path loader_search_path";
const STYLE = `*indent* tab_space_size spacing_* *line_position* align* *_policy *_style aliasing force_enable allow_*
  prefer_* blocked_* trailing_comments single_table_references select_clause_trailing_comma *_alias_length`;

function sqlfluffFiles(): CodeFile[] {
  const below = (section: string, keys: string): string => string.gsub(keys, "%S+", `${section}.%0`)[0];
  const own = `${below("sqlfluff", CORE)} ${below("sqlfluff:templater:jinja", JINJA)} sqlfluff:indentation
    sqlfluff:layout* sqlfluff:rules* sqlfluff:templater.unwrap_wrapped_queries sqlfluff:templater:placeholder*
    sqlfluff:templater:*:context* sqlfluff:templater:jinja:macros`;
  const toml = `${below("core", CORE)} ${below("templater.jinja", `${JINJA} macros`)} indentation layout rules
    templater.unwrap_wrapped_queries templater.placeholder templater.*.context`;
  const shared = { within: "sqlfluff*", harmless: `${CORE} ${JINJA} ${STYLE}` };
  // A comment in the file outranks the command line.
  const comment = { has: "sqlfluff[^\n]*library_path", waits: true };
  return [
    { file: ".sqlfluff", format: "ini", harmless: own },
    { file: "pyproject.toml", within: "tool.sqlfluff", harmless: toml },
    ...["setup.cfg", "tox.ini", "pep8.ini"].map((file) => ({ file, ...shared })),
    { file: "%", ...comment },
  ];
}

export default defineLanguage({
  description: "SQL",
  filetypes: ["sql", "mysql"],
  parsers: ["sql"],
  lsp: {
    sqlls: {
      peers: "sqls",
      cmd: ["sql-language-server", "up", "--method", "stdio"],
      roots: [".sqllsrc.json"],
      formatter: "sql_formatter",
      runs: [".sqllsrc.json", "**/.sqlintrc.*js"],
      reads: [".sqlintrc.json", ".sqlintrc.yaml", ".sqlintrc.yml"],
      evidence:
        "createServer.ts: it connects to the databases that this names. sqlint's loadConfig.ts reads only data.",
    },
  },
  linters: ["sqlfluff"],
  tools: {
    sql_formatter: {
      bin: "sql-formatter",
      reads: [".sql-formatter.json"],
      evidence: "Its command's script: it reads the file as JSON of style options, and starts no program.",
    },
    sqlfluff: {
      // It has no dialect of its own.
      asked_by: [".sqlfluff", ...["pyproject.toml", "setup.cfg", "tox.ini"].map((file) => ({ file, has: "sqlfluff" }))],
      only_if_asked: true,
      runs: sqlfluffFiles,
      // With "none", it falls back on the project's path.
      safe: ["--library-path=/dev/null", "--templater=jinja"],
      evidence:
        "templaters/jinja.py: templates run in Jinja's sandbox, but library_path imports Python. Not shown: that " +
        "templaters from plugins, such as dbt's, are safe.",
    },
  },
});
