import { bind, defineModule, plugin, setupPlugin, Verdict } from "../../../src/api";
import defer * as actions from "./actions";
import defer * as guard from "./guard";
import defer * as model from "./model";

const module = defineModule({
  description: "Chat, and inline edits with a diff, through codecompanion.nvim",
  optional: true,
  settings: {
    /** codecompanion's name for the service, such as `"anthropic"` or `"ollama"`. Empty, it is the first whose key is in the environment. */
    adapter: "",
    /** The address of a server that speaks OpenAI's protocol, in place of `adapter`. */
    url: "",
    /** Empty, it is the service's usual one. */
    model: "",
    /** The environment variable that has the key, if it is not the service's usual one. */
    key_variable: "",
    /** Or a program, with its arguments, that prints the key. */
    key_command: [] as string[],
  },
  plugins: {
    codecompanion: plugin("olimorris/codecompanion.nvim", {
      reads: [],
      evidence: "config.lua: no project file or prompt folder is named by default. Rules and tools are off here.",
      main: "codecompanion",
      dependencies: ["nvim-lua/plenary.nvim"],
      cmd: ["CodeCompanion", "CodeCompanionChat", "CodeCompanionActions"],
      opts: {
        // A clone's rule files can name any file of yours, and one of these prompts sends git's diff.
        rules: { opts: { chat: { enabled: false }, show_presets: false } },
        display: { action_palette: { opts: { show_preset_prompts: false } }, chat: { window: { width: 0.4 } } },
        interactions: { code_review: { enabled: false } },
      },
    }),
  },
  configs: {
    codecompanion: (_, opts): void =>
      setupPlugin("codecompanion", vim.tbl_deep_extend("force", model.options(module.settings), opts)),
  },
  // An action, so that it holds under a `config` of the user's too.
  actions: { guard: { plugins: "codecompanion", action: () => guard.install() } },
  binds: () =>
    bind(
      "<leader>a",
      [
        bind("c", (): void => actions.chat(module.settings), "Toggle the chat, or add the selection to it", {
          within: "any",
        }),
        bind("e", (): void => actions.edit(module.settings), "Edit by a prompt", { within: "file" }),
      ],
      "+assistants",
      { needs: "codecompanion", mode: ["n", "x"] },
    ),
  health: (): Verdict[] => model.health(module.settings),
});

export default module;
