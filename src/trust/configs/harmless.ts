// Whether every key of a config file is on a tool's list of harmless ones.
import type { Dict } from "../../base/table";
import { capture, globPattern, matches } from "../../base/text";
import type { CodeFile, ConfigFormat } from "../../model/language";
import { settingsOf } from "./formats";
import type { Setting } from "./scanner";

const BY_EXTENSION: Dict<ConfigFormat> = {
  cfg: "ini",
  ini: "ini",
  json: "json",
  json5: "json",
  jsonc: "json",
  toml: "toml",
  yaml: "yaml",
  yml: "yaml",
};

const stepsOf = (path: string): string[] => vim.split(path, ".", { plain: true }).map((step) => globPattern(step));

/** The keys that are left below the steps of a path; "above" if they end before it does; nothing if they lead elsewhere. */
function below(steps: string[], keys: string[]): string[] | "above" | undefined {
  const rest = [...keys];
  for (const step of steps) {
    const key = rest.shift();
    if (key === undefined) return "above";
    // Some tools take "a.b" for b within a. A `*` stands for a whole key, so that such a key cannot skip a level.
    const [head, tail] = string.match(matches(step, "%*") ? "" : key, "^(.-)%.(.*)$");
    if (!matches(string.lower(head ?? key), step)) return undefined;
    if (tail !== undefined) rest.unshift(tail);
  }
  return rest;
}

function allowance(entry: string): (setting: Setting) => boolean {
  const [steps, values] = [stepsOf(capture(entry, "^[^=]*") ?? entry), capture(entry, "=(.*)")];
  return ([keys, value]) => {
    const rest = below(steps, keys);
    if (rest === undefined || rest === "above") return rest === "above" && value === undefined;
    if (values === undefined) return true;
    return rest.length === 0 && (value === undefined || vim.split(values, "|", { plain: true }).includes(value));
  };
}

export function isHarmless(text: string, path: string, { harmless = "", within, format }: CodeFile): boolean {
  const kind = format ?? BY_EXTENSION[string.lower(capture(path, "%.(%w+)$") ?? "")];
  const settings = kind === undefined ? undefined : settingsOf(text, kind);
  if (settings === undefined) return false;
  const section = within === undefined ? [] : stepsOf(within);
  const allowed = vim.split(harmless, "%s+", { trimempty: true }).map((entry) => allowance(entry));
  return settings.every(([keys, value]) => {
    const own = below(section, keys);
    // An escape could spell the name of the section.
    if (own === undefined) return !keys.slice(0, section.length).some((key) => matches(key, "\\"));
    return own === "above" || (own.length === 0 && value === undefined) || allowed.some((fits) => fits([own, value]));
  });
}
