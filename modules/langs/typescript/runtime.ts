// What runs a file, and where.
import { plan, servers, texts, tools } from "../../../src/api";

export const isDeno = (file: string): boolean =>
  plan().servers.some((server) => server.key === "deno" && servers.choose({ ...server }, file).runs);

export const packageOf = (file: string): string =>
  vim.fs.root(file, [["package.json", "deno.json", "deno.jsonc"]]) ?? vim.fs.dirname(file);

/** Node runs TypeScript by itself only from version 22 on, so a project's tsx comes first. */
export function node(file: string): string {
  if (!texts.matches(file, "%.[cm]?tsx?$")) return "node";
  // The project's copy is not found before it is trusted, which running asks for.
  return tools.nodePackage("tsx", vim.fs.dirname(file)) !== undefined || tools.find("tsx", file) !== undefined
    ? "tsx"
    : "node";
}
