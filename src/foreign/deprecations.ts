// An older spec makes Neovim or a plugin say that something is deprecated, in several lines that ask for Enter at each start.
import { placeHere, report } from "../base/problems";
import { entries } from "../base/table";
import { blame, live } from "../manager/registry";

export type Deprecate = (
  this: void,
  name: string,
  instead?: string,
  version?: string,
  by?: string,
  trace?: boolean,
) => unknown;
type Health = { add(this: void, name: string, version: string, trace: string, instead?: string): void };

/** Neovim keeps quiet about its own until the release before the one that removes it. */
function isSoon(version: string): boolean {
  const [major, minor] = string.match(version, "(%d+)%.(%d+)");
  return major === "0" && vim.fn.has(`nvim-0.${(tonumber(minor) ?? 0) - 1}`) === 1;
}

const told = new LuaSet<string>();

/** Makes a note of each, at the user's line that has led to it. */
export function noting(original: Deprecate): Deprecate {
  return (name, instead, version, by, trace) => {
    const { file, line } = placeHere();
    const loading = entries(live).find(([, { began, loaded }]) => began !== undefined && (loaded?.ms ?? 0) === 0)?.[1];
    const provoked = file !== undefined || loading !== undefined || vim.g.floe_ready !== true;
    if (!provoked || typeof name !== "string" || typeof version !== "string")
      return original(name, instead, version, by, trace);
    const own = by === undefined || by === "Nvim";
    const load = require;
    if (own) (load("vim.deprecated.health") as Health).add(name, version, debug.traceback("", 2), instead);
    if (own && !isSoon(version)) return undefined;
    const advice = instead === undefined ? "" : `; instead: ${instead}`;
    const message = `${name} is deprecated by ${own ? "Neovim" : by}${advice}`;
    if (!told.has(message)) report({ message, file, line, path: loading && blame(loading), note: true });
    told.add(message);
    return undefined;
  };
}
