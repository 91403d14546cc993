import { state } from "../../base/state";
import { defineVerb } from "../verb";

export default defineVerb({
  usage: "<module> [arguments]",
  summary: "Call a module's run function",
  args: [1, math.huge],
  complete: () => state.plan.modules.filter(({ module }) => module.run !== undefined).map(({ name }) => name),
  run(call) {
    const [name = "", ...args] = call.args;
    const planned = state.plan.allModules[name] ?? error(`there is no module ${name}`, 0);
    if (!planned.enabled) error(`module ${name} is off: ${planned.reason}`, 0);
    const run = planned.module.run ?? error(`module ${name} has no run function`, 0);
    const result = run(...args);
    if (typeof result === "string") call.print(result);
    return result !== false;
  },
});
