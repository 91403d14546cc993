// Works out where an old config's files go in lua/custom, what is changed in them, and what needs a hand.
import { exists, read } from "../../base/fs";
import { LIMITS } from "../../base/limits";
import { parseObject } from "../../base/store";
import { addOnce, Dict, entries, sortedKeys } from "../../base/table";
import { capture, matches } from "../../base/text";
import { extraOf, moduleFor, noModuleFor } from "../../foreign/lazyvim";
import { lockText } from "../../install/lock_file";
import { shippedPins } from "../../install/pins";
import { getsLazy, LuaSource, rewritten, startsLazy, Statement } from "./lua_file";
import type { Kind, Survey } from "./survey";

export interface Arrangement {
  /** By path from lua/custom: the file that it comes from, and its text if that is not the same. */
  files: Dict<{ from: string; text?: string }>;
  modules: string[];
  /** Each is `file:line: what to do`. */
  hands: string[];
}

export const ENTRY = "modules/imported.lua";
const INIT = "imported_init";
const OWN_INSTALL = "vim%.pack%.add";

const NEEDS_A_HAND: [pattern: string, advice: string][] = [
  ["%f[%w_]LazyVim%.", "LazyVim's functions are not there; write what this asks of them"],
  ["require%s*%(?%s*[\"']lazyvim", "LazyVim's Lua modules are not there; write what this asks of them"],
  ["%f[%w_]Snacks%.", "this needs a spec for folke/snacks.nvim with lazy = false"],
  [OWN_INSTALL, "this file is not loaded, since it installs plugins itself; it is in unported/, to be made a spec"],
];

const moduleOf = (file: string): string =>
  string.gsub(string.gsub(string.sub(file, 5, -5), "/init$", "")[0], "/", ".")[0];

function eachLine({ lua }: Survey, visit: (place: string, code: string) => void): void {
  // LazyVim's example file returns before it does anything.
  for (const [file, { code }] of entries(lua).filter(([, each]) => !matches(each.code, "^%s*if true then return")))
    for (const [line, text] of ipairs(vim.split(code, "\n", { plain: true }))) visit(`${file}:${line}`, text);
}

function takeExtras(found: Survey, into: Arrangement): void {
  function take(place: string, text: string): void {
    for (const [name] of string.gmatch(text, "[\"'](lazyvim%.plugins%.extras%.[%w_.-]+)[\"']")) {
      const extra = extraOf(name as string) as string;
      const module = moduleFor(extra);
      if (module === undefined) into.hands.push(`${place}: ${noModuleFor(extra)}`);
      else addOnce(into.modules, module);
    }
  }
  const saved = read(`${found.folder}/lazyvim.json`, LIMITS.choices.bytes)[0] ?? "";
  for (const [line, text] of ipairs(vim.split(saved, "\n", { plain: true }))) take(`lazyvim.json:${line}`, text);
  eachLine(found, take);
}

/** Whether a file only gets lazy.nvim, and starts it with what Floe loads anyway. */
function isScaffolding({ statements }: LuaSource, kind: Kind): boolean {
  function isStock({ code }: Statement): boolean {
    for (const [name] of string.gmatch(code, "import%s*=%s*[\"']([^\"']+)"))
      if (name !== "plugins" && !vim.startswith(name as string, "lazyvim.")) return false;
    const repos = string.gsub(code, "LazyVim/LazyVim", "")[0];
    return (
      kind === "LazyVim" &&
      startsLazy(code) &&
      !matches(repos, "[\"'][%w_.-]+/[%w_.-]+[\"']") &&
      !matches(code, "opts%s*=")
    );
  }
  return statements.length > 0 && statements.every((statement) => getsLazy(statement) || isStock(statement));
}

/** Files in lua/custom/plugins run by themselves, so only those that lazy.nvim would have run go there. */
function destination(found: Survey, file: string): string {
  if (found.kind === "IceNvim") return string.sub(file, "lua/custom/".length + 1);
  if (matches(found.lua[file]?.code ?? "", OWN_INSTALL)) return `unported/${file}`;
  if (file === "init.lua") return `lua/${INIT}.lua`;
  // In lua/custom/lsp they would turn servers on.
  if (vim.startswith(file, "lsp/")) return `after/${file}`;
  const codes = entries(found.lua).map(([, { code }]) => code);
  const named = (name: string): boolean =>
    codes.some(
      (code) =>
        matches(code, `[=(]%s*["']${vim.pesc(name)}["']`) &&
        !matches(code, `require%s*%(?%s*["']${vim.pesc(name)}["']`),
    );
  const imported = found.kind === "LazyVim" || named("plugins") || !codes.some((code) => startsLazy(code));
  const below =
    capture(file, "^lua/custom/(plugins/.*)$") ?? (imported ? capture(file, "^lua/(plugins/.*)$") : undefined);
  if (below === undefined) return file;
  const folder = vim.fs.dirname(below);
  const run =
    folder === "plugins" || named(string.gsub(folder, "/", ".")[0]) || matches(below, "^plugins/[^/]+/init%.lua$");
  return run ? below : file;
}

/** The first statement of init.lua that ran after the plugins had started. */
function afterPlugins(found: Survey): Statement | undefined {
  const byModule: Dict<LuaSource> = {};
  for (const [file, each] of entries(found.lua)) if (file !== "init.lua") byModule[moduleOf(file)] = each;
  function starts({ code, requires }: Statement, depth: number): boolean {
    return (
      startsLazy(code) ||
      (depth < 8 && (byModule[requires ?? ""]?.statements ?? []).some((each) => starts(each, depth + 1)))
    );
  }
  const statements = found.lua["init.lua"]?.statements ?? [];
  const start = statements.findIndex((statement) => starts(statement, 0));
  return start < 0 ? undefined : statements[start + 1];
}

function entryText(found: Survey, { files, modules }: Arrangement, split: boolean): string {
  const has = (name: string): boolean => found.kind === "LazyVim" && files[`lua/config/${name}.lua`] !== undefined;
  const after = ["autocmds", "keymaps"].filter((name) => has(name)).map((name) => `    require("config.${name}")`);
  const init = files[`lua/${INIT}.lua`] === undefined ? [] : [`${split ? "local rest = " : ""}require("${INIT}")`];
  const lines = [
    "-- Written by `floe import`, and yours to edit. It runs before your other files.",
    ...modules.map((name) => `Ice.modules.${name}.enabled = true`),
    ...(has("options") ? ['require("config.options")'] : []),
    ...init,
    "return {",
    `  description = "What came from a config for ${found.kind}",`,
    ...(after.length > 0 || split
      ? ["  config = function()", ...(split ? ["    rest()"] : []), ...after, "  end,"]
      : []),
    "}",
  ];
  return `${table.concat(lines, "\n")}\n`;
}

/** The pins of plugins that Floe ships would hold those behind its own. */
function ownPins({ folder }: Survey, into: Arrangement): void {
  if (!exists(`${folder}/lazy-lock.json`)) return;
  const [all = {}, failure] = parseObject(`${folder}/lazy-lock.json`, LIMITS.lock);
  if (failure)
    return void into.hands.push(`lazy-lock.json:${failure.line ?? 1}: its pins are not copied (${failure.cause})`);
  for (const repo of [...sortedKeys(shippedPins()), "LazyVim"]) all[vim.fs.basename(repo)] = undefined;
  if (next(all)[0] !== undefined) into.files["lazy-lock.json"] = { from: "lazy-lock.json", text: lockText(all) };
}

export function arrange(found: Survey): Arrangement {
  const keys = { IceNvim: ["icenvim_keys"], LazyVim: ["lazyvim_keys"], "lazy.nvim": [] }[found.kind];
  const into: Arrangement = { files: {}, modules: keys, hands: [...found.unread] };
  const ice = found.kind === "IceNvim";
  const unloaded = ice
    ? []
    : entries(found.lua).filter(([, each]) => isScaffolding(each, found.kind) || matches(each.code, OWN_INSTALL));
  const isDropped = (each: Statement): boolean =>
    !ice && (getsLazy(each) || unloaded.some(([file]) => moduleOf(file) === each.requires));
  const later = afterPlugins(found);
  for (const from of found.files) {
    const lua = found.lua[from];
    const idle = lua !== undefined && from === "init.lua" && lua.statements.every((each) => isDropped(each));
    if (idle || (lua && !ice && isScaffolding(lua, found.kind))) continue;
    const text = lua && !lua.broken ? rewritten(lua, isDropped, from === "init.lua" ? later : undefined) : undefined;
    into.files[destination(found, from)] = {
      from,
      text: text === lua?.text ? undefined : text,
    };
    if (lua?.broken)
      into.hands.push(`${from}:${capture(tostring(loadstring(lua.text, "=")[1]), "%d+") ?? 1}: this is not valid Lua`);
  }
  takeExtras(found, into);
  const snacks = entries(found.lua).some(([, { code }]) => matches(code, "folke/snacks%.nvim"));
  eachLine(found, (place, code) => {
    const hand = NEEDS_A_HAND.find(([pattern]) => matches(code, pattern));
    if (hand && !(snacks && hand[0].includes("Snacks"))) into.hands.push(`${place}: ${hand[1]}`);
  });
  ownPins(found, into);
  const split = later !== undefined && into.files[`lua/${INIT}.lua`]?.text !== undefined;
  into.files[ENTRY] = { from: "init.lua", text: entryText(found, into, split) };
  return into;
}
