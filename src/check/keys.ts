// Mistakes in keys that show only when all of them are known.
import * as paths from "../base/paths";
import type { Problem } from "../base/problems";
import { Dict, entries, Path, sortedKeys } from "../base/table";
import { capture, matches } from "../base/text";
import { ran } from "../config/sources";
import type { IceTable } from "../model/ice";
import { isBackwards, isWaiting, keyId, prefixes } from "../model/key_names";
import type { Plan, PlannedKey } from "../model/plan";
import defer * as words from "../base/words";

const moved = (key: PlannedKey): boolean => key.lhs !== key.original;
const named = (key: PlannedKey): string => `${key.lhs} (${tostring(key.options.desc)})`;

/** Where the user chose this key. */
function placeOf(ice: IceTable, key: PlannedKey): Path {
  const from = moved(key) ? sortedKeys(ice.remap).find((each) => keyId(each) === keyId(key.original)) : undefined;
  return from === undefined ? key.path : ["remap", from];
}

export function twoDefaults(ice: IceTable, lost: PlannedKey, kept: PlannedKey): Problem {
  const both = `"${kept.options.desc}" and "${lost.options.desc}"`;
  const message = `two defaults are on ${kept.lhs}: ${both}; give one another key, or false, in Ice.remap`;
  return { message, path: placeOf(ice, kept) };
}

function checkRemap(ice: IceTable, plan: Plan, problems: Problem[]): void {
  const sources = sortedKeys(ice.remap);
  if (sources.length === 0) return;
  const inPlan = new LuaSet<string>();
  for (const key of plan.keys) if (moved(key)) inPlan.add(keyId(key.original));
  const unknown = sources.filter((from) => !inPlan.has(keyId(from)));
  // Moving a key whose module is off is no mistake.
  const known: Dict<string> = {};
  for (const { id, lhs } of unknown.length > 0 ? plan.declaredKeys() : []) known[id] = lhs;
  for (const from of unknown) {
    const to = ice.remap[from];
    const backwards = typeof to === "string" && plan.keys.some((key) => key.id === keyId(from) && isBackwards(key, to));
    if (known[keyId(from)] !== undefined && !backwards) continue;
    const spellings = entries(known).map(([, lhs]) => lhs);
    const reversed =
      typeof to === "string" &&
      known[keyId(to)] !== undefined &&
      !plan.keys.some((key) => key.id === keyId(to) && key.yields && key.mode === "i");
    const advice = reversed
      ? `; the default comes first: ["${to}"] = "${from}"`
      : words.meant(words.nearest(from, spellings));
    problems.push({ message: `Ice.remap moves ${from}, which is no default key${advice}`, path: ["remap", from] });
  }
}

const KEY_NAMES = "leader localleader Space CR Enter Esc Tab BS Del Up Down Left Right Home End PageUp PageDown";
const MODIFIERS: Dict<string> = {
  c: "C",
  ctrl: "C",
  control: "C",
  a: "A",
  alt: "A",
  meta: "M",
  s: "S",
  shift: "S",
  cmd: "D",
};

/** Neovim takes a `<name>` that it does not know as so many letters. */
function misspelt(lhs: string): string | undefined {
  for (const [name] of string.gmatch(lhs, "<(%a[^<>]+)>")) {
    if (name === undefined || vim.keycode(`<${name}>`) !== `<${name}>`) continue;
    const modifier = MODIFIERS[string.lower(capture(name, "^(%a+)[-+].") ?? "")];
    const near =
      modifier !== undefined
        ? `${modifier}-${capture(name, "^%a+.(.+)")}`
        : words.nearest(name, vim.split(KEY_NAMES, " "));
    if (near !== undefined) return `<${name}> is not the name of a key${words.meant(`<${near}>`)}`;
  }
  return undefined;
}

const WAITS = "and waits for 'timeoutlen' before it acts";
const MOVE = "choose another key, or move the default with Ice.remap";

function checkHidden(ice: IceTable, plan: Plan, problems: Problem[]): void {
  const chosen = (key: PlannedKey): boolean => key.user || moved(key);
  const slots: Dict<PlannedKey[]> = {};
  for (const key of plan.keys) (slots[key.mode + key.id] ??= []).push(key);
  const told = new LuaSet<string>();
  for (const long of plan.keys) {
    for (const short of prefixes(long.id).flatMap((id) => slots[long.mode + id] ?? [])) {
      if (!(chosen(short) || chosen(long)) || told.has(short.id)) continue;
      const apart = short.scope !== long.scope && matches(short.scope, "^ft:") && matches(long.scope, "^ft:");
      // An operator and its doubled form, or a plugin's own family of keys, are meant that way.
      const family = short.needs[0] !== undefined && short.needs[0] === long.needs[0] && !moved(short) && !moved(long);
      const together = short.path[0] === "modules" && short.path[1] === long.path[1] && long.path[0] === "modules";
      const specs = short.ofSpec && long.ofSpec;
      if (apart || family || (short.user && long.user && (short.options.expr || together || specs))) continue;
      told.add(short.id);
      const effect = short.options.nowait ? "which cannot be typed" : WAITS;
      const advice = short.user && long.user ? "choose another key" : MOVE;
      const message = `${named(short)} hides the longer ${named(long)}, ${effect}; ${advice}`;
      // Specs and modules were often written for another set of defaults, and they work.
      const path = placeOf(ice, chosen(short) ? short : long);
      problems.push({ message, path, note: path[0] === "plugins" || path[0] === "modules" || undefined });
    }
  }
}

function isMapped(lhs: string, mode: string): boolean {
  const mapping = vim.fn.maparg(lhs, mode, false, true) as { lhs?: string; desc?: string };
  return mapping.lhs !== undefined && !isWaiting(mapping);
}

/** Keys from `vim.keymap.set` are not in the plan. The text says where to look, and Neovim whether they are mapped. */
function checkMapped(plan: Plan, problems: Problem[]): void {
  for (const { file, text } of ran.sources) {
    if (!matches(text, "keymap%.set")) continue;
    const note = (file !== `${paths.custom}/init.lua` && !vim.endswith(file, "/.floe.lua")) || undefined;
    for (const [line, code] of ipairs(vim.split(text, "\n"))) {
      const lhs = capture(code, `^[%w%s_.]*%([^()]-["'}]%s*,%s*["']([^"']+)["']%s*,`);
      if (lhs === undefined) continue;
      const id = keyId(lhs);
      const family = plan.keys.filter((key) => vim.startswith(key.id, id));
      const long = family.find((key) => !key.yields && prefixes(key.id).includes(id) && isMapped(lhs, key.mode));
      if (!long || family.some((key) => key.id === id && key.mode === long.mode)) continue;
      problems.push({ message: `${lhs} hides the longer ${named(long)}, ${WAITS}; ${MOVE}`, file, line, note });
    }
  }
}

export function checkKeys(ice: IceTable, plan: Plan, problems: Problem[]): void {
  checkRemap(ice, plan, problems);
  checkMapped(plan, problems);
  const chosen = plan.keys.filter((key) => key.user || moved(key));
  for (const key of chosen) {
    const message = misspelt(key.lhs);
    if (message !== undefined) problems.push({ message, path: placeOf(ice, key) });
  }
  if (chosen.length > 0) checkHidden(ice, plan, problems);
}
