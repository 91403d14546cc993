import { defineModule } from "../../../src/api";
import defer * as output from "./output";

const capture = ({ args, bang }: vim.CommandArguments): void => output.capture(args, bang);

export default defineModule({
  description: "`:Capture` puts a command's output into a buffer, and `:Capture!` onto the clipboard",
  optional: true,
  cmds: [
    [
      "Capture",
      capture,
      { nargs: "+", bang: true, complete: "command", desc: "A command's output in a buffer; with !, on the clipboard" },
    ],
  ],
});
