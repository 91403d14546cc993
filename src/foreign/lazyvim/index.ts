// LazyVim's own spec, and its extras. Floe stands in for both.
import { listen } from "../../base/events";
import { report } from "../../base/problems";
import { addOnce, Dict, entries, isTable, Path } from "../../base/table";
import { ran } from "../../config/sources";
import type { PluginOpts, PluginSpec } from "../../model/spec";
import { empty, offerTheme } from "../distribution";
import { extraOf, meaningOf, noModuleFor } from "./extras";
import { asked } from "./settings";
import defer * as global from "./global";
import defer * as supply from "./supply";

/** Files may delete these by name. What they did is the module `editing`'s. */
const GROUPS =
  "checktime highlight_yank resize_splits last_loc close_with_q man_unlisted wrap_spell json_conceal auto_create_dir";

/** The last spec's counts, but `Ice.colorscheme` from the user's own hand comes first. */
function takeTheme(theme: unknown): void {
  const own = asked();
  if (own.theme !== Ice.colorscheme) return;
  if (typeof theme === "function") listen(undefined, "VimEnter", theme as () => void, { once: true, nested: true });
  if (typeof theme !== "string") return;
  if (vim.startswith(theme, "catppuccin")) addOnce(own.plugins, "catppuccin");
  Ice.colorschemes[theme] ??= { name: theme };
  offerTheme((own.theme = theme));
}

function takeOptions({ opts }: PluginSpec, path: Path): void {
  const fresh = { icons: global.icons() };
  const given =
    typeof opts === "function" ? ((opts as PluginOpts)({ name: "LazyVim", dir: "" }, fresh) ?? fresh) : opts;
  for (const [field, value] of entries(isTable(given) ? (given as Dict<unknown>) : {})) {
    if (field === "colorscheme") takeTheme(value);
    else if (field === "icons" || field === "kind_filter") asked().options[field] = value;
    else if (field !== "news")
      report({
        message: `LazyVim's option ${field} means nothing to Floe`,
        path: [...path, "opts", field],
        note: true,
      });
  }
}

function takeExtra(extra: string, path: Path): void {
  const meaning = meaningOf(extra);
  if (!meaning) return report({ message: noModuleFor(extra), path, note: true });
  asked().extras.push(extra);
  for (const module of meaning.modules.map((name) => Ice.modules[name])) if (isTable(module)) module.enabled ??= true;
  for (const [role, provider] of entries(meaning.roles)) (Ice.roles as Dict<string | false>)[role] ??= provider;
  for (const name of meaning.plugins) addOnce(asked().plugins, name);
}

export function take(spec: PluginSpec, path: Path): void {
  if (ran.imported.has(spec)) return;
  const extra = typeof spec.import === "string" ? extraOf(spec.import) : undefined;
  if (extra !== undefined && spec.enabled !== false) takeExtra(extra, path);
  if (extra === undefined) asked().whole = true;
  for (const name of vim.split(GROUPS, " ")) vim.api.nvim_create_augroup(`lazyvim_${name}`, { clear: false });
  global.offer();
  // Start screens and keys have these.
  vim.api.nvim_create_user_command("LazyExtras", "Floe modules", {});
  vim.api.nvim_create_user_command("LazyFormat", "lua LazyVim.format({ force = true })", {});
  if (spec.opts !== undefined) takeOptions(spec, path);
  empty(spec, "lazyvim");
}

/** Once every spec so far is known. */
export function settle(): void {
  if (asked().whole || asked().plugins.length > 0) supply.supplyBases();
}
