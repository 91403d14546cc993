// Reads the three ways of writing a key (entries of Ice.keymap, binds, a spec's keys) into one shape.
import { MAX_DEPTH } from "../base/limits";
import { suggest } from "../base/problems";
import { entries, isTable, Path, sortedKeys, toList, valueOf } from "../base/table";
import { isBareGroup, keyId, singleModes } from "../model/key_names";
import type { Bind, Binds, KeyEntries, KeyEntry, KeyOptions } from "../model/keys";
import type { Module } from "../model/module";
import type { Plan, PlannedAction, PlannedKey, PlannedPlugin } from "../model/plan";
import { shippedKeys } from "../model/shipped";
import type { PluginKey } from "../model/spec";
import { mergedList } from "../model/spec_values";
import { modulePlugins } from "../model/tree";
import { guarded } from "./validate";
import defer * as defaults from "../check/defaults";

/** Where keys are gathered. */
export interface Sink {
  plan: Plan;
  keys: PlannedKey[];
  /** If it is there, a default that yields is not read yet, and the function that reads it goes here. */
  late?: (() => void)[];
  /** The defaults that a spec's `{ lhs, false }` takes away, by mode and key. */
  refused?: LuaSet<string>;
}

type Draft = Omit<PlannedKey, "mode" | "id" | "original" | "scope">;

const OPTIONS = ["desc", "expr", "noremap", "nowait", "remap", "replace_keycodes", "script", "silent"] as const;

function optionsOf(given: KeyOptions | undefined, description: string | undefined): KeyOptions {
  const options: Record<string, unknown> = { desc: description };
  if (given) for (const name of OPTIONS) options[name] = given[name] ?? options[name];
  if (given?.noremap === false) options.remap = true;
  options.noremap = undefined;
  return options;
}

function add(sink: Sink, draft: Draft, modes: string | string[] | undefined, scopes: string[]): void {
  if (typeof draft.lhs !== "string" || draft.lhs === "")
    error(`the key must be a string, not ${vim.inspect(draft.lhs)}`, 0);
  if (draft.rhs !== undefined && typeof draft.rhs !== "string" && !vim.is_callable(draft.rhs)) {
    error(`what ${draft.lhs} does must be a string or a function, not a ${type(draft.rhs)}`, 0);
  }
  const id = keyId(draft.lhs);
  if (!draft.user && string.sub(draft.lhs, 1, 8) === "<leader>") draft.within ??= "window";
  // Most keys have one mode and one scope, and need no copy.
  let key: PlannedKey | undefined;
  for (const mode of singleModes(modes)) {
    for (const scope of scopes) {
      key = key ? { ...key } : (draft as PlannedKey);
      [key.mode, key.scope, key.id, key.original] = [mode, scope, id, draft.lhs];
      sink.keys.push(key);
    }
  }
}

/** Spreading into a list takes several calls, and this runs for every key at every start. */
function below(path: Path, step: string | number): Path {
  const longer: Path = [];
  for (const [index, each] of ipairs(path)) longer[index - 1] = each;
  longer.push(step);
  return longer;
}

function scopesOf(filetypes: string | string[] | undefined): string[] {
  return filetypes === undefined ? ["global"] : toList(filetypes).map((filetype) => `ft:${filetype}`);
}

export function addEntry(sink: Sink, entry: KeyEntry | false, path: Path, scope: string): void {
  if (entry === false) return;
  const added = guarded(sink.plan, `Ice.${table.concat(path, ".")}`, path, () => {
    if (!isTable(entry) || entry[2] === undefined) error("a key is written { modes, lhs, rhs, opts? }", 0);
    const [modes, lhs, rhs, given] = entry;
    const options = optionsOf(given, string.gsub(tostring(path[path.length - 1]), "_", " ")[0]);
    const { yields, within, state } = given ?? {};
    const user = shippedKeys.get(entry) !== lhs;
    add(sink, { lhs, rhs, options, needs: [], path, user, yields, within, state }, modes, [scope]);
  });
  if (added) return;
  const shipped = defaults.shippedValue(path) as KeyEntry | undefined;
  if (shipped && shippedKeys.has(shipped)) addEntry(sink, shipped, path, scope);
}

export function addEntries(sink: Sink, keys: KeyEntries | undefined, path: Path, scope: string): void {
  for (const [id, entry] of entries(keys)) {
    const read = (): void => addEntry(sink, entry, below(path, id), scope);
    if (
      sink.late &&
      isTable(entry) &&
      shippedKeys.get(entry) === entry[1] &&
      vim.tbl_get(entry as object, 4, "yields") === true
    )
      sink.late.push(read);
    else read();
  }
}

/** The names of the plugins, or nothing if one is off. Raises on one that no one declares. */
export function pluginNames(plan: Plan, given: string | string[] | undefined): string[] | undefined {
  const names: string[] = [];
  let on = true;
  for (const name of toList(given)) {
    const plugin = plan.allPlugins[name];
    const role = plugin ? undefined : plan.roles[string.match(name, "^role:(.*)")[0] ?? ""];
    if (role) {
      // With no holder, a spec of the user's may still bring the default's plugin.
      const held = pluginNames(plan, sortedKeys(modulePlugins((role.holder ?? role.home)?.module ?? {})));
      vim.list_extend(names, held ?? []);
      on &&= held !== undefined;
      continue;
    }
    if (!plugin) {
      const advice = suggest(name, sortedKeys(plan.allPlugins));
      error(`no module or Ice.plugins entry declares the plugin ${tostring(name)}${advice}`, 0);
    }
    names.push(plugin.name);
    on &&= plugin.enabled;
  }
  return on ? names : undefined;
}

export interface BindSource {
  label: string;
  path: Path;
  user: boolean;
  action?: PlannedAction;
  overriding?: boolean;
}

export function addBinds(sink: Sink, tree: Module["binds"], source: BindSource): void {
  const { label, user, action, overriding } = source;
  const open = new LuaSet<object>();

  function addBind(bind: Bind, above: Partial<Bind>, path: Path): void {
    if (isBareGroup(bind)) return addAll(bind as unknown as Bind[], { ...above, mode: bind.mode ?? above.mode }, path);
    if (!isTable(bind) || typeof bind[1] !== "string" || bind[2] === undefined) {
      error('a bind is written { lhs, rhs, name = "..." }, or { prefix, name = "+...", { binds } }', 0);
    }
    const lhs = `${above[1] ?? ""}${bind[1]}`;
    const { mode = above.mode, ft = above.ft, yields = above.yields, within = above.within } = bind;
    const wanted = bind.needs === undefined ? above.needs : [...toList(above.needs), ...toList(bind.needs)];
    const target = bind[2];
    if (isTable(target) && !vim.is_callable(target)) {
      if (bind.name !== undefined)
        sink.plan.groups.push({ lhs, name: bind.name, modes: ["n", "x", ...toList(mode)], user, overriding });
      return addAll(target as Binds, { 1: lhs, mode, ft, yields, within, needs: wanted }, [...path, 2]);
    }
    const needs = pluginNames(sink.plan, wanted);
    if (!needs) return;
    const rhs = target as PlannedKey["rhs"];
    const options = optionsOf(bind, bind.name ?? (typeof rhs === "string" ? rhs : label));
    const { fallback, passthrough, state } = bind;
    const draft = { lhs, rhs, fallback, passthrough, options, needs, path, user, action, yields, within, state };
    add(sink, overriding ? { ...draft, overriding } : draft, mode, bind.attached ? ["lsp"] : scopesOf(ft));
  }

  function addAll(binds: Binds, above: Partial<Bind>, path: Path): void {
    if (!isTable(binds)) error(`binds must be a table, not a ${type(binds)}`, 0);
    if (open.has(binds)) error("binds contain themselves", 0);
    if (path.length > MAX_DEPTH) error(`binds nest more than ${MAX_DEPTH} deep`, 0);
    open.add(binds);
    const list = typeof (binds as Bind)[1] === "string" ? [binds as Bind] : (binds as Bind[]);
    for (const [index, bind] of ipairs(list)) {
      function read(): void {
        const place = list === binds ? below(path, index) : path;
        guarded(sink.plan, label, place, () => addBind(bind, above, place));
      }
      if (sink.late && !user && isTable(bind) && bind.yields) sink.late.push(read);
      else read();
    }
    open.delete(binds);
  }

  if (tree)
    guarded(sink.plan, label, source.path, () => addAll(valueOf<Binds | undefined>(tree) ?? [], {}, source.path));
}

/** Where an entry of a plugin's `keys` was written. */
function placeOf({ fragments, places, path }: PlannedPlugin, entry: unknown): Path {
  for (const [turn, { keys }] of ipairs(fragments)) {
    const index = isTable(keys) ? (keys as unknown[]).indexOf(entry) : -1;
    if (index >= 0) return [...(places[turn - 1] ?? path), "keys", index + 1];
  }
  return [...path, "keys"];
}

export function addPluginKeys(sink: Sink, plugin: PlannedPlugin): void {
  const label = `plugin ${plugin.name}`;
  let keys: (string | PluginKey)[] = [];
  guarded(sink.plan, label, [...plugin.path, "keys"], () => (keys = mergedList(plugin, "keys") as typeof keys));
  const own: Sink = { ...sink, keys: [] };
  for (const given of keys) {
    const path = placeOf(plugin, given);
    guarded(sink.plan, label, path, () => {
      const key = typeof given === "string" ? { 1: given } : given;
      const [lhs, rhs, scopes] = [key[1], key[2], scopesOf(key.ft)];
      if (rhs === false || (rhs !== undefined && rhs === vim.NIL)) {
        // It takes back an earlier entry, as in lazy.nvim, and any default.
        const modes = singleModes(key.mode);
        own.keys = own.keys.filter(
          ({ id, mode, scope }) => id !== keyId(lhs) || !modes.includes(mode) || !scopes.includes(scope),
        );
        for (const mode of key.ft === undefined ? modes : []) sink.refused?.add(`${mode} ${keyId(lhs)}`);
        return;
      }
      const user = shippedKeys.get(key) !== lhs;
      // `vim.keymap.set`, which lazy.nvim calls, knows only `remap`.
      const options = { ...optionsOf(key, typeof rhs === "string" ? rhs : plugin.name), remap: key.remap };
      const { yields, within, state } = key;
      const draft = { lhs, rhs, options, needs: [plugin.name], path, user, ofSpec: user, yields, within, state };
      add(own, draft, key.mode, scopes);
    });
  }
  vim.list_extend(sink.keys, own.keys);
}
