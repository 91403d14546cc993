import { columns } from "../../base/columns";
import { state } from "../../base/state";
import { entries } from "../../base/table";
import { defineVerb, printJson } from "../verb";
import defer * as modulePicker from "../../lifecycle/module_picker";

export default defineVerb({
  usage: "[--json]",
  summary: "List the modules; in the editor, switch them",
  flags: { json: true },
  run(call) {
    if (call.flags.json === undefined && !call.shell && vim.api.nvim_list_uis().length > 0) {
      return modulePicker.pickModules();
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
