// How each kind of git host spells a link to lines of a file.
import { Dict, tables, texts } from "../../../src/api";
import type { Site } from "./remotes";

export interface Target {
  commit: string;
  path: string;
  first: number;
  last: number;
}

/** After the repository's address: the file, its first line, and what is added for a range. */
const FORMS: Dict<[file: string, line: string, range: string, source?: string]> = {
  github: ["/blob/{commit}/{path}", "#L{first}", "-L{last}", "?plain=1"],
  gitlab: ["/-/blob/{commit}/{path}", "#L{first}", "-{last}", "?plain=1"],
  bitbucket: ["/src/{commit}/{path}", "#lines-{first}", ":{last}"],
  forgejo: ["/src/commit/{commit}/{path}", "#L{first}", "-L{last}", "?display=source"],
  sourcehut: ["/tree/{commit}/item/{path}", "#L{first}", "-{last}", "?view-source"],
  azure: ["?path=/{path}&version=GC{commit}", "&line={first}&lineEnd={after}&lineStartColumn=1&lineEndColumn=1", ""],
};
FORMS.gitea = FORMS.forgejo;

const KNOWN: Dict<string> = {
  "bitbucket.org": "bitbucket",
  "codeberg.org": "forgejo",
  "git.sr.ht": "sourcehut",
  "dev.azure.com": "azure",
  "salsa.debian.org": "gitlab",
  "invent.kde.org": "gitlab",
  "framagit.org": "gitlab",
};

/** Hosts show these as a page, which has no lines. */
const RENDERED = ["md", "markdown", "mdx", "rst", "adoc", "org", "csv", "tsv", "ipynb", "svg"];

const escaped = (path: string): string =>
  string.gsub(path, "[^A-Za-z0-9/._~-]", (char) => string.format("%%%02X", string.byte(char)))[0];

/** Raises if the host is of no known kind. */
export function linkTo({ origin, host, path }: Site, target: Target, hosts: Dict<string>): string {
  const kind =
    hosts[host] ?? KNOWN[host] ?? ["github", "gitlab", "forgejo", "gitea"].find((name) => host.includes(name));
  const advice = `set Ice.modules.git_review.settings.hosts["${host}"] to one of ${table.concat(tables.sortedKeys(FORMS), ", ")}`;
  const [file, line, range, source = ""] = FORMS[kind ?? ""] ?? error(`the kind of this host is unknown; ${advice}`, 0);
  const rendered = RENDERED.includes(string.lower(texts.capture(target.path, "%.(%w+)$") ?? ""));
  const form = file + (rendered ? source : "") + line + (target.last > target.first ? range : "");
  const values: Dict<string | number> = { ...target, path: escaped(target.path), after: target.last + 1 };
  // Azure's path for ssh is not that of its pages.
  const page = kind === "azure" ? string.gsub(path, "^v3/(.*)/", "%1/_git/")[0] : path;
  return `${origin}/${page}${string.gsub(form, "{(%a+)}", (name) => tostring(values[name]))[0]}`;
}
