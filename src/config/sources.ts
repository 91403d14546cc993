// The user's files as they ran. It is all that a start keeps for finding a line later.
import type { Path } from "../base/table";
import { matches } from "../base/text";

export interface Source {
  file: string;
  text: string;
  /** Where the parts of what the file returned went in `Ice`. */
  mounts: [part: Path, place: Path][];
}

/** In running order, and anew for each `Ice`. While no file has `code`, there is nothing to check. */
export const ran = { sources: [] as Source[], code: false };

/** Notes that a part of what the running file returned is now at `place`. */
export function mount(part: Path, place: Path): void {
  ran.sources[ran.sources.length - 1]?.mounts.push([part, place]);
}

/** Notes a file that is about to run. */
export function addSource(file: string, text: string): void {
  ran.sources.push({ file, text, mounts: [] });
  // Code starts a line, or follows a block comment. The template has neither.
  ran.code ||= matches(`\n${text}`, "[\r\n][ \t]*[^-%s]") || matches(text, "%]=*%]");
}
