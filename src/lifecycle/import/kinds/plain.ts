// A config that needs no manager of its own: it has no plugins, or has them as packages.
import { addOnce } from "../../../base/table";
import { capture } from "../../../base/text";
import { Arrangement, Contents, Kind, nameLines } from "../kind";

const OTHER_MANAGERS = [
  "dein#begin",
  "vundle#begin",
  "minpac#init",
  "pathogen#infect",
  "[\"']paq[\"']",
  "[\"']pckr[\"']",
  "[\"']mini%.deps[\"']",
];

/** lua/custom is not on 'packpath', and it is too late for Neovim to add the packages that start by themselves. */
export function bringPackages(found: Contents, into: Arrangement): void {
  const folders: string[] = [];
  for (const file of found.files) {
    const folder = capture(file, "^pack/[^/]+/start/[^/]+");
    if (folder !== undefined) addOnce(folders, folder);
  }
  if (found.files.some((file) => vim.startswith(file, "pack/")))
    into.before.push("vim.opt.packpath:append(vim.g.floe_custom)");
  for (const folder of folders)
    into.before.push(`vim.cmd.packadd({ ${vim.inspect(vim.fs.basename(folder))}, bang = true })`);
}

export const plain: Kind = {
  name: "plain Neovim",
  recognises: ({ files }) => files.includes("init.lua") || files.includes("init.vim"),
  bring(found, into) {
    bringPackages(found, into);
    const advice = "Floe does not stand in for this plugin manager; take it out, and give its plugins specs";
    nameLines(
      found,
      into,
      OTHER_MANAGERS.map((pattern) => [pattern, advice]),
    );
  },
};
