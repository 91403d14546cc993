import { bind, defineModule, notice, plugin, setupPlugin, use } from "../../../src/api";
import defer * as guard from "./guard";

const PLAIN = { icons: { enabled: false }, spinnerStates: ["-", "\\", "|", "/"] };

function open(): void {
  const program = vim.tbl_get(Ice.plugins, "grug-far", "opts", "engines", "ripgrep", "path") ?? "rg";
  if (vim.fn.executable(tostring(program)) === 0)
    return notice("replacing needs ripgrep (rg), which is not on PATH", "warn");
  use<{ open(this: void): void }>("grug-far").open();
}

export default defineModule({
  description: "Search and replace across the project, with a preview; needs ripgrep",
  steps_aside: true,
  plugins: {
    "grug-far": plugin("MagicDuck/grug-far.nvim", {
      reads: [".gitignore", ".ignore", ".rgignore"],
      evidence: "engine/: rg takes only patterns from these. ast-grep runs without an untrusted sgconfig.yml.",
      cmd: ["GrugFar", "GrugFarWithin"],
      opts: { transient: true },
    }),
  },
  configs: { "grug-far": (_, opts) => setupPlugin("grug-far", opts, PLAIN) },
  // An action, so that it holds under a `config` of the user's too.
  actions: { guard: { plugins: "grug-far", action: () => guard.install() } },
  binds: bind("<leader>r", open, "Replace in the project", {
    needs: "grug-far",
    mode: ["n", "x"],
    within: "main",
    yields: true,
  }),
});
