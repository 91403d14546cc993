// `require("lazy").setup(...)` in one of the user's files. Floe starts the manager, so this only takes the specs.
import { Dict, isTable } from "../base/table";
import { addSpec } from "../config/spec_files";
import { eachSpec, pluginName } from "../model/spec_names";
import { nameManager } from "./after_plugins";

export function setup(first: unknown, second?: object): void {
  nameManager();
  const whole = isTable(first) && (first as { spec?: unknown }).spec !== undefined;
  const options = ((whole ? first : second) ?? {}) as Dict<unknown>;
  const specs = whole ? options.spec : first;
  eachSpec(typeof specs === "string" ? { import: specs } : specs, [], (spec) => {
    addSpec(spec, pluginName(spec) ?? (typeof spec.import === "string" ? spec.import : "lazy"));
  });
  // These say what the specs mean. The others were for a manager that Floe now runs.
  for (const field of ["defaults", "dev"]) Ice.lazy[field] = rawget(Ice.lazy, field) ?? options[field];
}
