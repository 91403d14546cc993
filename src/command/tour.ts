// What `floe try` prints when it has no terminal to draw on.
import * as paths from "../base/paths";
import { neovimVersion } from "../base/platform";
import { describe } from "../base/problems";
import { problems } from "../check/problems";
import { pluginLines } from "../inspect/plugins";
import { running } from "../manager/registry";
import { afterInstalls } from "../manager/missing";

export function report(): void {
  afterInstalls(() => {
    const lines = [
      `Floe in ${paths.root}, on Neovim ${neovimVersion()}`,
      `Manager: ${running.manager?.name ?? "none"}. Theme: ${tostring(vim.g.colors_name ?? "default")}. Data: ${paths.data}`,
      "",
      ...pluginLines(),
      ...problems().map((problem) => describe(problem)),
    ];
    vim.schedule(() => {
      // With no screen, Neovim ends a message's line only when the next one comes.
      if (vim.trim(vim.fn.execute("messages")) !== "") io.stderr.write("\n");
      io.stdout.write(`${table.concat(lines, "\n")}\n`);
      vim.cmd(problems().length > 0 ? "cquit" : "qall!");
    });
  });
}
