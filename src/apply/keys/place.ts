// Maps one planned key: to what it does, or to what loads its plugins first.
import { inBuffer } from "../../base/platform";
import { attempt } from "../../base/problems";
import { valueOf } from "../../base/table";
import { find, isLoaded, load } from "../../manager/registry";
import type { KeyOptions, Rhs } from "../../model/keys";
import type { LivePlugin, PlannedKey } from "../../model/plan";
import { current, isPlaced, markOf, placed } from "./records";
import defer * as conditions from "./conditions";

/** Types keys as if the user had, with the count and the register that they gave. */
export function feed(keys: string, mode: string): void {
  const normal = mode === "n" || mode === "x";
  const register = normal && vim.v.register !== '"' ? `"${vim.v.register}` : "";
  const count = normal && vim.v.count > 0 ? tostring(vim.v.count) : "";
  vim.api.nvim_feedkeys(vim.keycode(keys), "im", false);
  vim.api.nvim_feedkeys(`${register}${count}`, "in", false);
}

/** It does without `vim.keymap.set`, whose checks and copies cost more than the mapping does. */
function set(key: PlannedKey, buffer: number, given: Rhs, options: KeyOptions = key.options): void {
  let [rhs, expr] = [given, options.expr];
  if ((key.within ?? key.state) !== undefined && !expr) {
    // Only an expression can decide on keys and leave the count, the selection and a waiting operator as they are.
    expr = typeof given === "string";
    rhs = typeof given === "string" ? () => conditions.keysFor(key, given) : () => conditions.call(key, given);
  } else if (key.within === "text" && typeof given === "function" && given === key.rhs) {
    rhs = () => conditions.keysFor(key, given() as string);
  }
  const { desc, nowait, script, silent, remap } = options;
  const text = typeof rhs === "string" ? rhs : "";
  const callback = typeof rhs === "string" ? undefined : rhs;
  const replace = expr ? options.replace_keycodes !== false : undefined;
  const all = { callback, desc, expr, nowait, script, silent, noremap: !remap, replace_keycodes: replace };
  if (buffer === 0) vim.api.nvim_set_keymap(key.mode, key.lhs, text, all);
  else vim.api.nvim_buf_set_keymap(buffer, key.mode, key.lhs, text, all);
  const record = placed[buffer]?.[`${key.mode} ${key.id}`];
  if (record) record.mark = callback ?? markOf(current(key));
}

export function unset(key: PlannedKey, buffer: number): void {
  pcall(vim.keymap.del, key.mode, key.lhs, inBuffer(buffer === 0 ? undefined : buffer));
}

/** Takes a default off the buffers that have it, where it would hide a key that the user maps for all, as in `on_attach`. */
export function unshadow(slot: string): void {
  for (const [buffer, records] of pairs(placed)) {
    const key = buffer === 0 ? undefined : records[slot]?.key;
    if (!key || key.user || !vim.api.nvim_buf_is_loaded(buffer)) continue;
    if (vim.api.nvim_buf_call(buffer, () => isPlaced(key, buffer)) === true) unset(key, buffer);
    records[slot] = undefined;
  }
}

function loadNeeds(key: PlannedKey): void {
  for (const name of key.needs) load(name, `key ${key.lhs}`);
}

const hasBegun = (name: string): boolean => find(name)?.began !== undefined;

/** A spec's key gets its meaning, or makes way, before its plugin loads. The plugin may then map it anew. */
function settle(key: PlannedKey, buffer: number): void {
  if (key.rhs !== undefined) set(key, buffer, key.rhs);
  else if (key.lhs === key.original) unset(key, buffer);
}

export function settleKeys({ name, planned }: LivePlugin): void {
  if (planned.spec.keys === undefined) return;
  for (const [buffer, records] of pairs(placed)) {
    for (const [, { key }] of pairs(records)) {
      if (!key.ofSpec || !key.needs.includes(name) || !key.needs.every((each) => hasBegun(each))) continue;
      const run = (): unknown =>
        (isPlaced(key, buffer) || (buffer === 0 && current(key).buffer === 1)) && settle(key, buffer);
      attempt(`key ${key.lhs}`, buffer === 0 ? run : () => vim.api.nvim_buf_call(buffer, run));
    }
  }
}

/** For a key whose real mapping can only be made, or used, once its plugins have loaded: load, then press it again. */
function setLoader(key: PlannedKey, buffer: number): void {
  const { rhs } = key;
  function prepare(): string {
    if (key.ofSpec || rhs === undefined) settle(key, buffer);
    loadNeeds(key);
    if (!key.ofSpec && rhs !== undefined) set(key, buffer, rhs);
    return rhs === undefined ? key.original : key.lhs;
  }
  const { desc, nowait } = key.options;
  // An expression cannot open windows, as a plugin's set-up may; but only it can stay within a pending operator.
  if (key.mode === "o") set(key, buffer, () => `<Ignore>${prepare()}`, { desc, nowait, expr: true, remap: true });
  else if (key.mode.length === 1) set(key, buffer, () => feed(prepare(), key.mode), { desc, nowait });
  else set(key, buffer, () => (vim.schedule(prepare), valueOf(rhs ?? key.lhs)), { desc, expr: true });
}

export function place(key: PlannedKey, buffer: number, real: boolean): void {
  const rhs = real ? key.rhs : key.fallback;
  if (key.ofSpec) {
    const idle = typeof rhs === "string" && (rhs === "" || string.lower(rhs) === "<nop>");
    const moved = rhs === undefined && key.lhs !== key.original;
    if (moved || (!idle && !key.needs.every((name) => hasBegun(name)))) setLoader(key, buffer);
    else if (rhs !== undefined) set(key, buffer, rhs);
  } else if (key.passthrough && typeof rhs === "function") {
    set(key, buffer, () => rhs() ?? key.lhs, { ...key.options, expr: true });
  } else if (rhs !== undefined && (!real || key.needs.every((name) => isLoaded(name)))) {
    set(key, buffer, rhs);
  } else if (typeof rhs === "function" && !key.options.expr) {
    set(key, buffer, () => {
      loadNeeds(key);
      rhs();
    });
  } else {
    setLoader(key, buffer);
  }
}
