// The model as docs/reference.md.
import { MAX_DEPTH } from "../../src/base/limits.ts";
import { alternatives, luaType, type Model, type Table, type Type } from "./model.ts";

const INTRODUCTION = `# The Ice table

<!-- Generated from src/model/ice.ts by npm run build:lua. Do not edit. -->

Every field of \`Ice\`, and of the tables in it. \`floe check\` and the completion of \`Ice.\` in your Lua come from the same
description. A field marked \`?\` may be left out, and \`[1]\` is a table's first unnamed item.

## What is checked

Each start, and \`floe check\`, reports these with the file and line:

- An unknown field, setting, module, server, theme, plugin or \`Ice.remap\` source, with the nearest right name.
- A value of the wrong type. The default is used in its place.
- A malformed key, action, autocommand or command.
- Two defaults on one key, and a key of yours that starts a longer one or is started by a shorter one.
- A table that contains itself, or tables nested more than ${MAX_DEPTH} deep. The table is cut there.

The fields inside a plain \`table\`, such as a plugin's \`opts\` or a server's \`setup\`, are not checked.
Lines come from reading your files, so a value that a function of yours computes is reported
at the nearest assignment above it in \`Ice\`.
`;

const cell = (type: Type): string =>
  `\`${luaType(type, String)
    .replace(/fun\((.*?)\): any/g, (_, parameters: string) => `fun(${parameters.replaceAll(": any", "")})`)
    .replace(/\((fun\([^)]*\))\)/g, "$1")
    .replaceAll("|", " or ")}\``;

function section(heading: string, { doc, fields, rest }: Table): string {
  const rows = fields.map(({ key, type, optional, doc, label }) => {
    const name = `${typeof key === "number" ? `[${key}]` : key}${optional ? "?" : ""}`;
    return `| \`${name}\` | ${cell(type)} | ${(doc || label || "").replaceAll("|", "\\|")} |`;
  });
  if (rest) rows.push(`| any other | ${cell(rest)} | |`);
  return [
    heading,
    "",
    ...(doc ? [doc, ""] : []),
    "| Field | Type | Meaning |",
    "| --- | --- | --- |",
    ...rows,
    "",
  ].join("\n");
}

export function reference({ records, settings, interfaces }: Model): string {
  const modules = new Map([...settings].map(([module, record]) => [record, module]));
  const sections = [...records].map(([name, table]) =>
    section(modules.has(name) ? `## Ice.modules.${modules.get(name)}.settings` : `## ${name}`, table),
  );
  const roles = [...interfaces].map(([name, each]) =>
    "fields" in each ? section(`### ${name}`, each) : `### ${name}\n\n${alternatives(each).map(cell).join(", ")}\n`,
  );
  return [INTRODUCTION, ...sections, "## Interfaces of roles\n", ...roles].join("\n");
}
