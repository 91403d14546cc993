import { pack } from "../../lifecycle/bundle/pack";
import { withLock } from "../../lifecycle/lock";
import { defineVerb } from "../verb";

export default defineVerb({
  usage: "<file>",
  summary: "Pack Floe, plugins, parsers and tools, for a machine with no network",
  args: [1, 1],
  background: true,
  run(call) {
    const file = vim.fs.normalize(vim.fn.fnamemodify(call.args[0] as string, ":p"), { expand_env: false });
    withLock(() => call.print(string.format("wrote %s (%.1f MB)", file, pack(file) / 1e6)));
  },
});
