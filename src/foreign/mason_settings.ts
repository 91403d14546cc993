// What mason-lspconfig's settings mean for a server that mason has.
import { Dict, isTable } from "../base/table";

export interface Settings {
  ensure_installed?: string[];
  /** From its second release on. */
  automatic_enable?: boolean | (string[] & { exclude?: string[] });
  /** In its first. */
  handlers?: Dict<unknown>;
}

const size = (code: unknown): number => (string.dump as (code: unknown, strip: boolean) => string)(code, true).length;

export function wouldStart({ automatic_enable: automatic, handlers }: Settings, name: string): boolean {
  if (isTable(automatic)) return automatic.exclude ? !automatic.exclude.includes(name) : automatic.includes(name);
  if (automatic !== undefined) return automatic;
  // An empty handler leaves a server to another plugin.
  const handler = handlers?.[name];
  return typeof handler !== "function" || size(handler) > size(() => {});
}

/** The servers that it would install and then start. */
export const ensured = (settings: Settings): string[] =>
  (settings.ensure_installed ?? [])
    .map((name) => string.gsub(name, "@.*", "")[0])
    .filter((name) => wouldStart(settings, name));
