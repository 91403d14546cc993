import { freshGroup, listen } from "../base/events";
import { inBuffer } from "../base/platform";
import type { IceTable } from "../model/ice";
import type { FiletypeCallback } from "../model/module";

/** `Ice.ft:set(ft, fn)`. It sits in a metatable, so that `pairs(Ice.ft)` gives only callbacks. */
function set(callbacks: IceTable["ft"], pattern: string, callback: FiletypeCallback): void {
  if (typeof pattern !== "string" || typeof callback !== "function") {
    error("Ice.ft:set takes a filetype and a function, and is called with a colon", 0);
  }
  const earlier = rawget(callbacks, pattern);
  callbacks[pattern] = (event) => {
    if (typeof earlier === "function") earlier(event);
    callback(event);
  };
}

type Rules = Parameters<typeof vim.filetype.add>[0];

let gathered: Rules | undefined;

/** As `vim.filetype.add`, which sorts all its patterns at each call. So those of a start are added together. */
export function addFiletypes(rules: Rules): void {
  if (gathered) gathered = vim.tbl_deep_extend("force", gathered, rules);
  else vim.filetype.add(rules);
}

export function gatheringFiletypes(body: () => void): void {
  gathered = {};
  body();
  const rules = gathered;
  gathered = undefined;
  if (next(rules)[0] !== undefined) vim.filetype.add(rules);
}

function wrapAtWords(): void {
  vim.cmd("setlocal linebreak");
}

export function filetypeCallbacks(): IceTable["ft"] {
  const callbacks: IceTable["ft"] = { markdown: wrapAtWords, text: wrapAtWords };
  setmetatable(callbacks, { __index: { set } });
  return callbacks;
}

/**
 * The groups of autocommands by which the managers load plugins. Under plain lazy.nvim, a plugin that waits for a file
 * to be read has loaded before its filetype is set, and so sees FileType and has its ftplugin sourced. One that waits
 * for VimEnter must be shown it before a module replaces the first buffer.
 */
export const loadingGroups: number[] = [];

function loadFirst({ event, buf }: vim.AutocmdEvent): void {
  for (const group of loadingGroups) vim.api.nvim_exec_autocmds(event, inBuffer(buf, { group, modeline: false }));
}

/**
 * Turns filetype plugins on. Neovim's for Python looks for a Python host by running every interpreter that it can
 * name, which takes seconds where pyenv is. So the host is hidden from it, unless someone else may want it just then.
 */
export function enableFiletypes(): void {
  const group = freshGroup("detection");
  let hidden = false;
  function hide(): void {
    const { loaded_python3_provider: known, python3_host_prog: named } = vim.g;
    hidden ||=
      (known ?? named) === undefined && vim.api.nvim_get_runtime_file("ftplugin/python*.vim", true).length === 1;
    if (hidden) vim.g.loaded_python3_provider = 0;
  }
  function show(): void {
    if (hidden) vim.g.loaded_python3_provider = undefined;
    hidden = false;
  }
  const pattern = ["*.py", "*.pyi"];
  listen(group, ["BufReadPre", "BufNewFile"], hide, { pattern });
  listen(group, ["BufReadPost", "BufNewFile", "VimEnter"], loadFirst);
  // Neovim would do this after init.lua. Done now, every FileType callback runs after the ftplugin, and wins.
  vim.cmd("filetype plugin indent on | syntax enable");
  listen(group, "FileType", show, { pattern: "python" });
  listen(group, ["BufReadPost", "BufNewFile"], show, { pattern });
}
