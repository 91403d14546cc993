import * as paths from "../../base/paths";
import { describe } from "../../base/problems";
import { state } from "../../base/state";
import { findings, problems } from "../../check/problems";
import { noteOldPins } from "../../install/old_pins";
import { defineVerb, printJson } from "../verb";

export default defineVerb({
  usage: "[--json]",
  summary: "Print each problem and note as file:line: message",
  flags: { json: true },
  run(call) {
    noteOldPins(state.plan);
    const [rows, sound] = [findings(), problems().length === 0];
    if (call.flags.json !== undefined) {
      printJson(
        call,
        rows.map(({ message, file, line, note }) => ({ message, file, line, note })),
      );
      return sound;
    }
    for (const row of rows) {
      const shown = row.note ? { ...row, message: `note: ${row.message}` } : row;
      call.print(describe(shown, call.shell || row.file === undefined ? row.file : paths.short(row.file)));
    }
    if (sound) call.print("no problems");
    return sound;
  },
});
