import { isDirectory, realPath } from "../../base/fs";
import { currentFile } from "../../base/paths";
import { suggest } from "../../base/problems";
import { state } from "../../base/state";
import { sortedKeys } from "../../base/table";
import { aboutFile } from "../../inspect/file";
import { why } from "../../inspect/why";
import { defineVerb } from "../verb";

const names = (): string[] =>
  vim.list.unique([
    ...sortedKeys(state.plan.allModules),
    ...sortedKeys(state.plan.roles),
    ...sortedKeys(Ice.plugins),
    ...state.plan.servers.map(({ key }) => key),
  ]);

export default defineVerb({
  usage: "[key, plugin, server, module, role or file]",
  summary:
    "Say who declared it, who changed it, and why it is on or off; for a file, or this buffer, which tools were chosen",
  args: [0, 1],
  complete: names,
  run(call) {
    const [subject] = call.args;
    const own = currentFile();
    if (subject === undefined && own === "")
      error("there is no file here; name a key, plugin, server, module or file", 0);
    let lines = subject === undefined ? aboutFile(state.plan, own, vim.bo.filetype) : why(state.plan, subject);
    const file = lines.length === 0 && subject !== undefined && !isDirectory(subject) ? realPath(subject) : undefined;
    if (file !== undefined) lines = aboutFile(state.plan, file, vim.filetype.match({ filename: file }) ?? "");
    if (lines.length === 0) error(`${subject} is no key, plugin, server or module${suggest(subject, names())}`, 0);
    for (const line of lines) call.print(line);
  },
});
