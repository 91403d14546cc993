// The model as the tables that the checks read at run time. src/model/shape.ts describes them.
import { alternatives, type Field, type Model, type Type } from "./model.ts";

const source = (value: unknown): string => JSON.stringify(value).replace(/"(\d+)":/g, "$1:");

function wanted(type: Type): string {
  if (type.kind === "literal") return JSON.stringify(type.value);
  if (type.kind === "boolean") return "true or false";
  if (type.kind === "list") return type.item.kind === "string" ? "a list of strings" : "a list";
  if (type.kind === "dict" || type.kind === "record") return "a table";
  if (type.kind !== "union") return `a ${type.kind}`;
  const words = [...new Set(type.of.map(wanted))];
  return [words.slice(0, -1).join(", "), ...words.slice(-1)].filter(Boolean).join(" or ");
}

function shapeOf(type: Type): object {
  const takes: Record<string, true> = {};
  const shape: Record<string, unknown> = { wanted: wanted(type), takes };
  const values = [];
  for (const each of alternatives(type)) {
    if (each.kind === "literal") values.push(each.value);
    else if (each.kind === "record") shape.record = each.name;
    else if (each.kind === "list") shape.items = shapeOf(each.item);
    else if (each.kind === "dict") shape.rest = shapeOf(each.item);
    else takes[each.kind] = true;
  }
  if (shape.record || shape.items || shape.rest) takes.table = true;
  return values.length > 0 ? { ...shape, values } : shape;
}

const byKey = (fields: Field[], value: (field: Field) => unknown): object =>
  Object.fromEntries(fields.map((field) => [field.key, value(field)]));

export function schemaSource({ records, settings }: Model): string {
  const rows = [...records].map(([name, { fields, rest }]) => [
    name,
    {
      fields: byKey(fields, (field) => shapeOf(field.type)),
      positional: fields.some((field) => field.key === 1 && !field.optional),
      rest: rest && shapeOf(rest),
    },
  ]);
  return `import type { Dict } from "../../base/table";
import type { RecordShape } from "../shape";
export const records: Dict<RecordShape> = ${source(Object.fromEntries(rows))};
export const settingsRecords: Dict<string> = ${source(Object.fromEntries(settings))};
`;
}

/** The Lua types that a field takes, and as `=value;` its single values. It is all that is loaded before the first frame. */
export function kindsSource({ records }: Model): string {
  const sure = ({ type }: Field): string =>
    alternatives(type)
      .map((each) => (each.kind === "literal" ? `=${each.value};` : each.kind.replace(/list|dict|record/, "table")))
      .join(" ");
  const table = (name: string): string =>
    `export const ${name}Kinds: Record<string, string | undefined> = ${source(byKey(records.get(name)?.fields ?? [], sure))};\n`;
  return ["Ice", "Module", "PluginSpec", "Server"].map(table).join("");
}
