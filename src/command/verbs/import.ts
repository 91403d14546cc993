import { exists, isDirectory, isInside, read, realPath, write } from "../../base/fs";
import * as paths from "../../base/paths";
import { entries } from "../../base/table";
import { count } from "../../base/text";
import { TEMPLATE } from "../../config/template";
import { arrange, Arrangement, ENTRY } from "../../lifecycle/import/arrange";
import { Survey, surveyConfig } from "../../lifecycle/import/survey";
import { Call, defineVerb, printJson } from "../verb";
import defer * as comparison from "../../lifecycle/import/compare/index";

/** In bytes. Spelling dictionaries are the largest files that a config has. */
const LARGEST = 64 * 1024 * 1024;
/** How long each editor of a comparison gets, in seconds. */
const WAIT = 60;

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

function bringAlong(found: Survey, arrangement: Arrangement, say: Call["print"]): void {
  const copied = copyAll(found.folder, arrangement);
  const { modules, hands } = arrangement;
  say(`Copied ${count(copied, "file")} of a config for ${found.kind} into ${paths.short(paths.custom)}.`);
  if (modules.length > 0) say(`${ENTRY} turns on ${table.concat(modules, ", ")}.`);
  for (const remark of arrangement.remarks) say(remark);
  if (hands.length > 0) say("These need a hand:");
  for (const hand of hands) say(`${found.folder}/${hand}`);
}

/** A config that import does not know can still be compared with what the user has written by hand. */
function compareWith(call: Call, folder: string, found?: Survey): void {
  const seconds = tonumber(call.flags.wait ?? WAIT) ?? 0;
  if (!(seconds > 0 && seconds <= 3600)) error(`--wait takes seconds, up to 3600, not "${call.flags.wait}"`, 0);
  const json = call.flags.json !== undefined;
  const say = json ? call.progress : call.print;
  // In the editor, what is printed shows only at the end.
  (call.shell ? say : call.progress)(
    `This runs the old config in ${folder}, and Floe, with no downloads and scratch state.`,
  );
  const arrangement = found && arrange(found);
  if (!found || !arrangement) say("Nothing is copied: import does not know this kind of config.");
  // The files may have been edited or deleted since, and that is what is to be compared.
  else if (exists(`${paths.custom}/${ENTRY}`))
    say(`Nothing is copied: ${paths.short(paths.custom)} has an import already.`);
  else bringAlong(found, arrangement, say);
  const old = found ?? { folder, kind: "", lua: {} };
  const { differences, doubts } = comparison.compare(
    old,
    [...(arrangement?.hands ?? []), ...(arrangement?.remarks ?? [])],
    seconds,
  );
  for (const doubt of doubts) say(doubt);
  if (json) printJson(call, differences);
  else for (const line of comparison.describe(differences)) call.print(line);
}

export default defineVerb({
  usage: "<config folder> [--compare [--json] [--wait <seconds>]]",
  summary: "Copy another config into lua/custom; --compare starts both, and lists what differs",
  flags: { compare: true, json: true, wait: [] },
  args: [1, 1],
  standalone: true,
  background: true,
  run(call) {
    if (call.flags.compare === undefined && next(call.flags)[0] !== undefined)
      error("--json and --wait go with --compare", 0);
    const given = call.args[0] as string;
    const folder = realPath(vim.fs.normalize(given, { expand_env: false }));
    if (folder === undefined || !isDirectory(folder)) error(`${given} is not a folder`, 0);
    const own = realPath(paths.root) as string;
    if (folder === own || isInside(`${own}/lua/custom`, folder))
      error(`${given} is this Floe's own folder; name the old config's`, 0);
    const found = surveyConfig(folder);
    const starts = exists(`${folder}/init.lua`) || exists(`${folder}/init.vim`);
    if (call.flags.compare !== undefined && starts) return compareWith(call, folder, found);
    if (!found) error(`${given} holds no config: it has no init.lua or init.vim`, 0);
    if (call.flags.compare !== undefined) error(`${given} has no init.lua or init.vim to start`, 0);
    bringAlong(found, arrange(found), call.print);
    call.print(`Next: ${call.shell ? "floe sync, and floe check" : "restart, and :Floe check"}.`);
  },
});
