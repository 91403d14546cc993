import { checkup } from "../../inspect/doctor";
import { defineVerb, printJson } from "../verb";

export default defineVerb({
  usage: "[--json]",
  summary: "Run each needed tool, and say what a missing one costs",
  flags: { json: true },
  run(call) {
    if (vim.api.nvim_list_uis().length > 0 && call.flags.json === undefined) return vim.cmd("checkhealth floe");
    const findings = checkup();
    let current: string | undefined;
    if (call.flags.json !== undefined) printJson(call, findings);
    for (const { section, level, message, advice } of call.flags.json === undefined ? findings : []) {
      if (section !== current) call.print(current === undefined ? section : `\n${section}`);
      current = section;
      call.print(string.format("  %-5s  %s", level, message));
      if (advice !== undefined) call.print(`         ${advice}`);
    }
    return !findings.some((finding) => finding.level === "error");
  },
});
