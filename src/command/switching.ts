import { state } from "../base/state";
import { entries } from "../base/table";
import { defineVerb, Verb } from "./verb";
import defer * as modules from "../lifecycle/switch_module";

/** The verb `enable`, or `disable`. */
export function switchingVerb(wanted: boolean): Verb {
  const word = wanted ? "on" : "off";
  return defineVerb({
    usage: "<module>...",
    summary: `Turn modules ${word}, and save that choice`,
    args: [1, math.huge],
    complete: () =>
      entries(state.plan.allModules)
        .filter(([, { enabled }]) => enabled !== wanted)
        .map(([name]) => name),
    run(call) {
      const more = modules.switchModules(call.args, wanted);
      const next = call.shell && wanted ? "the editor fetches what is missing, or `floe sync` does now" : more;
      call.print(
        `${table.concat(call.args, ", ")} ${call.args.length > 1 ? "are" : "is"} ${word}${next === undefined ? "" : `; ${next}`}`,
      );
    },
  });
}
