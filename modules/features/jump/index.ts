import { bind, defineModule, Jump, notice, plan, plugin, role, setupPlugin } from "../../../src/api";
import defer * as flash from "./flash";
import defer * as hop from "./hop";

const EVIDENCE = "lua/: it starts no program, and reads no file of a project.";

function go(kind: keyof Jump): void {
  const [jump, before] = [role("jump")?.[kind], vim.fn.getcurpos()];
  if (jump) jump();
  else notice(`the holder of the role jump exports no ${kind}`);
  // Only an error stops a waiting operator, which would else take the line that the cursor is on.
  if (!vim.startswith(vim.fn.mode(true), "no") || !vim.deep_equal(before, vim.fn.getcurpos())) return;
  // After a message of the plugin's, it would ask for Enter.
  vim.cmd("redraw");
  vim.api.nvim_echo([[""]], false, { err: true });
}

/** Hop sets the current window, which is an error in the command-line window even if it stays the same. */
const byHop = (command: string) => (): void => {
  if (vim.fn.getcmdwintype() === "") vim.cmd(command);
  else vim.api.nvim_echo([["Floe: no jumps in the command-line window; :q leaves it"]], true, {});
};

/** A command, since `.` repeats that. */
const to = (kind: keyof Jump): string => `<Cmd>lua Ice.modules.jump.run("${kind}")<CR>`;

const jumps = () => [
  bind("w", to("word"), "Word"),
  // An operator takes whole lines with it, as with `j`.
  bind("l", () => (vim.startswith(vim.fn.mode(true), "no") ? `V${to("line")}` : to("line")), "Line", { expr: true }),
  bind("c", to("character"), "Character"),
];

export default defineModule({
  description: "Jump to any word or line on the screen, also after an operator",
  role: "jump",
  provider: "hop",
  rivals: "leap.nvim lightspeed.nvim vim-easymotion vim-sneak pounce.nvim mini.jump2d mini.nvim:jump2d",
  hosts: ["nvim", "vscode"],
  plugins: {
    hop: plugin("smoka7/hop.nvim", {
      cmd: ["HopWord", "HopLine", "HopChar1", "HopChar2", "HopPattern"],
      opts: {},
      reads: [],
      evidence: EVIDENCE,
    }),
  },
  actions: { letters: { plugins: "hop", action: () => hop.mendSmartCase() } },
  exports: {
    word: byHop("HopWord"),
    line: byHop("HopLine"),
    character: byHop("HopChar1"),
  } satisfies Jump,
  modules: {
    flash: {
      description: "flash.nvim for the jump keys",
      role: "jump",
      optional: true,
      serves: "flash.nvim",
      hosts: ["nvim", "vscode"],
      plugins: { "jump-flash": plugin("folke/flash.nvim", { lazy: true, opts: {}, reads: [], evidence: EVIDENCE }) },
      configs: {
        "jump-flash"(_, opts) {
          // By itself it takes f, t and `;`.
          const habits = plan().allPlugins["jump-flash"]?.theirs ? {} : { modes: { char: { enabled: false } } };
          setupPlugin("flash", vim.tbl_deep_extend("force", habits, opts));
        },
      },
      exports: {
        word: () => flash.word(),
        line: () => flash.line(),
        character: () => flash.character(),
      } satisfies Jump,
    },
  },
  run: (kind = "word") => go(kind as keyof Jump),
  binds: [
    bind("<leader>j", jumps(), "+jump", { needs: "role:jump", mode: ["n", "x"], within: "any" }),
    bind("<leader>j", jumps(), "+jump", { needs: "role:jump", mode: "o", within: "any", yields: true }),
    bind("gl", to("character"), "Jump to a character, by its label", {
      needs: "role:jump",
      mode: ["n", "x", "o"],
      yields: true,
    }),
  ],
});
