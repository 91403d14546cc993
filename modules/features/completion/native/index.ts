import { Completion, Module } from "../../../../src/api";
import defer * as menu from "./menu";

export const native = (): Module => ({
  description: "Neovim's own completion menu",
  role: "completion",
  optional: true,
  exports: {
    prepare: (buffer) => menu.prepare(buffer),
    perform: (action) => menu.perform(action),
  } satisfies Completion,
});
