// The parts of telescope that Floe's pickers are made of.
import { Dict, use } from "../../../../src/api";

export interface Entry {
  value: unknown;
  ordinal?: string;
  path?: string;
  filename?: string;
  bufnr?: number;
  lnum?: number;
  col?: number;
  text?: string;
  qf_type?: string;
  status?: string;
}

export interface Picker {
  prompt_title: string;
  results_win: number;
  original_win_id: number;
  layout_config?: { preview_width?: unknown };
  manager: { iter(this: unknown): LuaIterable<Entry> } | false;
  prompt_border: { change_title(this: object, title: string): void };
  find(this: Picker): void;
  refresh(this: Picker, finder: object, options: object): void;
  get_multi_selection(this: Picker): Entry[];
  delete_selection(this: Picker, remove: (this: void, entry: { bufnr: number }) => boolean): void;
}

interface Action {
  replace(this: object, action: () => void): void;
}

export const actions = () =>
  use<{ close(this: void, prompt: number): void } & Record<"select_default" | "git_staging_toggle", Action>>(
    "telescope.actions",
  );

export const current = () =>
  use<{
    get_current_picker(this: void, prompt: number): Picker;
    get_current_line(this: void): string;
    get_selected_entry(this: void): Entry | undefined;
  }>("telescope.actions.state");

export function builtin(name: string, options: object = {}): void {
  use<Dict<(this: void, options: object) => void>>("telescope.builtin")[name]?.(options);
}

/** Makes Enter, and the keys that would take the entry for a file, close the picker and call `choose`. */
export function onChoice(prompt: number, map: MapKey, choose: (entry: Entry | undefined) => void): true {
  function accept(): void {
    choose(current().get_selected_entry());
    actions().close(prompt);
  }
  actions().select_default.replace(accept);
  for (const lhs of ["<C-x>", "<C-v>", "<C-t>"]) map(["i", "n"], lhs, accept, { desc: "Choose" });
  return true;
}

export type MapKey = (this: void, modes: string[], lhs: string, action: () => void, options: object) => void;
