import { wait } from "../../base/job";
import { count } from "../../base/text";
import { compile } from "../../lifecycle/compile";
import { defineVerb } from "../verb";

let busy = false;

export default defineVerb({
  summary: "Compile the TypeScript in lua/custom to Lua",
  background: true,
  run(call) {
    // Two quick saves must not finish in the wrong order.
    while (busy) wait((done) => vim.defer_fn(() => done(), 100));
    busy = true;
    const [ok, result] = pcall(compile, call.progress);
    busy = false;
    if (!ok) error(result, 0);
    for (const line of result.errors) call.print(line);
    if (result.errors.length > 0) return false;
    call.print(`compiled ${count(result.sources.length, "file")}${call.shell ? "" : "; :Floe reload applies it"}`);
  },
});
