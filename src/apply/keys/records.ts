// What Floe has mapped and what Neovim had, so that any other mapping can be told for the user's.
import type { Dict } from "../../base/table";
import { keyId } from "../../model/key_names";
import type { PlannedKey } from "../../model/plan";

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
export const placed: Record<number, Dict<Placed> | undefined> = {};
export const stock = new LuaSet<AnyNotNil>();

/** Neovim's two ways to read a mapping spell its keys differently, as `|` and `<Bar>`, so this has the keys themselves. */
export function markOf({ callback, lhsraw, rhs = "", desc = "" }: Mapping): AnyNotNil | undefined {
  if (callback !== undefined || lhsraw === undefined) return callback as AnyNotNil | undefined;
  // Outside a Vim script, <SID> is an error.
  return `${lhsraw} ${vim.keycode(string.gsub(rhs, "<[Ss][Ii][Dd]>", "<SNR>")[0])} ${desc}`;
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

/** Whether someone other than Floe or Neovim has mapped the key. A user's own buffer-local key need not yield to a global one. */
export function takenByUser(key: PlannedKey, buffer: number): boolean {
  if (key.ofSpec && key.user && !Ice.protect_keys) return false;
  const mapping = current(key);
  const mark = markOf(mapping);
  if (mark === undefined || stock.has(mark)) return false;
  if (mapping.buffer === 1 && buffer === 0) return false;
  if (mapping.buffer !== 1 && buffer !== 0 && key.user) return false;
  return placed[mapping.buffer === 1 ? buffer : 0]?.[`${key.mode} ${key.id}`]?.mark !== mark;
}
