import { capture } from "../../util/text";
import { defineVerb } from "../verb";

export default defineVerb({
  usage: "[generation]",
  summary: "Return to the previous generation, with no network",
  args: [0, 1],
  standalone: true,
  background: true,
  run(call) {
    const [word] = call.args;
    const id =
      word === undefined
        ? undefined
        : (tonumber(capture(word, "^%d+$")) ?? error(`"${word}" is not a number from \`floe generations\``, 0));
    if (call.shell) {
      const { rollback } =
        require("../../lifecycle/update/rollback") as typeof import("../../lifecycle/update/rollback");
      return rollback(call, id);
    }
    const { runVerb } = require("../../lifecycle/update/child") as typeof import("../../lifecycle/update/child");
    return runVerb(call, ["rollback", ...call.args]);
  },
});
