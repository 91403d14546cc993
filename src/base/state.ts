/** The model adds the plan to it. */
export interface State {
  /** False with --noplugin. */
  plugins: boolean;
  /** True while bin/floe carries out a verb: nothing installs by itself, and nothing is shown as a notice. */
  shell: boolean;
  /** Set once the trust gate has held anything back, so that until then a statusline need not ask it. */
  holding?: boolean;
}

export const state = { plugins: vim.o.loadplugins, shell: false } as State;

/** Whether `Ice.offline` or `FLOE_OFFLINE` forbids downloads. */
export function isOffline(): boolean {
  return Ice.offline === true || vim.env.FLOE_OFFLINE === "1";
}

/** The URL template from `FLOE_MIRROR` or `Ice.mirror`, if there is one. */
export function mirror(): string | undefined {
  const template = vim.env.FLOE_MIRROR ?? Ice.mirror;
  return template === "" ? undefined : template;
}

/** Whether a server or a plugin may start downloads of its own: not offline, and not with a mirror, which they would pass by. */
export const mayDownload = (): boolean => !isOffline() && mirror() === undefined;

export const OFFLINE = "Floe is offline, by Ice.offline or FLOE_OFFLINE";

/** Whether Neovim is the engine of VS Code's extension, which has the windows, files and servers. */
export const inVsCode = (): boolean => vim.g.vscode === true || vim.g.vscode === 1;

/** Whether the config came by `floe import`. It has worked with what its old manager let pass. */
export const hasMovedIn = (): boolean => vim.tbl_get(_G, "Ice", "modules", "imported") !== undefined;
