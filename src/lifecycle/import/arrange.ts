// Works out where an old config's files go in lua/custom, what is changed in them, and what needs a hand.
import { Dict, entries } from "../../base/table";
import { capture, matches } from "../../base/text";
import { ENTRY, entryText, INITS } from "./entry";
import { anyCode, Arrangement, HABITS, lockOf, nameLines, TAKEN, THEME } from "./kind";
import { vimPlug } from "./kinds/vim_plug";
import { getsLazy, LuaSource, Statement } from "./lua_file";
import { bringPins } from "./pins";
import { Moves, relocate } from "./relocate";
import { rewriteLua, rewriteVim } from "./rewrite";
import { findStarts, moduleOf, Starts } from "./starts";
import { isDistribution, Survey } from "./survey";

export { ENTRY };
export type { Arrangement };

/** The options that Floe sets. */
const OPTIONS =
  "confirm, cursorline, expandtab, fixendofline, formatoptions, grepprg, ignorecase, inccommand, laststatus, mapleader, maplocalleader, " +
  "number, pumheight, relativenumber, scrolloff, shiftwidth, showmode, sidescrolloff, signcolumn, smartcase, " +
  "softtabstop, splitbelow, splitright, termguicolors, undofile, updatetime, wildmode, winborder";

/** The command, and not a list for a picker or for lazy.nvim's `install`. */
const SETS_THEME = ["cmd%.colorscheme", "%f[%w]colorscheme%s+[%w\"']", "%f[%w]colo%s"];

/** Whether a file only does what Floe does anyway. */
const isScaffolding = ({ statements }: LuaSource, { rules }: Survey): boolean =>
  statements.length > 0 && statements.every((statement) => getsLazy(statement) || rules.isStock?.(statement));

/** Whether lazy.nvim was told to run the files of this Lua module. */
function isImported(found: Survey, name: string): boolean {
  const quoted = `["']${string.gsub(vim.pesc(name), "%%%.", "[./]")[0]}["']`;
  return anyCode(found, `%f[%w_]import%s*=%s*${quoted}`, `%f[%w_]spec%s*=%s*${quoted}`, `setup%s*%(?%s*${quoted}`);
}

/** Lua files in lua/custom's plugins, modules and lsp run by themselves, so only those that ran that way go there. */
function destination(found: Survey, file: string): string {
  if (found.rules.only !== undefined) return string.sub(file, found.rules.only.length + 2);
  if (vim.startswith(file, "lsp/")) return `after/${file}`;
  if (matches(file, "^plugins/.*%.lua$") || matches(file, "^modules/.*%.lua$")) return `imported/${file}`;
  const imported = (name: string): boolean => found.rules.loadsPlugins === true || isImported(found, name);
  const [own = "", below] = string.match(file, "^lua/(c?u?s?t?o?m?/?)(plugins/.*)$");
  if (below === undefined || !imported(own === "" ? "plugins" : "custom.plugins"))
    return (INITS as Dict<string>)[file] ?? file;
  const folder = vim.fs.dirname(below);
  const run =
    folder === "plugins" ||
    isImported(found, string.gsub(own + folder, "/", ".")[0]) ||
    matches(below, "^plugins/[^/]+/init%.lua$");
  return run ? below : file;
}

function bringCode(found: Survey, into: Arrangement, starts: Starts): void {
  const unloaded = entries(found.lua).filter(([, each]) => isScaffolding(each, found));
  const isDropped = (each: Statement): boolean =>
    getsLazy(each) || unloaded.some(([file]) => moduleOf(file) === each.requires);
  const moves: Moves = {};
  for (const from of found.files) {
    const lua = found.lua[from];
    const idle = from === "init.lua" && lua?.statements.every((each) => isDropped(each));
    if (!idle && !unloaded.some(([file]) => file === from)) moves[from] = destination(found, from);
  }
  for (const [from, to] of entries(moves)) {
    const [lua, script] = [found.lua[from], found.vim[from]];
    const name = (line: number, advice: string): void => void into.hands.push(`${from}:${line}: ${advice}`);
    const how = { starts, isDropped, idleCalls: found.rules.idleCalls ?? [], name };
    const text = lua && !lua.broken ? rewriteLua(from, lua, how) : script && rewriteVim(from, script, how);
    const final = text === undefined ? undefined : relocate(from, text, moves, name);
    into.files[to] = { from, text: final === (lua ?? script)?.text ? undefined : final };
    if (starts.files.includes(from) && matches(from, "^a?f?t?e?r?/?plugin/") && !found.rules.packages)
      name(1, "this runs too late to name plugins; move it to lua/custom/plugins");
  }
}

/** Says what Floe has of its own, where the old config was silent. */
function remark(found: Survey, into: Arrangement): void {
  nameLines(found, into, [["%f[%w_]ruff_lsp%f[^%w_]", "nvim-lspconfig no longer has ruff_lsp, whose job ruff does"]]);
  into.remarks.push(`Where the config is silent, Floe has its own ${OPTIONS}.`);
  if (isDistribution(found)) into.remarks.push(HABITS, TAKEN);
  if (lockOf(found)["mini.surround"] !== undefined)
    into.remarks.push("Floe's release of the surrounding plugin has no key that sets n_lines, as sn, gsn or gzn did.");
  if (!isDistribution(found) && !anyCode(found, ...SETS_THEME)) into.remarks.push(THEME);
  into.remarks.push(
    "Floe adds its own keys, lua_ls and stylua. For a server that you installed by hand, run floe enable <language>.",
  );
}

export function arrange(found: Survey): Arrangement {
  const into: Arrangement = { files: {}, modules: [], before: [], after: [], hands: [...found.unread], remarks: [] };
  const asItIs = found.rules.only !== undefined;
  const starts = asItIs ? { files: [], functions: {} } : findStarts(found);
  if (asItIs) for (const from of found.files) into.files[destination(found, from)] = { from };
  else bringCode(found, into, starts);
  for (const [from, { text }] of entries(found.lua).filter(([, { broken }]) => broken))
    into.hands.push(`${from}:${capture(tostring(loadstring(text, "=")[1]), "%d+") ?? 1}: this is not valid Lua`);
  if (!asItIs && !isDistribution(found) && anyCode(found, "/blink%.cmp"))
    into.before.push('Ice.plugins["blink-cmp"].opts.keymap.preset = "default" -- blink.cmp\'s own keys');
  found.rules.bring?.(found, into);
  // A config may have two managers.
  if (!asItIs && found.rules !== vimPlug && vimPlug.recognises(found)) vimPlug.bring?.(found, into);
  if (!asItIs) remark(found, into);
  bringPins(found.folder, found.rules.unpinned ?? [], into);
  into.files[ENTRY] = { from: "init.lua", text: entryText(found, into, starts) };
  return into;
}
