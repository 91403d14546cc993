import { defineVerb } from "../verb";

export default defineVerb({
  summary: "Apply the edits to your custom files, with no restart",
  only: "editor",
  run(call) {
    // It notes the running config as it loads, and --help reads this file where there is none.
    const { reload, summary } = require("../../live/reload") as typeof import("../../live/reload");
    call.print(summary(reload()));
  },
});
