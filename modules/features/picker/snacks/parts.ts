// The parts of snacks that Floe's lists are made of.
import { Dict, Picker as Role, use } from "../../../../src/api";

export interface Item {
  text: string;
  file?: string;
  cwd?: string;
  buf?: number;
  line?: string;
  pos?: [line: number, column: number];
  status?: string;
  commit?: string;
  current?: boolean;
  choose?(this: void): void;
}

export interface Picker {
  main: number;
  title: string;
  opts: { main?: { current?: boolean }; previewers: { file: { ft?: string } } };
  preview: { reset(this: object): void };
  close(this: Picker): void;
  /** Calls it once Insert mode has ended. */
  norm(this: Picker, body: () => void): void;
  find(this: Picker): void;
  refresh(this: Picker): void;
  selected(this: Picker, options: { fallback: boolean }): Item[];
}

interface Snacks {
  config: {
    picker: Dict<unknown>;
    image: { enabled?: boolean };
    merge(this: void, ...layers: object[]): Dict<unknown>;
  };
  image: { config: { enabled?: boolean } };
  picker: {
    pick(this: void, options: object): Picker | undefined;
    resume(this: void, options: object): void;
    select(this: void, ...args: Parameters<NonNullable<Role["select"]>>): void;
    actions: { git_stage(this: void, picker: Picker): void };
    format: Record<"git_branch" | "file", (this: void, item: object, picker: Picker) => string[][]>;
    util: { path(this: void, item: Item): string | undefined };
  };
}

export const snacks = (): Snacks => use<Snacks>("snacks");

/** One of its keys, in the prompt and in the list. */
export function keys(actions: Dict<string>): object {
  const input: Dict<object> = {};
  for (const [lhs, action] of pairs(actions)) input[lhs] = { 1: action, mode: ["i", "n"] };
  return { input: { keys: input }, list: { keys: { ...actions } } };
}
