// YAML as configs are written. Anchors, aliases, tags, several documents, and text that runs over lines without
// `|` or `>`, are not understood.
import { matches } from "../../base/text";
import { DEEPEST, endLine, giveUp, need, quoted, Scan, sees, skip, take, value, YAML_START } from "./scanner";

/** A key and its colon, if they are next. */
function takeKey(scan: Scan): string | undefined {
  const start = scan.at;
  const inQuotes = quoted(scan);
  const key = inQuotes ?? take(scan, `(${YAML_START}[^\n]-)[ \t]*:%f[%s]`);
  if (key !== undefined && (inQuotes === undefined ? !matches(key, "%s#") : take(scan, " *:%f[%s]") !== undefined))
    return key;
  scan.at = start;
  return undefined;
}

/** The rest of a line, whose key or dash is in the column `owner`. Returns whether more may follow below it. */
function takeValue(scan: Scan, keys: string[], owner: number): boolean {
  if (take(scan, " *\n") !== undefined || take(scan, " *%f[%S]#[^\n]*\n") !== undefined) {
    scan.found.push([keys]);
    return true;
  }
  take(scan, " *");
  if (take(scan, "[|>][+-]?") !== undefined) {
    scan.found.push([keys, "\n"]);
    endLine(scan);
    while ((take(scan, " *\n") ?? take(scan, `${string.rep(" ", owner + 1)}[^\n]*\n`)) !== undefined);
    return false;
  }
  if (sees(scan, "[%[{\"']")) {
    value(scan, keys);
  } else {
    const [text] = string.gsub(need(scan, `${YAML_START}[^\n]*`), "%s+#.*", "");
    if (matches(`${text} `, ":%s") || matches(`${text} `, "^%-%s")) giveUp();
    scan.found.push([keys, vim.trim(text)]);
  }
  endLine(scan);
  return false;
}

export function yaml(scan: Scan): void {
  /** The keys that are open, each with its column. */
  const open: [column: number, key: string][] = [];
  const innermost = (): number => open[open.length - 1]?.[0] ?? -1;
  /** A line that starts further right would go on with the text of the one before. */
  let limit = math.huge;
  if (skip(scan) && take(scan, "%-%-%-%f[%s]") !== undefined) endLine(scan);
  while (skip(scan)) {
    let start = scan.at;
    while (start > 1 && string.sub(scan.text, start - 1, start - 1) === " ") start--;
    const column = scan.at - start;
    if (start > 1 && string.sub(scan.text, start - 1, start - 1) !== "\n") giveUp();
    if (column > limit || sees(scan, "%-%-%-") || sees(scan, "%.%.%.")) giveUp();
    // A list may stand in the column of its key.
    while (innermost() >= (sees(scan, "%-%s") ? column + 1 : column)) open.pop();
    let owner = innermost();
    while (sees(scan, "%-%s")) {
      owner = scan.at - start;
      take(scan, "%- *");
    }
    const place = scan.at - start;
    const key = takeKey(scan);
    if (key !== undefined && open.push([(owner = place), key]) > DEEPEST) giveUp();
    const keys = open.map(([, each]) => each);
    limit = takeValue(scan, keys, owner) ? math.huge : owner;
  }
}
