// Which of telescope's pickers shows each list.
import { Dict, load, PickerOptions, ripgrepStandIn } from "../../../../src/api";
import type { Backend, Source } from "../common/backend";
import { showCommit, stage } from "../common/git";
import { grepCommand, pathspec } from "../common/programs";
import { select, showPlaces, showTabs } from "./lists";
import { actions, builtin, current, MapKey, onChoice } from "./parts";

const NAMES: Record<Source, string> = {
  files: "find_files",
  grep: "live_grep",
  buffers: "buffers",
  help: "help_tags",
  recent: "oldfiles",
  word: "grep_string",
  keys: "keymaps",
  diagnostics: "diagnostics",
  buffer_diagnostics: "diagnostics",
  symbols: "lsp_document_symbols",
  parsed_symbols: "treesitter",
  workspace_symbols: "lsp_dynamic_workspace_symbols",
  resume: "resume",
  marks: "marks",
  command_history: "command_history",
  search_history: "search_history",
  commands: "commands",
  quickfix: "quickfix",
  location_list: "loclist",
  registers: "registers",
  jumps: "jumplist",
  lines: "current_buffer_fuzzy_find",
  autocommands: "autocommands",
  highlights: "highlights",
  man_pages: "man_pages",
  options: "vim_options",
  colorschemes: "colorscheme",
  git_files: "git_files",
  git_status: "git_status",
  git_commits: "git_commits",
  git_file_history: "git_bcommits",
  git_branches: "git_branches",
  git_stash: "git_stash",
};

function searching({ ignored, glob }: PickerOptions): Dict<unknown> {
  const own: Dict<unknown> = { vimgrep_arguments: ignored ? grepCommand(true) : undefined };
  if (glob !== undefined && ripgrepStandIn()) own.search_dirs = [pathspec(glob)];
  else if (glob !== undefined) own.additional_args = [`--glob=${glob}`];
  return own;
}

function showing(cwd: string, file?: string): object {
  const attach = (prompt: number, map: MapKey): boolean =>
    onChoice(prompt, map, (entry) => entry && vim.schedule(() => showCommit(cwd, tostring(entry.value), file)));
  return { attach_mappings: attach };
}

function staging(cwd: string): object {
  function toggle(): void {
    const entry = current().get_selected_entry();
    if (entry) stage(cwd, tostring(entry.value), string.sub(entry.status ?? "", 2) === " ");
  }
  return { attach_mappings: () => (actions().git_staging_toggle.replace(toggle), true) };
}

function particulars(source: Source, options: PickerOptions): object {
  const { cwd, text, ignored } = options;
  if (source === "files") return { no_ignore: ignored };
  if (source === "grep") return searching(options);
  if (source === "word") return { ...searching(options), search: text };
  if (source === "recent") return { only_cwd: cwd === undefined ? undefined : true };
  if (source === "buffer_diagnostics") return { bufnr: 0 };
  if (source === "colorschemes") return { enable_preview: true };
  if (source === "git_status") return staging(cwd as string);
  if (source === "git_commits") return showing(cwd as string);
  return source === "git_file_history" ? showing(cwd as string, vim.api.nvim_buf_get_name(0)) : {};
}

const WIDENED: Dict<string> = { files: "Find Files, with ignored ones", grep: "Live Grep, with ignored files" };

function open(source: Source, options: PickerOptions): boolean {
  const { cwd, text, ignored, title = ignored ? WIDENED[source] : undefined } = options;
  const shared = { cwd, prompt_title: title, default_text: source === "word" ? undefined : text };
  if (NAMES[source] === undefined) return false;
  builtin(NAMES[source], { ...shared, ...particulars(source, options) });
  return true;
}

/** A picker's key, which opens it again with the ignored files, and the same query. */
export function withIgnored(source: "files" | "grep"): (this: void, prompt: number) => void {
  return (prompt) => {
    const [text, { cwd }] = [current().get_current_line(), current().get_current_picker(prompt) as { cwd?: string }];
    actions().close(prompt);
    vim.schedule(() => open(source, { cwd, text, ignored: true }));
  };
}

export const backend: Backend = { load: () => load("telescope", "a list"), open, showPlaces, showTabs, select };
