import * as paths from "../../base/paths";
import { neovimVersion, platform } from "../../base/platform";
import { describe } from "../../base/problems";
import { isOffline, mirror, state } from "../../base/state";
import { findings } from "../../check/problems";
import { checkup } from "../../inspect/doctor";
import { redactor } from "../../inspect/redact";
import { git } from "../../install/git";
import { versionOf } from "../../lifecycle/package";
import { running } from "../../manager/registry";
import { builtinNames } from "../../model/shipped";
import { defineVerb } from "../verb";

/** The shipped modules that are not as they are by default, in the words of `try --fresh`. */
function switches(): string[] {
  const words: string[] = [];
  for (const name of builtinNames) {
    const planned = state.plan.allModules[name];
    // A part goes with its module.
    if (name.includes(".") && state.plan.allModules[string.gsub(name, "%..*", "")[0]]?.enabled !== true) continue;
    if (!planned?.builtin) words.push(`-${name}`);
    else if (planned.enabled === (planned.module.optional === true) && planned.module.hosts?.includes("nvim") !== false)
      words.push(`${planned.enabled ? "+" : "-"}${name}`);
  }
  table.sort(words);
  return words;
}

export default defineVerb({
  summary: "Print what a bug report needs, with nothing private in it",
  run(call) {
    const redact = redactor();
    const gitVersion = string.match(git(paths.root, "--version").stdout, "%d[%d.]*%d")[0] ?? "missing";
    const network = isOffline() ? "offline" : mirror() === undefined ? "direct" : "through a mirror";
    const shipped = state.plan.modules.filter(({ builtin }) => builtin).map(({ name }) => name);
    const problems = findings().map((row) => {
      const message = `${row.note ? "note: " : ""}${redact(row.message)}`;
      return describe({ ...row, message }, row.file === undefined ? undefined : redact(row.file));
    });
    // Doctor's first section repeats the problems.
    const warnings = checkup()
      .filter(({ section, level }) => section !== "Floe" && (level === "warn" || level === "error"))
      .map(({ section, message }) => redact(`${section}: ${message}`));
    const command = ["floe try --fresh", ...switches(), ...(Ice.manager === "pack" ? ["--manager pack"] : [])];

    function section(title: string, lines: string[]): void {
      call.print(title);
      for (const line of lines.length === 0 ? ["none"] : lines) call.print(`  ${line}`);
    }
    section("Versions", [
      versionOf(paths.root),
      `Neovim ${neovimVersion()}, git ${gitVersion}, ${platform.name}`,
      `manager: ${running.manager?.name ?? "none"}; downloads: ${network}`,
    ]);
    section("Modules", [shipped.join(" "), `of your own: ${state.plan.modules.length - shipped.length}`]);
    section("Problems", problems);
    section("Doctor's warnings", warnings);
    section("A clean reproduction, with these modules and none of your files", [command.join(" ")]);
  },
});
