// Finds the lines of the user's files that set a part of `Ice`. Nothing loads this until a line is wanted.
import type { Dict, Path } from "../base/table";
import { ran, Source } from "../config/sources";
import { ANY, Mention, trace } from "./trace";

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

const SHARED: Dict<string> = {
  plugins: "plugins",
  uses: "plugins",
  packages: "plugins",
  lsp: "lsp",
  colorschemes: "colorschemes",
};

/** A module's specs, servers and themes are also in `Ice.plugins` and its like. This is their path there. */
function shared(path: Path): Path {
  let at = 0;
  while (path[at] === "modules") at += 2;
  const field = at > 0 && typeof path[at + 1] === "string" ? SHARED[path[at] as string] : undefined;
  return field === undefined ? path : [field, ...path.slice(at + 1)];
}

/** Every place, in running order, that writes the path or something below it. */
export function placesOf(path: Path): Place[] {
  const covers = (written: Path, wanted: Path): boolean =>
    written.length >= wanted.length && agrees(written, wanted, false);
  const places = mentions()
    .filter(({ path: written, write }) => write && (covers(written, path) || covers(shared(written), shared(path))))
    .map(({ file, line }) => ({ file, line }));
  return vim.list.unique(places, ({ file, line }) => `${file}:${line}`);
}

/** The one place to blame for the value at a path: the last write of it, else of a part of it, else of what holds it. */
export function placeOf(path: Path): Place | undefined {
  const { file, line = 1 } = (path[0] === "plugins" ? ran.addedAt[path[1] ?? ""] : undefined) ?? {};
  if (file !== undefined) return { file, line };
  let [best, bestScore] = [undefined as Mention | undefined, 0];
  const wanted = shared(path);
  for (const mention of mentions()) {
    const written = shared(mention.path);
    if (!mention.write || !agrees(written, wanted, true)) continue;
    const closeness = written.length === wanted.length ? wanted.length + 1 : math.min(written.length, wanted.length);
    // A key that is spelt out is better evidence than any that may be it.
    const guessed = written.some((key, index) => key === ANY && typeof wanted[index] === "string");
    const score = guessed ? closeness / 100 : closeness;
    if (score >= bestScore) [best, bestScore] = [mention, score];
  }
  return best && { file: best.file, line: best.line };
}
