import { autocmd, AutocmdRow, Bind, bind, defineModule } from "../../../src/api";
import defer * as disk from "./disk";
import defer * as encodings from "./encodings";
import defer * as helpers from "./helpers";
import defer * as proportions from "./proportions";

/** A message is new each time, though its file has the same name. */
const MESSAGES = ["gitcommit", "gitrebase", "hgcommit", "jjdescription", "svn", "xxd"];

function restoreCursor({ buf }: vim.AutocmdEvent): void {
  const variables = vim.b[buf] as vim.Variables;
  if (variables.floe_read === true) return;
  variables.floe_read = true;
  const [line = 0, column = 0] = vim.api.nvim_buf_get_mark(buf, '"');
  const untouched = vim.fn.line(".") === 1 && vim.fn.win_gettype() === "" && !vim.wo.diff;
  if (untouched && line > 0 && line <= vim.fn.line("$") && !MESSAGES.includes(vim.bo.filetype))
    vim.api.nvim_win_set_cursor(0, [line, column]);
}

function autocmds(): AutocmdRow[] {
  const { last_place, flash_yanks, reload_files, make_folders, guess_encoding, keep_proportions, prose } =
    module.settings;
  const rows: [boolean, AutocmdRow][] = [
    [guess_encoding, autocmd("BufReadPost", () => vim.bo.fileencoding === "latin1" && encodings.guess())],
    [last_place, autocmd("BufReadPost", restoreCursor)],
    [
      flash_yanks,
      autocmd("TextYankPost", () => ((vim.hl as { hl_op?: (this: void) => void }).hl_op ?? vim.hl.on_yank)()),
    ],
    [make_folders, autocmd("BufWritePre", ({ match }) => disk.offerFolder(match))],
    [reload_files, autocmd(["FocusGained", "TermLeave", "TermClose", "CursorHold"], () => disk.reloadSoon())],
    [reload_files, autocmd("BufEnter", () => vim.g.floe_ready === true && disk.reloadSoon())],
    [reload_files, autocmd("User", ({ data }) => disk.reloadNamed(data as string[]), { pattern: "FloeFilesChanged" })],
    [true, autocmd(["VimResized", "InsertEnter"], () => proportions.fitMenu())],
    [true, autocmd("FileChangedShell", ({ file }) => disk.tellOfChange(file))],
    [reload_files, autocmd("TermOpen", () => disk.watchTerminals())],
    [keep_proportions, autocmd("User", () => proportions.keep(), { pattern: "FloeReady" })],
    [true, autocmd("FileType", ({ match }) => prose.includes(match) && vim.cmd("setlocal linebreak breakindent"))],
    // It is no file, so it gets no tab, and an entry is easier to find on one line.
    [true, autocmd("FileType", "setlocal nobuflisted nowrap", { pattern: "qf" })],
  ];
  return rows.filter(([wanted]) => wanted).map(([, row]) => row);
}

function binds(): Bind[] {
  const ft = module.settings.close_with_q;
  return [
    // Unmapped, it interrupts the Lua code that asked a question, which ends in a traceback.
    bind("<C-c>", "<C-c>", "Cancel", { mode: "c", within: "any", yields: true }),
    bind("<Esc>", "<Cmd>nohlsearch<CR><Esc>", "Clear the search highlight", { yields: true }),
    bind("<leader>be", () => encodings.choose(), "Read again in another encoding", { within: "file", yields: true }),
    bind("q", () => helpers.closeKeys(), "Close this window", { ft, passthrough: true, nowait: true, yields: true }),
    ...["<CR>", "<2-LeftMouse>"].map((lhs) =>
      bind(lhs, () => helpers.entryKeys(), "Go to this entry", { ft: "qf", passthrough: true, yields: true }),
    ),
  ];
}

const module = defineModule({
  description: "Small comforts: the last place, yanks that flash, files that reload, q for helper windows",
  settings: {
    /** Open a file where the cursor last was, but for commit messages. */
    last_place: true,
    /** Flash what has been yanked. */
    flash_yanks: true,
    /** Read a file again when it has changed on the disk, and not in its buffer. */
    reload_files: true,
    /** On saving, offer to make the folders that are missing. */
    make_folders: true,
    /** Guess the encoding of a file that is not UTF-8, unless you have set 'fileencodings'. */
    guess_encoding: true,
    /** Keep splits in proportion when the terminal changes its size. */
    keep_proportions: true,
    /** The filetypes that wrap at words. */
    prose: ["gitcommit", "rst", "asciidoc", "tex", "plaintex", "typst", "mail", "org", "markdown", "text"],
    /** The filetypes of the windows that `q` closes. */
    close_with_q: [
      "help",
      "qf",
      "query",
      "git",
      "gitsigns-blame",
      "nvim-undotree",
      "grug-far",
      "dap-float",
      "neotest-output",
    ],
  },
  binds,
  autocmds,
});

export default module;
