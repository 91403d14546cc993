// nvim-treesitter's commands download with curl, past any mirror or offline switch. With either, these stand in.
import { notice, progress } from "../../base/notice";
import { spawn } from "../../base/task";
import { firstLine } from "../../base/text";
import { use } from "../../manager/registry";
import { highlightAll } from "./index";
import defer * as installs from "./install";

const config = () =>
  use<{ get_installed(this: void, kind: string): string[]; get_available(this: void): string[] }>(
    "nvim-treesitter.config",
  );

function install({ fargs, bang }: vim.CommandArguments): void {
  const languages = fargs.length > 0 ? fargs : config().get_installed("parsers");
  spawn(() => {
    for (const language of languages) {
      progress("parsers", `building the ${language} parser`);
      const [ok, message] = pcall(installs.installParser, language, bang);
      notice(
        ok ? `the ${language} parser is in place` : `no ${language} parser: ${firstLine(message)}`,
        ok ? "info" : "warn",
      );
    }
    progress("parsers");
    vim.schedule(highlightAll);
  });
}

export function replaceCommands(): void {
  const complete = (lead: string): string[] =>
    config()
      .get_available()
      .filter((name) => vim.startswith(name, lead));
  for (const [name, nargs] of pairs({ TSInstall: "+", TSInstallFromGrammar: "+", TSUpdate: "*" })) {
    vim.api.nvim_create_user_command(name, install, { nargs, bang: true, bar: true, complete, desc: "Build parsers" });
  }
}
