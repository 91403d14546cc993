import { project } from "../../../src/api";

/** The top of the repository, so that a monorepo has one agent. In an agent's own window, it is that agent's. */
export function currentProject(): string {
  const known = vim.b.floe_agent as string | undefined;
  const file = vim.bo.buftype === "" ? vim.api.nvim_buf_get_name(0) : "";
  return known ?? project.root(file) ?? vim.fn.getcwd();
}
