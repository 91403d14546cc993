// The only place that sets keys. It remembers what it set, so it can tell its own from the user's and take them back.
import { freshGroup, listen } from "../base/events";
import { inBuffer } from "../base/platform";
import { attempt } from "../base/problems";
import { state } from "../base/state";
import { addOnce, Dict, valueOf } from "../base/table";
import { unmapped } from "../config/effects";
import { find, isInstalled, isLoaded, load } from "../manager/registry";
import { crowdedBy, keyId, LEADER_GUARD } from "../model/key_names";
import type { KeyOptions, Rhs } from "../model/keys";
import type { LivePlugin, PlannedKey } from "../model/plan";
import defer * as manners from "./key_manners";

export interface Mapping {
  lhs?: string;
  lhsraw?: string;
  desc?: string;
  rhs?: string;
  callback?: unknown;
  buffer?: number;
  mode?: string;
  sid?: number;
}

interface Placed {
  key: PlannedKey;
  /** False while the fallback stands in. */
  real: boolean;
  /** What Neovim reports of the mapping, to see whether it is still ours. */
  mark: unknown;
}

/** By buffer (0 for global), then by mode and key. */
const placed: Record<number, Dict<Placed> | undefined> = {};
const stock = new LuaSet<AnyNotNil>();
const actionsRun = new LuaSet<string>();
/** Defaults that have yielded to a mapping which is not in the plan. */
export const withdrawn = new LuaSet<PlannedKey>();

/** Neovim's two ways to read a mapping spell its keys differently, as `|` and `<Bar>`, so this has the keys themselves. */
function markOf({ callback, lhsraw, rhs = "", desc = "" }: Mapping): AnyNotNil | undefined {
  return callback ?? (lhsraw === undefined ? undefined : `${lhsraw} ${vim.keycode(rhs)} ${desc}`);
}

/** Notes Neovim's own mappings before the user's files run. Any other that turns up is the user's. */
export function rememberStockKeys(): void {
  for (const mode of ["", "!"]) {
    for (const mapping of vim.api.nvim_get_keymap(mode) as Mapping[]) stock.add(markOf(mapping) ?? "");
  }
}

export function current(key: Pick<PlannedKey, "mode" | "lhs">): Mapping {
  const abbreviation = key.mode.length === 2;
  return vim.fn.maparg(key.lhs, string.sub(key.mode, 1, 1), abbreviation, true) as Mapping;
}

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
    rhs = typeof given === "string" ? () => manners.keysFor(key, given) : () => manners.call(key, given);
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

function unset(key: PlannedKey, buffer: number): void {
  pcall(vim.keymap.del, key.mode, key.lhs, inBuffer(buffer === 0 ? undefined : buffer));
}

function loadNeeds(key: PlannedKey): void {
  for (const name of key.needs) load(name, `key ${key.lhs}`);
}

const hasBegun = (name: string): boolean => find(name)?.began !== undefined;

/** Whether the mapping that a key has here is the one that Floe set for it. */
export function isPlaced(key: PlannedKey, buffer: number): boolean {
  const record = placed[buffer]?.[`${key.mode} ${key.id}`];
  return record?.key === key && record.mark === markOf(current(key));
}

/** Whose a mapping is, as far as its mark tells. */
export function ownerOf(mapping: Mapping, mode: string): "Floe" | "Neovim" | undefined {
  const mark = markOf(mapping) ?? "";
  const records = placed[mapping.buffer === 1 ? vim.api.nvim_get_current_buf() : 0];
  return records?.[`${mode} ${keyId(mapping.lhs ?? "")}`]?.mark === mark
    ? "Floe"
    : stock.has(mark)
      ? "Neovim"
      : undefined;
}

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

function place(key: PlannedKey, buffer: number, real: boolean): void {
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

/** Whether someone other than Floe or Neovim has mapped the key. A user's own buffer-local key need not yield to a global one. */
function takenByUser(key: PlannedKey, buffer: number): boolean {
  const mapping = current(key);
  const mark = markOf(mapping);
  if (mark === undefined || stock.has(mark)) return false;
  if (mapping.buffer === 1 && buffer === 0) return false;
  if (mapping.buffer !== 1 && buffer !== 0 && key.user) return false;
  return placed[mapping.buffer === 1 ? buffer : 0]?.[`${key.mode} ${key.id}`]?.mark !== mark;
}

function syncScope(buffer: number, applies: (scope: string) => boolean): void {
  const records = (placed[buffer] ??= {});
  const wanted: Dict<PlannedKey> = {};
  for (const key of state.plan.keys) {
    if (!applies(key.scope) || withdrawn.has(key) || (key.action && !actionsRun.has(key.action.id))) continue;
    const real = key.needs.every((name) => isInstalled(name));
    const slot = `${key.mode} ${key.id}`;
    if ((!real && key.fallback === undefined) || (unmapped[slot] && !key.user)) continue;
    wanted[slot] = key;
    if ((records[slot]?.key === key && records[slot].real === real) || takenByUser(key, buffer)) continue;
    records[slot] = { key, real, mark: undefined };
    attempt(`key ${key.lhs}`, () => place(key, buffer, real));
  }
  for (const [slot, record] of pairs(records)) {
    if (wanted[slot]) continue;
    const mapping = current(record.key);
    if (markOf(mapping) === record.mark || (buffer === 0 && mapping.buffer === 1)) unset(record.key, buffer);
    records[slot] = undefined;
  }
}

function syncBuffer(buffer: number, leaving?: number): void {
  const served =
    _G.package.loaded["vim.lsp"] !== undefined &&
    vim.lsp.get_clients({ bufnr: buffer }).some((client) => client.id !== leaving);
  const filetype = `ft:${vim.bo[buffer]?.filetype}`;
  vim.api.nvim_buf_call(buffer, () => syncScope(buffer, (scope) => (scope === "lsp" ? served : scope === filetype)));
}

/** Takes back the defaults that yield, where they crowd a key that the user or a plugin of theirs has mapped. */
export function makeRoom(): void {
  const others: { mode: string; id: string }[] = [];
  for (const mode of ["n", "x", "o"]) {
    for (const mapping of vim.api.nvim_get_keymap(mode) as Mapping[]) {
      const mark = markOf(mapping) ?? "";
      if (stock.has(mark) || mapping.rhs === "" || vim.startswith(mapping.lhs ?? "", "<Plug>")) continue;
      const id = keyId(mapping.lhs ?? "");
      if (placed[0]?.[`${mode} ${id}`]?.mark !== mark) others.push({ mode, id });
    }
  }
  const isCrowded = crowdedBy(others);
  const crowded = state.plan.keys.filter(
    (key) => key.yields && !key.user && key.lhs === key.original && !withdrawn.has(key) && isCrowded(key),
  );
  for (const key of crowded) withdrawn.add(key);
  if (crowded.length > 0) syncKeys();
}

/** `explain` is called when the leader has been typed, and no mapping has come of the keys after it. */
export const absentKeys: { explain?: (this: void) => void; leader?: string } = {};

/** Sets the keys that the first frame did without. The leader's mapping calls it, if one is typed sooner. */
export function finishKeys(): void {
  if (!state.plan.addLateKeys) return;
  state.plan.addLateKeys();
  syncKeys();
}

function explainAbsence(): void {
  finishKeys();
  absentKeys.explain?.();
}

/** Neovim would take the keys of a sequence that is not mapped for so many commands. */
function guardLeader(): void {
  const [before, leader] = [absentKeys.leader, keyId("<leader>")];
  absentKeys.leader = leader;
  stock.add(explainAbsence);
  for (const mode of ["n", "x"]) {
    if (before !== undefined && before !== leader) {
      const all = vim.api.nvim_get_keymap(mode) as Mapping[];
      if (all.some(({ callback }) => callback === explainAbsence)) vim.keymap.del(mode, before);
    }
    const { lhs, rhs } = vim.fn.maparg(leader, mode, false, true) as Mapping;
    const idle = rhs === "" || string.lower(rhs ?? "") === "<nop>";
    if (lhs === undefined || idle) vim.keymap.set(mode, leader, explainAbsence, { desc: LEADER_GUARD });
  }
}

/** Notes that an action has run, and returns whether any key waited for it. */
export function markRun(action: string): boolean {
  actionsRun.add(action);
  return state.plan.keys.some((key) => key.action?.id === action);
}

/** Makes the keys match the plan, and what has been installed and run so far. Call it after any of those changes. */
export function syncKeys(): void {
  syncScope(0, (scope) => scope === "global");
  guardLeader();
  for (const buffer of vim.api.nvim_list_bufs()) {
    if (vim.api.nvim_buf_is_loaded(buffer) && (placed[buffer] || vim.bo[buffer]?.filetype !== "")) syncBuffer(buffer);
  }

  const group = freshGroup("keys");
  const filetypes: string[] = [];
  for (const { scope } of state.plan.keys) {
    if (vim.startswith(scope, "ft:")) addOnce(filetypes, string.sub(scope, 4));
  }
  const isDue = ({ buf, match }: vim.AutocmdEvent): boolean => filetypes.includes(match) || placed[buf] !== undefined;
  listen(group, "FileType", (event) => isDue(event) && syncBuffer(event.buf));
  listen(group, "LspAttach", ({ buf }) => syncBuffer(buf));
  listen(
    group,
    "LspDetach",
    ({ buf, data }) => placed[buf] && syncBuffer(buf, (data as { client_id: number }).client_id),
  );
  // Deleting a buffer drops its mappings.
  listen(group, ["BufDelete", "BufWipeout"], ({ buf }) => (placed[buf] = undefined));
}
