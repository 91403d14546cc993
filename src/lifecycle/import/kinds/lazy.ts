// A config of the user's own making, or kickstart, on lazy.nvim.
import { BASE46 } from "../compare/snapshot";
import { anyCode, codes, Kind } from "../kind";
import { startsLazy } from "../lua_file";
import { bringPackages } from "./plain";

export const lazy: Kind = {
  name: "lazy.nvim",
  recognises: (found) => codes(found).some(([, code]) => startsLazy(code)),
  bring(found, into) {
    bringPackages(found, into);
    // NvChad's themes can be had without it. They set no name, so Floe would paint over them.
    if (anyCode(found, "/base46[\"']") && anyCode(found, "dofile[^\n]*base46"))
      into.before.push(`vim.g.colors_name = "${BASE46}" -- it draws the theme; delete this line to have Floe's`);
  },
};

/** A folder of specs, with nothing that would run them. */
export const specs: Kind = {
  name: "lazy.nvim",
  recognises: ({ files }) => files.some((file) => vim.startswith(file, "lua/plugins/")),
  loadsPlugins: true,
};
