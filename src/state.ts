import type { Plan } from "./module/plan";

interface State {
  /** What this editor is running. Set by resolve, before anything is applied. */
  plan: Plan;
  /** False with --noplugin. */
  plugins: boolean;
  /** True while bin/floe carries out a verb: nothing installs by itself, and nothing is shown as a notice. */
  shell: boolean;
}

export const state = { plugins: vim.o.loadplugins, shell: false } as State;

export function isOffline(): boolean {
  return Ice.offline === true || vim.env.FLOE_OFFLINE === "1";
}

export function mirror(): string | undefined {
  const template = vim.env.FLOE_MIRROR ?? Ice.mirror;
  return template === "" ? undefined : template;
}
