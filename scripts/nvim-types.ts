// Declares Neovim's API, functions and options from the annotations that the installed Neovim ships.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { provide } from "./environment.ts";

const simple: Record<string, string> = {
  integer: "number",
  number: "number",
  string: "string",
  boolean: "boolean",
  true: "true",
  false: "false",
  nil: "undefined",
  "[integer, integer]": "[number, number]",
};

/** Anything richer than scalars, lists and unions of them is `unknown`, for the caller to narrow. */
function convert(lua: string): string {
  if (simple[lua]) return simple[lua];
  if (/^-?\d+$/.test(lua)) return "number";
  if (/^(['"])[^'"]*\1$/.test(lua)) return "string";
  if (lua.endsWith("?")) return `${convert(lua.slice(0, -1))} | undefined`;
  if (!/[<({]/.test(lua) && lua.includes("|")) return [...new Set(lua.split("|").map(convert))].join(" | ");
  if (/^[\w.]+(\[\])+$/.test(lua)) return `(${convert(lua.slice(0, -2))})[]`;
  return lua.endsWith("[]") ? "unknown[]" : "unknown";
}

const typeAt = (text: string): string => convert(/^(\[integer, integer\]|\S+)/.exec(text)?.[1] ?? "");
/** Results that the annotations leave open, as Floe calls these functions. */
const results: Record<string, string> = { mode: "string", stdpath: "string" };
const reserved = new Set(["delete", "function", "in", "typeof"]);

function functions(source: string, owner: string): string {
  const lines: string[] = [];
  const pattern = new RegExp(`((?:^---.*\\n)*)function vim\\.${owner}\\.(\\w+)\\((.*)\\) end`, "gm");
  for (const [, notes, name, list] of source.matchAll(pattern)) {
    if (notes.includes("@deprecated") || reserved.has(name)) continue;
    let optional = false;
    const parameters = (list === "" ? [] : list.split(", ")).map((parameter) => {
      if (parameter === "...") return "...rest: unknown[]";
      const note = new RegExp(`@param ${parameter}(\\??) (.*)`).exec(notes);
      optional ||= note?.[1] === "?";
      return `${parameter}_${optional ? "?" : ""}: ${typeAt(note?.[2] ?? "")}`;
    });
    const result = /@return (.*)/.exec(notes);
    const returned = results[name] ?? (result ? typeAt(result[1]) : owner === "api" ? "void" : "unknown");
    lines.push(`  function ${name}(${parameters.join(", ")}): ${returned};`);
  }
  return `declare namespace vim.${owner} {\n${lines.join("\n")}\n}\n`;
}

function options(source: string): string {
  const scopes: Record<string, string[]> = { o: [], bo: [], wo: [] };
  const types = new Map<string, string>();
  for (const [, type, name] of source.matchAll(/^--- @type (.*)\nvim\.o\.(\w+) = /gm)) types.set(name, convert(type));
  for (const [, scope, name] of source.matchAll(/^vim\.(o|bo|wo)\.(\w+) = /gm)) {
    if (types.has(name)) scopes[scope].push(`    ${name}: ${types.get(name)};`);
  }
  const names = { o: "Options", bo: "BufferOptions", wo: "WindowOptions" };
  const blocks = Object.entries(names).map(
    ([scope, name]) => `  interface ${name} {\n${scopes[scope].join("\n")}\n  }`,
  );
  return `declare namespace vim {\n${blocks.join("\n")}\n}\n`;
}

export function nvimTypes(): string {
  const args = ["--clean", "--headless", "+lua io.write(vim.env.VIMRUNTIME)", "+q"];
  const runtime = execFileSync(provide("nvim"), args, { encoding: "utf8" });
  const meta = (name: string) => readFileSync(join(runtime, "lua/vim/_meta", `${name}.gen.lua`), "utf8");
  return functions(meta("api"), "api") + functions(meta("vimfn"), "fn") + options(meta("options"));
}
