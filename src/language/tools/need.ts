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

export function formatterNeed({ name, bin, package: source }: PlannedTool): Need {
  return { bin, package: source, cost: `nothing is formatted with ${name}`, quiet: true };
}
