// Which provider's menu is the one that shows.
import { Completion, plan, role } from "../../../src/api";

const exportsOf = (name: string): Completion | undefined =>
  plan().allModules[name]?.module.exports as Completion | undefined;

/** No spec tells of a set-up in another plugin's `config`, or in a file that it requires. So that is seen as it happens. */
function setUpByUser(): Completion | undefined {
  const { home, providers = [] } = plan().roles.completion ?? {};
  if (Ice.roles.completion !== undefined || home?.module.enabled === true) return undefined;
  return providers.map(({ name }) => exportsOf(name) ?? ({} as Completion)).find((each) => each.isTheirs?.());
}

export function engine(): Completion | undefined {
  const holder = setUpByUser() ?? role("completion");
  return holder?.isThere?.() === false ? exportsOf("completion.native") : holder;
}

export const isNative = (): boolean => engine() === exportsOf("completion.native");

export function prepare(buffer: number): void {
  // A plugin that this very event loads may turn out to have the menu.
  const stepBack = (): void => {
    if (vim.b[buffer]?.floe_autocomplete !== true || isNative()) return;
    (vim.bo[buffer] as vim.BufferOptions).autocomplete = (vim.b[buffer] as vim.Variables).floe_autocomplete = false;
  };
  engine()?.prepare?.(buffer);
  vim.schedule(() => vim.api.nvim_buf_is_valid(buffer) && stepBack());
}
