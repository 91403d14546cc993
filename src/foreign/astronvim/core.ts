// The `opts` of astrocore and astroui: options, keys, autocommands, commands and the theme.
import { syncKeys } from "../../apply/keys/index";
import { isUsable } from "../../apply/theme";
import { listen } from "../../base/events";
import { inBuffer } from "../../base/platform";
import { attempt } from "../../base/problems";
import { state } from "../../base/state";
import { Dict, entries, isTable } from "../../base/table";
import { offerParsers } from "../../language/offers";
import { keyId, singleModes } from "../../model/key_names";
import type { Rhs } from "../../model/keys";
import type { Plan } from "../../model/plan";
import { offerTheme } from "../distribution";

export type Mapping = { 1?: Rhs; desc?: string; name?: string; cond?: unknown };
export type Mappings = Dict<Dict<Mapping | Rhs | false>>;
export type Autocmd = { event: string | string[] };

interface CoreOptions {
  options?: Dict<Dict<unknown>>;
  mappings?: Mappings;
  autocmds?: Dict<Autocmd[] | false>;
  commands?: Dict<{ 1: string } | false>;
  on_keys?: Dict<((this: void, key: string) => void)[] | false>;
  signs?: Dict<object | false>;
  filetypes?: object;
  diagnostics?: object;
  treesitter?: { ensure_installed?: unknown };
}

/** A copy with only the fields that Neovim's own function takes. */
function without(given: object, ...fields: (string | number)[]): object {
  const copy: Record<string | number, unknown> = { ...given };
  for (const field of fields) copy[field] = undefined;
  return copy;
}

/** There is none yet while a file of specs runs. */
export const planSoFar = (): Plan | undefined => state.plan;

/** Takes away Floe's key of this scope, and so the habits that import wrote. */
export function withdraw(modes: string, lhs: string, scope: string): void {
  const [all, own] = [singleModes(modes), keyId(lhs)];
  state.plan.keys = state.plan.keys.filter((key) => key.id !== own || key.scope !== scope || !all.includes(key.mode));
}

/** `admits` has the say on each mapping's `cond`. */
export function setMappings(mappings: Mappings, base: object = {}, admits?: (cond: unknown) => boolean): void {
  for (const [mode, keys] of entries(mappings)) {
    for (const [lhs, given] of entries(keys)) {
      if (given === false) continue;
      const mapping: Mapping = isTable(given) ? (given as Mapping) : { 1: given };
      const [rhs, title] = [mapping[1], mapping.desc ?? mapping.name];
      const options = without({ ...base, ...mapping }, 1, "name", "cond");
      if (rhs === undefined && title !== undefined) planSoFar()?.groups.push({ lhs, name: title, modes: [mode] });
      else if (rhs !== undefined && admits?.(mapping.cond) !== false)
        attempt(`key ${lhs}`, () => vim.keymap.set(mode, lhs, rhs, options));
    }
  }
}

export function createAutocmds(name: string, rows: Autocmd[], buffer?: number): void {
  const group = vim.api.nvim_create_augroup(name, { clear: buffer === undefined });
  if (buffer !== undefined) vim.api.nvim_clear_autocmds(inBuffer(buffer, { group }));
  for (const [, row] of ipairs(rows))
    attempt(name, () => vim.api.nvim_create_autocmd(row.event, inBuffer(buffer, without({ ...row, group }, "event"))));
}

/** What `require("astrocore").config` and its like hold. */
export const applied: Dict<object> = {};

export function applyCore(opts: CoreOptions): void {
  applied.astrocore = opts;
  for (const [scope, values] of entries(opts.options)) {
    const holder = (vim as unknown as Dict<Dict<unknown>>)[scope] as Dict<unknown>;
    for (const [name, value] of entries(values)) attempt(`option ${name}`, () => (holder[name] = value));
  }
  for (const [name, rows] of entries(opts.autocmds)) if (rows !== false) createAutocmds(name, rows);
  for (const [name, row] of entries(opts.commands))
    if (row !== false) attempt(name, () => vim.api.nvim_create_user_command(name, row[1], without(row, 1)));
  for (const [name, all] of entries(opts.on_keys))
    if (all !== false) vim.on_key((key) => all.forEach((each) => each(key)), vim.api.nvim_create_namespace(name));
  for (const [name, sign] of entries(opts.signs)) if (sign !== false) vim.fn.sign_define(name, sign);
  if (opts.filetypes) vim.filetype.add(opts.filetypes);
  if (opts.diagnostics) vim.diagnostic.config(opts.diagnostics);
  offerParsers(opts.treesitter?.ensure_installed);
}

/** While plugins start, Floe would put back the habits that these replace. */
export function applyKeys(): void {
  const { mappings = {} } = (applied.astrocore ?? {}) as CoreOptions;
  for (const [mode, keys] of entries(mappings))
    for (const [lhs, given] of entries(keys)) if (given === false) withdraw(mode, lhs, "global");
  syncKeys();
  setMappings(mappings);
}

type Groups = Dict<object> | ((this: void, theme: string) => Dict<object> | undefined);

export function applyLook(opts: { colorscheme?: string; highlights?: Dict<Groups> }): void {
  applied.astroui = opts;
  const { colorscheme: name, highlights = {} } = opts;
  listen(undefined, "ColorScheme", ({ match }) => {
    for (const groups of [highlights.init ?? {}, highlights[match] ?? {}])
      for (const [group, style] of entries(typeof groups === "function" ? groups(match) : groups))
        vim.api.nvim_set_hl(0, group, style);
  });
  if (name === undefined || Ice.colorscheme !== undefined) return;
  if (!isUsable(state.plan.colorschemes[name])) state.plan.colorschemes[name] = { name };
  offerTheme(name);
}
