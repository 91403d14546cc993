import { inBuffer } from "./platform";
import { attempt } from "./problems";

export function emit(name: string, data?: unknown): void {
  attempt(`User ${name}`, () => vim.api.nvim_exec_autocmds("User", { pattern: name, modeline: false, data }));
}

/** An autocommand in a group. Unlike Neovim's own, it stays whatever the callback returns. */
export function listen(
  group: number | undefined,
  event: string | string[],
  callback: (event: vim.AutocmdEvent) => unknown,
  options: { pattern?: string | string[]; buffer?: number; once?: boolean; nested?: boolean; desc?: string } = {},
): number {
  const wrapped = (fired: vim.AutocmdEvent): void => {
    callback(fired);
  };
  const { pattern, buffer, once, nested, desc } = options;
  return vim.api.nvim_create_autocmd(
    event,
    inBuffer(buffer, { group, callback: wrapped, pattern, once, nested, desc }),
  );
}

/** An empty autocommand group of Floe's. */
export function freshGroup(name: string): number {
  return vim.api.nvim_create_augroup(`floe.${name}`, { clear: true });
}

/** Runs `job` now if the editor has a screen, and else when it gets one, as a server does from `nvim --remote-ui`. */
export function whenSeen(job: (this: void) => unknown): void {
  if (vim.api.nvim_list_uis().length > 0) job();
  else listen(undefined, "UIEnter", () => attempt("UIEnter", job), { once: true, nested: true });
}
