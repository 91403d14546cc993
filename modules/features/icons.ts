import { defineModule, plugin } from "../../src/api";

export default defineModule({
  description: "File icons, for a terminal with a Nerd Font",
  plugins: {
    devicons: plugin("nvim-tree/nvim-web-devicons", {
      reads: [],
      evidence: "lua/: it starts no program, and reads no file of a project.",
      lazy: true,
      enabled: () => Ice.icons,
    }),
  },
});
