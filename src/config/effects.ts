// The keys, autocommands and commands that the user's code makes directly, so that reload can take them back.
import { patch } from "../base/patch";
import { isUsers } from "../base/paths";
import type { Dict } from "../base/table";
import { matches } from "../base/text";
import { keyId, singleModes } from "../model/key_names";

export interface Effect {
  kind: "key" | "autocmd" | "command";
  /** The call's first arguments, or an autocommand's id. */
  target: unknown[];
  file: string;
  line: number;
}

export const effects: Effect[] = [];

/** Where the user's code has called `vim.keymap.del`, by mode and key. Defaults are set later, and stay off these. */
export const unmapped: Dict<{ file: string; line: number }> = {};

const CALLS = { nvim_set_keymap: "key", nvim_create_autocmd: "autocmd", nvim_create_user_command: "command" } as const;
const GROUP = "floe.custom";

type Api = Record<string, (this: void, ...args: unknown[]) => unknown>;

/** Who called one of Neovim's functions, from `level` up. `vim.keymap` may stand between. */
export function callerOf(level: number): debug.FunctionInfo | undefined {
  const frame = debug.getinfo(level + 1, "Sl") as debug.FunctionInfo | undefined;
  // Some builds have it with no file name.
  const between =
    frame !== undefined &&
    (frame.source === "?" || frame.source === "=?" || matches(frame.source, "vim[/\\]keymap%.?l?u?a?$"));
  return between ? (debug.getinfo(level + 2, "Sl") as debug.FunctionInfo | undefined) : frame;
}

function noteDeletion(original: Api[string]): Api[string] {
  return (...args) => {
    const [mode, lhs] = select(1, ...args);
    const frame = callerOf(2);
    if (!frame || !isUsers(frame.source)) return original(...args);
    const place = { file: string.sub(frame.source, 2), line: frame.currentline };
    for (const single of singleModes(mode as string)) unmapped[`${single} ${keyId(lhs as string)}`] = place;
    return pcall(original, mode, lhs)[0];
  };
}

/** Runs `body`, and notes what the user's own lines in it make. What a plugin makes meanwhile is not theirs. */
export function recording(body: () => void): void {
  const api = vim.api as unknown as Api;
  const undos = [patch("Neovim: nvim_set_keymap", api, "nvim_del_keymap", noteDeletion)];
  let active = true;
  for (const [name, kind] of pairs(CALLS)) {
    const wrap =
      (original: Api[string]): Api[string] =>
      (...args) => {
        const result = original(...args);
        const [first, second] = select(1, ...args);
        const frame = active ? callerOf(2) : undefined;
        if (frame && isUsers(frame.source)) {
          const target = kind === "autocmd" ? [result] : [first, second];
          effects.push({ kind, target, file: string.sub(frame.source, 2), line: frame.currentline });
        }
        return result;
      };
    undos.push(patch("Neovim: nvim_set_keymap", api, name, wrap));
  }
  // An :autocmd has no id to delete it by, so those with no group of their own get this one.
  vim.cmd(`augroup ${GROUP}`);
  const [ok, message] = pcall(body);
  vim.cmd("augroup END");
  active = false;
  for (const undo of undos) undo();
  if (!ok) error(message, 0);
}

export function undoEffects(): void {
  vim.api.nvim_create_augroup(GROUP, { clear: true });
  for (const [slot] of pairs(unmapped)) unmapped[slot] = undefined;
  for (const { kind, target } of effects.splice(0)) {
    const [first, second] = target as [string, string];
    if (kind === "key") pcall(vim.api.nvim_del_keymap, first, second);
    else if (kind === "command") pcall(vim.api.nvim_del_user_command, first);
    else pcall(vim.api.nvim_del_autocmd, target[0] as number);
  }
}
