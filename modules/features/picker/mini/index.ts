import type { Module } from "../../../../src/api";
import { offer } from "../common/offer";
import defer * as opening from "./open";

export const mini: Module = {
  description: "Puts a mini.pick of yours on the picker's keys",
  role: "picker",
  provider: "mini.pick",
  optional: true,
  serves: "mini.pick mini.nvim:pick",
  exports: offer(undefined, () => opening.backend),
};
