import { defineModule, isBig, isLoaded, plugin, relyOn, setupPlugin, use, whenClosed } from "../../../src/api";
import defer * as refreshes from "./refreshes";

interface Hooks {
  type: { ACTIVE: string };
  register(this: void, type: string, hook: (this: void, buffer: number) => boolean): void;
}

let guarded = false;

function skipBigFiles(): void {
  const hooks = use<Hooks>("ibl.hooks");
  if (!guarded) hooks.register(hooks.type.ACTIVE, (buffer) => !isBig(buffer));
  guarded = true;
}

export default defineModule({
  description: "A thin line at each level of indentation",
  role: "indent_guides",
  provider: "indent-blankline",
  rivals:
    "snacks.nvim:indent mini.indentscope mini.nvim:indentscope hlchunk.nvim indentmini.nvim blink.indent indentLine vim-indent-guides",
  plugins: {
    "indent-blankline": plugin("lukas-reineke/indent-blankline.nvim", {
      reads: [],
      evidence: "lua/: it starts no program, and reads no file of a project.",
      main: "ibl",
      event: "VeryLazy",
      opts: { indent: { char: "│" }, scope: { enabled: false } },
    }),
  },
  configs: {
    "indent-blankline"(_, opts) {
      skipBigFiles();
      setupPlugin("ibl", opts);
    },
  },
  autocmds: [
    whenClosed(() => isLoaded("indent-blankline") && relyOn("indent-blankline: timers", refreshes.closeTimers)),
  ],
  // For a `config` of the user's.
  actions: {
    big_files: { plugins: "indent-blankline", action: skipBigFiles },
    typing: { plugins: "indent-blankline", action: () => refreshes.skipWhileTyping() },
  },
});
