import { defineVerb } from "../verb";
import defer * as reloading from "../../lifecycle/reload";

export default defineVerb({
  summary: "Apply the edits to your custom files, with no restart",
  only: "editor",
  run(call) {
    // It notes the running config as it loads, and --help reads this file where there is none.
    call.print(reloading.summary(reloading.reload()));
  },
});
