// The picker, the tree and the lists.
import {
  Bind,
  bind,
  isLoaded,
  mayDownload,
  notice,
  PickerList,
  Place,
  places,
  role,
  tasks,
  use,
} from "../../../src/api";
import { calls, command, group, root, snacks } from "./rows";

const here = (): string => vim.fn.getcwd();

function pick(lhs: string, list: PickerList, name: string, folder?: () => string): Bind {
  const open = (): unknown => role("picker")?.open(list, { cwd: folder?.() });
  return bind(`<leader>${lhs}`, open, name, { needs: "role:picker", mode: list === "word" ? ["n", "x"] : "n" });
}

const own = (lhs: string, call: string, name: string): Bind => snacks(`<leader>${lhs}`, `picker.${call}`, name);

function pickIcon(): void {
  if (mayDownload()) use<{ picker: { icons(this: void): void } }>("snacks").picker.icons();
  else notice("snacks downloads its icons, which it may not do offline or with a mirror");
}

const pickers = (): Bind[] => [
  group("<leader>f", "file/find"),
  group("<leader>s", "search"),
  ...["<Space>", "ff"].map((lhs) => pick(lhs, "files", "Files of the project", root)),
  ...["/", "sg"].map((lhs) => pick(lhs, "grep", "Grep the project", root)),
  ...[":", "sc"].map((lhs) => pick(lhs, "command_history", "Command history")),
  pick(",", "buffers", "Buffers"),
  pick("fB", "buffers", "Buffers"),
  own("fB", "buffers({ hidden = true, nofile = true })", "All buffers"),
  pick("fF", "files", "Files of the working directory"),
  pick("fg", "git_files", "Files that git knows", root),
  pick("fR", "recent", "Recent files of the working directory", here),
  pick("gs", "git_status", "Git status", root),
  pick("gS", "git_stash", "Git stashes", root),
  pick("gl", "git_commits", "Git log", root),
  pick("gL", "git_commits", "Git log of the working directory"),
  pick("gf", "git_file_history", "History of this file"),
  own("gb", "git_log_line()", "History of this line"),
  own("gd", "git_diff()", "Git diff, by hunks"),
  pick('s"', "registers", "Registers"),
  pick("s/", "search_history", "Search history"),
  pick("sa", "autocommands", "Autocmds"),
  pick("sb", "lines", "Lines of this buffer"),
  own("sB", "grep_buffers()", "Grep the open buffers"),
  pick("sC", "commands", "Commands"),
  pick("sd", "diagnostics", "Diagnostics"),
  pick("sD", "buffer_diagnostics", "Diagnostics of this buffer"),
  pick("sG", "grep", "Grep the working directory"),
  pick("sh", "help", "Help"),
  pick("sH", "highlights", "Highlight groups"),
  pick("sj", "jumps", "Jumps"),
  pick("sk", "keys", "Keymaps"),
  pick("sl", "location_list", "Location list"),
  pick("sm", "marks", "Marks"),
  pick("sM", "man_pages", "Manual pages"),
  pick("so", "options", "Options"),
  pick("sq", "quickfix", "Quickfix list"),
  pick("sR", "resume", "Resume the last search"),
  pick("ss", "symbols", "Symbols"),
  pick("sS", "workspace_symbols", "Symbols of the workspace"),
  bind("<leader>si", pickIcon, "Icons", { needs: "snacks.nvim" }),
  own("su", "undo()", "Undotree"),
  pick("sw", "word", "This word or selection, in the project", root),
  pick("sW", "word", "This word or selection, in the working directory"),
];

function trees(): Bind[] {
  const tree = (lhs: string, folder: () => string, name: string): Bind =>
    bind(`<leader>${lhs}`, () => role("tree")?.toggle(folder()), name, { needs: "role:tree" });
  return [
    ...["e", "fe"].map((lhs) => tree(lhs, root, "File explorer of the project")),
    ...["E", "fE"].map((lhs) => tree(lhs, here, "File explorer of the working directory")),
    command("<leader>ge", "Neotree git_status toggle", "Tree of changed files", { needs: "neo-tree.nvim" }),
    command("<leader>be", "Neotree buffers toggle", "Tree of buffers", { needs: "neo-tree.nvim" }),
  ];
}

function run(text: string): void {
  const [ok, message] = pcall(vim.cmd, text);
  if (!ok) notice(string.gsub(tostring(message), "^.*E%d+: ", "")[0]);
}

function toggleList(letter: "c" | "l"): void {
  const list = letter === "c" ? vim.fn.getqflist({ winid: 0 }) : vim.fn.getloclist(0, { winid: 0 });
  run(letter + ((list as { winid: number }).winid === 0 ? "open" : "close"));
}

type Trouble = Record<"is_open" | "next" | "prev", (this: void, options?: object) => boolean>;

function step(way: "next" | "prev"): void {
  if (isLoaded("trouble") && use<Trouble>("trouble").is_open())
    use<Trouble>("trouble")[way]({ skip_groups: true, jump: true });
  else if (way === "next") tasks.nextEntry();
  else run(`${math.max(vim.v.count, 1)}cprev`);
}

function pickTodo(): void {
  const show = (found: Place[]): void =>
    found.length > 0 ? places.show("TODO and FIX", found) : notice("no TODO comments");
  use<{ search(this: void, done: typeof show, options: object): void }>("todo-comments.search").search(show, {
    keywords: "TODO,FIX,FIXME",
    disable_not_found_warnings: true,
  });
}

function lists(): Bind[] {
  const trouble = (lhs: string, text: string, name: string, needs = ["trouble"]): Bind =>
    command(`<leader>${lhs}`, `Trouble ${text}`, name, { needs });
  const todo = calls("todo-comments", "todo-comments");
  const both = ["trouble", "todo-comments"];
  return [
    group("<leader>x", "diagnostics/quickfix"),
    bind("<leader>xq", () => toggleList("c"), "Quickfix window"),
    bind("<leader>xl", () => toggleList("l"), "Location window"),
    bind("]q", () => step("next"), "Next item of the list"),
    bind("[q", () => step("prev"), "Previous item of the list"),
    trouble("xQ", "qflist toggle", "Quickfix list"),
    trouble("xL", "loclist toggle", "Location list"),
    trouble("cs", "symbols toggle", "Symbols"),
    command("<leader>cs", "AerialToggle", "Outline", { needs: "aerial", within: "main" }),
    trouble("cS", "lsp toggle win.position=right", "Definitions and references"),
    trouble("xt", "todo toggle", "TODO comments", both),
    trouble("xT", "todo toggle filter={tag={TODO,FIX,FIXME}}", "TODO and FIX only", both),
    bind("<leader>sT", pickTodo, "TODO and FIX only", { needs: ["todo-comments", "role:picker"] }),
    todo("]t", "jump_next()", "Next TODO comment"),
    todo("[t", "jump_prev()", "Previous TODO comment"),
  ];
}

export const binds = (): Bind[] => [...pickers(), ...trees(), ...lists()];
