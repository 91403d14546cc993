import { state } from "../../base/state";
import { problems } from "../../check/problems";
import { noteOldPins } from "../../install/old_pins";
import { unpack } from "../../lifecycle/bundle/unpack";
import { withLock } from "../../lifecycle/lock";
import { PARTS, sync } from "../../lifecycle/sync";
import { bringToLife } from "../../manager/background";
import { runVerb } from "../child";
import { defineVerb } from "../verb";

export default defineVerb({
  usage: "[--only plugins|parsers|tools] [--from <bundle>]",
  summary: "Install what is on, at the pins, and wait for it; or restore a bundle",
  flags: { only: PARTS, from: [] },
  background: true,
  run(call) {
    const { only, from } = call.flags;
    if (typeof from === "string") {
      if (only !== undefined) error("--from restores a whole bundle, and cannot be used with --only", 0);
      withLock(() => unpack(vim.fn.fnamemodify(from, ":p"), call.print));
      if (!call.shell) vim.schedule(bringToLife);
      return call.print(`restored ${from}`);
    }
    const failures = sync(typeof only === "string" ? [only] : PARTS, call.progress);
    for (const line of noteOldPins(state.plan)) call.print(line);
    for (const failure of failures) call.print(failure);
    // A new process is asked, since what has just come may be what the user's files lacked.
    const sound = problems().length === 0 || runVerb(call, ["check"]);
    if (failures.length === 0) call.print(sound ? "everything is in place" : "what could be read is in place");
    return sound && failures.length === 0;
  },
});
