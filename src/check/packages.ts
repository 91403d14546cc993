// lazy.nvim reads what a plugin needs from files that the plugin ships. Where Floe does not, it says what they name.
import { exists, list, read } from "../base/fs";
import { LIMITS } from "../base/limits";
import * as paths from "../base/paths";
import type { Problem } from "../base/problems";
import { capture, matches } from "../base/text";
import type { Plan } from "../model/plan";
import { bareName } from "../model/spec_names";

/** The plugins that a `lazy.lua` names and the rocks that a rockspec depends on. Neither file is run. */
function namedIn(dir: string): [file: string, name: string][] {
  const found: [string, string][] = [];
  const code = (file: string): string =>
    string.gsub(read(`${dir}/${file}`, LIMITS.lua.bytes)[0] ?? "", "%-%-[^\n]*", "")[0];
  if (exists(`${dir}/lazy.lua`)) {
    for (const [name] of string.gmatch(code("lazy.lua"), "[{,]%s*[\"'][%w_.-]+/([%w_.-]+)[\"']"))
      found.push(["lazy.lua", name as string]);
    return found;
  }
  for (const file of list(dir).filter((name) => matches(name, "%-scm%-1%.rockspec$"))) {
    for (const [name] of string.gmatch(
      capture(`\n${code(file)}`, "\ndependencies%s*=%s*(%b{})") ?? "",
      "[\"']([%w_.-]+)[^\"']*[\"']",
    ))
      if (name !== "lua") found.push([file, name as string]);
  }
  return found;
}

export function checkPackages(plan: Plan, problems: Problem[]): void {
  for (const { name, path, spec, shipped } of plan.plugins) {
    const taken = Ice.plugins[`${name}#packaged`] !== undefined;
    const named = shipped || taken ? [] : namedIn(spec.dir ?? `${paths.pluginRoot()}/${name}`);
    const lacking = named.filter(([, other]) => !plan.plugins.some((each) => bareName(each.name) === bareName(other)));
    if (lacking.length === 0) continue;
    const names = table.concat(vim.list.unique(lacking.map(([, other]) => other)), ", ");
    const message = `${name} names ${names} in its ${lacking[0]?.[0]}, which Floe does not read; if it needs them, add them to its dependencies`;
    problems.push({ message, path, note: true });
  }
}
