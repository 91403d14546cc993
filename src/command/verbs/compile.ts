import { pause } from "../../base/job";
import { always } from "../../base/problems";
import { count } from "../../base/text";
import { compile } from "../../lifecycle/compile";
import { defineVerb } from "../verb";

let busy = false;

export default defineVerb({
  summary: "Compile the TypeScript in lua/custom to Lua",
  background: true,
  run(call) {
    // Two quick saves must not finish in the wrong order.
    while (busy) pause(100);
    busy = true;
    const result = always(() => (busy = false), compile, call.progress);
    for (const line of result.errors) call.print(line);
    if (result.errors.length > 0) return false;
    call.print(`compiled ${count(result.sources.length, "file")}${call.shell ? "" : "; :Floe reload applies it"}`);
  },
});
