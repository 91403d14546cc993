// A scratch home in which a generation is put together and started, out of the editor's sight.
import { copyTree, link } from "../../base/copy";
import { exists, list, makeDirectory, read, remove, write } from "../../base/fs";
import * as paths from "../../base/paths";
import { platform } from "../../base/platform";
import { reason, run } from "../../base/process";
import type { Dict } from "../../base/table";
import { matches } from "../../base/text";
import { defaultBranch, gitOnline, gitOrRaise, gitSetting } from "../../install/git";
import type { Generation } from "./generation";
import { TRIAL } from "./places";
import type { Answer, Question } from "./probe";

/** In milliseconds. Preparing may compile many parsers. */
const TIMEOUTS = { plan: 120000, load: 120000, prepare: 1800000 };

const ASK = `lua vim.schedule(function()
  local ok, message = pcall(_G.floe_trial or function() error("init.lua did not finish", 0) end)
  if not ok then io.stderr:write("\\n", tostring(message)) end
  os.exit(ok and 0 or 1)
end)`;

export interface Scratch {
  home: string;
  config: string;
  data: string;
  plugins: string;
  lock: string;
}

/**
 * Writes out a commit of `repository` as a repository of its own, with the same objects. Git runs in the original,
 * so that the files which a partial clone lacks are fetched into it, and the switch needs no network.
 */
function unpack(repository: string, commit: string, target: string, url?: string): void {
  makeDirectory(target);
  gitOrRaise(target, "init", "--quiet", "--template=");
  const common = gitOrRaise(repository, "rev-parse", "--path-format=absolute", "--git-common-dir");
  write(`${target}/.git/objects/info/alternates`, `${common}/objects\n`, false);
  write(`${target}/.git/HEAD`, `${commit}\n`, false);
  copyTree(`${common}/shallow`, `${target}/.git/shallow`);
  const refs = gitOrRaise(repository, "for-each-ref", "--format=%(objectname) %(refname)", "refs/remotes", "refs/tags");
  if (refs !== "") write(`${target}/.git/packed-refs`, `${refs}\n`, false);
  const branch = defaultBranch(repository);
  if (branch !== undefined)
    gitOrRaise(target, "symbolic-ref", "refs/remotes/origin/HEAD", `refs/remotes/origin/${branch}`);
  const command = [`--work-tree=${target}`, "read-tree", "--reset", "-u", commit];
  gitOnline(repository, url ?? repository, command, { GIT_INDEX_FILE: `${target}/.git/index` });
}

function linkEntries(from: string, to: string, except: string[] = []): void {
  makeDirectory(to);
  for (const name of list(from)) if (!except.includes(name)) link(`${from}/${name}`, `${to}/${name}`);
}

/** A home with Floe at `commit`, and all else as it is in `present`. */
export function makeScratch(name: "new" | "old", present: Generation, commit: string): Scratch {
  const home = `${TRIAL}/${name}`;
  const config = `${home}/config/${vim.env.NVIM_APPNAME ?? "nvim"}`;
  const data = `${home}/data/${vim.env.NVIM_APPNAME ?? "nvim"}${platform.dataSuffix}`;
  const scratch = { home, config, data, plugins: `${data}/site/pack/floe/opt`, lock: `${data}/lazy-lock.json` };
  unpack(paths.root, commit, config, gitSetting(paths.root, "remote.origin.url"));
  copyTree(paths.custom, `${config}/lua/custom`, "follow");
  // Git's own settings may be there.
  const settings = `${vim.env.XDG_CONFIG_HOME ?? `${vim.uv.os_homedir()}/.config`}/git`;
  if (exists(settings)) link(settings, `${home}/config/git`);
  // lazy.nvim counts only real folders as installed, so the links are one level down.
  for (const plugin of list(present.places.plugins))
    linkEntries(`${present.places.plugins}/${plugin}`, `${scratch.plugins}/${plugin}`);
  linkEntries(`${paths.data}/site/pack`, `${data}/site/pack`, ["floe", "core"]);
  for (const part of ["parser", "parser-info"])
    copyTree(`${paths.data}/site/${part}`, `${data}/site/${part}`, "follow");
  if (exists(present.places.tools)) link(present.places.tools, `${data}/mason`);
  if (present.lock !== undefined) write(scratch.lock, present.lock, false);
  return scratch;
}

/** Puts another commit of an installed plugin in the place of its links. */
export function placePlugin(scratch: Scratch, dir: string, commit: string, url: string): string {
  const target = `${scratch.plugins}/${vim.fs.basename(dir)}`;
  remove(target);
  unpack(dir, commit, target, url);
  return target;
}

/** Names files as the user knows them. */
function tidy(scratch: Scratch, text: string): string {
  let result = text;
  for (const folder of [scratch.config, scratch.plugins, scratch.home])
    result = string.gsub(result, `${vim.pesc(folder)}/`, "")[0];
  return vim.trim(string.gsub(result, "\r", "")[0]);
}

/** Starts the editor of a scratch home, headless. Raises if it gives no answer. */
export function ask(scratch: Scratch, step: Question["step"], pins?: Dict<string>): Answer {
  const question: Question = { step, pins, answer: `${scratch.home}/answer.json` };
  const env: Dict<string> = { FLOE_TRIAL: vim.json.encode(question) };
  for (const kind of ["config", "data", "state", "cache"])
    env[`XDG_${string.upper(kind)}_HOME`] = `${scratch.home}/${kind}`;
  if (step !== "prepare") env.FLOE_OFFLINE = "1";
  remove(question.answer);
  const hook = `autocmd VimEnter * ++once ${string.gsub(ASK, "\n", " ")[0]}`;
  const command = [vim.v.progpath, "--headless", "-n", "-i", "NONE", "-u", `${scratch.config}/init.lua`, "--cmd", hook];
  const outcome = run(command, { env, cwd: scratch.home, stdin: "", timeout: TIMEOUTS[step] });
  const [text] = read(question.answer);
  if (!outcome.ok || text === undefined) error(`it does not start: ${tidy(scratch, reason(outcome))}`, 0);
  const answer = vim.json.decode(text) as Answer;
  // Errors that nothing caught, such as those of scheduled callbacks, reach only the message area.
  const uncaught = vim
    .split(outcome.stderr, "[\r\n]+")
    .filter(
      (line) => matches(line, "%f[%w]E%d+: ") || matches(line, "callback: ") || matches(line, "^Error executing"),
    );
  answer.problems = [...answer.problems, ...uncaught].map((problem) => tidy(scratch, problem));
  return answer;
}

/** A problem's text, less what differs between two starts that have the same problem. */
export function essence(problem: string): string {
  let text = string.gsub(problem, "\n%s*#? ?stack ?trace.*$", "")[0];
  text = string.gsub(text, "%S*/([^/%s]+):%d+:", "%1:")[0];
  return string.gsub(text, "0x%x+", "")[0];
}
