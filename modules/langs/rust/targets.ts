// What cargo calls the code at the cursor. rust-analyzer knows; without it, the crate's layout tells.
import { files, TaskContext, texts } from "../../../src/api";

const { capture, matches } = texts;

export interface Runnable {
  label: string;
  kind: string;
  args: { workspaceRoot?: string; cargoArgs: string[]; executableArgs: string[] };
}

export const crateOf = (file: string): string | undefined => vim.fs.root(file, "Cargo.toml");

/** Those around the cursor, innermost first. A server that is still reading the project is not waited for. */
export function runnables({ buffer }: TaskContext): Runnable[] {
  const client = vim.lsp.get_clients({ bufnr: buffer }).find(({ name }) => matches(name, "^rust.analyzer$"));
  if (!client || buffer !== vim.api.nvim_get_current_buf()) return [];
  const position = vim.lsp.util.make_position_params(0, client.offset_encoding);
  const found = client.request_sync("experimental/runnables", position, 1000, buffer)?.result;
  return ((found ?? []) as Runnable[]).filter(({ kind }) => kind === "cargo");
}

const FOLDERS = { "src/bin": "--bin", tests: "--test", examples: "--example", benches: "--bench" };

/** Cargo's options for the target that a file is in, and the modules that it stands for there. */
export function targetOf(file: string): [options: string[], modules: string[]] {
  const crate = crateOf(file) ?? "";
  const path = string.gsub(vim.fs.relpath(crate, file) ?? "", "%.rs$", "")[0];
  const modulesIn = (rest: string): string[] =>
    vim.split(rest, "/", { trimempty: true }).filter((part) => !["mod", "main", "lib"].includes(part));
  const manifest = files.read(`${crate}/Cargo.toml`)[0] ?? "";
  for (const [folder, option] of pairs(FOLDERS)) {
    const [name, rest = ""] = string.match(path, `^${folder}/([^/]+)(.*)`);
    if (name === undefined) continue;
    const isTarget = rest === "" || files.exists(`${crate}/${folder}/${name}/main.rs`);
    const listed =
      matches(manifest, `%[%[${string.sub(option, 3)}%]%]`) && !matches(manifest, `name%s*=%s*"${vim.pesc(name)}"`);
    return isTarget && !listed ? [[option, name], modulesIn(rest)] : [[`${option}s`], modulesIn(rest)];
  }
  const library = files.exists(`${crate}/src/lib.rs`) && path !== "src/main" ? ["--lib"] : [];
  const programs =
    path === "src/lib" || (library.length > 0 && !files.exists(`${crate}/src/main.rs`)) ? [] : ["--bins"];
  return [[...library, ...programs], modulesIn(capture(path, "^src/(.*)") ?? "")];
}
