// Makes the editor's keys match the plan, in each buffer.
import { freshGroup, listen } from "../../base/events";
import { attempt } from "../../base/problems";
import { state } from "../../base/state";
import { addOnce, Dict } from "../../base/table";
import { unmapped } from "../../config/effects";
import { isInstalled } from "../../manager/registry";
import { crowdedBy, keyId, LEADER_GUARD } from "../../model/key_names";
import type { PlannedKey } from "../../model/plan";
import { place, unset } from "./place";
import { current, Mapping, markOf, placed, stock, takenByUser } from "./records";
import defer * as operators from "./operators";

const actionsRun = new LuaSet<string>();
/** Defaults that have yielded to a mapping which is not in the plan. */
export const withdrawn = new LuaSet<PlannedKey>();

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
  // While a server is down, its keys stay and say so.
  const served =
    _G.package.loaded["vim.lsp"] !== undefined &&
    (vim.b[buffer]?.floe_outages !== undefined ||
      vim.lsp.get_clients({ bufnr: buffer }).some((client) => client.id !== leaving));
  const filetype = `ft:${vim.bo[buffer]?.filetype}`;
  vim.api.nvim_buf_call(buffer, () => syncScope(buffer, (scope) => (scope === "lsp" ? served : scope === filetype)));
}

/** Takes back the defaults that yield, where they crowd a key that the user or a plugin of theirs has mapped. */
export function withdrawCrowded(): void {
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
  const crowded = state.plan.keys
    .filter((key) => key.yields && !key.user && key.lhs === key.original && (Ice.protect_keys || !key.overriding))
    .filter((key) => !withdrawn.has(key) && isCrowded(key));
  const motions = [...others, ...state.plan.keys.filter(({ user, scope }) => user && scope === "global")]
    .filter(({ mode }) => mode === "o")
    .map(({ id }) => id);
  if (motions.length > 0)
    vim.list_extend(
      crowded,
      operators.hiding(motions).filter((key) => !withdrawn.has(key)),
    );
  for (const key of crowded) withdrawn.add(key);
  if (crowded.length > 0) syncKeys();
  if (motions.length > 0) operators.letThrough(motions, withdrawn);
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
