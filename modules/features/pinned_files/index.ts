import { Bind, bind, defineModule } from "../../../src/api";
import defer * as pins from "./pins";

function binds(): Bind[] {
  const rows = [
    bind("<leader>H", () => pins.toggle(), "Pin or unpin this file", { within: "file", yields: true }),
    bind("<leader>h", () => pins.show(), "Pinned files", { within: "main", yields: true }),
  ];
  for (const slot of $range(1, 9))
    rows.push(bind(`<leader>${slot}`, () => pins.open(slot), `Pinned file ${slot}`, { within: "main", yields: true }));
  return rows;
}

export default defineModule({
  description: "A few files for each project, each one key away",
  optional: true,
  exports: { toggle: () => pins.toggle(), show: () => pins.show(), open: (slot: number) => pins.open(slot) },
  binds,
});
