import { defineModule, isBig, setupPlugin, use } from "../../src/api";

interface Hooks {
  type: { ACTIVE: string };
  register(this: void, type: string, hook: (this: void, buffer: number) => boolean): void;
}

export default defineModule({
  description: "A thin line at each level of indentation",
  plugins: {
    "indent-blankline": {
      1: "lukas-reineke/indent-blankline.nvim",
      main: "ibl",
      event: "VeryLazy",
      opts: { indent: { char: "│" }, scope: { enabled: false } },
    },
  },
  configs: {
    "indent-blankline"(_, opts) {
      const hooks = use<Hooks>("ibl.hooks");
      hooks.register(hooks.type.ACTIVE, (buffer) => !isBig(buffer));
      setupPlugin("ibl", opts);
    },
  },
});
