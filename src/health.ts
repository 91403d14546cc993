import { checkup } from "./inspect/doctor";

/** `:checkhealth floe`. */
export function check(): void {
  let current: string | undefined;
  for (const { section, level, message, advice } of checkup()) {
    if (section !== current) vim.health.start(section);
    current = section;
    if (level === "warn" || level === "error") vim.health[level](message, advice);
    else vim.health[level](message);
  }
}
