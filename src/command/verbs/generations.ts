import { columns } from "../../base/columns";
import { sortedKeys } from "../../base/table";
import { count } from "../../base/text";
import { defineVerb, printJson } from "../verb";
import defer * as history from "../../lifecycle/update/history";

/** An empty table would be written as a list. */
const asObject = (table: object): object => (next(table)[0] === undefined ? vim.empty_dict() : table);

export default defineVerb({
  usage: "[--json]",
  summary: "List the generations that a rollback can reach",
  flags: { json: true },
  standalone: true,
  run(call) {
    const { current, generations } = history.readHistory();
    if (call.flags.json !== undefined) {
      const rows = generations.map(({ id, parent, time, floe, plugins, parsers, tools }) => {
        const parts = { plugins: asObject(plugins), parsers: asObject(parsers), tools: asObject(tools) };
        return { id, parent, time, floe, current: id === current, ...parts };
      });
      return printJson(call, rows);
    }
    if (generations.length === 0) return call.print("no generations yet; the first update records them");
    const rows = generations.map(({ id, time, floe, plugins, parsers, tools }) => [
      `${id === current ? "*" : " "} ${id}`,
      os.date("%Y-%m-%d %H:%M", time),
      `Floe ${history.short(floe)}`,
      count(sortedKeys(plugins).length, "plugin"),
      count(sortedKeys(parsers).length, "parser"),
      count(sortedKeys(tools).length, "tool"),
    ]);
    for (const line of columns(rows)) call.print(line);
  },
});
