// Defines :Floe. Everything behind it loads on first use.
import { later } from "../base/deferred";
import { listen } from "../base/events";
import { ran } from "../config/sources";
import defer * as iceCommands from "../foreign/icenvim/commands";
import defer * as dispatch from "./dispatch";

const ALIASES = { IceUpdate: "update", IceHealth: "doctor", IceColorscheme: "theme" };

const ICENVIM = [
  "IceAbout",
  "IceCheckIcons",
  "IceCheckPlugins",
  "IceRepeat",
  "IceTokei",
  "IceView",
  "IceYank",
  "LspInfo",
];

function createIceCommands(): void {
  for (const name of ICENVIM.filter((each) => vim.fn.exists(`:${each}`) !== 2)) {
    const run = (call: vim.CommandArguments): void => iceCommands.perform(name, call);
    vim.api.nvim_create_user_command(name, run, {
      nargs: "*",
      range: true,
      complete: "command",
      desc: "As in IceNvim",
    });
  }
}

export function createCommands(): void {
  listen(undefined, "CmdUndefined", createIceCommands, { pattern: ICENVIM, once: true });
  if (ran.code) later("IceNvim's commands", createIceCommands);
  vim.api.nvim_create_user_command("Floe", ({ fargs }: vim.CommandArguments) => dispatch.run(fargs), {
    nargs: "*",
    desc: "Run one of Floe's verbs",
    complete: (lead: string, line: string, cursor: number) => dispatch.complete(lead, string.sub(line, 1, cursor)),
  });
  for (const [alias, verb] of pairs(ALIASES)) {
    const run = ({ fargs }: vim.CommandArguments): void => dispatch.run([verb, ...fargs]);
    vim.api.nvim_create_user_command(alias, run, { nargs: "*", desc: `The same as :Floe ${verb}` });
  }
}
