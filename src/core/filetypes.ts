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

function wrapAtWords(): void {
  vim.cmd("setlocal linebreak");
}

export function filetypeCallbacks(): IceTable["ft"] {
  const callbacks: IceTable["ft"] = { markdown: wrapAtWords, text: wrapAtWords };
  setmetatable(callbacks, { __index: { set } });
  return callbacks;
}
