import { performTask, taskNames } from "../../tasks/index";
import { defineVerb } from "../verb";

export default defineVerb({
  usage: "<task>",
  summary: "Do what a key for tasks or tests does, such as build, run, test, debug, pick, again or stop",
  args: [1, 1],
  only: "editor",
  complete: () => taskNames(),
  run: (call) => performTask(call.args[0] as string),
});
