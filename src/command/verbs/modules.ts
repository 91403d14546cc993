import { state } from "../../state";
import { columns } from "../../ui/panel";
import { entries } from "../../util/table";
import { defineVerb, printJson } from "../verb";

export default defineVerb({
  usage: "[--json]",
  summary: "List the modules; in the editor, switch them",
  flags: { json: true },
  run(call) {
    if (call.flags.json === undefined && !call.shell && vim.api.nvim_list_uis().length > 0) {
      return (require("../../live/module_picker") as typeof import("../../live/module_picker")).pickModules();
    }
    const rows = entries(state.plan.allModules).map(([name, { kind, enabled, module }]) => ({
      name,
      kind,
      enabled,
      description: module.description,
    }));
    if (call.flags.json !== undefined) return printJson(call, rows);
    const cells = rows.map((row) => [row.name, row.kind, row.enabled ? "on" : "off", row.description ?? ""]);
    for (const line of columns(cells)) call.print(line);
  },
});
