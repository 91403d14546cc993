import { defineModule } from "../../src/api";

export default defineModule({
  description: "lazy.nvim, the default plugin manager",
  plugins: { lazy: { 1: "folke/lazy.nvim", lazy: true, enabled: () => Ice.manager === "lazy" } },
});
