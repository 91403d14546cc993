import { reload, summary } from "../../live/reload";
import { defineVerb } from "../verb";

export default defineVerb({
  summary: "Apply the edits to your custom files, with no restart",
  only: "editor",
  run: (call) => call.print(summary(reload())),
});
