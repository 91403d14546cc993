// A pull request, through gh. Its commits are fetched, and no branch or file is changed.
import { askForTrust, isOffline, jobs, project, texts, tools } from "../../../src/api";
import { ask, commitOf, git, Repository, Span, State } from "./git";
import { remoteSite, siteOf } from "./remotes";

interface Pull {
  number: number;
  title: string;
  url: string;
  baseRefName: string;
  headRefOid: string;
  baseRefOid?: string;
}

function view({ root }: Repository, given?: string): Pull {
  if (isOffline()) error("a pull request needs the network, and Floe is offline", 0);
  const gh = tools.findOwn("gh") ?? error("a pull request needs gh, which is not installed or not on PATH", 0);
  // gh runs git by itself, and a fetch has many ways to run a program.
  if (project.gitNeedsTrust(root) && !askForTrust("Fetching a pull request", root))
    error("a pull request is fetched only once this project is trusted", 0);
  const which = given === undefined ? [] : ["--", string.gsub(given, "^#", "")[0]];
  const env = { GH_PROMPT_DISABLED: "1", GH_NO_UPDATE_NOTIFIER: "1", CLICOLOR_FORCE: "0" };
  const run = (more: string) =>
    jobs.run([gh, "pr", "view", "--json", `number,title,url,baseRefName,headRefOid${more}`, ...which], {
      cwd: root,
      env,
      timeout: 30000,
    });
  let outcome = run(",baseRefOid");
  // An older gh does not have that field.
  if (!outcome.ok && outcome.stderr.includes("baseRefOid")) outcome = run("");
  if (!outcome.ok) error(`gh: ${texts.firstLine(jobs.reason(outcome))}`, 0);
  const [ok, pull] = pcall(() => vim.json.decode(outcome.stdout) as Pull);
  const whole = ok && typeof pull === "object" && typeof pull.url === "string" && typeof pull.headRefOid === "string";
  return whole ? pull : error("gh did not answer with a pull request", 0);
}

/** From the remote that has it, so that it goes by that one's protocol and credentials. */
function fetch(repository: Repository, { url, number, baseRefName }: Pull): void {
  const site = siteOf(string.gsub(url, "/pull/%d+$", "")[0]) ?? error("gh did not say where the pull request is", 0);
  const remote = ask(repository, "remote").find((name) => {
    const other = remoteSite(repository, name);
    return other?.host === site.host && string.lower(other.path) === string.lower(site.path);
  });
  const only = ["--quiet", "--no-tags", "--no-recurse-submodules", "--no-auto-gc", "--refmap="];
  const refs = [`refs/heads/${baseRefName}`, `refs/pull/${number}/head`];
  git(repository, ["fetch", ...only, "--", remote ?? `${site.origin}/${site.path}`, ...refs]);
}

/** The two ends, which the caller takes the merge base of. */
export function ends(repository: Repository, given?: string): Span {
  const pull = view(repository, given);
  const has = (id?: string): boolean => id !== undefined && commitOf(repository, id) !== undefined;
  if (!has(pull.headRefOid) || !has(pull.baseRefOid)) fetch(repository, pull);
  const state = (name: string, label: string): State => ({
    at: commitOf(repository, name) ?? error(`the remote no longer has the commit of ${label}; try again`, 0),
    label,
  });
  return {
    from: state(has(pull.baseRefOid) ? (pull.baseRefOid as string) : "FETCH_HEAD", pull.baseRefName),
    to: state(pull.headRefOid, `#${pull.number}`),
    title: `#${pull.number} ${pull.title}`,
  };
}
