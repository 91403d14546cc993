import type { PlannedTool } from "../../model/plan";

export interface Need {
  bin: string;
  /** Its mason package, if it has one. */
  package?: string;
  /** What goes missing without it. */
  cost: string;
  /** No notice when it cannot be installed, because using the feature will say so. */
  quiet?: boolean;
  /** Its language does without, so it is no failure if it cannot be installed. */
  extra?: boolean;
  /** The package is wanted for itself, and its programs may have any name. */
  anyProgram?: boolean;
}

/** Each kind of tool, with the module that runs it, and what is lost without one. */
export const TOOL_KINDS = [
  { kind: "formatters", host: "format", loss: "nothing is formatted" },
  { kind: "linters", host: "lint", loss: "nothing is linted" },
  { kind: "debuggers", host: "debug", loss: "nothing can be debugged" },
] as const;

export function formatterNeed({ name, bin, package: source }: PlannedTool, loss: string = TOOL_KINDS[0].loss): Need {
  return { bin, package: source, cost: `${loss} with ${name}`, quiet: true };
}
