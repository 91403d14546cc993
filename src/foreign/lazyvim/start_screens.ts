// The start screens that LazyVim offers, in the shapes that people's options change.
import { use } from "../../manager/registry";

export const BUTTONS: [key: string, label: string, command: string][] = [
  ["f", "Find a file", 'lua LazyVim.pick.open("files")'],
  ["n", "New file", "lua vim.cmd.enew() vim.cmd.startinsert()"],
  ["g", "Find text", 'lua LazyVim.pick.open("grep")'],
  ["r", "Recent files", 'lua LazyVim.pick.open("oldfiles")'],
  ["c", "Your config files", "lua LazyVim.pick.config_files()()"],
  ["s", "Restore the session", 'call feedkeys(g:mapleader . "qs")'],
  ["x", "Modules", "Floe modules"],
  ["l", "Plugins", "Floe plugins"],
  ["q", "Quit", "confirm qall"],
];

export function doom(): object {
  const center = BUTTONS.map(([key, desc, action]) => ({ key, desc: string.format("%-30s", desc), action }));
  return { theme: "doom", hide: { statusline: false }, config: { header: ["", "Floe", ""], center, footer: [] } };
}

interface Theme {
  button(this: void, key: string, label: string, keys: string): object;
  section: { buttons: { val: object[] } };
}

export function alpha(): object {
  const theme = use<Theme>("alpha.themes.dashboard");
  theme.section.buttons.val = BUTTONS.map(([key, label, command]) => theme.button(key, label, `<Cmd>${command}<CR>`));
  return theme;
}
