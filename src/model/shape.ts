// What a value in `Ice` may be. scripts/schema derives these tables from the TypeScript types.
import type { Dict } from "../base/table";

export interface Shape {
  /** In words, for a message. */
  wanted: string;
  /** Lua types, or `any`. */
  takes: Dict<true>;
  /** Single values that it takes besides. */
  values?: unknown[];
  /** A table may be this record, a list of `items`, or have `rest` under any name. */
  record?: string;
  items?: Shape;
  rest?: Shape;
}

export interface RecordShape {
  fields: Record<string | number, Shape | undefined>;
  /** It must have a first unnamed item. */
  positional: boolean;
  rest?: Shape;
}

export function fits(shape: Shape, value: unknown): boolean {
  const { takes, values } = shape;
  if (takes[type(value)] || takes.any) return true;
  return values?.includes(value) === true || (takes.function === true && vim.is_callable(value));
}
