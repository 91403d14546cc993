// Reads what any compiler, test runner or program has printed, and lists the places in it by how much they matter.
import { Dict } from "../base/table";
import { capture, matches, matchesAny } from "../base/text";
import type { Location, Locator } from "./locate";

/** A `frame` is a caller of the place at which something has failed. */
const KINDS = ["error", "frame", "warning", "note"] as const;
type Kind = (typeof KINDS)[number];

export interface Finding extends Location {
  kind: Kind;
  text: string;
}

const LONGEST_LINE = 2000;
const MOST_FINDINGS = 2000;

/** A terminal's bytes as lines, with no colours and none that has been written over. */
export function plainLines(bytes: string): string[] {
  let text = string.gsub(bytes, "\x1b%[[01]?G", "\r")[0];
  for (const code of ["\x1b%][^\x07\x1b]*\x07?", "\x1b%[[0-?]*[ -/]*[@-~]", "\x1b%(?."])
    text = string.gsub(text, code, "")[0];
  return vim.split(text, "\r*\n").map((line) => string.sub(capture(line, "^.*\r(.*)") ?? line, 1, LONGEST_LINE));
}

/** Lines that say what the places below them are about. */
const HEADLINES = [
  "^error[:[]",
  "^warning[:[]",
  "^note:",
  "^help:",
  "^panic: ",
  "^fatal error: ",
  "^%s*[%w_.$]*Error%f[%W][^:]-:",
  "^%s*[%w_.$]*Exception:",
  "^Exception in ",
  "^%s*● ",
  "^%[[%u_]+%] ",
];
const BY_MAKE = "%*%*%* %[$";
const ASIDES = ["^In file included from", "^%s+from $", BY_MAKE, "^%s*::: $", "^test at $"];

function kindOf(text: string): Kind {
  if (matchesAny(text, ["^%W*[Ww]arning", "^CMake.- Warning"])) return "warning";
  return matchesAny(text, ["^%W*note", "^%W*help:", "^%s*required from", "^%s*in .* of '"]) ? "note" : "error";
}

/** The lines below one, for a tool that puts its message there. */
function textBelow(lines: string[], index: number): string {
  const parts: string[] = [];
  for (const line of lines.slice(index + 1, index + 6)) {
    if (!matches(line, "%S") || matchesAny(line, ["^note: ", "^stack backtrace", "^%[ ", "^Call Stack"])) break;
    parts.push(vim.trim(line));
  }
  return table.concat(parts, " ");
}

const isPythons = ({ before, after }: Location): boolean =>
  (matches(before, 'File "$') && !matches(after, "^, characters")) ||
  (before === "" && matchesAny(after, ["^: in [%w_<>]+$", "^: ?$", "^: %u%w*$"]));

const isFrame = ({ before, after }: Location): boolean =>
  matchesAny(before, ["^%s*at ", "❯ ", "^\t$", "^%s*#%d+ "]) || (matches(before, "%($") && after === ")");

interface Reading {
  found: Finding[];
  /** The last of the `HEADLINES`. */
  headline: string;
  /** Whether the trace below it has had a frame of the user's. */
  blamed: boolean;
  /** Python's frames, which come innermost last, and before their message. */
  pending: Location[];
  /** What pytest has said of them. */
  said?: string;
}

function addFrame(reading: Reading, location: Location, text: string): void {
  const first = location.own && !reading.blamed;
  reading.blamed ||= location.own;
  reading.found.push({ ...location, kind: first ? "error" : "frame", text });
}

function closeTrace(reading: Reading, text = ""): void {
  if (reading.pending.length > 0) reading.blamed = false;
  for (const location of reading.pending.reverse()) addFrame(reading, location, reading.said ?? text);
  [reading.pending, reading.said] = [[], undefined];
}

function hearText(reading: Reading, line: string): void {
  const explained = capture(line, "^E%s+(.*)");
  if (explained !== undefined) {
    const telling = (text: string): boolean => matchesAny(text, ["^[%w_.]+:", "^assert"]);
    if (reading.said === undefined || (telling(explained) && !telling(reading.said))) reading.said = explained;
  } else if (matchesAny(line, ["^___", "^===", "^%-%-%-", "^During handling", "^The above"])) closeTrace(reading);
  else if (matches(line, "^%a") && matches(reading.pending[0]?.before ?? "", '^%s*File "$')) closeTrace(reading, line);
  else if (matchesAny(line, HEADLINES)) [reading.headline, reading.blamed] = [vim.trim(line), false];
}

function hearPlace(reading: Reading, location: Location, lines: string[], index: number): void {
  const { before, after, filename } = location;
  const add = (kind: Kind, text: string): unknown =>
    reading.found.push({ ...location, kind, text: capture(text, `^${kind}[:%s]+(.*)`) ?? text });
  const [line = "", rest = ""] = [lines[index], capture(after, "^[%]%s:,-]*(.-)%s*$")];
  // Unity gives the place of each test that passes, too.
  if (matchesAny(rest, [":PASS$", ":IGNORE"])) return;
  if (vim.endswith(filename, ".py") && isPythons(location)) reading.pending.push(location);
  else if (matchesAny(before, ASIDES)) add("note", vim.trim(line));
  else if (matches(before, "%-%-> $")) add(kindOf(reading.headline), reading.headline);
  else if (isFrame(location)) addFrame(reading, location, reading.headline);
  else if (matchesAny(after, ["^:$", "^ %([%w_]+%):$", "^: Failure$", "^: FAILED:$", "^, characters"])) {
    const text = textBelow(lines, index);
    [reading.headline, reading.blamed] = [text, location.own];
    add(kindOf(before), text);
  } else if (rest === "" && matchesAny(before, HEADLINES))
    add("error", vim.trim(string.gsub(line, vim.pesc(`${filename}: `), "")[0]));
  else if (rest === "" && before !== "" && reading.headline !== "") addFrame(reading, location, reading.headline);
  else if (rest === "") add("note", "");
  else if (matches(rest, "^%.$")) add("error", string.gsub(before, "%s+%a+%s*$", "")[0]);
  else add(kindOf(rest), rest);
}

/** The user's own before those of libraries, and among them errors, frames, warnings and notes. Each is listed once. */
export function inOrder(all: Finding[]): Finding[] {
  const [ordered, seen]: [Finding[], Dict<true>] = [[], {}];
  for (const own of [true, false]) {
    for (const kind of KINDS) {
      for (const each of all.filter((finding) => finding.own === own && finding.kind === kind)) {
        const line = `${each.filename}:${each.lnum}`;
        const key = kind === "error" || kind === "warning" ? `${line}:${each.text}` : line;
        if (!seen[key]) ordered.push(each);
        seen[key] = seen[line] = true;
      }
    }
  }
  return ordered;
}

export function findingsIn(lines: string[], locator: Locator): Finding[] {
  const reading: Reading = { found: [], headline: "", blamed: false, pending: [] };
  /** ESLint names a file once, and then lists its lines. */
  let heading = "";
  for (const [number, line] of ipairs(lines)) {
    if (reading.found.length >= MOST_FINDINGS) break;
    locator.follow(line);
    const [place, said] = string.match(line, "^%s+(%d+:%d+)%s+(%a+%s%s.*)");
    if (matches(line, "^%S")) heading = line;
    const location = locator.find(place === undefined ? line : `${heading}:${place}: ${said}`);
    if (location) hearPlace(reading, location, lines, number - 1);
    else hearText(reading, line);
  }
  closeTrace(reading);
  // Make also names the recipe that has failed, which says nothing new beside an error.
  const explained = reading.found.some(({ kind }) => kind === "error");
  return inOrder(reading.found.filter(({ before }) => !explained || !matches(before, BY_MAKE)));
}
