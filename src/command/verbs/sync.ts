import { PARTS, sync } from "../../lifecycle/sync";
import { defineVerb } from "../verb";

export default defineVerb({
  usage: "[--only plugins|parsers|tools]",
  summary: "Install what is on, at the pins, and wait for it",
  flags: { only: PARTS },
  background: true,
  run(call) {
    const { only } = call.flags;
    const failures = sync(typeof only === "string" ? [only] : PARTS, call.progress);
    for (const failure of failures) call.print(failure);
    if (failures.length === 0) call.print("everything is in place");
    return failures.length === 0;
  },
});
