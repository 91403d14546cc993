// Keeps plugins off the keys that the user has mapped. It is loaded only if their files have code.
import { patch } from "../../base/patch";
import * as paths from "../../base/paths";
import { state } from "../../base/state";
import { Dict, entries } from "../../base/table";
import { callerOf, effects } from "../../config/effects";
import { beginListeners, live, onLoad, running } from "../../manager/registry";
import { keyId, singleModes } from "../../model/key_names";
import type { LivePlugin, PlannedKey } from "../../model/plan";
import { unshadow } from "./place";
import { current, Mapping, ownerOf } from "./records";

type Key = Pick<PlannedKey, "mode" | "lhs">;
type Setter = (this: void, ...args: unknown[]) => void;

/** By buffer (0 for global), mode and key. */
const theirs: Dict<Key & { buffer: number }> = {};
/** While plugins load: the user's global mappings as they were. */
let saved: Dict<Mapping> = {};
let loading = 0;
/** Their scripts may have mapped keys, which are looked for when a plugin is about to map any. */
let scriptsRan = false;

const slotOf = (buffer: number, mode: string, lhs: string): string => `${buffer} ${mode} ${keyId(lhs)}`;

function claim(buffer: number, modes: string, lhs: string): void {
  for (const mode of singleModes(modes)) {
    theirs[slotOf(buffer, mode, lhs)] = { buffer, mode, lhs };
    saved[slotOf(buffer, mode, lhs)] = undefined;
  }
}

/** Before any plugin has loaded, every mapping that is not Neovim's is theirs, those from Vimscript too. */
export function claimMapped(only?: (this: void, mapping: Mapping) => boolean): void {
  for (const modes of ["", "!", "t"]) {
    for (const mapping of vim.api.nvim_get_keymap(modes) as Mapping[]) {
      if (only?.(mapping) === false || ownerOf(mapping, only ? (mapping.mode ?? "") : modes) !== undefined) continue;
      for (const [mode = ""] of string.gmatch(mapping.mode ?? "n", "."))
        claim(0, mode === " " ? "" : mode, mapping.lhs ?? "");
    }
  }
}

/** A `:map` among the plugins passes no function. It is known by its script; or, from `vim.cmd`, by being for a typed character. */
function claimScripted(): void {
  if (!scriptsRan) return;
  scriptsRan = false;
  const scripts = new LuaSet<number>();
  for (const { sid, name } of vim.fn.getscriptinfo() as { sid: number; name: string }[])
    if (paths.isUsers(`@${vim.fs.normalize(name, { expand_env: false })}`)) scripts.add(sid);
  claimMapped(
    ({ sid = 0, lhs = "", mode, callback }) =>
      callback === undefined && (scripts.has(sid) || (mode === "i" && lhs.length === 1)),
  );
}

/** The keys of the plan, and those that the user's files and hooks have mapped. */
export function claimDeclared(): void {
  for (const { user, ofSpec, scope, mode, lhs } of state.plan.keys)
    if (user && !ofSpec && scope === "global") claim(0, mode, lhs);
  for (const { kind, target } of effects) if (kind === "key") claim(0, target[0] as string, target[1] as string);
  if (running.manager) scriptsRan = true;
}

/** Plugins that map keys for typing long after they load, as completion engines do, hand them on to the old mapping. */
const isTyping = (mode: string): boolean => mode === "i" || mode === "s" || mode === "c";

function mayMap(plugin: LivePlugin, buffer: number, mode: string): boolean {
  if (!Ice.protect_keys && (plugin.planned.theirs || !plugin.planned.shipped)) return true;
  if (buffer === 0) return isTyping(mode) && loading === 0;
  // A plugin's own windows are its to map, and so is a buffer while one of its commands runs there.
  const { buftype, buflisted } = vim.bo[buffer] as vim.BufferOptions;
  if (buftype !== "" || !buflisted || plugin.name === "which-key.nvim") return true;
  if (isTyping(mode))
    return !plugin.planned.shipped || state.plan.roles.completion?.holder?.plugins.includes(plugin.name) === true;
  return loading === 0 && vim.fn.expand("<abuf>") === "";
}

function isTheirs(buffer: number, mode: string, lhs: string): boolean {
  const id = keyId(lhs);
  const inSpec = (key: PlannedKey): boolean => key.ofSpec === true && key.mode === mode && key.id === id;
  const claimed =
    (theirs[slotOf(0, mode, lhs)] ?? theirs[slotOf(buffer, mode, lhs)]) !== undefined ||
    (buffer !== 0 && isTyping(mode) && state.plan.keys.some((key) => inSpec(key)));
  return claimed && current({ mode, lhs }).lhs !== undefined;
}

/** The modes that a call may map, if that is not all that it asks for. */
function admitted(source: string, buffer: number, modes: string, lhs: string): string[] | undefined {
  if (vim.startswith(source, `@${paths.root}/lua/floe/`)) return undefined;
  if (paths.isUsers(source)) {
    if (buffer === 0) for (const mode of singleModes(modes)) unshadow(`${mode} ${keyId(lhs)}`);
    return void claim(buffer, modes, lhs);
  }
  if (vim.startswith(source, `@${vim.env.VIMRUNTIME}/`)) return undefined;
  claimScripted();
  const all = singleModes(modes);
  if (!all.some((mode) => isTheirs(buffer, mode, lhs))) return undefined;
  const plugin = entries(live).find(([, { dir }]) => vim.startswith(source, `@${dir}/`))?.[1];
  const free = plugin && all.filter((mode) => !isTheirs(buffer, mode, lhs) || mayMap(plugin, buffer, mode));
  return free?.length === all.length ? undefined : free;
}

function guarded(original: Setter, local: boolean): Setter {
  return (...args) => {
    const [first] = select(1, ...args);
    const [given, lhs, rhs, options] = select(local ? 2 : 1, ...args);
    const buffer = !local ? 0 : first === 0 ? vim.api.nvim_get_current_buf() : (first as number);
    // Neovim has its own words for bad arguments.
    const [ok, modes] = pcall(admitted, callerOf(2)?.source ?? "", buffer, given as string, lhs as string);
    if (!ok || modes === undefined) return original(...args);
    for (const mode of modes) {
      if (local) original(first, mode, lhs, rhs, options);
      else original(mode, lhs, rhs, options);
    }
  };
}

/** A Vimscript `:map` passes no function, so it is undone afterwards. */
export function beforePlugins(): void {
  if (loading++ > 0) return;
  claimScripted();
  saved = {};
  for (const [slot, key] of pairs(theirs)) {
    const mapping = key.buffer === 0 && Ice.protect_keys ? current(key) : {};
    if (mapping.lhs !== undefined && mapping.buffer !== 1) saved[slot] = mapping;
  }
}

export function afterPlugins(): void {
  if (loading === 0 || --loading > 0) return;
  for (const [slot, before] of pairs(saved)) {
    const key = theirs[slot] as Key;
    const now = current(key);
    const kept = now.callback === before.callback && now.rhs === before.rhs;
    if (!kept && now.buffer !== 1 && ownerOf(now, key.mode) !== "Floe")
      vim.fn.mapset(string.sub(key.mode, 1, 1), key.mode.length === 2, before);
  }
}

let watching = false;

export function watch(): void {
  claimDeclared();
  if (watching) return;
  watching = true;
  const api = vim.api as unknown as Record<string, Setter>;
  patch("Neovim: nvim_set_keymap", api, "nvim_set_keymap", (original) => guarded(original, false));
  patch("Neovim: nvim_set_keymap", api, "nvim_buf_set_keymap", (original) => guarded(original, true));
  beginListeners.push(beforePlugins);
  onLoad(afterPlugins);
}
