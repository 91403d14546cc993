// Chooses the theme and applies it: from the cache if it can, and else through its plugin.
import { later } from "../base/deferred";
import { freshGroup, listen } from "../base/events";
import { exists } from "../base/fs";
import * as paths from "../base/paths";
import { attempt } from "../base/problems";
import { state } from "../base/state";
import { entries, isTable, sortedKeys } from "../base/table";
import { matches } from "../base/text";
import { ran, Source } from "../config/sources";
import { beforeConfig, find, live, load } from "../manager/registry";
import type { Colorscheme } from "../model/module";
import type { LivePlugin } from "../model/plan";
import { pluginOpts } from "../model/spec_values";
import { cacheKey, finishReplay, record, replay } from "./theme_cache";
import defer * as store from "../base/store";
import defer * as configure from "../manager/configure";
import defer * as fewColours from "./few_colours";

const CHOICE = `${paths.state}/theme.json`;
const DEFAULT = "tokyonight";
const OWN_LISTENERS = ["floe.theme", "floe.module.statusline"];

/** The key of the theme that Floe last applied, and the name that the theme then gave itself. */
let applied: { key: string; name: unknown } | undefined;

export function currentTheme(): string | undefined {
  return applied?.name === vim.g.colors_name ? applied?.key : undefined;
}

export function rememberTheme(key: string): void {
  store.writeVersioned(CHOICE, 1, { colorscheme: key });
}

function providerOf(scheme: Colorscheme): LivePlugin | undefined {
  if (scheme.plugin !== undefined) return find(scheme.plugin);
  const has = ({ dir }: LivePlugin): boolean =>
    exists(`${dir}/colors/${scheme.name}.lua`) || exists(`${dir}/colors/${scheme.name}.vim`);
  return entries(live).find(([, plugin]) => has(plugin))?.[1];
}

export function isUsable(scheme: Colorscheme | undefined): scheme is Colorscheme {
  return scheme !== undefined && (scheme.plugin === undefined || find(scheme.plugin) !== undefined);
}

function runSetup(scheme: Colorscheme, provider: LivePlugin | undefined): void {
  const { setup } = scheme;
  if (typeof setup === "function") return (setup as () => void)();
  if (!isTable(setup)) return;
  const use = require;
  const theme = use(provider ? configure.mainModule(provider) : scheme.name) as {
    setup(this: void, opts: object): void;
  };
  theme.setup(vim.tbl_deep_extend("force", provider ? pluginOpts(provider.planned) : {}, setup));
}

function announce(event: string, name: string): void {
  vim.api.nvim_exec_autocmds(event, { pattern: name, modeline: false });
}

/** Overrides and ColorScheme callbacks build on any of a theme's groups, and plugins that have loaded draw with them. */
function needsEveryGroup(): boolean {
  const listeners = vim.api.nvim_get_autocmds({ event: "ColorScheme" }) as { group_name?: string }[];
  return (
    next(Ice.highlights)[0] !== undefined ||
    entries(live).some(([, plugin]) => plugin.loaded !== undefined && plugin.name !== "lazy.nvim") ||
    listeners.some(({ group_name: group }) => !OWN_LISTENERS.includes(group ?? ""))
  );
}

export function usableThemes(): string[] {
  return sortedKeys(state.plan.colorschemes).filter((key) => isUsable(state.plan.colorschemes[key]));
}

/** Applies a theme by its key in `Ice.colorschemes`. Raises if it cannot. */
export function setTheme(key: string): void {
  const scheme =
    state.plan.colorschemes[key] ??
    error(`there is no theme ${key}; there are ${table.concat(usableThemes(), ", ")}`, 0);
  if (!isUsable(scheme)) error(`the plugin for the theme ${key} is not installed`, 0);
  const provider = providerOf(scheme);
  const starting = applied === undefined && vim.v.vim_did_enter === 0 && vim.g.colors_name === undefined;
  const stamp = starting && provider ? cacheKey(scheme, provider) : undefined;
  // With a name set, a change of background would load the old theme again.
  const previous = vim.g.colors_name;
  vim.g.colors_name = undefined;
  if (scheme.background !== undefined) vim.o.background = scheme.background;

  function loadTheme(): void {
    finishReplay();
    if (previous !== undefined) vim.cmd("highlight clear");
    if (provider) load(provider.name, `colorscheme ${scheme.name}`);
    runSetup(scheme, provider);
    announce("ColorSchemePre", scheme.name);
    // Without autocommands, so that the cache holds the theme alone and not the user's changes to it.
    vim.cmd({ cmd: "colorscheme", args: [scheme.name], mods: { noautocmd: true } });
  }

  const loadSafely = vim.o.termguicolors ? loadTheme : (): void => fewColours.keepingDetection(loadTheme);
  if (stamp === undefined) loadSafely();
  else if (!replay(stamp)) record(stamp, loadSafely);
  if (needsEveryGroup()) finishReplay();
  applied = { key, name: vim.g.colors_name };
  announce("ColorScheme", scheme.name);
}

function applyHighlights(): void {
  for (const [name, style] of entries(Ice.highlights)) {
    attempt(`Ice.highlights.${name}`, () => {
      const { link } = style as { link?: string };
      const base = link === undefined ? (vim.api.nvim_get_hl(0, { name, link: false }) as object) : {};
      vim.api.nvim_set_hl(0, name, vim.tbl_extend("force", base, style, { default: false }));
    });
  }
}

/** The form of a theme for a background: `gruvbox-light` for `gruvbox`, or else another from the same plugin. */
function formFor(key: string, background: string): string {
  const { colorschemes } = state.plan;
  const { plugin, background: own = background } = colorschemes[key] ?? {};
  if (own === background) return key;
  const siblings = sortedKeys(colorschemes).filter(
    (other) => plugin !== undefined && colorschemes[other]?.plugin === plugin,
  );
  const stem = string.gsub(key, "%-light$", "")[0];
  return [`${stem}-light`, stem, ...siblings].find((other) => colorschemes[other]?.background === background) ?? key;
}

const terminalBackground = vim.o.background;
let setAtStart: boolean | undefined;

/** A terminal's report and a light theme set 'background' too, and Neovim keeps no note of whose value it is. */
function asksForLight(): boolean {
  const light = vim.o.background === "light";
  setAtStart ??= light && terminalBackground !== "light" && vim.g.colors_name === undefined;
  const written = ({ text }: Source): boolean => matches(text, "[.%s]ba?c?k?gr?o?u?n?d?%s*=%s*[\"']?light");
  return light && (setAtStart || ran.sources.some((source) => written(source)));
}

let lastBackground = "";

/** For `:set background`. Neovim has loaded the same theme again, which may have set the old value back. */
function followBackground(): void {
  const before = applied;
  if (!before || vim.v.option_new === vim.v.option_old) return;
  lastBackground = vim.v.option_new as string;
  vim.schedule(() => {
    const [form, name] = [formFor(before.key, lastBackground), vim.g.colors_name];
    const due = form !== before.key && (name === undefined || name === before.name);
    if (applied === before && due) attempt(`theme ${form}`, () => setTheme(form));
  });
}

/** Applies the theme that is wanted, unless it is showing or the user has run :colorscheme. */
export function applyTheme(): void {
  const group = freshGroup("theme");
  listen(group, "ColorScheme", applyHighlights);
  listen(group, "ColorSchemePre", finishReplay);
  listen(group, "OptionSet", followBackground, { pattern: "background" });
  later("theme", finishReplay);
  if (!vim.o.termguicolors) fewColours.follow();
  beforeConfig.hook = finishReplay;
  const { colorschemes } = state.plan;
  const theirs =
    vim.g.colors_name !== undefined &&
    currentTheme() === undefined &&
    (applied !== undefined || Ice.colorscheme === undefined);
  if (!theirs) {
    const remembered = exists(CHOICE)
      ? store.readVersioned<{ colorscheme: string }>(CHOICE, 1)?.colorscheme
      : undefined;
    const light = asksForLight();
    for (const chosen of [Ice.colorscheme ?? remembered ?? DEFAULT, DEFAULT]) {
      const key = light ? formFor(chosen, "light") : chosen;
      if (key === currentTheme()) break;
      if (isUsable(colorschemes[key]) && attempt(`theme ${key}`, () => setTheme(key))) return;
    }
  }
  applyHighlights();
}
