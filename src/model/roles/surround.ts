/** Adding around a motion, the line or the selection, and deleting or changing a pair. */
export type SurroundTask = "motion" | "line" | "selection" | "delete" | "change";

/** What a provider of the role `surround` exports. */
export interface Surround {
  /** The keys that start a task, for an expression mapping. */
  keysFor(this: void, task: SurroundTask): string;
}
