// Which of fzf-lua's pickers shows each list, and the lists that others hand over.
import { Dict, load, noticeOnce, PickerOptions, PickerRow, Place, places, ripgrepStandIn } from "../../../../src/api";
import type { Backend, Source } from "../common/backend";
import { grepCommand, lacksLister, listCommand, pathspec } from "../common/programs";
import { definitions } from "../common/symbols";
import { setDefault } from "./defaults";
import { Action, fzf } from "./parts";
import { COST, program } from "./program";

const NAMES: Record<Exclude<Source, "parsed_symbols">, string> = {
  files: "files",
  grep: "live_grep",
  buffers: "buffers",
  help: "helptags",
  recent: "oldfiles",
  word: "grep",
  keys: "keymaps",
  diagnostics: "diagnostics_workspace",
  buffer_diagnostics: "diagnostics_document",
  symbols: "lsp_document_symbols",
  workspace_symbols: "lsp_live_workspace_symbols",
  resume: "resume",
  marks: "marks",
  command_history: "command_history",
  search_history: "search_history",
  commands: "commands",
  quickfix: "quickfix",
  location_list: "loclist",
  registers: "registers",
  jumps: "jumps",
  lines: "blines",
  autocommands: "autocmds",
  highlights: "highlights",
  man_pages: "manpages",
  options: "nvim_options",
  colorschemes: "colorschemes",
  git_files: "git_files",
  git_status: "git_status",
  git_commits: "git_commits",
  git_file_history: "git_bcommits",
  git_branches: "git_branches",
  git_stash: "git_stash",
};

/** Sends the marked entries, or else all that match. An old fzf cannot tell whether any is marked. */
function bindQuickfix(version = "0.0"): void {
  if (fzf().config.globals.keymap.fzf["ctrl-q"] !== undefined) return;
  const prefix = vim.version.lt(version, "0.46")
    ? "select-all"
    : 'transform([ "$FZF_SELECT_COUNT" != 0 ] || echo select-all)';
  setDefault("actions.files.ctrl-q", { fn: fzf().actions.file_sel_to_qf, prefix });
}

function prepare(): boolean {
  if (!load("picker-fzf-lua", "a list")) return false;
  const { version, fault } = program();
  if (fault !== undefined) noticeOnce("picker: fzf", `${fault}, so ${COST}; see :Floe doctor`, "warn");
  else bindQuickfix(version);
  return fault === undefined;
}

/** Its first word stays bare, as the plugin goes by it. */
const shellLine = ([name, ...args]: string[]): string =>
  [name, ...args.map((word) => fzf().libuv.shellescape(word))].join(" ");

function searching({ text, ignored, glob }: PickerOptions, live: boolean): Dict<unknown> {
  const own: Dict<unknown> = { search: text, no_esc: live };
  if (ripgrepStandIn()) {
    // It would use plain grep, which reads no ignore file.
    const filespec = glob === undefined ? undefined : `-- ${fzf().libuv.shellescape(pathspec(glob))}`;
    return { ...own, cmd: `${shellLine(grepCommand(ignored))} -e`, filespec, hidden: false, no_ignore: false };
  }
  if (glob !== undefined) {
    const usual = vim.tbl_get(fzf().config.globals, "grep", "rg_opts");
    own.rg_opts = `--glob ${fzf().libuv.shellescape(glob)} ${tostring(usual)}`;
  }
  return { ...own, no_ignore: ignored };
}

function particulars(source: Source, options: PickerOptions): Dict<unknown> {
  const { cwd, text, ignored } = options;
  if (source === "grep" || source === "word") return searching(options, source === "grep");
  const own: Dict<unknown> = { query: text };
  if (source === "recent") [own.include_current_session, own.cwd_only] = [true, cwd === undefined ? undefined : true];
  // Each read of a clipboard that is not there is a message.
  if (source === "registers" && vim.fn.has("clipboard") === 0) own.filter = "[^*+]";
  if (source === "files") own.no_ignore = ignored;
  if (source === "files" && lacksLister() && vim.tbl_get(fzf().config.globals, "files", "cmd") === undefined)
    own.raw_cmd = shellLine(listCommand({ cwd, no_ignore: ignored }));
  return own;
}

const titled = (title?: string): object | undefined => (title === undefined ? undefined : { title: ` ${title} ` });

function open(source: Source, options: PickerOptions): boolean {
  // Its own list takes no query that is not in a file, as that for Neovim's own parsers is not.
  if (source === "parsed_symbols") return showPlaces("Symbols", definitions());
  const show = (fzf() as unknown as Dict<(this: void, options: object) => void>)[NAMES[source] ?? ""];
  show?.({ cwd: options.cwd, winopts: titled(options.title), ...particulars(source, options) });
  return show !== undefined;
}

const oneLine = (text: string): string => string.gsub(text, "%c", " ")[0];

function showPlaces(title: string, given: Place[]): boolean {
  const row = ({ filename, lnum, col, text }: Place): string =>
    oneLine(`${vim.fn.fnamemodify(filename, ":.")}:${lnum}:${col}: ${vim.trim(text)}`);
  const rows = given.map((place) => row(place));
  const enter: Action = (selected, options) => {
    const place = given[rows.indexOf(selected[0] ?? "")];
    if (selected.length > 1) return fzf().actions.file_sel_to_qf(selected, options);
    if (place) places.visit(place);
  };
  const actions = { ...fzf().config.globals.actions.files, enter };
  fzf().fzf_exec(rows, { winopts: titled(title), previewer: "builtin", fzf_opts: { "--multi": true }, actions });
  return true;
}

function showTabs(names: string[], first: number, rowsOf: (tab: number) => PickerRow[]): boolean {
  let index = first;
  const lists: PickerRow[][] = [];
  lists[index] = rowsOf(index);
  // Each line starts with the number of its row. The first is the header.
  function contents(add: (line?: string) => void): void {
    add(`0\t${names.map((name, tab) => (tab === index ? `[${name}]` : name)).join("  ")}`);
    for (const [number, { label }] of ipairs(lists[index] ?? [])) add(`${number}\t${label}`);
    add();
  }
  function turn(step: number): object {
    const fn = (): void => {
      index = (index + step + names.length) % names.length;
      lists[index] ??= rowsOf(index);
    };
    return { fn, reload: true, field_index: "{q}" };
  }
  const enter: Action = ([line = ""]) => {
    const row = lists[index]?.[(tonumber(string.match(line, "^%d+")[0]) ?? 0) - 1];
    if (row) vim.schedule(row.choose);
  };
  fzf().fzf_exec(contents, {
    fzf_opts: { "--delimiter": "\t", "--with-nth": "2..", "--header-lines": 1, "--no-multi": true },
    actions: { enter, tab: turn(1), btab: turn(-1) },
    no_hide: true,
  });
  return true;
}

/** Its own never answers if it is left with Escape, which only hides it. */
const select: Backend["select"] = (items, question, done) => {
  const { prompt = "Select", format_item: format = tostring } = question ?? {};
  const lines = items.map((item, index) => oneLine(`${index + 1}  ${format(item)}`));
  let index: number | undefined;
  const enter: Action = ([line = ""]) => (index = tonumber(string.match(line, "^%d+")[0]));
  const answer = (): void => done(index === undefined ? undefined : items[index - 1], index);
  const size = { height: math.min(lines.length + 4, 20), width: 0.6 };
  fzf().fzf_exec(lines, {
    winopts: { ...titled(oneLine(prompt)), ...size, on_close: () => vim.schedule(answer) },
    fzf_opts: { "--no-multi": true },
    actions: { enter },
    no_hide: true,
    no_resume: true,
  });
  return true;
};

export const backend: Backend = { load: prepare, open, showPlaces, showTabs, select };
