import { state } from "../../base/state";
import { runVerb } from "../child";
import { defineVerb } from "../verb";
import defer * as update from "../../lifecycle/update/update";

export default defineVerb({
  usage: "[--latest [plugin]]",
  summary: "Move to the next release, or plugins to their newest commits, if that brings no new problem",
  flags: { latest: true },
  args: [0, 1],
  background: true,
  complete: () => state.plan.plugins.map((plugin) => plugin.name),
  run(call) {
    const latest = call.flags.latest === undefined ? [] : ["--latest"];
    if (latest.length === 0 && call.args.length > 0) error(`to move one plugin: update --latest ${call.args[0]}`, 0);
    if (!call.shell) {
      call.progress("trying the update");
      return runVerb(call, ["update", ...latest, ...call.args]);
    }
    const parts = update.update(call, latest.length > 0, call.args[0]);
    if (!parts) call.print("Already up to date.");
    for (const part of parts ?? []) {
      if (!runVerb(call, ["sync", "--only", part]))
        call.print(`The update stands; \`floe sync\` tries those ${part} again.`);
    }
    return true;
  },
});
