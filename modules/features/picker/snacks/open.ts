// Which of snacks' sources shows each list, and the lists that others hand over.
import { Dict, load, PickerOptions, PickerRow, Place, ripgrepStandIn, use, windows } from "../../../../src/api";
import type { Backend, Source } from "../common/backend";
import { grepCommand, lacksLister, listCommand, pathspec } from "../common/programs";
import defer * as reference from "../common/reference";
import { Item, keys, Picker, snacks } from "./parts";

const SOURCES: Record<Exclude<Source, "resume" | "options">, string> = {
  files: "files",
  grep: "grep",
  buffers: "buffers",
  help: "help",
  recent: "recent",
  word: "grep_word",
  keys: "keymaps",
  diagnostics: "diagnostics",
  buffer_diagnostics: "diagnostics_buffer",
  symbols: "lsp_symbols",
  parsed_symbols: "treesitter",
  workspace_symbols: "lsp_workspace_symbols",
  marks: "marks",
  command_history: "command_history",
  search_history: "search_history",
  commands: "commands",
  quickfix: "qflist",
  location_list: "loclist",
  registers: "registers",
  jumps: "jumps",
  lines: "lines",
  autocommands: "autocmds",
  highlights: "highlights",
  man_pages: "man",
  colorschemes: "colorschemes",
  git_files: "git_files",
  git_status: "git_status",
  git_commits: "git_log",
  git_file_history: "git_log_file",
  git_branches: "git_branches",
  git_stash: "git_stash",
};

type Settings = PickerOptions & { regex?: boolean };
type Context = { filter: { search: string } };

function lines([cmd, ...args]: string[], cwd: string, context: Context, read: (item: Item) => unknown): unknown {
  const transform = (item: Item): unknown => ((item.cwd = cwd), read(item));
  const { proc } = use<{ proc(this: void, options: object, context: Context): unknown }>("snacks.picker.source.proc");
  return proc({ cmd, args, cwd, transform, notify: false }, context);
}

function gitFiles({ cwd = vim.fn.getcwd(), ignored }: Settings, context: Context): unknown {
  return lines(listCommand({ cwd, no_ignore: ignored }), cwd, context, (item) => {
    item.file = item.text = string.gsub(item.text, "^%./", "")[0];
  });
}

/** Its own search needs ripgrep. */
function gitGrep({ cwd = vim.fn.getcwd(), ignored, glob, regex }: Settings, context: Context): unknown {
  const { search } = context.filter;
  if (search === "") return [];
  const command = [...grepCommand(ignored), ...(regex === false ? ["-F"] : []), "-e", search, "--"];
  if (glob !== undefined) command.push(pathspec(glob));
  return lines(command, cwd, context, (item) => {
    const [file, line, column, text] = string.match(item.text, "^(.-):(%d+):(%d+):(.*)");
    [item.file, item.line, item.pos] = [file, text, [tonumber(line) ?? 1, (tonumber(column) ?? 1) - 1]];
    return file !== undefined;
  });
}

function show(options: object): true {
  const from = vim.api.nvim_get_current_win();
  const picker = snacks().picker.pick(options);
  // With only the start screen and a tree on show, it would take the tree's window.
  if (picker && !picker.opts.main?.current) picker.main = windows.forFile(from);
  return true;
}

function open(source: Source, { cwd, text, ignored, glob, title }: PickerOptions): boolean {
  // A question cannot be answered twice.
  if (source === "resume") return (snacks().picker.resume({ exclude: ["select"] }), true);
  if (source === "options") return (reference.openOptions(), true);
  if (SOURCES[source] === undefined) return false;
  const options: Dict<unknown> = { source: SOURCES[source], cwd, ignored, glob, title };
  const searches = source === "grep" || source === "word";
  options[searches || source === "workspace_symbols" ? "search" : "pattern"] = text;
  if (searches && ripgrepStandIn()) options.finder = gitGrep;
  if (source === "files" && lacksLister()) options.finder = gitFiles;
  if (source === "recent" && cwd !== undefined) options.filter = { cwd };
  return show(options);
}

function showPlaces(title: string, places: Place[]): boolean {
  const items = places.map(({ filename: file, lnum, col, text: line }): Item => {
    return { file, line, pos: [lnum, math.max(col - 1, 0)], text: `${vim.fn.fnamemodify(file, ":.")} ${line}` };
  });
  return show({ title, items, format: "file", jump: { tagstack: true } });
}

function showTabs(names: string[], first: number, rowsOf: (tab: number) => PickerRow[]): boolean {
  let index = first;
  const lists: PickerRow[][] = [];
  const title = (): string => names.map((name, tab) => (tab === index ? `[${name}]` : name)).join("  ");
  const turn = (step: number) => (picker: Picker) => {
    index = (index + step + names.length) % names.length;
    picker.title = title();
    picker.find();
  };
  function confirm(picker: Picker, item?: Item): void {
    picker.norm(() => {
      picker.close();
      if (item?.choose) vim.schedule(item.choose);
    });
  }
  return show({
    title: title(),
    finder: () => (lists[index] ??= rowsOf(index)).map(({ label, choose }): Item => ({ text: label, choose })),
    format: "text",
    layout: { preset: "select" },
    main: { current: true },
    show_empty: true,
    confirm,
    actions: { next_tab: turn(1), previous_tab: turn(-1) },
    win: keys({ "<Tab>": "next_tab", "<S-Tab>": "previous_tab" }),
  });
}

export const backend: Backend = {
  load: () => load("picker-snacks", "a list"),
  open,
  showPlaces,
  showTabs,
  select: (items, question, done) => (snacks().picker.select(items, question, done as never), true),
};
