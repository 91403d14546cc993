import { exists, isDirectory, normal } from "../../base/fs";
import { notice } from "../../base/notice";
import { matches } from "../../base/text";
import { defineVerb } from "../verb";
import defer * as moves from "../../language/servers/moves";

function moveTo(file: string, given: string): string {
  // A bare name stays in the file's folder.
  const folder = matches(given, "/") ? vim.fn.getcwd() : vim.fs.dirname(file);
  let target = normal(normal(given), folder);
  if (isDirectory(target) || vim.endswith(given, "/")) target = `${target}/${vim.fs.basename(file)}`;
  return moves.move(file, target);
}

export default defineVerb({
  usage: "[path]",
  summary: "Move or rename this file, and let servers mend its importers",
  only: "editor",
  args: [0, math.huge],
  complete: () => [vim.fn.expand("%:.") as string],
  run(call) {
    const file = vim.api.nvim_buf_get_name(0);
    if (vim.bo.buftype !== "" || !exists(file)) error("this buffer is no file on the disk; write it first", 0);
    const given = table.concat(call.args, " ");
    if (given !== "") return call.print(moveTo(file, given));
    vim.ui.input({ prompt: "Move to: ", default: vim.fn.fnamemodify(file, ":."), completion: "file" }, (answer) => {
      if (answer === undefined || answer === "") return;
      const [ok, outcome] = pcall(moveTo, file, answer);
      notice(outcome, ok ? "info" : "error");
    });
  },
});
