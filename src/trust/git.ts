// A repository's own config can name programs that git runs when it only reads: an archive can bring one in .git, and a
// clone in a folder laid out as a bare repository. Signs, the tree and pickers run git unasked, often in a fast event.
// A plugin may stage or write what git prints. So where git needs a program that is held back, it fails, and never
// gives another text in the place of that program's.
import { exists, isRelative, read } from "../base/fs";
import { platform } from "../base/platform";
import { Dict, entries, isTable } from "../base/table";
import { matches } from "../base/text";
import { hold } from "./held";
import { folderOf, groundsFor, projectOf, upwards } from "./project";

/** The verbs that plugins run by themselves. What the user asks for, such as a commit, keeps its hooks and filters. */
const READING =
  " blame cat-file check-attr check-ignore describe diff diff-files diff-index grep log ls-files ls-tree show status ";

/** These convert a text only to show it. Without that they print what is stored, of which a patch can be made. */
const SHOWING = " blame diff log show ";

/** These start git again in each submodule, under that one's config. */
const ENTERING = " diff diff-files diff-index status ";

/** The keys, by section, that name no program and no further config. A subsection's name does not count. */
const PLAIN: Dict<string> = {
  core: `repositoryformatversion filemode bare logallrefupdates ignorecase precomposeunicode symlinks worktree autocrlf
    eol safecrlf quotepath longpaths sparsecheckout sparsecheckoutcone untrackedcache whitespace commentchar abbrev
    excludesfile sharedrepository compression`,
  remote: "url pushurl fetch push tagopt prune mirror promisor partialclonefilter gh-resolved",
  branch: `remote pushremote merge rebase description autosetuprebase sort vscode-merge-base gh-merge-base
    github-pr-owner-number github-pr-base-branch`,
  submodule: "url active branch ignore recurse",
  user: "name email signingkey",
  extensions: "objectformat refstorage partialclone",
  lfs: "repositoryformatversion url access locksverify",
  commit: "gpgsign template verbose",
  tag: "gpgsign sort",
  pull: "rebase ff",
  push: "default autosetupremote followtags",
  fetch: "prune prunetags",
  merge: "ff conflictstyle",
  rebase: "autostash autosquash updaterefs",
  rerere: "enabled autoupdate",
  diff: "algorithm renames colormoved",
  status: "showuntrackedfiles",
  blame: "ignorerevsfile",
  init: "defaultbranch",
  index: "sparse version",
  gc: "auto",
  maintenance: "auto strategy",
  color: "ui",
};

/** Keys that name a program for a reading verb, each with a value that runs none of the project's. */
const DISARMED: [key: string, value: string][] = [
  ["^core%.fsmonitor$", "false"],
  ["^filter%..*%.clean$", ""],
  ["^filter%..*%.smudge$", ""],
  ["^filter%..*%.process$", ""],
  ["^diff%..*%.textconv$", "false"],
  ["^diff%..*%.command$", "false"],
  ["^diff%.external$", "false"],
  ["^merge%..*%.driver$", "false"],
  ["^gpg%..*program$", "false"],
];

const USUAL = [
  "^true$",
  "^false$",
  "^git%-lfs filter%-process$",
  "^git%-lfs clean %-%- %%f$",
  "^git%-lfs smudge %-%- %%f$",
];

function isPlainKey(key: string): boolean {
  const [section = "", name = ""] = string.match(string.lower(key), "^([^.]*).*%.(.*)$");
  return matches(` ${PLAIN[section] ?? ""} `, `%s${vim.pesc(name)}%s`) && name !== "";
}

interface Call {
  verb?: string;
  /** How many arguments there are up to the verb, and with it. */
  head?: number;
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
    else if (!vim.startswith(word, "-")) [call.verb, call.head] = [word, index + 1];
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
  let section = "";
  // Only the simplest forms of a line are read here. Any other is left to git.
  return vim.split(string.gsub(text, "\r\n", "\n")[0], "\n").every((line) => {
    const header = string.match(line, "^%s*%[(%w+)%]%s*$")[0] ?? string.match(line, '^%s*%[(%w+) "[^"\\]*"%]%s*$')[0];
    section = header ?? section;
    if (header !== undefined || matches(line, "^%s*$") || matches(line, "^%s*[#;]")) return true;
    const [name] = string.match(line, "^%s*([%w-]+)%s*=");
    return name !== undefined && !vim.endswith(line, "\\") && isPlainKey(`${section}.${name}`);
  });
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
  const settings = localSettings(call);
  // git-lfs runs the extensions and transfer agents that the repository names, wherever its own filter is set.
  if (entries(settings).some(([key]) => matches(key, "^lfs%.extension%.") || matches(key, "^lfs%.customtransfer%.")))
    settings["filter.lfs.process"] = "";
  for (const [key, value] of entries(settings)) {
    // The fetch of a missing object has many ways to run a program.
    if (!isPlainKey(key)) env.GIT_ALLOW_PROTOCOL = "";
    const rule = DISARMED.find(([pattern]) => matches(key, pattern));
    if (!rule || USUAL.some((pattern) => matches(string.gsub(value, " %-%-skip", "")[0], pattern))) continue;
    set(key, rule[1]);
    if (vim.startswith(key, "filter.")) {
      // A status has only names, so it may go on unfiltered, if it does not note in the index what it found.
      set(string.gsub(key, "%a+$", "required")[0], tostring(call.verb !== "status"));
      env.GIT_OPTIONAL_LOCKS = "0";
    }
    if (!vim.startswith(key, "gpg.") && !vim.startswith(key, "merge."))
      hold({ project: root, tool: "git", file: `${repository}/config`, outcome: "runs without it" });
  }
  return env;
}

export function disarmed(options: vim.uv.SpawnOptions): vim.uv.SpawnOptions {
  // Neovim refuses any other types, in its own words.
  if (!isTable(options.env ?? {}) || !isTable(options.args ?? {}) || type(options.cwd ?? "") !== "string")
    return options;
  const inherited = () => entries(vim.uv.os_environ()).map(([name, value]) => `${name}=${value}`);
  const given = options.env?.map((pair) => tostring(pair)) ?? inherited();
  const count = given.find((pair) => vim.startswith(pair, "GIT_CONFIG_COUNT="));
  let args = options.args ?? [];
  const call = parse(args, folderOf(options.cwd));
  const env = disarm(call, tonumber(string.sub(count ?? "", 18)) ?? 0);
  const add = (...more: string[]): unknown => (args = [...args.slice(0, call.head), ...more, ...args.slice(call.head)]);
  if (ENTERING.includes(` ${call.verb} `) && groundsFor(projectOf(call.folder).root) === undefined)
    add("--ignore-submodules=dirty");
  if (!env) return args === options.args || args.length === 0 ? options : { ...options, args };
  if (SHOWING.includes(` ${call.verb} `)) add("--no-textconv", "--no-ext-diff");
  const kept = given.filter((pair) => env[string.match(pair, "^[^=]*")[0] ?? ""] === undefined);
  return { ...options, args, env: [...kept, ...entries(env).map(([name, value]) => `${name}=${value}`)] };
}

/** Whether git, started from a terminal in this folder, could run a program of a project that is not trusted. */
export function isArmed(folder: string): boolean {
  return disarm(parse(["status"], folder), 0) !== undefined;
}

/** For git that is started by `jobstart` or a shell: the arguments and variables that hold a project's programs back, if it has any. */
export function disarmedCall(args: string[], cwd?: string): { args: string[]; env: Dict<string> } | undefined {
  const given = { args, cwd, env: [`GIT_CONFIG_COUNT=${vim.env.GIT_CONFIG_COUNT ?? 0}`] } as vim.uv.SpawnOptions;
  const safe = disarmed(given);
  // On a terminal, git would start the repository's pager.
  const env: Dict<string> = { GIT_PAGER: "cat" };
  for (const [name = "", value] of (safe.env ?? []).map((pair) => [...string.match(pair, "^([^=]*)=(.*)")]))
    env[name] = value;
  return safe === given ? undefined : { args: safe.args ?? args, env };
}
