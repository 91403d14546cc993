import { suggest } from "../../base/problems";
import { state } from "../../base/state";
import { sortedKeys } from "../../base/table";
import { why } from "../../inspect/why";
import { defineVerb } from "../verb";

const names = (): string[] =>
  vim.list.unique([
    ...sortedKeys(state.plan.allModules),
    ...sortedKeys(Ice.plugins),
    ...state.plan.servers.map(({ key }) => key),
  ]);

export default defineVerb({
  usage: "<key, plugin, server or module>",
  summary: "Say who declared it, who changed it, and why it is on or off",
  args: [1, 1],
  complete: names,
  run(call) {
    const subject = call.args[0] as string;
    const lines = why(state.plan, subject);
    if (lines.length === 0) error(`${subject} is no key, plugin, server or module${suggest(subject, names())}`, 0);
    for (const line of lines) call.print(line);
  },
});
