// Which tag a spec's `version` picks. lazy.nvim reads tags and ranges more loosely than `vim.version` does.
import { Dict, sortedKeys } from "../base/table";
import { capture, matches } from "../base/text";

interface Version {
  numbers: number[];
  prerelease: string;
}

function parse(text: string): Version | undefined {
  const [major, minor, patch, prerelease = ""] = string.match(text, "^v?(%d+)%.?(%d*)%.?(%d*)%-?([^+]*)");
  if (major === undefined) return undefined;
  return { numbers: [tonumber(major) ?? 0, tonumber(minor) ?? 0, tonumber(patch) ?? 0], prerelease };
}

/** Those of one range all have the same prerelease, so only the numbers tell them apart. */
function isBelow({ numbers: a }: Version, { numbers: b }: Version): boolean {
  const place = a.findIndex((number, index) => number !== b[index]);
  return place >= 0 && (a[place] as number) < (b[place] as number);
}

/** The next version at one place, with zeroes after it. */
function bumped({ numbers, prerelease }: Version, place: number): Version {
  return {
    numbers: numbers.map((number, index) => (index < place ? number : index === place ? number + 1 : 0)),
    prerelease,
  };
}

/** From the first, and below the second. */
function bounds(range: string): [from: Version, below?: Version] {
  const [low, high] = string.match(range, "^(.-) %- (.*)$");
  if (low !== undefined && high !== undefined) {
    const [first, after] = bounds(high);
    return [bounds(low)[0], matches(high, "^[^.]*%.[^.]*%.[^.]*$") ? first : after];
  }
  if (range === "*" || range === "") return [{ numbers: [0, 0, 0], prerelease: "" }];
  const [sign = "", rest = ""] = string.match(string.lower(range), "^([%^=>~]*)(.*)$");
  const text = string.gsub(rest, "%.[*x]", "")[0];
  const from = parse(text) ?? error(`${range} is not a version range`, 0);
  const places = string.gsub(capture(text, "^[^-]*") ?? "", "%.", "")[1] + 1;
  if (sign === ">=") return [from];
  if (sign === ">") return [bumped(from, 2)];
  if (sign === "~" || (sign === "" && places < 3)) return [from, bumped(from, math.min(places - 1, 1))];
  if (sign === "^")
    return [
      from,
      bumped(
        from,
        from.numbers.findIndex((number) => number !== 0),
      ),
    ];
  return [from, bumped(from, 2)];
}

/** The tags that are in a range, newest first. */
export function tagsInRange(tags: string[], range: string): string[] {
  const [from, below] = bounds(range);
  const versions: Dict<Version> = {};
  for (const tag of tags) {
    const version = parse(tag);
    if (version?.prerelease === from.prerelease && !isBelow(version, from) && (!below || isBelow(version, below)))
      versions[tag] = version;
  }
  const newer = (a: string, b: string): boolean => isBelow(versions[b] as Version, versions[a] as Version);
  const fitting = sortedKeys(versions);
  table.sort(fitting, (a, b) => newer(a, b) || (!newer(b, a) && a > b));
  return fitting;
}
