// The keys, autocommands and commands that the user's code makes directly, so that reload can take them back.
import { patch } from "../base/patch";
import { isUsers } from "../base/paths";

export interface Effect {
  kind: "key" | "autocmd" | "command";
  /** The call's first arguments, or an autocommand's id. */
  target: unknown[];
  file: string;
  line: number;
}

export const effects: Effect[] = [];

const CALLS = { nvim_set_keymap: "key", nvim_create_autocmd: "autocmd", nvim_create_user_command: "command" } as const;
const GROUP = "floe.custom";

type Api = Record<string, (this: void, ...args: unknown[]) => unknown>;

/** Runs `body`, and notes what the user's own lines in it make. What a plugin makes meanwhile is not theirs. */
export function recording(body: () => void): void {
  const api = vim.api as unknown as Api;
  const undos: (() => void)[] = [];
  let active = true;
  for (const [name, kind] of pairs(CALLS)) {
    const wrap =
      (original: Api[string]): Api[string] =>
      (first, second, third, fourth) => {
        const result =
          kind === "key"
            ? original(first, second, third, fourth)
            : kind === "command"
              ? original(first, second, third)
              : original(first, second);
        // vim.keymap.set stands between the user and the call.
        for (let level = 2; active && level <= (kind === "key" ? 3 : 2); level++) {
          const frame = debug.getinfo(level, "Sl") as debug.FunctionInfo | undefined;
          if (!frame || !isUsers(frame.source)) continue;
          const target = kind === "autocmd" ? [result] : [first, second];
          effects.push({ kind, target, file: string.sub(frame.source, 2), line: frame.currentline });
          break;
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
  for (const { kind, target } of effects.splice(0)) {
    const [first, second] = target as [string, string];
    if (kind === "key") pcall(vim.api.nvim_del_keymap, first, second);
    else if (kind === "command") pcall(vim.api.nvim_del_user_command, first);
    else pcall(vim.api.nvim_del_autocmd, target[0] as number);
  }
}
