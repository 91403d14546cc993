// A config that calls `vim.pack.add`, as today's kickstart does. Floe serves that call, so its files run as they are.
import { anyCode, Kind } from "../kind";
import { bringPackages } from "./plain";

export const pack: Kind = {
  name: "vim.pack",
  recognises: (found) => anyCode(found, "vim%.pack%.add"),
  bring: bringPackages,
};
