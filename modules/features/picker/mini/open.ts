// Which picker of mini.pick, or of mini.extra if the user has that, shows each list. It serves `vim.ui.select` itself.
import { Dict, PickerOptions, Place, use, windows } from "../../../../src/api";
import type { Backend, Source } from "../common/backend";

type Pickers = Dict<(this: void, own: object, options: object) => void>;

const pick = () => use<{ builtin: Pickers; start(this: void, options: object): void }>("mini.pick");

const PICKERS: Partial<Record<Source, [name: string, own?: object]>> = {
  files: ["files"],
  grep: ["grep_live"],
  word: ["grep", { method: "plain" }],
  buffers: ["buffers"],
  help: ["help"],
  resume: ["resume"],
  git_files: ["files", { tool: "git" }],
  recent: ["oldfiles"],
  keys: ["keymaps"],
  diagnostics: ["diagnostic"],
  buffer_diagnostics: ["diagnostic", { scope: "current" }],
  symbols: ["lsp", { scope: "document_symbol" }],
  parsed_symbols: ["treesitter"],
  workspace_symbols: ["lsp", { scope: "workspace_symbol" }],
  marks: ["marks"],
  command_history: ["history", { scope: ":" }],
  search_history: ["history", { scope: "/" }],
  commands: ["commands"],
  quickfix: ["list", { scope: "quickfix" }],
  location_list: ["list", { scope: "location" }],
  jumps: ["list", { scope: "jump" }],
  registers: ["registers"],
  lines: ["buf_lines", { scope: "current" }],
  highlights: ["hl_groups"],
  man_pages: ["manpages"],
  options: ["options"],
  colorschemes: ["colorschemes"],
  git_status: ["git_hunks"],
  git_commits: ["git_commits"],
  git_file_history: ["git_commits"],
  git_branches: ["git_branches"],
};

function open(source: Source, { cwd, text, glob, title }: PickerOptions): boolean {
  const [name = "", fixed = {}] = PICKERS[source] ?? [];
  const [found, extra] = pcall(() => use<{ pickers: Pickers }>("mini.extra").pickers);
  const show = pick().builtin[name] ?? (found ? extra[name] : undefined);
  if (!show) return false;
  const own: Dict<unknown> = { ...fixed, globs: glob === undefined ? undefined : [glob] };
  if (source === "word") own.pattern = text;
  if (source === "git_file_history") own.path = vim.api.nvim_buf_get_name(0);
  if (source === "files" || source === "grep") windows.enterForFile();
  show(own, { source: { cwd, name: title } });
  return true;
}

function showPlaces(name: string, places: Place[]): boolean {
  const items = places.map(({ filename: path, lnum, col, text }) => {
    return { path, lnum, col, text: `${vim.fn.fnamemodify(path, ":.")}:${lnum}  ${vim.trim(text)}` };
  });
  // It waits for keys, which the caller may not be able to.
  vim.schedule(() => (windows.enterForFile(), pick().start({ source: { name, items } })));
  return true;
}

export const backend: Backend = { load: () => pcall(pick)[0], open, showPlaces };
