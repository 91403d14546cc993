// What differs in options, the theme, servers and formatters.
import { entries } from "../../../base/table";
import { matches } from "../../../base/text";
import { RENAMED } from "../../../language/offers";
import { ENTRY } from "../entry";
import { Line, mention, word } from "./mentions";
import { Difference, literal, Origin, Snapshot, specLine } from "./snapshot";

/** These belong to the session, the manager or the theme. */
const NEVER = ` runtimepath packpath loadplugins verbose background columns lines window scroll filetype syntax helplang
  updatecount eventignore operatorfunc modified readonly `;
/** Plugins draw or compute with these, so they count only where the user's own file has set them. */
const MANAGED = ` statusline tabline winbar statuscolumn laststatus showtabline cmdheight termguicolors foldtext guicursor
  completeopt wildchar wildmode wildoptions winhighlight messagesopt more `;

const owned = (origin: Origin | undefined): Pick<Difference, "owner" | "file" | "line"> =>
  origin?.file === undefined ? { owner: "plugin" } : { owner: "user", file: origin.file, line: origin.line };

/** `scratch` is the folder of both homes. */
export function optionDifferences(old: Snapshot, now: Snapshot, lines: Line[], scratch: string): Difference[] {
  const rows: Difference[] = [];
  function add(name: string, target: string, before: unknown, after: unknown, origin: Origin, taker?: string): void {
    const { plugin } = origin;
    const whose = (origin.file ?? plugin) === undefined ? { owner: "neovim" as const } : { ...owned(origin), plugin };
    const fix = `${target}.${name} = ${literal(before)}`;
    rows.push({ ...whose, taker, kind: "option", name, old: literal(before), new: literal(after), fix });
  }
  for (const [name, value] of entries(old.leaders))
    if (value !== now.leaders[name]) add(name, "vim.g", value, now.leaders[name], mention(lines, word(name)) ?? {});
  for (const [name, option] of entries(old.options)) {
    const other = now.options[name];
    if (!other || other.sorted === option.sorted || matches(NEVER, ` ${name}%s`)) continue;
    // Floe holds the flag A, and asks about swap files all the same.
    if (name === "shortmess" && option.sorted === string.gsub(other.sorted, "A,?", "")[0]) continue;
    if (option.sorted.includes(scratch) || other.sorted.includes(scratch)) continue;
    // AstroNvim sets options from the user's table.
    const origin = (option.plugin === "astrocore" ? mention(lines, `${word(name)}%s*=`) : undefined) ?? option;
    const managed = matches(MANAGED, ` ${name}%s`) || matches(name, "expr$") || matches(name, "func$");
    const taker = other.file === ENTRY ? ENTRY : undefined;
    if (!managed || origin.file !== undefined) add(name, "vim.o", option.value, other.value, origin, taker);
  }
  return rows;
}

export function themeDifferences(old: Snapshot, now: Snapshot, lines: Line[]): Difference[] {
  const { name, background, plugin } = old.theme;
  // A theme may call itself by its family or by its variant.
  const akin = vim.startswith(name, now.theme.name) || vim.startswith(now.theme.name, name);
  const same = name === now.theme.name || (akin && old.theme.colours === now.theme.colours);
  if (same && background === now.theme.background) return [];
  const [key, spec] = [now.floe?.themes[name], specLine(plugin, old, now)];
  const entry = `Ice.colorschemes.mine = ${literal({ name, background })}; Ice.colorscheme = "mine"`;
  let fix = `-- No plugin of Floe's has the theme ${name}; add one that does.`;
  if (key !== undefined && background === now.theme.background) fix = `Ice.colorscheme = ${literal(key)}`;
  else if (spec !== undefined) fix = `${spec}; ${entry}`;
  else if (key !== undefined || now.floe?.colors.includes(name) || now.plugins[plugin ?? ""] !== undefined) fix = entry;
  const shown = ({ theme }: Snapshot): string => `${theme.name}, ${theme.background}`;
  const origin = mention(lines, word(string.gsub(name, "%-.*", "")[0]));
  const whose = name === "default" ? { owner: "neovim" as const } : owned(origin);
  return [{ ...whose, plugin, kind: "theme", name, old: shown(old), new: shown(now), fix }];
}

export function serverDifferences(old: Snapshot, now: Snapshot, lines: Line[]): Difference[] {
  return old.servers
    .filter((name) => !now.servers.includes(name) && !now.servers.includes(RENAMED[name] ?? name))
    .map((name) => {
      const key = now.floe?.servers[name];
      const fix = `Ice.lsp[${literal(key ?? name)}]${key === undefined ? " = { enabled = true }" : ".enabled = true"}`;
      return { ...owned(mention(lines, word(name))), kind: "server", name, old: "on", new: "off", fix };
    });
}

export function formatterDifferences(old: Snapshot, now: Snapshot, lines: Line[]): Difference[] {
  const rows: Difference[] = [];
  const shown = (names: string[] = []): string => (names.length > 0 ? table.concat(names, ", ") : "none");
  for (const [name, names] of entries(old.formatters)) {
    const [before, after] = [shown(names), shown(now.formatters[name])];
    if (names.length === 0 || before === after) continue;
    const fix = `Ice.plugins.conform.opts.formatters_by_ft[${literal(name)}] = ${literal(names)}`;
    const origin =
      mention(lines, `${word(name)}.*${word(names[0] as string)}`) ??
      mention(lines, `formatting%.${word(names[0] as string)}`);
    const lost = names.filter((each) => !now.formatters[name]?.includes(each));
    const plugin = lost.some((each) => old.nullFormatters[name]?.includes(each)) ? "none-ls.nvim" : undefined;
    rows.push({ ...owned(origin), plugin, kind: "formatter", name, old: before, new: after, fix });
  }
  if (old.formatsOnSave !== now.formatsOnSave) {
    const origin = mention(lines, "format_on_save") ?? mention(lines, "%.g%.autoformat");
    const [before, after] = old.formatsOnSave ? ["on", "off"] : ["off", "on"];
    const fix = `Ice.format_on_save = ${old.formatsOnSave}`;
    rows.push({ ...owned(origin), kind: "formatter", name: "on save", old: before, new: after, fix });
  }
  return rows;
}
