import type { Dict } from "../base/table";

/** One call of a verb, from the shell or from the editor. */
export interface Call {
  args: string[];
  /** By name, without the dashes; `true` for one that takes no value. */
  flags: Dict<string | true>;
  /** What follows `--`. */
  rest: string[];
  shell: boolean;
  /** A line of the result: standard output in the shell, a panel in the editor. */
  print(this: void, line: string): void;
  /** A line about work under way. */
  progress(this: void, line: string): void;
}

export interface Verb {
  /** What follows the verb's name in its help. */
  usage?: string;
  summary: string;
  /** Its flags: `true` for one with no value, else the values allowed, or none listed for any. */
  flags?: Dict<true | string[]>;
  /** The fewest and the most arguments. The default is none. */
  args?: [min: number, max: number];
  /** Whether it takes what follows `--`. */
  rest?: boolean;
  only?: "shell" | "editor";
  /** In the shell it runs without starting Floe, and so without the user's files. */
  standalone?: boolean;
  /** In the editor it runs as a task, and may wait without holding up typing. */
  background?: boolean;
  complete?(this: void, lead: string): string[];
  /** Returns false, or raises, if it failed. */
  run(this: void, call: Call): boolean | void;
}

export function defineVerb(verb: Verb): Verb {
  return verb;
}

/** Prints rows for a program to read. */
export function printJson(call: Call, rows: object[]): void {
  call.print(vim.json.encode(rows, { indent: "  ", sort_keys: true }));
}
