// A spec of `vim.pack`, in Floe's terms.
import * as paths from "../../base/paths";
import { entries, isTable } from "../../base/table";
import { capture, matches } from "../../base/text";
import { isShipped } from "../../model/shipped";
import type { PluginSpec } from "../../model/spec";
import { githubRepo, pluginName, pluginUrl } from "../../model/spec_names";

type Version = Record<"major" | "minor" | "patch", number>;

export interface PackSpec {
  src: string;
  name: string;
  version?: string | { from: Version; to?: Version };
  data?: unknown;
}

/** With its defaults, as `vim.pack` hands it to hooks. */
export function normalised(given: unknown): PackSpec {
  const { src, name, version, data } = (isTable(given) ? given : { src: given }) as Partial<PackSpec>;
  if (typeof src !== "string" || src === "") error("vim.pack.add: a spec must be a URL, or a table with one as src", 0);
  if (version !== undefined && typeof version !== "string" && !(isTable(version) && isTable(version.from)))
    error(`vim.pack.add: the version of ${src} must be a string, or come from vim.version.range`, 0);
  const folder = name === undefined || typeof name === "string" ? pluginName({ name, url: src }) : undefined;
  return { src, version, data, name: folder ?? error(`vim.pack.add: the name for ${src} cannot be a folder's`, 0) };
}

const spelt = ({ major, minor, patch }: Version): string => `${major}.${minor}.${patch}`;

function revisionOf({ version }: PackSpec): PluginSpec {
  if (version === undefined) return {};
  if (typeof version !== "string") {
    const [from, to] = [spelt(version.from), version.to && spelt(version.to)];
    return { version: to === undefined ? `>=${from}` : from === to ? `=${from}` : `${from} - ${to}` };
  }
  if (matches(version, "^%x%x%x%x%x%x%x+$")) return { commit: version };
  // Any other tag is found when there is no branch of its name.
  return matches(version, "^v?%d+%.%d+%.%d+$") ? { tag: version } : { branch: version };
}

/** Only plain data, so that it can be stored. */
export function toPluginSpec(spec: PackSpec): PluginSpec {
  const repo = githubRepo(spec.src);
  const source = repo === undefined ? { url: spec.src } : { 1: repo };
  return { ...revisionOf(spec), url: pluginUrl(source), name: shippedName(pluginUrl(source)) ?? spec.name };
}

/** Floe's own keep their folders. */
function shippedName(url: string | undefined): string | undefined {
  const same = (spec: unknown): boolean => isTable(spec) && isShipped(spec) && pluginUrl(spec) === url;
  return entries(Ice.plugins).some(([, spec]) => same(spec)) ? capture(url ?? "", "([^/]+)%.git$") : undefined;
}

export const folderOf = (name: string): string => `${paths.pluginRoot()}/${name}`;
