import { bind, defineModule, Verdict } from "../../../src/api";
import defer * as messages from "./messages";
import defer * as review from "./review";
import defer * as sessions from "./sessions";

const send = (what: "place" | "diagnostics" | "failingTest") => (): void =>
  sessions.send(module.settings, messages[what]);

const module = defineModule({
  description: "A terminal coding agent in a side split, one for each project",
  optional: true,
  settings: {
    /** The program and its arguments. Empty, it is the first known agent on `PATH`. */
    command: [] as string[],
    /** The split's share of the screen's width. */
    width: 0.4,
  },
  binds: () =>
    bind(
      "<leader>a",
      [
        bind("a", (): void => sessions.toggle(module.settings), "Toggle the agent"),
        bind("s", send("place"), "Send this place or selection", { mode: ["n", "x"] }),
        bind("d", send("diagnostics"), "Send the diagnostics"),
        bind("t", send("failingTest"), "Send the failing test"),
        bind("r", () => review.toggle(sessions.baseline()), "Review the changes since the agent started"),
      ],
      "+assistants",
      { within: "any" },
    ),
  health: (): Verdict[] => sessions.health(module.settings),
});

export default module;
