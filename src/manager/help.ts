// Lets :help find the pages of plugins that have not loaded, through one tags file that points into them.
import { exists, read, tryWrite } from "../base/fs";
import * as paths from "../base/paths";
import { addPlugin, folders, searchable } from "../base/runtimepath";
import { entries } from "../base/table";
import { live } from "./registry";
import defer * as installs from "../install/plugin";

const HOME = `${paths.cache}/help`;

/** vim.pack cannot write the tags under a home with wildcard characters in its name. */
function mendTags(): void {
  for (const [, { source, dir }] of entries(live)) {
    if (source !== "floe" || exists(`${dir}/doc/tags`) || !exists(`${dir}/doc`)) continue;
    installs.helpTags(dir);
  }
}

export function linkHelp(): void {
  const docs = entries(live).map(([, plugin]) => `${plugin.dir}/doc`);
  const stamp = docs.map((doc) => `${doc} ${vim.uv.fs_stat(`${doc}/tags`)?.mtime.sec}`).join("\n");
  if (read(`${HOME}/stamp`)[0] !== stamp || !vim.uv.fs_stat(`${HOME}/doc/tags`)) {
    mendTags();
    const lines: string[] = [];
    for (const doc of docs) {
      for (const [tag, file, address] of string.gmatch(
        read(`${doc}/tags`)[0] ?? "",
        "([^\t\n]+)\t([^\t\n]+)\t([^\n]+)",
      )) {
        if (!vim.startswith(tag ?? "", "!_")) lines.push(`${tag}\t${doc}/${file}\t${address}\n`);
      }
    }
    table.sort(lines);
    if (tryWrite(`${HOME}/doc/tags`, table.concat(lines))) tryWrite(`${HOME}/stamp`, stamp);
  }
  if (!folders(vim.o.runtimepath).includes(searchable(HOME))) addPlugin(HOME);
}
