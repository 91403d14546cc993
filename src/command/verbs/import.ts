import { isDirectory, isInside, read, realPath, write } from "../../base/fs";
import * as paths from "../../base/paths";
import { entries } from "../../base/table";
import { count } from "../../base/text";
import { TEMPLATE } from "../../config/template";
import { arrange, Arrangement, ENTRY } from "../../lifecycle/import/arrange";
import { surveyConfig } from "../../lifecycle/import/survey";
import { defineVerb } from "../verb";

/** In bytes. Spelling dictionaries are the largest files that a config has. */
const LARGEST = 64 * 1024 * 1024;

/** Copies what is not there yet, and returns how many files that was. */
function copyAll(folder: string, { files, hands }: Arrangement): number {
  let copied = 0;
  for (const [path, { from, text }] of entries(files)) {
    const target = `${paths.custom}/${path}`;
    let [bytes, refusal] = [text, ""];
    if (bytes === undefined) [bytes, refusal = ""] = read(`${folder}/${from}`, LARGEST);
    const there = vim.uv.fs_lstat(target) ? (read(target, LARGEST)[0] ?? "\0") : undefined;
    if (bytes === undefined) {
      hands.push(`${from}:1: it is not copied (${refusal})`);
    } else if (there === undefined || (there === TEMPLATE && path === "init.lua")) {
      write(target, bytes);
      copied++;
    } else if (there !== bytes) {
      hands.push(`${from}:1: it is not copied, since ${paths.short(target)} is there; merge the two`);
    }
  }
  return copied;
}

export default defineVerb({
  usage: "<config folder>",
  summary: "Copy the files of another config into lua/custom",
  args: [1, 1],
  standalone: true,
  run(call) {
    const given = call.args[0] as string;
    const folder = realPath(vim.fs.normalize(given, { expand_env: false }));
    if (folder === undefined || !isDirectory(folder)) error(`${given} is not a folder`, 0);
    const own = realPath(paths.root) as string;
    if (folder === own || isInside(`${own}/lua/custom`, folder))
      error(`${given} is this Floe's own folder; name the old config's`, 0);
    const found =
      surveyConfig(folder) ?? error(`${given} holds no config: it has no init.lua or init.vim`, 0);
    const arrangement = arrange(found);
    const copied = copyAll(folder, arrangement);
    const { modules, hands } = arrangement;
    call.print(`Copied ${count(copied, "file")} of a config for ${found.kind} into ${paths.short(paths.custom)}.`);
    if (modules.length > 0) call.print(`${ENTRY} turns on ${table.concat(modules, ", ")}.`);
    for (const remark of arrangement.remarks) call.print(remark);
    if (hands.length > 0) call.print("These need a hand:");
    for (const hand of hands) call.print(`${folder}/${hand}`);
    call.print(`Next: ${call.shell ? "floe sync, and floe check" : "restart, and :Floe check"}.`);
  },
});
