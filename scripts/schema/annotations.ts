// The model as LuaLS annotations, for completion and hover in the user's Lua.
import { alternatives, luaType, type Model, type Table, type Type } from "./model.ts";

const named = (name: string): string => `floe.${name}`;
const keyOf = (key: string | number): string => (/^[a-z_]\w*$/i.test(`${key}`) ? `${key}` : `[${JSON.stringify(key)}]`);

/** LuaLS takes a field of one of these names for a scope, unless a scope comes before it. */
const SCOPES = ["package", "private", "protected", "public"];

function classOf(name: string, { doc, fields, rest }: Table): string {
  return [
    ...(doc ? [`---${doc}`] : []),
    `---@class ${named(name)}`,
    ...fields.map(({ key, type, optional, doc }) =>
      `---@field ${SCOPES.includes(String(key)) ? "public " : ""}${keyOf(key)}${optional ? "?" : ""} ${luaType(type, named)} ${doc && `# ${doc}`}`.trimEnd(),
    ),
    ...(rest ? [`---@field [string] ${luaType(rest, named)}`] : []),
  ].join("\n");
}

export function annotations(model: Model): string {
  const records = structuredClone(model.records);
  const ice = records.get("Ice") as Table;
  const extras: string[] = [];

  // What is shipped becomes a field, so that its name completes too.
  for (const field of ice.fields) {
    const shipped = model.shipped[field.key as keyof Model["shipped"]];
    if (!shipped) continue;
    const name = field.type.kind === "record" ? field.type.name : `Ice_${field.key}`;
    const table = records.get(name) ?? { doc: "", fields: [], rest: (field.type as { item: Type }).item };
    for (const [key, doc] of shipped) {
      const settings = field.key === "modules" ? model.settings.get(key) : undefined;
      if (settings) extras.push(`---@class floe.Module_${key}: floe.Module\n---@field settings ${named(settings)}`);
      const own = (each: Type): Type =>
        settings && each.kind === "record" ? { kind: "record", name: `Module_${key}` } : each;
      const of = alternatives(table.rest as Type).map(own);
      table.fields.push({ key, doc, optional: false, type: { kind: "union", of } });
    }
    records.set(name, table);
    field.type = { kind: "record", name };
  }

  const ft = ice.fields.find((field) => field.key === "ft");
  if (ft?.type.kind === "dict") {
    const set: Type = { kind: "function", parameters: ["self", "pattern", "callback"] };
    const fields = [{ key: "set", type: set, optional: false, doc: "Adds a callback to the existing one." }];
    records.set("Ice_ft", { doc: "", fields, rest: ft.type.item });
    ft.type = { kind: "record", name: "Ice_ft" };
  }

  const classes = [...records].map(([name, table]) => classOf(name, table));
  const head = "---@meta _\n-- Generated from src/model/ice.ts. Do not edit.";
  return `${[head, ...classes, ...extras, "---@type floe.Ice\nIce = Ice"].join("\n\n")}\n`;
}
