// Finds where a config starts its plugin manager, and every call and command that leads there.
import { children, Node, textOf } from "../../base/lua_syntax";
import { addOnce, Dict, entries } from "../../base/table";
import { capture, matches, matchesAny } from "../../base/text";
import type { Contents } from "./kind";
import { LuaSource, startsLazy } from "./lua_file";
import { isDeferred } from "./vim_file";

export interface Starts {
  /** The files that start it when they run. */
  files: string[];
  /** By file, the functions that start it when they are called, by their names there. */
  functions: Dict<string[]>;
}

export const moduleOf = (file: string): string =>
  string.gsub(string.gsub(string.sub(file, 5, -5), "/init$", "")[0], "/", ".")[0];

export const PACKER = ["[\"']packer[\"']%s*%)?%s*%.startup", "%f[%w_]packer%.startup"];
export const PLUG = "plug#end";

const modulePattern = (file: string): string => `["']${string.gsub(vim.pesc(moduleOf(file)), "%%%.", "[./]")[0]}`;
const requiring = (file: string): string => `require[%s(,]*${modulePattern(file)}[./]?i?n?i?t?["']`;

/** Whether some code runs this file, by `require` or by its path. */
function runs(code: string, file: string): boolean {
  if (vim.startswith(file, "lua/") && vim.endswith(file, ".lua") && matches(code, requiring(file))) return true;
  const name = capture(file, "[^/]+/init%.%a+$") ?? vim.fs.basename(file);
  const path = `[^\n]*%f[%w_]${vim.pesc(name)}`;
  return (
    !matches(file, "^init%.") &&
    !matchesAny(string.lower(code), ["<cr>", "autocmd"]) &&
    ["sou?r?c?e?", "ru%a*", "luafile", "dofile"].some((word) => matches(code, `%f[%w_]${word}%f[^%w_]${path}`))
  );
}

/** Whether some code calls a function of another file's that starts it. `whole` is the code of its own file. */
function callsAcross(code: string, whole: string, { functions }: Starts): boolean {
  return entries(functions).some(([file, names]) => {
    const holder = capture(whole, `([%w_]+)%s*=%s*p?c?a?l?l?%(?${requiring(file)}`);
    const owners = [`${requiring(file)}%s*%)?`, ...(holder === undefined ? [] : [`%f[%w_]${holder}`])];
    return names.some((name) => {
      const field = name === "" ? "" : `[.:]${capture(name, "[%w_]*$")}`;
      return owners.some((owner) => matches(code, `${owner}${field}%s*[({]`));
    });
  });
}

/** Whether a command of a Vim script starts it. */
export const commandStarts = (code: string, starts: Starts): boolean =>
  !isDeferred(code) &&
  (startsLazy(code) ||
    matchesAny(code, [PLUG, ...PACKER]) ||
    starts.files.some((file) => runs(code, file)) ||
    callsAcross(code, code, starts));

const isFunction = (node: Node): boolean => ["function_definition", "function_declaration"].includes(node.type());

/** The function that a node is in. One that `pcall` is given runs there and then. */
export function functionAround({ code }: LuaSource, node: Node): Node | undefined {
  for (let at = node.parent(); at; at = at.parent()) {
    const call = at.parent()?.parent();
    if (isFunction(at) && !(call?.type() === "function_call" && matches(textOf(code, call), "^x?pcall"))) return at;
  }
  return undefined;
}

/** One that a file returns is called "". */
function nameOf({ code }: LuaSource, node: Node): string | undefined {
  const holder = node.parent()?.type() === "expression_list" ? node.parent()?.parent() : node.parent();
  if (node.type() === "function_declaration") return textOf(code, node.field("name")[0] as Node);
  if (holder?.type() === "return_statement") return "";
  return holder && capture(textOf(code, holder), "^([%w_.]+)%s*=");
}

/** The loop around a `require` of a name that is worked out, if the names in the file include one that starts it. */
export function loopAround(source: LuaSource, call: Node, starts: Starts): Node | undefined {
  const own = textOf(source.code, call);
  if (!matches(own, "^p?c?a?l?l?%(?[%w_]*require[%s(,]+[^)]*[%w_]%s*%)$")) return undefined;
  const listed = (file: string): boolean =>
    matches(source.code, `["'.]${vim.pesc(capture(moduleOf(file), "[^.]*$") ?? "")}["']`);
  let at = starts.files.some((file) => vim.startswith(file, "lua/") && listed(file)) ? call.parent() : undefined;
  while (at && at.type() !== "for_statement" && !isFunction(at)) at = at.parent();
  return at?.type() === "for_statement" ? at : undefined;
}

/** The calls of a Lua file that start it. */
export function startingCalls(file: string, source: LuaSource, starts: Starts): Node[] {
  const { code } = source;
  const usesPacker = matches(code, "require[%s(,]*[\"']packer[\"']") && !matchesAny(code, PACKER);
  return source.calls.filter((call) => {
    const [callee, given] = children(call).map((node) => textOf(code, node)) as [string, string | undefined];
    if (startsLazy(callee) || matchesAny(callee, PACKER) || (usesPacker && matches(callee, "%f[%w_]use$"))) return true;
    if (starts.functions[file]?.includes(callee) || callsAcross(`${callee}(`, code, starts)) return true;
    if (matches(given ?? "", "%f[%w_]function%s*%(") || matches(given ?? "", "^%(?%s*{")) return false;
    const own = textOf(code, call);
    return (
      matches(own, PLUG) ||
      starts.files.some((other) => runs(own, other)) ||
      loopAround(source, call, starts) !== undefined
    );
  });
}

export function findStarts(found: Contents): Starts {
  const starts: Starts = { files: [], functions: {} };
  for (let known = ""; known !== vim.inspect(starts);) {
    known = vim.inspect(starts);
    for (const [file, source] of entries(found.lua)) {
      for (const call of startingCalls(file, source, starts)) {
        const around = functionAround(source, call);
        const name = around && nameOf(source, around);
        if (!around) addOnce(starts.files, file);
        else if (name !== undefined) addOnce((starts.functions[file] ??= []), name);
      }
    }
    for (const [file, { commands }] of entries(found.vim))
      if (commands.some(({ code }) => commandStarts(code, starts))) addOnce(starts.files, file);
  }
  return starts;
}
