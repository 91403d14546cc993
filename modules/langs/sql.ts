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
    },
  },
  linters: ["sqlfluff"],
  tools: { sql_formatter: { bin: "sql-formatter" } },
});
