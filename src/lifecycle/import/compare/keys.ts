// The keys that the old config had, and that are gone or do something else.
import { Dict, entries } from "../../../base/table";
import { capture, matches } from "../../../base/text";
import { keyId } from "../../../model/key_names";
import type { Line } from "./mentions";
import { Difference, KeySeen, literal, Origin, Snapshot, specLine } from "./snapshot";

const FILLER = " the and for with from telescope toggle open show find search goto current next prev previous buffer ";

const SYNONYMS: Dict<string> = { explorer: "tree", nvimtree: "tree", neotree: "tree", save: "write", keymap: "key" };

function words(text = ""): string[] {
  const all = vim
    .split(string.lower(string.gsub(text, "[%[%]]", "")[0]), "%A+")
    .map((each) => string.gsub(each, "s$", "")[0])
    .map((each) => SYNONYMS[each] ?? each)
    .filter((each) => each.length > 2);
  const telling = all.filter((each) => !FILLER.includes(` ${each} `));
  return telling.length > 0 ? telling : all;
}

const command = (rhs: string): string =>
  string.gsub(keyId(string.gsub(rhs, "<[Ss][Ii][Dd]>", "<SNR>")[0]), "^<Cmd>", ":")[0];

/** Without what a move changes: a script's number, and paths into the config, which import rewrites. */
const essence = (rhs: string): string =>
  string.gsub(string.gsub(command(rhs), "<SNR>%d+_", "<SNR>")[0], "[^<>'\"]*/%.config/[^<>'\"]*", "")[0];

/** Two functions cannot be compared, so this goes by their code, their description and who mapped them. */
function isSame(old: KeySeen, now: KeySeen): boolean {
  const own = old.file !== undefined;
  if (old.rhs !== undefined && now.rhs !== undefined) {
    const same = essence(old.rhs) === essence(now.rhs);
    if (own || same) return same;
  }
  if ((old.code !== undefined && old.code === now.code) || (old.call !== undefined && old.call === now.call))
    return true;
  if (old.desc !== undefined && string.lower(old.desc) === string.lower(now.desc ?? "")) return true;
  if (now.file !== undefined || now.carried === true) return !own || old.desc === undefined || now.desc === undefined;
  // Distributions had these before Neovim did.
  if (!own && now.stock && matches(old.id, "^[%[%]][qQlLbd]$")) return true;
  // A plugin's key for typing, such as a bracket, has become that of Floe's plugin for the job.
  if (!own && !now.stock && (matches(old.mode, "[ics]") || (old.plugin !== undefined && old.plugin === now.plugin)))
    return true;
  return !own && words(old.desc ?? old.rhs).some((each) => words(now.desc).includes(each));
}

/** With the leaders as the user writes them. */
function spelt(key: string, { leaders }: Snapshot): string {
  const id = string.gsub(key, "<NL>", "<C-J>")[0];
  for (const name of ["leader", "localleader"]) {
    const leader = keyId(leaders[`map${name}`] ?? "");
    if (id !== leader && vim.startswith(id, leader)) return `<${name}>${string.sub(id, leader.length + 1)}`;
  }
  return id;
}

/** Whether the call that a line makes, if it makes one, is for other modes than this. */
function isForOthers(before: string, mode: string): boolean {
  const own = mode === "x" || mode === "s" ? `[v${mode}]` : mode;
  // Or the key is what another key of a spec does.
  if (matches(before, "{%s*[\"'][^\"']+[\"']%s*,%s*$") && !matches(before, "{%s*[\"'][nvxsoict][\"']")) return true;
  return matches(before, "%(%s*{?%s*[\"'][nvxsoict][\"']") && !matches(before, `["']${own}["']`);
}

/** A key that a plugin has mapped is the user's if one entry of their files has both it and what it does. */
function written(key: KeySeen, name: string, lines: Line[]): Origin | undefined {
  const quoted = (part: string): string => `["']${vim.pesc(string.lower(part))}["']`;
  const marks = [key.desc ?? "", key.rhs ?? ""].filter((each) => each !== "");
  for (const [index, { file, line, text }] of ipairs(lines)) {
    const [at] = string.find(string.lower(text), quoted(name));
    if (at === undefined || isForOthers(string.sub(text, 1, at - 1), key.mode)) continue;
    const near = lines.slice(index - 1, index + 8).map((each) => each.text);
    const rest = string.sub(string.lower(table.concat(near, "\n")), at);
    // The value of a field, or else what is left of the table or call that the key is in.
    const entry = matches(rest, `^${quoted(name)}%s*%]`)
      ? (capture(rest, "^[^\n]-%]%s*=%s*(%b{})") ?? capture(rest, "^[^\n]*"))
      : (capture(`{${rest}`, "^%b{}") ?? rest);
    // AstroNvim's key keeps its meaning under a new description.
    if (matches(entry ?? "", "^{%s*desc%s*=%s*[\"'][^\"']*[\"']%s*,?%s*}$")) continue;
    if (marks.some((mark) => matches(entry ?? "", quoted(mark)))) return { file, line };
  }
  return undefined;
}

function fixFor(key: KeySeen, name: string, modes: string[], old: Snapshot, now: Snapshot): string {
  const spec = specLine(key.plugin, old, now);
  const rhs = key.call !== undefined ? `function() return ${key.call} end` : key.rhs;
  if (rhs === undefined || matches(rhs, "<SNR>") || matches(rhs, "<[Ss][Ii][Dd]>")) {
    if (key.file !== undefined) return `-- Copy its function from ${key.file}:${key.line}.`;
    return `-- It is a function of ${key.plugin ?? "a plugin"}${spec === undefined ? "." : ", which Floe does not have."}`;
  }
  const options = { ...key.options, desc: key.desc };
  const row = [
    literal(modes.length === 1 ? modes[0] : modes),
    literal(name),
    key.call !== undefined ? rhs : literal(rhs),
  ];
  if (next(options)[0] !== undefined) row.push(literal(options));
  const text = table.concat(row, ", ");
  const line = key.lsp ? `Ice.lsp.keymap.mapLsp[${literal(name)}] = { ${text} }` : `vim.keymap.set(${text})`;
  return spec !== undefined &&
    (key.call !== undefined || matches(command(rhs), "^:%u") || matches(rhs, "<Plug>") || matches(rhs, "require"))
    ? `${line} -- It may need ${key.plugin}, which Floe does not have.`
    : line;
}

const meaning = (key?: KeySeen): string => (key ? (key.desc ?? key.rhs ?? key.call ?? "a function") : "nothing");

export function keyDifferences(old: Snapshot, now: Snapshot, lines: Line[]): Difference[] {
  const groups: Dict<{ key: KeySeen; modes: string[]; other?: KeySeen }> = {};
  for (const [slot, seen] of entries(old.keys)) {
    const other = now.keys[slot];
    // lazy.nvim has a key with no meaning stand for a group, and so do distributions.
    if (seen.stock || (seen.file === undefined && seen.rhs === "")) continue;
    // Floe keeps a leader from doing anything by itself, too.
    if (
      seen.id === keyId(now.leaders.mapleader ?? "") &&
      matches(string.lower(seen.rhs ?? "x"), "^<?n?o?p?>?$") &&
      !other
    )
      continue;
    // Plugins for smooth scrolling map the wheel to itself, to see it turn.
    if (seen.file === undefined && matches(seen.id, "^<ScrollWheel") && seen.options.expr) continue;
    // which-key's own triggers, and the keys of a plugin that the old config ran without, did nothing to lose.
    if (matches(seen.rhs ?? "", "which%-key[\"']%)%.show%([\"']") || old.missing.includes(seen.plugin ?? "")) continue;
    // coc rewrites these, a moment after each start.
    if (seen.mode === "i" && matches(`${seen.rhs}${other?.rhs}`, "coc#pum#") && other !== undefined) continue;
    // A completion engine has these only while its menu is open.
    if (seen.mode === "c" && matches(seen.plugin ?? "", "cmp$")) continue;
    if (other && isSame(seen, other) && other.rhs === seen.rhs && other.desc === seen.desc) continue;
    const key = { ...seen, ...(seen.file === undefined ? written(seen, spelt(seen.id, old), lines) : undefined) };
    if (other && isSame(key, other)) continue;
    // Select mode comes with `v` whether it is wanted or not.
    if (key.mode === "s" && key.file === undefined && old.keys[`x ${key.id}`]) continue;
    (groups[`${key.id}\n${key.file}\n${meaning(key)}\n${key.rhs}\n${meaning(other)}`] ??= {
      key,
      modes: [],
      other,
    }).modes.push(key.mode);
  }
  return entries(groups).map(([, { key, modes, other }]) => {
    const { file, line, last, plugin } = key;
    const name = spelt(key.id, old);
    return {
      ...{ file, line, last, plugin, taker: other?.taker === plugin ? undefined : other?.taker },
      kind: "key",
      name: `${table.concat(modes, ",")} ${name}`,
      owner: file === undefined ? "plugin" : "user",
      old: meaning(key),
      new: meaning(other),
      // A line must work by itself, whichever leader holds where it is put.
      fix: fixFor(key, spelt(key.id, now) === name ? name : key.id, modes, old, now),
    };
  });
}
