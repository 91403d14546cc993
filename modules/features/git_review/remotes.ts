// The web address of a remote. No user name, password or token of its URL is kept.
import { jobs, texts } from "../../../src/api";
import { ask, Repository } from "./git";

export interface Site {
  /** Such as https://example.com:8443. */
  origin: string;
  host: string;
  /** Such as owner/name. */
  path: string;
}

/** A name in ~/.ssh/config stands for a host. `ssh -G` only reads that file. */
function behindAlias(host: string): string {
  const isName = texts.matches(host, "%.%w+$");
  const found = isName ? "" : jobs.run(["ssh", "-G", host], { timeout: 3000 }).stdout;
  const real = texts.capture(`\n${found}`, "\nhostname ([%w.-]+)") ?? host;
  return string.gsub(string.gsub(real, "^altssh%.", "")[0], "^ssh%.", "")[0];
}

export function siteOf(url: string): Site | undefined {
  const [scheme, rest] = string.match(url, "^(%a[%w+]*)://(.*)");
  // A password may have a slash that is not escaped, so all up to the last @ goes.
  const bare = string.gsub(string.gsub(rest ?? url, "^.*@", "")[0], "[?#].*", "")[0];
  const [name, port = "", path] = string.match(bare, `^(%w[%w._-]+)${rest === undefined ? "():/?" : "(:?%d*)/"}(.+)`);
  if (name === undefined || path === undefined || scheme === "file") return undefined;
  const web = scheme === "http" || scheme === "https";
  const host = string.lower(web ? name : behindAlias(name));
  const origin = web ? `${scheme}://${host}${port}` : `https://${host}`;
  return { origin, host, path: string.gsub(string.gsub(path, "/+$", "")[0], "%.git$", "")[0] };
}

/** By its URL as it is written, unless that is only a shorthand for git's `insteadOf`. */
export function remoteSite(repository: Repository, remote: string): Site | undefined {
  const [written = ""] = ask(repository, "config", "--get-all", `remote.${remote}.url`);
  const site = siteOf(written);
  return site?.host.includes(".") ? site : siteOf(ask(repository, "remote", "get-url", "--", remote)[0] ?? "");
}
