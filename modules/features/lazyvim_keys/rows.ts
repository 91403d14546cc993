import { Bind, bind, project } from "../../../src/api";

export const command = (lhs: string, text: string, name: string, more?: Partial<Bind>): Bind =>
  bind(lhs, `<Cmd>${text}<CR>`, name, more);

/** A key that calls a function of a plugin's Lua module. */
export const calls =
  (needs: string, module: string) =>
  (lhs: string, call: string, name: string, more?: Partial<Bind>): Bind =>
    command(lhs, `lua require("${module}").${call}`, name, { needs, ...more });

export const snacks = calls("snacks.nvim", "snacks");

export const group = (lhs: string, name: string): Bind => bind(lhs, [], `+${name}`);

/** The project of the current file, or else the working directory. */
export function root(): string {
  const file = vim.bo.buftype === "" ? vim.api.nvim_buf_get_name(0) : "";
  return project.root(file === "" ? undefined : file) ?? vim.fn.getcwd();
}
