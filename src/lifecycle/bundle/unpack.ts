import { link } from "../../base/copy";
import { exists, isDirectory, list, makeDirectory, moveOver, read, walk, write } from "../../base/fs";
import * as paths from "../../base/paths";
import { entries } from "../../base/table";
import { matches } from "../../base/text";
import { TEMPLATE } from "../../config/template";
import { withStage } from "../../install/clone";
import { headOf } from "../../install/git";
import { keepLocalWork } from "../../install/local_work";
import { checksum, homes, linkTarget, MANIFEST, Manifest, NATIVE, platform, SEAL } from "./format";
import type { Entry } from "./tar";
import { eachEntry, verify } from "./verify";

/** mason's launchers and virtualenvs name the folder that they were installed in. */
function relocated({ path, content }: Entry, manifest: Manifest): string {
  const [before, now] = [manifest.homes.tools, homes().tools];
  if (!vim.startswith(path, "tools/") || before === undefined || now === undefined) return content;
  if (!vim.startswith(content, "#!") && !vim.endswith(path, "/pyvenv.cfg")) return content;
  const text = string.gsub(content, vim.pesc(before), () => now)[0];
  // A #! line cannot hold a space, but env -S can.
  return matches(now, " ") ? string.gsub(text, `^#!(${vim.pesc(now)}%S*)`, '#!/usr/bin/env -S "%1"')[0] : text;
}

function extract(file: string, stage: string, manifest: Manifest): void {
  const places = homes();
  eachEntry(file, (entry) => {
    const { path, kind, content } = entry;
    if (path === MANIFEST || path === SEAL) return;
    if (checksum(entry) !== manifest.entries[path]) error("it changed while it was being read", 0);
    const target = `${stage}/${path}`;
    if (kind === "folder") return makeDirectory(target);
    if (kind === "link") {
      const [part = "", rest = ""] = string.match(linkTarget(path, content) ?? "", "^([^/]*)(.*)$");
      return link(`${places[part]}${rest}`, target);
    }
    write(target, relocated(entry, manifest), false);
    if (entry.executable) vim.fn.setfperm(target, "rwxr-xr-x");
  });
}

/** Replaces each thing that the bundle has, and leaves the others. `depth` is how far folders are merged. */
function place(from: string, to: string, depth: number, precious = false): void {
  makeDirectory(to);
  for (const name of list(from)) {
    const [source, target] = [`${from}/${name}`, `${to}/${name}`];
    if (precious) keepLocalWork(target);
    if (depth > 0 && isDirectory(source) && isDirectory(target)) place(source, target, depth - 1);
    else moveOver(source, target);
  }
}

/** The user's files come along, but never over any that are here. */
function placeCustom(stage: string, say: (line: string) => void): void {
  const folder = `${stage}/floe/lua/custom`;
  for (const source of walk(folder, 16)) {
    const target = paths.custom + string.sub(source, folder.length + 1);
    const [theirs, ours = ""] = [read(source)[0], read(target)[0]];
    if (theirs === undefined || theirs === ours) continue;
    if (ours === "" || ours === TEMPLATE) write(target, theirs);
    else say(`kept your ${paths.short(target)}, which differs from the bundle's`);
  }
}

export function unpack(file: string, say: (line: string) => void): void {
  const [sound, manifest] = pcall(verify, file);
  if (!sound) error(`${file} is refused, and nothing has changed: ${manifest}`, 0);
  withStage(`${paths.data}/floe/bundle`, (stage) => {
    extract(file, stage, manifest);
    const foreign = manifest.platform !== platform();
    if (foreign) say(`skipped the parsers and tools, which were built for ${manifest.platform}; this is ${platform()}`);
    for (const [part, home] of entries(homes())) {
      if (part === "floe" || (foreign && NATIVE.includes(part)) || !exists(`${stage}/${part}`)) continue;
      place(`${stage}/${part}`, home, part === "tools" ? 1 : 0, part === "plugins");
    }
    placeCustom(stage, say);
    if (
      headOf(`${stage}/floe`) !== headOf(paths.root) &&
      read(`${stage}/floe/pins.json`)[0] !== read(`${paths.root}/pins.json`)[0]
    ) {
      say("the bundle's Floe is another release, with other pins; docs/bundles.md says how to use that one");
    }
  });
}
