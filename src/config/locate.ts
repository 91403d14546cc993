// Finds the lines of the user's files that set a part of `Ice`. Nothing loads this until a line is wanted.
import { ANY, Mention, trace } from "../check/trace";
import type { Path } from "./problems";
import { ran, Source } from "./sources";

export interface Place {
  file: string;
  line: number;
}

let traced: { sources: Source[]; count: number; mentions: Mention[] } | undefined;

export function mentions(): Mention[] {
  const { sources } = ran;
  if (traced?.sources !== sources || traced.count !== sources.length)
    traced = { sources, count: sources.length, mentions: trace(sources) };
  return traced.mentions;
}

/** Whether the shorter path starts the longer. An unknown key stands for a list index, or with `loose` for any key. */
function agrees(written: Path, path: Path, loose: boolean): boolean {
  return written.every((key, index) => {
    const wanted = path[index];
    return wanted === undefined || key === wanted || (key === ANY && (loose || typeof wanted === "number"));
  });
}

/** Every place, in running order, that writes the path or something below it. */
export function placesOf(path: Path): Place[] {
  const places: Place[] = [];
  const seen = new LuaSet<string>();
  for (const { path: written, file, line, write } of mentions()) {
    if (!write || written.length < path.length || !agrees(written, path, false) || seen.has(`${file}:${line}`))
      continue;
    seen.add(`${file}:${line}`);
    places.push({ file, line });
  }
  return places;
}

/** The one place to blame for the value at a path: the last write of it, else of a part of it, else of what holds it. */
export function placeOf(path: Path): Place | undefined {
  let [best, bestScore] = [undefined as Mention | undefined, 0];
  for (const mention of mentions()) {
    if (!mention.write || !agrees(mention.path, path, true)) continue;
    const depth = mention.path.length;
    const closeness = depth === path.length ? depth + 1 : math.min(depth, path.length);
    const score = closeness * 2 + (mention.path.slice(0, path.length).includes(ANY) ? 0 : 1);
    if (score >= bestScore) [best, bestScore] = [mention, score];
  }
  return best && { file: best.file, line: best.line };
}
