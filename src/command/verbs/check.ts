import * as paths from "../../base/paths";
import { describe } from "../../base/problems";
import { problems } from "../../check/problems";
import { defineVerb, printJson } from "../verb";

export default defineVerb({
  usage: "[--json]",
  summary: "Print each problem as file:line: message",
  flags: { json: true },
  run(call) {
    const rows = problems();
    if (call.flags.json !== undefined)
      printJson(
        call,
        rows.map(({ message, file, line }) => ({ message, file, line })),
      );
    else if (rows.length === 0) call.print("no problems");
    else
      for (const row of rows)
        call.print(describe(row, call.shell || row.file === undefined ? row.file : paths.short(row.file)));
    return rows.length === 0;
  },
});
