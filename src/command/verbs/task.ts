import { sortedKeys } from "../../base/table";
import { performTask, tasksHere } from "../../language/tasks";
import { defineVerb } from "../verb";

export default defineVerb({
  usage: "<task>",
  summary: "Do what a language key does: run, test, test_file, debug, switch, environment, fix or source",
  args: [1, 1],
  only: "editor",
  complete: () => sortedKeys(tasksHere()),
  run: (call) => performTask(call.args[0] as string),
});
