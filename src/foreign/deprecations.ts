// An older spec makes Neovim or a plugin say that something is deprecated, in several lines that ask for Enter at each start.
import { later } from "../base/deferred";
import { afterRequire, patch } from "../base/patch";
import { always, placeHere, report } from "../base/problems";
import { Dict, entries } from "../base/table";
import { beginListeners, blame, live, onLoad, use } from "../manager/registry";

type Deprecate = (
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

/** What of the user's is running. */
const holders = new LuaSet<string | object>();
const told = new LuaSet<string>();

/** Makes a note of each, at the user's line that has led to it. */
function noting(original: Deprecate): Deprecate {
  return (name, instead, version, by, trace) => {
    const { file, line } = placeHere();
    const loading = entries(live).find(([, { began, loaded }]) => began !== undefined && (loaded?.ms ?? 0) === 0)?.[1];
    if (next(holders)[0] === undefined || typeof name !== "string" || typeof version !== "string")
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

const neovim = vim as unknown as { deprecate: Deprecate };
let wrapped: { wrapper: Deprecate; undo(this: void): void } | undefined;

function hold(holder: string | object): void {
  holders.add(holder);
  if (wrapped) return;
  const undo = patch("Neovim: vim.deprecate", neovim, "deprecate", noting);
  wrapped = { wrapper: neovim.deprecate, undo };
}

function release(holder: string | object): void {
  holders.delete(holder);
  if (next(holders)[0] !== undefined) return;
  // Many configs put a function of their own there.
  if (neovim.deprecate === wrapped?.wrapper) wrapped.undo();
  wrapped = undefined;
}

/** The user's files, hooks and `init` functions run from here until the first frame, or the end of a reload. */
export function noteDuringStart(): void {
  hold("files");
  later("deprecations", () => release("files"));
}

type Lookup = (this: void, holder: object, name: string) => unknown;

/** Covers the user's plugins while they load, and `require("lspconfig").name`, which is as often in a callback. */
export function watch(): void {
  beginListeners.push((plugin) => blame(plugin) && hold(plugin));
  onLoad(release);
  const framework = () => getmetatable(use<object>("lspconfig")) as unknown as { __index: Lookup };
  const quiet =
    (lookup: Lookup): Lookup =>
    (holder, name) => {
      // It breaks a server's entry that is asked for by its former name too.
      const renamed = rawget(
        holder as Dict<(this: void, name: string) => { to: string } | undefined>,
        "server_aliases",
      );
      const known = renamed && rawget(use<Dict<object>>("lspconfig.configs"), renamed(name)?.to ?? "");
      if (known) return known;
      hold(holder);
      return always(() => release(holder), lookup, holder, name);
    };
  afterRequire(
    "lspconfig",
    () => getmetatable(use<object>("lspconfig")) && patch("nvim-lspconfig: __index", framework, "__index", quiet),
  );
}
