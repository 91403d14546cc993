// `LazyVim.lualine`, and the places that people's options expect lualine's parts in.
import { Dict } from "../../base/table";
import { root } from "./pick";

/** A name may hold `%{...}`, which the statusline would run. */
const escaped = (text: string): string => string.gsub(vim.fn.strtrans(text), "%%", "%%%%")[0];

function prettyPath({ length = 3, relative = "cwd" } = {}): () => string {
  return () => {
    const file = vim.api.nvim_buf_get_name(0);
    const near = relative === "root" ? vim.fs.relpath(root(), file) : undefined;
    const all = vim.split(near ?? vim.fn.fnamemodify(file, ":~:."), "[/\\]");
    const shown = length > 0 && all.length > length ? [all[0], "…", ...all.slice(all.length - length + 1)] : all;
    return file === "" ? "" : escaped(table.concat(shown as string[], "/")) + (vim.bo.modified ? " [+]" : "");
  };
}

function rootDir({ cwd = false } = {}): object {
  return { 1: () => escaped(vim.fs.basename(root())), cond: () => cwd || root() !== vim.fn.getcwd() };
}

const status = (icon: string, state: () => unknown): object => ({ 1: () => icon, cond: () => state() !== undefined });

export const parts = { pretty_path: prettyPath, root_dir: rootDir, status };

/** Floe's own parts, with the file's name fourth and the diagnostics second. */
export function layout(opts: object): object {
  const { sections } = opts as { sections?: Dict<unknown[]> };
  const [name, diagnostics, ...rest] = sections?.lualine_c ?? [];
  if (sections && diagnostics !== undefined)
    sections.lualine_c = [
      rootDir(),
      [diagnostics],
      { 1: "filetype", icon_only: true, cond: () => Ice.icons },
      [name],
      ...rest,
    ];
  const options = { icons_enabled: Ice.icons, disabled_filetypes: { statusline: [], winbar: [] } };
  return vim.tbl_deep_extend("force", opts, { options, extensions: [] });
}
