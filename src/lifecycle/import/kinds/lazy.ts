// A config of the user's own making, or kickstart, on lazy.nvim.
import { codes, Kind } from "../kind";
import { startsLazy } from "../lua_file";
import { bringPackages } from "./plain";

export const lazy: Kind = {
  name: "lazy.nvim",
  recognises: (found) => codes(found).some(([, code]) => startsLazy(code)),
  bring: bringPackages,
};

/** A folder of specs, with nothing that would run them. */
export const specs: Kind = {
  name: "lazy.nvim",
  recognises: ({ files }) => files.some((file) => vim.startswith(file, "lua/plugins/")),
  loadsPlugins: true,
};
