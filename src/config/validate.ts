// Gives every top-level field of `Ice` a usable value, so that nothing after this need doubt it.
import { Dict, entries } from "../util/table";
import { createIce } from "./ice";
import type { Problem } from "./problems";
import type { IceTable } from "./types";

const TYPES: Record<keyof IceTable, string> = {
  plugins: "table",
  lazy: "table",
  manager: "string",
  mirror: "string",
  offline: "boolean",
  modules: "table",
  lsp: "table",
  keymap: "table",
  remap: "table",
  colorschemes: "table",
  colorscheme: "string",
  highlights: "table",
  ft: "table",
  symbols: "table",
  icons: "boolean",
  auto_chdir: "boolean",
  chdir_root_pattern: "table",
  chdir_exclude_filetype: "table",
  chdir_exclude_buftype: "table",
  format_on_save: "boolean",
  max_file_size: "number",
  load_tracker: "boolean",
};

export function validate(ice: IceTable, problems: Problem[]): void {
  const fields = ice as unknown as Dict<unknown>;
  for (const [field, wanted] of entries(TYPES)) {
    const given = type(fields[field]);
    if (given === wanted || (given === "nil" && (field === "mirror" || field === "colorscheme"))) continue;
    if (given !== "nil") problems.push({ message: `Ice.${field} must be a ${wanted}, not a ${given}`, path: [field] });
    fields[field] = given === "nil" && wanted === "table" ? {} : createIce()[field as keyof IceTable];
  }
  if (ice.manager !== "lazy" && ice.manager !== "pack") {
    problems.push({ message: `Ice.manager must be "lazy" or "pack", not "${ice.manager}"`, path: ["manager"] });
    ice.manager = "lazy";
  }
}
