// Works out where an old config's files go in lua/custom, what is changed in them, and what needs a hand.
import { exists } from "../../base/fs";
import { LIMITS } from "../../base/limits";
import { parseObject } from "../../base/store";
import { Dict, entries, sortedKeys } from "../../base/table";
import { capture, matches } from "../../base/text";
import { lockText } from "../../install/lock_file";
import { shippedPins } from "../../install/pins";
import { Arrangement, nameLines } from "./kind";
import { getsLazy, LuaSource, rewritten, startsLazy, Statement } from "./lua_file";
import type { Survey } from "./survey";

export type { Arrangement };

export const ENTRY = "modules/imported.lua";
const INIT = "imported_init";
const OWN_INSTALL = "vim%.pack%.add";

const NEEDS_A_HAND: [pattern: string, advice: string][] = [
  [OWN_INSTALL, "this file is not loaded, since it installs plugins itself; it is in unported/, to be made a spec"],
];

const moduleOf = (file: string): string =>
  string.gsub(string.gsub(string.sub(file, 5, -5), "/init$", "")[0], "/", ".")[0];

/** Whether a file only does what Floe does anyway. */
const isScaffolding = ({ statements }: LuaSource, { rules }: Survey): boolean =>
  statements.length > 0 && statements.every((statement) => getsLazy(statement) || rules.isStock?.(statement));

/** Files in lua/custom/plugins run by themselves, so only those that lazy.nvim would have run go there. */
function destination(found: Survey, file: string): string {
  if (found.rules.only !== undefined) return string.sub(file, found.rules.only.length + 2);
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
  const imported = found.rules.loadsPlugins === true || named("plugins") || !codes.some((code) => startsLazy(code));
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

function entryText(found: Survey, { files, modules, before, after }: Arrangement, split: boolean): string {
  const init = files[`lua/${INIT}.lua`] === undefined ? [] : [`${split ? "local rest = " : ""}require("${INIT}")`];
  const lines = [
    "-- Written by `floe import`, and yours to edit. It runs before your other files.",
    ...modules.map((name) => `Ice.modules.${name}.enabled = true`),
    ...before,
    ...init,
    "return {",
    `  description = "What came from a config for ${found.kind}",`,
    ...(after.length > 0 || split
      ? ["  config = function()", ...(split ? ["    rest()"] : []), ...after.map((line) => `    ${line}`), "  end,"]
      : []),
    "}",
  ];
  return `${table.concat(lines, "\n")}\n`;
}

/** The pins of plugins that Floe ships would hold those behind its own. */
function ownPins({ folder, rules }: Survey, into: Arrangement): void {
  if (!exists(`${folder}/lazy-lock.json`)) return;
  const [all = {}, failure] = parseObject(`${folder}/lazy-lock.json`, LIMITS.lock);
  if (failure)
    return void into.hands.push(`lazy-lock.json:${failure.line ?? 1}: its pins are not copied (${failure.cause})`);
  for (const repo of [...sortedKeys(shippedPins()), ...(rules.unpinned ?? [])]) all[vim.fs.basename(repo)] = undefined;
  if (next(all)[0] !== undefined) into.files["lazy-lock.json"] = { from: "lazy-lock.json", text: lockText(all) };
}

export function arrange(found: Survey): Arrangement {
  const into: Arrangement = { files: {}, modules: [], before: [], after: [], hands: [...found.unread] };
  const ice = found.rules.only !== undefined;
  const unloaded = ice
    ? []
    : entries(found.lua).filter(([, each]) => isScaffolding(each, found) || matches(each.code, OWN_INSTALL));
  const isDropped = (each: Statement): boolean =>
    !ice && (getsLazy(each) || unloaded.some(([file]) => moduleOf(file) === each.requires));
  const later = afterPlugins(found);
  for (const from of found.files) {
    const lua = found.lua[from];
    const idle = lua !== undefined && from === "init.lua" && lua.statements.every((each) => isDropped(each));
    if (idle || (lua && !ice && isScaffolding(lua, found))) continue;
    const text = lua && !lua.broken ? rewritten(lua, isDropped, from === "init.lua" ? later : undefined) : undefined;
    into.files[destination(found, from)] = {
      from,
      text: text === lua?.text ? undefined : text,
    };
    if (lua?.broken)
      into.hands.push(`${from}:${capture(tostring(loadstring(lua.text, "=")[1]), "%d+") ?? 1}: this is not valid Lua`);
  }
  found.rules.bring?.(found, into);
  nameLines(found, into, NEEDS_A_HAND);
  ownPins(found, into);
  const split = later !== undefined && into.files[`lua/${INIT}.lua`]?.text !== undefined;
  into.files[ENTRY] = { from: "init.lua", text: entryText(found, into, split) };
  return into;
}
