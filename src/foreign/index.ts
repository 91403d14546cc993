// Serves files that were written for IceNvim, LazyVim, Doom Nvim or plain lazy.nvim. This file only sets the hooks,
// and only if the user's files have code. What is behind each loads when a file first reaches for it.
import { emit, freshGroup, listen } from "../base/events";
import { exists } from "../base/fs";
import * as paths from "../base/paths";
import { afterRequire } from "../base/patch";
import { attempt } from "../base/problems";
import { hasMovedIn } from "../base/state";
import { addOnce, Dict, entries, isTable, withFallback } from "../base/table";
import { matches } from "../base/text";
import { mentions } from "../config/mentions";
import { ran } from "../config/sources";
import { expandImports } from "../config/spec_files";
import { past } from "../manager/events";
import { load, onLoad, use } from "../manager/registry";
import { isShipped, shippedModules } from "../model/shipped";
import type { PluginSpec } from "../model/spec";
import * as deprecations from "./deprecations";
import defer * as astronvim from "./astronvim/specs";
import defer * as blink from "./blink";
import defer * as doom from "./doom";
import defer * as freeKeys from "./free_keys";
import defer * as iceSettings from "./icenvim/settings";
import defer * as iceTables from "./icenvim/tables";
import defer * as lazySetup from "./lazy_setup";
import defer * as lazyvimGlobal from "./lazyvim/global";
import defer * as lazyvim from "./lazyvim/index";
import defer * as lent from "./lua_modules";
import defer * as mason from "./mason";
import defer * as nullLs from "./null_ls";
import defer * as nvchad from "./nvchad";
import defer * as pack from "./pack/index";
import defer * as addedLater from "./pack/late";
import defer * as packRest from "./pack/manage";
import defer * as packaged from "./packaged";
import defer * as treesitter from "./treesitter";

const loaded = _G.package.loaded as Dict<unknown>;
let active = false;

export const isRunningFile = (): boolean => active;

/** While a file runs, this sees it reach for a part of `Ice` that is not there, or remove one. */
const HOOKS = {
  __index(this: object, field: string | number): unknown {
    return active ? iceTables.missing(this, field) : undefined;
  },
  __newindex(this: object, field: string | number, value: unknown): void {
    const removes = active && (value === undefined || value === false);
    if (!removes || !iceTables.remove(this, field)) rawset(this as Dict<unknown>, field as string, value);
  },
};

function hook(value: unknown, depth: number, hooked: object[]): void {
  if (!isTable(value) || getmetatable(value) !== undefined) return;
  hooked.push(setmetatable(value, HOOKS));
  if (depth > 0) for (const [, item] of pairs(value as Dict<unknown>)) hook(item, depth - 1, hooked);
}

function hookIce(): object[] {
  const hooked: object[] = [];
  for (const field of ["plugins", "lsp", "colorschemes", "keymap", "symbols", "lazy"] as const)
    hook(Ice[field], 0, hooked);
  hook(vim.tbl_get(Ice, "keymap", "general"), 0, hooked);
  for (const parts of [Ice.plugins, Ice.lsp, Ice.colorschemes]) {
    for (const [, part] of pairs((isTable(parts) ? parts : {}) as Dict<object>))
      if (isShipped(part)) hook(part, 4, hooked);
  }
  return hooked;
}

/** `require("lazy")` in a file: its `setup` hands the specs to Floe, and all else is for the manager, later. */
const LAZY = withFallback(
  { setup: (specs: unknown, options?: object) => lazySetup.setup(specs, options) },

  (name: string) =>
    (...args: unknown[]) =>
      use<Dict<(...all: unknown[]) => unknown>>("lazy")[name]?.(...args),
);

/** It comes last, so it is asked only for a Lua module that is nowhere else. */
const lastLoader = (name: string): unknown => lent.findLuaModule(name);

const PACK_CALL = "vim[.%[][\"']?pack%f[^%w_]";

const PACK = {
  add: (specs: unknown, options?: object) => pack.add(active, specs, options),
  get: (names?: string[], options?: object) => packRest.get(names, options),
  update: (names?: string[], options?: object) => packRest.update(names, options),
  del: (names: string[], options?: object) => packRest.del(names, options),
};

const servePack = (): unknown => rawset(vim as object as Dict<unknown>, "pack", PACK);

/** The run of the user's files that has begun. */
let begun: unknown;

function begin(): void {
  if (begun === undefined) {
    deprecations.watch();
    afterRequire("mason-registry", () => mason.restrainRefresh());
    afterRequire("blink.cmp.fuzzy.download", () => blink.chooseMatcher());
    onLoad((plugin) => {
      if (vim.startswith(plugin.name, "mason-")) mason.restrainInstaller(plugin);
      if (matches(plugin.name, "^n[ou][nl][el]%-ls")) nullLs.mend(plugin.dir);
      followMason();
    });
  }
  begun = ran.sources;
  deprecations.noteDuringStart();
  if (mentions(PACK_CALL)) servePack();
}

const followMason = (): unknown => loaded["mason-lspconfig.api.command"] !== undefined && mason.startServers();

let lending = false;

/** Files that were written for nvim-treesitter's `master` branch call functions of its table of grammars. */
function lendParsers(): void {
  if (!lending) afterRequire("nvim-treesitter.parsers", () => treesitter.lendParserFunctions());
  lending = true;
}

export function runFile(text: string, run: () => void): void {
  if (begun !== ran.sources) begin();
  if (matches(text, PACK_CALL)) servePack();
  const preload = _G.package.preload as Dict<unknown>;
  if (preload["nvim-treesitter"] === undefined && matches(text, "require")) treesitter.watchInstalls();
  addOnce((_G.package as { loaders: unknown[] }).loaders, lastLoader);
  if (matches(text, "%f[%w_]doom%.")) doom.offerGlobal();
  if (matches(text, "LazyVim%.%l") || matches(text, "[\"']LazyVim/LazyVim")) lazyvimGlobal.offer();
  if (matches(text, "get_parser_configs")) lendParsers();
  if (matches(text, "table%.find")) iceTables.offerFind();
  const hooked = matches(text, "Ice") || matches(text, "require") ? hookIce() : [];
  // Not in `package.loaded` until it is asked for: a theme that the file loads would take lazy.nvim to be running.
  const lazy = loaded.lazy;
  [loaded.lazy, preload.lazy, active] = [lazy === undefined ? undefined : LAZY, () => LAZY, true];
  const [autoformat, onSave] = [vim.g.autoformat, Ice.format_on_save];
  run();
  // They are one setting, so the later word counts.
  if (vim.g.autoformat !== undefined && isTable(Ice)) {
    if (Ice.format_on_save !== onSave && vim.g.autoformat === autoformat) vim.g.autoformat = Ice.format_on_save;
    else Ice.format_on_save = vim.g.autoformat !== false && vim.g.autoformat !== 0;
  }
  [loaded.lazy, active] = [lazy, false];
  preload.lazy = undefined;
  for (const each of hooked) if (getmetatable(each) === HOOKS) setmetatable(each, undefined as unknown as object);
}

/** Whether `Ice` has anything that only IceNvim would know. */
function hasIceNames(): boolean {
  const { lsp, keymap, colorscheme, colorschemes } = Ice;
  const get = (holder: unknown, ...path: string[]): unknown =>
    isTable(holder) ? vim.tbl_get(holder, ...path) : undefined;
  const stray =
    get(lsp, "servers") ?? get(lsp, "ensure_installed") ?? get(lsp, "keymap", "enabled") ?? get(keymap, "prefix");
  const themed = (scheme: unknown): boolean =>
    (get(scheme, "transparent") ?? get(scheme, "lualine_theme")) !== undefined;
  return (
    stray !== undefined ||
    loaded["floe.foreign.icenvim.tables"] !== undefined ||
    get(Ice.plugins, "dashboard", "opts", "config") !== undefined ||
    (typeof colorscheme === "string" && get(colorschemes, colorscheme) === undefined) ||
    entries(isTable(colorschemes) ? colorschemes : {}).some(([, scheme]) => themed(scheme))
  );
}

/** By `Ice`: what supplies the specs of the distribution that the files were written for. */
const distributions = setmetatable(new LuaMap<object, () => void>(), { __mode: "k" });

function takeDistribution(spec: PluginSpec): void {
  const source = string.lower(tostring(spec.import ?? spec[1] ?? spec.url));
  const isOwn = (name: string): boolean => matches(source, `^${name}%.`) || matches(source, `${name}/${name}%f[^%w_-]`);
  if (isOwn("nvchad")) nvchad.take(spec);
  if (isOwn("astronvim") || (distributions.has(Ice) && isOwn("astrocommunity"))) astronvim.take(spec);
  if (isOwn("nvchad") || isOwn("astronvim")) distributions.set(Ice, isOwn("nvchad") ? nvchad.settle : astronvim.settle);
}

/** `settings.engine` is from before there were roles. */
function followEngine(): void {
  const completion = isTable(Ice.modules) ? Ice.modules.completion : undefined;
  const native = isTable(completion) && vim.tbl_get(completion, "modules", "native");
  if (isTable(native) && vim.tbl_get(completion as object, "settings", "engine") === "native")
    (native as { enabled?: boolean }).enabled ??= true;
}

let recalled: unknown;

/** Turns what the files have written for another distribution into Floe's own terms. */
export function settle(): void {
  followEngine();
  if (hasMovedIn()) lendParsers();
  if (hasMovedIn()) freeKeys.watch();
  if (recalled !== ran.sources && exists(`${paths.state}/added-later.json`))
    for (const { spec, file } of addedLater.remembered()) pack.declare(spec, true, file);
  recalled = ran.sources;
  if (hasIceNames()) attempt("IceNvim's names", () => iceSettings.settle());
  for (const [, module] of pairs(isTable(Ice.modules) ? Ice.modules : {})) {
    const theirs = isTable(module) && !shippedModules.has(module);
    if (
      theirs &&
      (module.packages ?? (module as Dict<unknown>).requires_modules ?? (_G as Dict<unknown>).doom) !== undefined
    )
      attempt("Doom Nvim's names", () => doom.settle(module));
  }
  expandImports((spec, path) => {
    takeDistribution(spec);
    const source = spec.import ?? spec[1];
    if (typeof source === "string" && matches(string.lower(source), "^lazyvim%f[%W]")) lazyvim.take(spec, path);
  });
  if (loaded["floe.foreign.lazyvim"] !== undefined) attempt("LazyVim's specs", () => lazyvim.settle());
  distributions.get(Ice)?.();
  if (vim.tbl_get(Ice, "lazy", "pkg", "enabled") === true) packaged.addPackaged();
}

function emitOnce(name: string): void {
  past.add(name);
  emit(name);
}

/** The events that specs for other distributions wait for, once the theme is up. */
export function announce(): void {
  followMason();
  const group = freshGroup("foreign");
  const awaited = (pattern: string): boolean =>
    (vim.api.nvim_get_autocmds({ event: "User", pattern }) as unknown[]).length > 0;
  if (awaited("IceAfter nvim-treesitter")) load("nvim-treesitter", "User IceAfter nvim-treesitter");
  for (const name of ["transparent", "colorscheme", "nvim-treesitter"]) emitOnce(`IceAfter ${name}`);
  listen(group, "ColorScheme", () => emit("IceAfter colorscheme"), { nested: true });
  // lazy.nvim fires it only if it was there when the UI came.
  const stats = loaded["lazy.stats"] as { _stats?: { startuptime: number } } | undefined;
  if ((stats?._stats?.startuptime ?? 0) === 0) emitOnce("LazyVimStarted");
  const showsFile = (): unknown => !past.has("IceLoad") && vim.fn.bufname() !== "" && emitOnce("IceLoad");
  listen(group, "BufEnter", showsFile, { nested: true });
  showsFile();
}
