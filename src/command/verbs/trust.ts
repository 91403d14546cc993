import { columns } from "../../base/columns";
import { exists } from "../../base/fs";
import * as paths from "../../base/paths";
import { addFloe } from "../../base/runtimepath";
import { freshPlan } from "../../lifecycle/fresh_plan";
import { grant, revoke, trustedProjects } from "../../trust/grant";
import { trustChanged } from "../../trust/held";
import { groundsFor, projectOf } from "../../trust/project";
import { chooseProjectFile } from "../../trust/project_file";
import { Call, defineVerb, printJson } from "../verb";
import defer * as reloading from "../../lifecycle/reload";

function list(call: Call): void {
  const rows = trustedProjects();
  if (call.flags.json !== undefined) return printJson(call, rows);
  const lines = columns(rows.map(({ path, by }) => [vim.fn.strtrans(path), by]));
  for (const line of rows.length === 0 ? ["no project is trusted"] : lines) call.print(line);
}

/** Has the editor follow. Returns the end of the message. */
function follow(call: Call, root: string, hasFile: boolean): string {
  if (call.shell) return "";
  trustChanged(root);
  return hasFile ? `, and ${reloading.summary(reloading.reload())}` : "";
}

export default defineVerb({
  usage: "[folder] [--revoke] [--list [--json]]",
  summary: "Let this project's tools, configs and .floe.lua run; take that back; or list what is trusted",
  args: [0, 1],
  flags: { revoke: true, list: true, json: true },
  // The project's file must not run on the way to being distrusted.
  standalone: true,
  run(call) {
    if (call.shell) {
      addFloe();
      chooseProjectFile(false);
      freshPlan(false);
    }
    const { revoke: revoking, list: listing, json } = call.flags;
    if (listing === undefined && json !== undefined) error("--json goes with --list", 0);
    if (listing !== undefined && (revoking ?? call.args[0]) !== undefined) error("--list goes alone", 0);
    if (listing !== undefined) return list(call);

    const [given] = call.args;
    const path = given === undefined ? paths.currentFile() : vim.fn.fnamemodify(given, ":p");
    // One that is gone can still be taken off the list.
    const gone = given !== undefined && !exists(path);
    if (gone && revoking === undefined) error(`there is no ${given}`, 0);
    const root = gone ? vim.fs.normalize(path, { expand_env: false }) : projectOf(path).root;
    const name = vim.fn.strtrans(call.shell ? root : paths.short(root));
    if (revoking === undefined) {
      const file = grant(path);
      const also = file === undefined ? "" : ` with its ${vim.fs.relpath(root, file)}`;
      return call.print(`trusted ${name}${also}${follow(call, root, file !== undefined)}`);
    }
    const before = groundsFor(root);
    const rest = follow(call, root, revoke(root));
    const still = groundsFor(root);
    if (still !== undefined) error(`${name} is still trusted, through ${still}`, 0);
    call.print(before === undefined ? `${name} was not trusted` : `${name} is no longer trusted${rest}`);
  },
});
