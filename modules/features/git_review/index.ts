import { bind, defineModule, Dict } from "../../../src/api";
import type { Request } from "./comparison";
import defer * as permalinks from "./permalinks";
import defer * as requests from "./requests";

const link = (action: "copy" | "open") => (): void => permalinks[action](module.settings.hosts);

const module = defineModule({
  description: "Review a branch, a range or a pull request side by side, and link to lines on their host",
  settings: {
    /** The branch that yours is compared with. Empty, it is the repository's default one. */
    base: "",
    /** The keys inside a review, by what they do. */
    keys: {
      next_hunk: ["<Tab>", "]h"],
      previous_hunk: ["<S-Tab>", "[h"],
      next_file: ["]f"],
      previous_file: ["[f"],
      help: ["g?"],
      close: ["q"],
    },
    /** The kind of each git host that its name does not give away, such as `["git.example.com"] = "gitlab"`. */
    hosts: {} as Dict<string>,
  },
  exports: {
    open: (request: Request): void => requests.open(request, module.settings),
    toggle: (request: Request): void => requests.toggle(request, module.settings),
    complete: (lead: string): string[] => requests.complete(lead),
  },
  binds: bind(
    "<leader>g",
    [
      bind("D", (): void => requests.toggle({}, module.settings), "Review the branch"),
      bind("y", link("copy"), "Copy a permalink", { mode: ["n", "x"] }),
      bind("o", link("open"), "Open a permalink", { mode: ["n", "x"] }),
    ],
    "+git",
    { yields: true },
  ),
});

export default module;
