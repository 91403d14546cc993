import type { Patches } from "../base/patches";
import { toList } from "../base/table";

/** One spelling for each key sequence, with the leaders filled in: `<c-P>` and `<C-p>` are the same. */
export function keyId(lhs: string): string {
  return vim.fn.keytrans(vim.api.nvim_replace_termcodes(lhs, true, true, true));
}

const COMBINED: Record<string, string[] | undefined> = { v: ["x", "s"], "": ["n", "x", "s", "o"], "!": ["i", "c"] };

/** Single modes, so that `v` and `x` are seen to overlap. Raises on a mode that Neovim does not have. */
export function singleModes(modes: string | string[] | undefined): string[] {
  if (modes === undefined || modes === "n" || modes === "i") return [modes ?? "n"];
  const singles: string[] = [];
  for (const mode of toList(modes)) {
    const valid = typeof mode === "string" && string.find(mode, "^[nvxsoictl!]?a?$")[0] !== undefined;
    if (!valid) error(`${vim.inspect(mode)} is not a mode; several are written as a list, such as { "n", "v" }`, 0);
    for (const single of COMBINED[mode] ?? [mode]) singles.push(single);
  }
  return singles;
}

/** The shorter sequences that a key starts with, by its id. */
export function prefixes(id: string): string[] {
  const found: string[] = [];
  for (let length = 0; length < id.length; length += (string.match(id, "^<[^<>]+>", length + 1)[0] ?? " ").length)
    if (length > 0) found.push(string.sub(id, 1, length));
  return found;
}

/** A test of whether a key starts with one of these, or one of these with it. Either way, the shorter has to wait. */
export function crowdedBy(others: { mode: string; id: string }[]): (key: { mode: string; id: string }) => boolean {
  const [whole, starts] = [new LuaSet<string>(), new LuaSet<string>()];
  for (const { mode, id } of others) {
    whole.add(mode + id);
    for (const start of prefixes(id)) starts.add(mode + start);
  }
  return ({ mode, id }) => starts.has(mode + id) || prefixes(id).some((start) => whole.has(mode + start));
}

const TRIGGER: keyof Patches = "which-key: which-key-trigger";

/** The description of the mapping on the bare leader. which-key takes over only a key whose description has its mark. */
export const LEADER_GUARD = `Says why a key is absent (${TRIGGER})`;

/** Whether a mapping only waits for further keys, as Floe's on the leader and which-key's do. */
export function isWaiting(mapping: { desc?: string }): boolean {
  return string.find(mapping.desc ?? "", "which-key-trigger", 1, true)[0] !== undefined;
}

/** Whether a move in `Ice.remap` would put a key for typing on the leader, which means that it is written backwards. */
export function isBackwards(key: { mode: string; yields?: boolean }, target: string): boolean {
  return key.yields === true && ["i", "c", "s"].includes(key.mode) && vim.startswith(keyId(target), keyId("<leader>"));
}

/** Doom Nvim's modules have groups of binds with no prefix, to give a mode or to add several at once. */
export function isBareGroup(bind: unknown): boolean {
  const items = (typeof bind === "object" ? bind : []) as unknown[];
  return items.length > 0 && items.every((item) => typeof item === "object");
}
