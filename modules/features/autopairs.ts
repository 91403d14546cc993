import { defineModule, isBig } from "../../src/api";

export default defineModule({
  description: "Closes brackets and quotes as you type",
  plugins: {
    "nvim-autopairs": {
      1: "windwp/nvim-autopairs",
      event: "VeryLazy",
      opts: { enabled: (buffer: number) => !isBig(buffer) },
    },
  },
});
