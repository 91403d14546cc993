// nvim-treesitter's commands need the tree-sitter program, and download past any mirror or offline switch. These stand in.
import { notice } from "../../base/notice";
import { spawn } from "../../base/job";
import { use } from "../../manager/registry";
import { highlightAll } from "./index";
import defer * as installs from "./install";

const config = () =>
  use<{
    get_installed(this: void, kind: string): string[];
    get_available(this: void): string[];
    norm_languages(this: void, given: string[]): string[];
  }>("nvim-treesitter.config");

function install({ name, fargs, bang }: vim.CommandArguments): void {
  const updating = name === "TSUpdate" && (fargs.length === 0 || fargs.includes("all"));
  const languages = updating
    ? config()
        .get_installed("parsers")
        .filter((each) => installs.isDue(each))
    : config().norm_languages(fargs);
  const generated = name === "TSInstallFromGrammar" || undefined;
  spawn(() => {
    for (const language of languages) {
      const cause = installs.installShown(language, bang || generated === true, generated);
      if (cause === undefined) notice(`the ${language} parser is in place`);
      else notice(`no ${language} parser: ${cause}`, "warn");
    }
    vim.schedule(highlightAll);
  });
}

/** Has nvim-treesitter's commands install as Floe does. */
export function replaceCommands(): void {
  const complete = (lead: string): string[] =>
    config()
      .get_available()
      .filter((name) => vim.startswith(name, lead));
  for (const [name, nargs] of pairs({ TSInstall: "+", TSInstallFromGrammar: "+", TSUpdate: "*" })) {
    vim.api.nvim_create_user_command(name, install, { nargs, bang: true, bar: true, complete, desc: "Build parsers" });
  }
}
