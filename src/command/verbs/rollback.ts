import { capture } from "../../base/text";
import { defineVerb } from "../verb";
import defer * as rollbacks from "../../lifecycle/update/rollback";
import defer * as child from "../child";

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
    return call.shell ? rollbacks.rollback(call, id) : child.runVerb(call, ["rollback", ...call.args]);
  },
});
