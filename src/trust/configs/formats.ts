// The settings of a config file, by its format.
import { matches } from "../../base/text";
import type { ConfigFormat } from "../../model/language";
import { endLine, giveUp, keysBelow, need, Scan, sees, Setting, skip, take, value } from "./scanner";
import { yaml } from "./yaml";

/** With comments, trailing commas, and JSON5's keys and quotes. */
function json(scan: Scan): void {
  if (skip(scan)) value(scan, []);
  if (skip(scan)) giveUp();
}

function toml(scan: Scan): void {
  let section: string[] = [];
  while (skip(scan)) {
    if (take(scan, "%[%[?") === undefined) {
      const keys = keysBelow(scan, section);
      need(scan, "[ \t]*=[ \t]*");
      value(scan, keys);
    } else {
      section = keysBelow(scan, []);
      need(scan, "[ \t]*%]%]?");
      scan.found.push([section]);
    }
    endLine(scan);
  }
}

/** As Python's configparser reads it: a line that is indented further than its key goes on with the value. */
function ini(scan: Scan): void {
  let section: string[] = [];
  let open: { keys: string[]; indent: number } | undefined;
  while (sees(scan, ".")) {
    const indent = need(scan, "[ \t]*").length;
    const line = vim.trim(need(scan, "[^\n]*\n"));
    if (line === "" || matches(line, "^[#;]")) continue;
    // Python takes more characters for blanks.
    if (!matches(line, "^%g")) giveUp();
    const [heading] = string.match(line, "^%[([^%[%]]+)%]$");
    const [key, given] = string.match(line, "^([^=:%[]-)%s*[=:]%s*(.*)$");
    if (open && indent > open.indent) {
      scan.found.push([open.keys, line]);
    } else if (key !== undefined) {
      open = { keys: [...section, key], indent };
      scan.found.push([open.keys, given === "" ? undefined : given]);
    } else {
      // The keys of DEFAULT count in every section.
      [section, open] = [[heading === undefined || heading === "DEFAULT" ? giveUp() : heading], undefined];
      scan.found.push([section]);
    }
  }
}

const FORMATS = { json, toml, yaml, ini };

/** Tools differ on whether these end a line, or are blank: control characters, Unicode's line ends, a second byte-order mark. */
const UNCERTAIN = ["[^%C\t\n]", "\u0085", "\u2028", "\u2029", "\ufeff"];

/** Every setting of a text, or nothing if it is not understood. */
export function settingsOf(given: string, format: ConfigFormat): Setting[] | undefined {
  const [text] = string.gsub(`\n${string.gsub(given, "^\ufeff", "")[0]}\n`, "\r\n", "\n");
  if (UNCERTAIN.some((pattern) => matches(text, pattern))) return undefined;
  const scan: Scan = { text, format, at: 1, found: [] };
  return pcall(FORMATS[format], scan)[0] ? scan.found : undefined;
}
