import { autocmd, bind, defineModule, later, Verdict } from "../../../src/api";
import defer * as server from "./server";

const typing = (lhs: string, keys: () => unknown, name: string) =>
  bind(lhs, keys, name, { mode: "i", passthrough: true });

const module = defineModule({
  description: "Inline suggestions from GitHub Copilot",
  optional: true,
  settings: {
    /** The filetypes that are never sent. */
    except: ["gitcommit", "gitrebase", "help"],
  },
  autocmds: [
    autocmd(["BufReadPost", "BufNewFile", "BufFilePost", "BufWritePost", "FileType"], ({ buf }): void =>
      later("copilot", () => server.serve(buf, module.settings.except)),
    ),
    // Before its text or name changes, and so before Neovim would send it.
    autocmd(["BufReadPre", "BufFilePre"], ({ buf }) => server.leave(buf)),
  ],
  binds: () => [
    bind(
      "<leader>a",
      [
        bind("p", (): void => server.toggle(module.settings.except), "Toggle Copilot", { state: () => server.isOn() }),
        bind("P", () => server.signIn(), "Sign in to Copilot"),
      ],
      "+assistants",
    ),
    typing("<C-l>", () => server.accept(), "Copilot: accept the suggestion"),
    typing("<A-n>", () => server.cycle(1), "Copilot: next suggestion"),
    typing("<A-p>", () => server.cycle(-1), "Copilot: previous suggestion"),
  ],
  health: (): Verdict[] => server.health(),
});

export default module;
