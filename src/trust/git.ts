// A repository's own config can name programs that git runs when it only reads: an archive can bring one in .git, and a
// clone in a folder laid out as a bare repository. Signs, the tree and pickers run git unasked, often in a fast event.
import { exists, read } from "../base/fs";
import { platform } from "../base/platform";
import { Dict, entries } from "../base/table";
import { matches } from "../base/text";
import { isRelative } from "./gate";
import { hold } from "./held";
import { folderOf, groundsFor, projectOf, upwards } from "./project";

/** The verbs that plugins run by themselves. What the user asks for, such as a commit, keeps its hooks and filters. */
const READING =
  " blame cat-file check-attr check-ignore describe diff diff-files diff-index grep log ls-files ls-tree show status ";

/** A config without these words names no program. Git allows no escapes in the name of a key or a section. */
const SIGNS = ["fsmonitor", "hookspath", "%[%s*filter", "textconv", "external", "command", "include", "program"];
const REMOTE_SIGNS = ["uploadpack", "helper", "proxy", "askpass", "protocol", "worktreeconfig"];

/** Keys that name a program, each with a value that runs none of the project's. */
const HARMLESS: [key: string, value: string][] = [
  ["^core%.fsmonitor$", "false"],
  ["^filter%..*%.clean$", ""],
  ["^filter%..*%.smudge$", ""],
  ["^filter%..*%.process$", ""],
  ["^diff%..*%.textconv$", "cat"],
  ["^diff%..*%.command$", "true"],
  ["^diff%.external$", "true"],
  ["^gpg%..*program$", "false"],
];

/** Keys by which the fetch of a missing object would run one. */
const FETCHING = ["sshcommand$", "uploadpack$", "helper$", "gitproxy$", "askpass$", "^protocol%."];

const USUAL = ["^true$", "^false$", "^git%-lfs [%a-]+$", "^git%-lfs %a+ %-%- %%f$"];

interface Call {
  verb?: string;
  folder: string;
  gitDir?: string;
}

function parse(args: string[], cwd: string): Call {
  const call: Call = { folder: cwd };
  const from = (path: string): string => (isRelative(path) ? `${call.folder}/${path}` : path);
  for (let index = 0; index < args.length && call.verb === undefined; index++) {
    const word = tostring(args[index]);
    if (word === "-C") call.folder = from(args[++index] ?? "");
    else if (word === "--git-dir") call.gitDir = from(args[++index] ?? "");
    else if (vim.startswith(word, "--git-dir=")) call.gitDir = from(string.sub(word, 11));
    else if (word === "-c" || word === "--work-tree") index++;
    else if (!vim.startswith(word, "-")) call.verb = word;
  }
  return call;
}

/** The folder that git would take for the repository, if it would find one. */
function repositoryOf({ folder, gitDir }: Call): string | undefined {
  if (gitDir !== undefined) return gitDir;
  for (const step of upwards(folderOf(folder))) {
    if (exists(`${step}/.git`)) return `${step}/.git`;
    if (exists(`${step}/HEAD`)) return step;
  }
  return undefined;
}

function isPlain(repository: string): boolean {
  const [text] = read(`${repository}/config`, 1024 * 1024);
  if (text === undefined || exists(`${repository}/commondir`) || exists(`${repository}/hooks/post-index-change`))
    return false;
  const lower = string.lower(text);
  return ![...SIGNS, ...REMOTE_SIGNS].some((sign) => matches(lower, sign));
}

/** The repository's own settings, as git reads them. It blocks, as nothing can be waited for in a fast event. */
function localSettings({ folder, gitDir }: Call): Dict<string> {
  const quoted = (text: string): string => (platform.windows ? `"${text}"` : `'${string.gsub(text, "'", "'\\''")[0]}'`);
  const place = `-C ${quoted(folder)}${gitDir === undefined ? "" : ` --git-dir ${quoted(gitDir)}`}`;
  const [pipe] = io.popen(`git ${place} config --list --show-scope -z 2>${platform.windows ? "nul" : "/dev/null"}`);
  const output = pipe?.read("*a") ?? "";
  pipe?.close();
  const settings: Dict<string> = {};
  for (const [scope, key, value] of string.gmatch(output, "(%a+)%z([^\n%z]*)\n?(%Z*)%z")) {
    if (scope === "local" || scope === "worktree") settings[key ?? ""] = value;
  }
  return settings;
}

/** The variables under which this call of git runs none of an untrusted project's programs, if it needs any. */
function disarm(call: Call, taken: number): Dict<string> | undefined {
  const repository = READING.includes(` ${call.verb} `) ? repositoryOf(call) : undefined;
  if (repository === undefined || isPlain(repository)) return undefined;
  const { root } = projectOf(call.folder);
  if (groundsFor(root) !== undefined) return undefined;
  const env: Dict<string> = {};
  function set(key: string, value: string): void {
    [env[`GIT_CONFIG_KEY_${taken}`], env[`GIT_CONFIG_VALUE_${taken}`]] = [key, value];
    env.GIT_CONFIG_COUNT = tostring(++taken);
  }
  set("core.hooksPath", "/dev/null");
  for (const [key, value] of entries(localSettings(call))) {
    if (FETCHING.some((pattern) => matches(key, pattern))) env.GIT_ALLOW_PROTOCOL = "";
    const rule = HARMLESS.find(([pattern]) => matches(key, pattern));
    if (!rule || USUAL.some((pattern) => matches(value, pattern))) continue;
    set(key, rule[1]);
    if (vim.startswith(key, "filter.")) set(string.gsub(key, "%a+$", "required")[0], "false");
    if (!vim.startswith(key, "gpg."))
      hold({ project: root, tool: "git", file: `${repository}/config`, outcome: "runs without it" });
  }
  return env;
}

export function disarmed(options: vim.uv.SpawnOptions): vim.uv.SpawnOptions {
  const given = options.env ?? entries(vim.uv.os_environ()).map(([name, value]) => `${name}=${value}`);
  const count = given.find((pair) => vim.startswith(pair, "GIT_CONFIG_COUNT="));
  const env = disarm(parse(options.args ?? [], folderOf(options.cwd)), tonumber(string.sub(count ?? "", 18)) ?? 0);
  if (!env) return options;
  const kept = given.filter((pair) => env[string.match(pair, "^[^=]*")[0] ?? ""] === undefined);
  return { ...options, env: [...kept, ...entries(env).map(([name, value]) => `${name}=${value}`)] };
}

/** Whether git, started from a terminal in this folder, could run a program of a project that is not trusted. */
export function isArmed(folder: string): boolean {
  return disarm(parse(["status"], folder), 0) !== undefined;
}
