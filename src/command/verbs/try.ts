import { defineVerb } from "../verb";

// bin/floe carries this one out itself, since the editor must take the place of the shell's process.
export default defineVerb({
  usage: "[nvim arguments]",
  summary: "Run this checkout with data of its own, leaving your config alone",
  only: "shell",
  standalone: true,
  run: () => error("run it as bin/floe try", 0),
});
