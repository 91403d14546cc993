// Defines :Floe. Everything behind it loads on first use.
import defer * as dispatch from "./dispatch";

const ALIASES = { IceUpdate: "update", IceHealth: "doctor", IceColorscheme: "theme" };

export function createCommands(): void {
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
