// The user's files as they ran. It is all that a start keeps for finding a line later.
import type { Path } from "./problems";

export interface Source {
  file: string;
  text: string;
  /** Where the parts of what the file returned went in `Ice`. */
  mounts: [part: Path, place: Path][];
}

/** In running order. A new `Ice` gets a new list. */
export const ran = { sources: [] as Source[] };

/** Notes that a part of what the running file returned is now at `place`. */
export function mount(part: Path, place: Path): void {
  ran.sources[ran.sources.length - 1]?.mounts.push([part, place]);
}

/** False for a file of line comments, such as the template. */
export function hasCode(text: string): boolean {
  return string.find(string.gsub(text, "%-%-[^[\n][^\n]*", "")[0], "%S")[0] !== undefined;
}
