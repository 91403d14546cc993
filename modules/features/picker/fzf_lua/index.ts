import { Module, ModuleAction, plugin } from "../../../../src/api";
import { offer } from "../common/offer";
import defer * as guards from "./guards";
import defer * as opening from "./open";
import defer * as program from "./program";

export const fzfLua: Module = {
  description: "fzf-lua as the picker. It needs the program fzf",
  role: "picker",
  optional: true,
  serves: "fzf-lua",
  plugins: {
    "picker-fzf-lua": plugin("ibhagwan/fzf-lua", {
      reads: [".gitignore", ".ignore", ".rgignore", ".fdignore"],
      evidence:
        "fzf.lua and libuv.lua run rg, fd, git and a second Neovim through sh. Floe gives that shell git's guard and a Lua path without the project. init.lua listens on a local socket only.",
      cmd: "FzfLua",
      opts: {},
    }),
  },
  health: () => program.health(),
  exports: offer("picker-fzf-lua", () => opening.backend),
};

export const fzfLuaGuards: ModuleAction = { plugins: "picker-fzf-lua", action: () => guards.install() };
