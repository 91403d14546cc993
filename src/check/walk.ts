// Holds values of `Ice` against the schema. What is of no use is put back to its default, or taken out.
import { MAX_DEPTH } from "../config/limits";
import type { Path, Problem } from "../config/problems";
import { shippedModules } from "../config/shipped";
import { isTable, sortedKeys } from "../util/table";
import { matches } from "../util/text";
import { records, settingsRecords } from "./generated/schema";
import { fits, RecordShape, Shape } from "./shape";

type Key = string | number;
type Table = Record<Key, unknown>;

const words = () => require("./words") as typeof import("./words");
const hints = () => require("./hints") as typeof import("./hints");
const defaults = () => require("./defaults") as typeof import("./defaults");

const ANYTHING: Shape = { wanted: "anything", takes: { any: true } };

/** Whether a table that may be a record or a list is written as the record. */
function isRecord({ fields, positional }: RecordShape, value: Table): boolean {
  if (value[1] === undefined) return !positional && next(value)[0] !== undefined;
  return fields[1] !== undefined && fits(fields[1], value[1]) && (value[2] === undefined || fields[2] !== undefined);
}

/** What lazy.nvim takes, and so Floe does, beyond what the types say. */
function tolerated(record: string | undefined, key: Key, value: unknown): boolean {
  if (record === "PluginSpec" && (key === "event" || key === "cmd" || key === "ft") && typeof value === "function")
    return true;
  if (record === "PluginSpec" && key === "version" && value === true) return true;
  // `condition and value` leaves false in a field that is meant to be unset.
  return value === false && record !== undefined && record !== "Ice" && !vim.endswith(record, "Settings") && key !== 1;
}

export function unknownField(record: string, path: Path, value: unknown): string | undefined {
  const key = path[path.length - 1];
  const { spell, meant, nearest } = words();
  const owner = spell(path.slice(0, -1));
  if (typeof key !== "string")
    return `${owner} takes no unnamed item ${tostring(key)}; is a name or a pair of braces missing?`;
  const names = sortedKeys(records[record]?.fields);
  const place = hints().misplaced(record, key);
  const near = hints().renamed(record, key) ?? nearest(key, names, record === "Module" && typeof value === "function");
  // A module may keep helpers and state of its own.
  if (matches(key, "^_") || (record === "Module" && near === undefined && typeof value === "function"))
    return undefined;
  const all =
    names.length > 0 && names.length < 12 ? `; it has ${table.concat(names, ", ")}` : "; see docs/reference.md";
  return `${owner} has no field ${key}${place !== undefined ? `; ${place}` : near !== undefined ? meant(near) : all}`;
}

/** Checks `holder[key]` and all below it, where `holder` is a `record` at `above`. With no key, checks all of `holder`. */
export function walk(holder: object, record: string, above: Path, problems: Problem[], only?: Key): void {
  const path = [...above];
  const open = new LuaMap<object, number>();
  const done = new LuaSet<object>();

  function complain(message: string | undefined, at = path): void {
    // Resolve may have said it already, in its own words.
    const told = problems.some((each) => each.path?.every((key, index) => key === at[index]) === true);
    if (message !== undefined && !told) problems.push({ message, path: [...at] });
  }

  /** Returns false if the value has to go. */
  function visitValue(value: unknown, shape: Shape): boolean {
    if (!fits(shape, value)) {
      const { spell, given } = words();
      complain(`${spell(path)} must be ${shape.wanted}, not ${given(value)}${hints().typeHint(path, shape, value)}`);
      return false;
    }
    if (!isTable(value) || done.has(value)) return true;
    const plain = (shape.record ?? shape.items ?? shape.rest) === undefined;
    // An object of a plugin's is its own business.
    if (getmetatable(value) !== undefined && (plain || vim.is_callable(value))) return true;
    const loop = open.get(value);
    if (loop !== undefined || path.length >= MAX_DEPTH) {
      const { spell } = words();
      if (loop === undefined) complain(`${spell(path)} nests tables more than ${MAX_DEPTH} deep`);
      else complain(`${spell(path.slice(0, loop))} contains itself, at ${spell(path)}`);
      return false;
    }
    const named = shape.record === undefined ? undefined : records[shape.record];
    const asRecord = named && ((shape.items ?? shape.rest) === undefined || isRecord(named, value as Table));
    open.set(value, path.length);
    if (asRecord) visitRecord(value as Table, shape.record as string);
    else visitCollection(value as Table, plain ? ANYTHING : shape.items, plain ? ANYTHING : shape.rest);
    open.delete(value);
    done.add(value);
    return true;
  }

  function visitField(value: Table, key: Key, shape: Shape, record?: string): void {
    const item = value[key];
    // Nearly every value leaves here, which is what keeps a whole walk short.
    if (typeof item !== "object" && (shape.takes[type(item)] || shape === ANYTHING || tolerated(record, key, item)))
      return;
    path.push(key);
    if (!visitValue(item, shape)) {
      const wrapped = typeof item === "string" && shape.items && fits(shape.items, item) ? [item] : undefined;
      value[key] = (typeof key === "string" ? defaults().shippedValue(path) : undefined) ?? wrapped;
    }
    path.pop();
  }

  function visitCollection(value: Table, items: Shape | undefined, rest: Shape | undefined): void {
    const length = (value as unknown as unknown[]).length;
    let holes = false;
    for (const [key] of pairs(value)) {
      const listed = typeof key === "number";
      // Specs may be listed where they are usually named, and then in lists of their own.
      const shape = listed ? (items ?? (rest?.record === "PluginSpec" ? { ...rest, items: rest } : undefined)) : rest;
      if (shape && key !== "__index") visitField(value, key, shape);
      if (!shape) {
        const advice = listed ? "takes name = value pairs, not a list" : `is a list, and has no field ${tostring(key)}`;
        complain(`${words().spell(path)} ${advice}`, listed ? path : [...path, key]);
      }
      holes ||= listed && value[key] === undefined;
    }
    if (!holes) return;
    let kept = 0;
    for (const index of $range(1, length)) {
      const item = value[index];
      value[index] = undefined;
      if (item !== undefined) value[++kept] = item;
    }
  }

  function visitKey(value: Table, name: string, key: Key): void {
    const { fields, rest } = records[name] as RecordShape;
    let shape = fields[key] ?? (typeof key === "string" ? rest : undefined);
    if (name === "Module" && key === "exports" && isTable(value[key])) return;
    if (name === "Module" && key === "settings" && shippedModules.has(value))
      shape = { wanted: "a table", takes: { table: true }, record: settingsRecords[path[path.length - 1] as string] };
    if (shape) visitField(value, key, shape, name);
    else complain(unknownField(name, [...path, key], value[key]), [...path, key]);
  }

  function visitRecord(value: Table, name: string): void {
    for (const [key] of pairs(value)) visitKey(value, name, key);
  }

  open.set(holder, path.length);
  if (only !== undefined) return visitKey(holder as Table, record, only);
  // Modules come last, so that a table which they share is named as users know it: Ice.plugins.hop.
  for (const key of sortedKeys(holder)) {
    if (key !== "modules") visitKey(holder as Table, record, key);
  }
  if ((holder as Table).modules !== undefined) visitKey(holder as Table, record, "modules");
}
