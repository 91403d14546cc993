import { defineModule, forShownFiles, isBig, load, plugin, use } from "../../src/api";

function attach(buffer: number): boolean {
  if (vim.b[buffer]?.ts_highlight !== true || !load("rainbow-delimiters", "rainbow delimiters")) return false;
  use<{ enable(this: void, buffer: number): void }>("rainbow-delimiters").enable(buffer);
  return true;
}

export default defineModule({
  description: "Colours nested brackets by their depth",
  optional: true,
  plugins: {
    "rainbow-delimiters": plugin("HiPhish/rainbow-delimiters.nvim", {
      reads: [],
      evidence: "lua/: it starts no program, and reads no file of a project.",
      main: "rainbow-delimiters.setup",
      lazy: true,
      opts: { condition: (buffer: number) => !isBig(buffer) && vim.b[buffer]?.ts_highlight === true },
    }),
  },
  autocmds: () => forShownFiles("rainbow_delimiters", attach),
});
