// Marks the differences that import has named, and puts them into words.
import { count, matches } from "../../../base/text";
import { BASES } from "../../../foreign/lazyvim/bases";
import { EXTRA_BASES } from "../../../foreign/lazyvim/extra_bases";
import { keyId } from "../../../model/key_names";
import { HABITS, OLDER, TAKEN, THEME } from "../kind";
import type { Difference } from "./snapshot";

const TITLES = {
  user: "Your own:",
  plugin: "From your distribution and plugins:",
  neovim: "Where Floe's default is not Neovim's:",
};
const OWNERS = ["user", "plugin", "neovim"] as const;

/** Whether a line of import's, `file:line: advice`, is about the same place or has the thing's name. */
function names(hand: string, row: Difference, kind: string): boolean {
  if (hand === TAKEN) return row.kind === "key" && row.taker !== undefined && row.owner === "plugin";
  if (hand === HABITS) return row.kind === "option" && row.taker !== undefined && row.owner !== "user";
  if (hand === THEME) return row.kind === "theme" && row.owner === "neovim";
  if (hand === OLDER) return row.owner !== "user" && (row.plugin ?? kind) in { [kind]: true, ...BASES, ...EXTRA_BASES };
  const [file, line, advice = hand] = string.match(hand, "^(.-):(%d+): (.*)$");
  const [at, from] = [tonumber(line) ?? 0, row.line ?? -1];
  if (
    file !== undefined &&
    file === row.file &&
    ((at >= from && at <= (row.last ?? from)) || matches(advice, "^[%a ]* is not [cl]o"))
  )
    return true;
  const name = row.kind === "key" ? string.gsub(row.name, "^%S+ ", "")[0] : row.name;
  // A plain word may just be part of the sentence, unless it is quoted or in a list.
  const plain =
    row.kind === "key"
      ? matches(name, "^[%a%p]$") || matches(name, "^[ai]%l$")
      : row.kind === "option" && name.length < 8;
  const subjects = row.kind === "formatter" && name !== "on save" ? vim.split(row.old, ", ") : [name];
  if (row.kind === "theme") subjects.push("theme");
  if (row.plugin !== undefined && row.plugin !== kind && (row.owner !== "user" || row.kind === "formatter"))
    subjects.push(row.plugin);
  return vim.split(advice, "%s+").some((token) => {
    const listed = string.gsub(token, "[,;:.]$", "")[0];
    const bare = string.gsub(listed, "^[\"'`](.+)[\"'`]$", "%1")[0];
    if (plain && bare === token && bare === name) return false;
    if (row.kind === "key" && matches(bare, "<") && keyId(bare) === keyId(name)) return true;
    return subjects.some((each) => bare === each || (each === row.plugin && vim.endswith(bare, `/${each}`)));
  });
}

/** The user's own losses first. `kind` is the distribution's name, which import says too often to name anything by it. */
export function ordered(rows: Difference[], hands: string[], kind: string): Difference[] {
  for (const row of rows) [row.named, row.last] = [hands.some((hand) => names(hand, row, kind)), undefined];
  return OWNERS.flatMap((owner) => rows.filter((row) => row.owner === owner));
}

export function describe(rows: Difference[]): string[] {
  if (rows.length === 0) return ["No difference in options, keys, theme, servers or formatters."];
  const lines: string[] = [];
  let owner: string | undefined;
  for (const row of rows) {
    if (row.owner !== owner) lines.push("", TITLES[row.owner]);
    owner = row.owner;
    const source = row.file === undefined ? row.plugin : `${row.file}:${row.line}`;
    const notes = `${source === undefined ? "" : ` (${source})`}${row.named ? " [named by import]" : ""}`;
    lines.push(
      string.gsub(`  ${row.kind} ${row.name}: was ${row.old}, is ${row.new}${notes}`, "%c", " ")[0],
      `      ${row.fix}`,
    );
  }
  const named = rows.filter((row) => row.named).length;
  const total = `${count(rows.length, "difference")}; import named ${named}.`;
  return [...lines, "", `${total} To bring one back, put the line under it in lua/custom/init.lua.`];
}
