import { copyTree } from "../../base/copy";
import { remove, write } from "../../base/fs";
import * as paths from "../../base/paths";
import { defineVerb } from "../verb";

const PARTS = "COMMIT after bin doc ftplugin init.lua lua/floe package.json pins.json scripts/provide.sh typescript";

function switchOf(word: string): string {
  const [sign, name] = string.match(word, "^([+-])([%w_]+)$");
  if (name === undefined) error(`"${word}" is neither +module nor -module; Neovim's arguments go after --`, 0);
  return `Ice.modules["${name}"].enabled = ${sign === "+"}\n`;
}

// bin/floe carries out a plain `try` itself, since the editor must take the place of the shell's process.
export default defineVerb({
  usage: "[--fresh [+module] [-module] [--manager pack] --] [nvim arguments]",
  summary: "Run this checkout with data of its own, leaving your config alone; if fresh, without lua/custom",
  only: "shell",
  standalone: true,
  flags: { fresh: true, manager: ["lazy", "pack"] },
  args: [0, math.huge],
  rest: true,
  run(call) {
    const folder = vim.fn.tempname();
    const settings = [`Ice.manager = "${call.flags.manager ?? "lazy"}"\n`, ...call.args.map((word) => switchOf(word))];
    for (const part of vim.split(PARTS, " ")) copyTree(`${paths.root}/${part}`, `${folder}/floe/${part}`, "follow");
    write(`${folder}/floe/lua/custom/init.lua`, table.concat(settings));
    [vim.env.XDG_DATA_HOME, vim.env.XDG_STATE_HOME] = [`${folder}/data`, `${folder}/state`];
    const words = [`${folder}/floe/bin/floe${paths.isWindows ? ".cmd" : ""}`, "try", ...call.rest];
    const line = words.map((word) => vim.fn.shellescape(word)).join(" ");
    // cmd.exe takes off the outermost quotes.
    const status: unknown = os.execute(paths.isWindows ? `"${line}"` : line);
    remove(folder);
    return status === 0 || status === true;
  },
});
