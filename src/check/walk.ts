// Holds values of `Ice` against the schema. What is of no use is put back to its default, or taken out.
import { MAX_DEPTH } from "../base/limits";
import type { Problem } from "../base/problems";
import { hasMovedIn } from "../base/state";
import { isTable, Path, sortedKeys } from "../base/table";
import { matches } from "../base/text";
import { records, settingsRecords } from "../model/generated/schema";
import { isBareGroup } from "../model/key_names";
import { fits, RecordShape, Shape } from "../model/shape";
import { shippedModules } from "../model/shipped";
import { isSpecList } from "../model/spec_names";
import defer * as words from "../base/words";
import defer * as defaults from "./defaults";
import defer * as hints from "./hints";

type Key = string | number;
type Table = Record<Key, unknown>;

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
  if (record === "PluginSpec" && key === "config" && isTable(value)) return true;
  if (record === "PluginKey" && key === 2 && value === vim.NIL) return true;
  // `condition and value` leaves false in a field that is meant to be unset.
  return value === false && record !== undefined && record !== "Ice" && !vim.endswith(record, "Settings") && key !== 1;
}

export function unknownField(record: string, path: Path, value: unknown): string | undefined {
  const key = path[path.length - 1];
  const owner = words.spell(path.slice(0, -1));
  if (typeof key !== "string")
    return `${owner} takes no unnamed item ${tostring(key)}; is a name or a pair of braces missing?`;
  const names = sortedKeys(records[record]?.fields);
  const place = hints.misplaced(record, key);
  const near =
    hints.renamed(record, key) ?? words.nearest(key, names, record === "Module" && typeof value === "function");
  // A module may keep helpers and state of its own.
  if (matches(key, "^_") || (record === "Module" && near === undefined && typeof value === "function"))
    return undefined;
  const all =
    names.length > 0 && names.length < 12 ? `; it has ${table.concat(names, ", ")}` : "; see docs/reference.md";
  return `${owner} has no field ${key}${place !== undefined ? `; ${place}` : near !== undefined ? words.meant(near) : all}`;
}

interface Walk {
  path: Path;
  /** The tables that are being visited, each with the length of its path. */
  open: LuaMap<object, number>;
  done: LuaSet<object>;
  problems: Problem[];
}

function complain(at: Walk, message: string | undefined, place = at.path, note = false): void {
  const { problems } = at;
  // Resolve may have said it already, in its own words.
  const told = problems.some((each) => each.path?.every((key, index) => key === place[index]) === true);
  if (message !== undefined && !told) problems.push({ message, path: [...place], note: note || undefined });
}

/** Returns false if the value has to go. */
function visitValue(at: Walk, value: unknown, shape: Shape): boolean {
  const { path, open, done } = at;
  if (!fits(shape, value)) {
    complain(
      at,
      `${words.spell(path)} must be ${shape.wanted}, not ${words.given(value)}${hints.typeHint(path, shape, value)}`,
    );
    return false;
  }
  if (!isTable(value) || done.has(value)) return true;
  const plain = (shape.record ?? shape.items ?? shape.rest) === undefined;
  // An object of a plugin's is its own business.
  if (getmetatable(value) !== undefined && (plain || vim.is_callable(value))) return true;
  const loop = open.get(value);
  if (loop !== undefined || path.length >= MAX_DEPTH) {
    if (loop === undefined) complain(at, `${words.spell(path)} nests tables more than ${MAX_DEPTH} deep`);
    else complain(at, `${words.spell(path.slice(0, loop))} contains itself, at ${words.spell(path)}`);
    return false;
  }
  const named = shape.record === undefined ? undefined : records[shape.record];
  const asRecord = named && ((shape.items ?? shape.rest) === undefined || isRecord(named, value as Table));
  open.set(value, path.length);
  const ofSpecs = shape.record === "PluginSpec" && isSpecList(value);
  if (ofSpecs) visitCollection(at, value as Table, { ...shape, takes: { ...shape.takes, string: true } }, undefined);
  else if (shape.record === "Bind" && !shape.items && isBareGroup(value))
    for (const index of $range(1, (value as unknown[]).length)) visitField(at, value as Table, index, shape);
  else if (asRecord) visitRecord(at, value as Table, shape.record as string);
  else visitCollection(at, value as Table, plain ? ANYTHING : shape.items, plain ? ANYTHING : shape.rest);
  open.delete(value);
  done.add(value);
  return true;
}

function visitField(at: Walk, value: Table, key: Key, shape: Shape, record?: string): void {
  const { path } = at;
  const item = value[key];
  // Nearly every value leaves here, which is what keeps a whole walk short.
  if (typeof item !== "object" && (shape.takes[type(item)] || shape === ANYTHING)) return;
  if (tolerated(record, key, item)) return;
  path.push(key);
  if (!visitValue(at, item, shape)) {
    const wrapped = typeof item === "string" && shape.items && fits(shape.items, item) ? [item] : undefined;
    value[key] = (typeof key === "string" ? defaults.shippedValue(path) : undefined) ?? wrapped;
  }
  path.pop();
}

function visitCollection(at: Walk, value: Table, items: Shape | undefined, rest: Shape | undefined): void {
  const { path } = at;
  const length = (value as unknown as unknown[]).length;
  let holes = false;
  for (const [key] of pairs(value)) {
    const listed = typeof key === "number";
    // Specs may be listed where they are usually named, and then in lists of their own.
    const shape = listed ? (items ?? (rest?.record === "PluginSpec" ? { ...rest, items: rest } : undefined)) : rest;
    if (shape && key !== "__index") visitField(at, value, key, shape);
    if (!shape) {
      const advice = listed ? "takes name = value pairs, not a list" : `is a list, and has no field ${tostring(key)}`;
      // lazy.nvim passes over such a field.
      const harmless = !listed && items?.record === "PluginSpec";
      complain(at, `${words.spell(path)} ${advice}`, listed ? path : [...path, key], harmless);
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

function visitKey(at: Walk, value: Table, name: string, key: Key): void {
  const { path } = at;
  const { fields, rest } = records[name] as RecordShape;
  let shape = fields[key] ?? (typeof key === "string" ? rest : undefined);
  if (name === "Module" && key === "exports" && isTable(value[key])) return;
  if (name === "Module" && key === "settings" && shippedModules.has(value))
    shape = { wanted: "a table", takes: { table: true }, record: settingsRecords[path[path.length - 1] as string] };
  if (shape) return visitField(at, value, key, shape, name);
  // lazy.nvim lets these pass, so a config that has moved in has worked with them.
  const passed = (name === "PluginKey" && typeof key === "number") || (vim.startswith(name, "Plugin") && hasMovedIn());
  complain(at, unknownField(name, [...path, key], value[key]), [...path, key], passed);
}

function visitRecord(at: Walk, value: Table, name: string): void {
  for (const [key] of pairs(value)) visitKey(at, value, name, key);
}

/** Checks `holder[key]` and all below it, where `holder` is a `record` at `above`. With no key, checks all of `holder`. */
export function walk(holder: object, record: string, above: Path, problems: Problem[], only?: Key): void {
  const at: Walk = { path: [...above], open: new LuaMap(), done: new LuaSet(), problems };
  at.open.set(holder, above.length);
  if (only !== undefined) return visitKey(at, holder as Table, record, only);
  // Modules come last, so that a table which they share is named as users know it: Ice.plugins.hop.
  for (const key of sortedKeys(holder)) {
    if (key !== "modules") visitKey(at, holder as Table, record, key);
  }
  if ((holder as Table).modules !== undefined) visitKey(at, holder as Table, record, "modules");
}
