// A statusline that needs no plugin. lualine shows the same parts in the same groups.
import { Dict, files, jobs, symbol, trustMark } from "../../../src/api";

export const MODES = ["Normal", "Insert", "Visual", "Replace", "Command", "Terminal"];

/** The group whose colour each mode borrows. */
const ACCENTS: Dict<string> = {
  Normal: "Function",
  Insert: "String",
  Visual: "Statement",
  Replace: "DiagnosticError",
  Command: "DiagnosticWarn",
  Terminal: "String",
};

const LABELS: Dict<[label: string, mode: string]> = {
  i: ["INSERT", "Insert"],
  v: ["VISUAL", "Visual"],
  V: ["V-LINE", "Visual"],
  "\x16": ["V-BLOCK", "Visual"],
  s: ["SELECT", "Visual"],
  R: ["REPLACE", "Replace"],
  c: ["COMMAND", "Command"],
  t: ["TERMINAL", "Terminal"],
};

const colours = (name: string) => vim.api.nvim_get_hl(0, { name, link: false }) as { fg?: number; bg?: number };

export function paint(): void {
  const normal = colours("Normal");
  const ink = normal.bg ?? (vim.o.background === "dark" ? 0x101010 : 0xf0f0f0);
  const set = (name: string, style: object): void => {
    vim.api.nvim_set_hl(0, name, vim.tbl_extend("force", style, Ice.highlights[name] ?? {}));
  };
  for (const mode of MODES)
    set(`FloeStatus${mode}`, { fg: ink, bg: colours(ACCENTS[mode] ?? "Normal").fg ?? normal.fg, bold: true });
  set("FloeStatusSection", { fg: normal.fg, bg: colours("CursorLine").bg });
  set("FloeStatusUntrusted", { fg: colours("DiagnosticWarn").fg, bg: colours("StatusLine").bg });
}

/** Text as a statusline shows it literally. */
const literal = (text: string): string => string.gsub(vim.fn.strtrans(text), "%%", "%%%%")[0];

function gitFolder(file: string): string | false {
  const top = vim.fs.root(file, ".git");
  const [linked] = string.match(files.read(`${top}/.git`, 4096)[0] ?? "", "^gitdir: ([^\r\n]+)");
  return top !== undefined && files.normal(linked ?? ".git", top);
}

/** By file name. The answers are kept for a moment, since a statusline is drawn on every key. */
let branches: Dict<string> = {};
let until = 0;

/** The file whose branch is shown. */
function subject(): string {
  const name = vim.api.nvim_buf_get_name(0);
  return name === "" || vim.bo.buftype !== "" ? `${vim.fn.getcwd()}/file` : name;
}

/** Draws the line again if its branch has changed. */
export function refresh(): void {
  const shown = branches[subject()];
  until = 0;
  if (shown !== undefined && shown !== branch()) vim.cmd("redrawstatus");
}

/** By git folder. */
const answers: Dict<string> = {};

/** For a repository whose HEAD is no plain file. It returns git's last answer, and asks again. */
function askGit(folder: string): string {
  jobs.start(() => {
    const ask = (...args: string[]) => jobs.run(["git", `--git-dir=${folder}`, ...args], { timeout: 2000 });
    const named = ask("symbolic-ref", "--quiet", "HEAD");
    const head = named.ok ? `ref: ${named.stdout}` : ask("rev-parse", "HEAD").stdout;
    if (head === (answers[folder] ?? "")) return;
    answers[folder] = head;
    until = 0;
    vim.cmd("redrawstatus");
  });
  return answers[folder] ?? "";
}

/** Read from the repository's HEAD, with no process, so that the first frame has it. */
export function branch(): string {
  const file = subject();
  const now = vim.uv.hrtime();
  if (until < now) [branches, until] = [{}, now + 2e9];
  if (branches[file] === undefined) {
    const folder = gitFolder(file);
    const text = folder === false ? "" : (files.read(`${folder}/HEAD`, 4096)[0] ?? "");
    const head = text.includes("/.invalid") ? askGit(folder as string) : text;
    const label = string.match(head, "^ref: refs/heads/(%S+)")[0] ?? string.match(head, "^%x%x%x%x%x%x%x")[0];
    branches[file] = label === undefined ? "" : literal(vim.trim(`${symbol("Branch")} ${label}`));
  }
  return branches[file];
}

const widthOf = (text: string): number => vim.api.nvim_strwidth(text);

/** The columns that the other parts leave. */
function room(): number {
  const others = [branch(), diagnostics(), trustMark(), storage(), vim.bo.filetype, copilot()];
  const width = vim.o.laststatus === 3 ? vim.o.columns : vim.fn.winwidth(0);
  return others.reduce((left, text) => left - (text === "" ? 0 : widthOf(text) + 2), width - 24);
}

/** The file's path and the symbols around the cursor. Where they do not fit, the outermost of each go first. */
export function fileName(): string {
  const path = vim.fn.expand(vim.bo.buftype === "" ? "%:p:~:." : "%:t") as string;
  const parts = vim.split(path === "" ? "[No Name]" : vim.fn.strtrans(path), "/");
  const marks = `${vim.bo.modified ? ` ${symbol("Modified")}` : ""}${vim.bo.readonly ? ` ${symbol("Locked")}` : ""}`;
  const symbols = (vim.b.floe_symbols ?? []) as string[];
  const form = (folders: number, outer: number): string =>
    table.concat(
      [`${folders > 0 ? "…/" : ""}${table.concat(parts, "/", folders + 1)}${marks}`, ...symbols.slice(outer)],
      " › ",
    );
  let [folders, outer] = [0, 0];
  for (const most = room(); widthOf(form(folders, outer)) > most;) {
    if (folders < parts.length - 2) folders++;
    else if (outer < symbols.length - 1) outer++;
    else if (folders < parts.length - 1) folders++;
    else if (outer < symbols.length) outer++;
    else break;
  }
  return literal(form(folders, outer));
}

export function diagnostics(): string {
  if (_G.package.loaded["vim.diagnostic"] === undefined) return "";
  const counts = vim.diagnostic.count(0);
  const parts: string[] = [];
  for (const [severity, kind] of ipairs(["Error", "Warn", "Info", "Hint"])) {
    if (counts[severity] !== undefined) parts.push(`${symbol(kind)} ${counts[severity]}`);
  }
  return literal(table.concat(parts, " "));
}

export const copilot = (): string => literal((vim.g.floe_copilot as string | undefined) ?? "");

/** The file's encoding, byte-order mark and line ends, where they are not plain UTF-8 with LF. */
export function storage(): string {
  const { fileencoding: encoding, bomb, fileformat } = vim.bo;
  const name = ["", "utf-8"].includes(encoding) ? "" : encoding === "cp936" ? "gbk" : encoding;
  return vim.trim(`${name}${bomb ? " BOM" : ""}${fileformat === "dos" ? " CRLF" : fileformat === "mac" ? " CR" : ""}`);
}

export function render(): string {
  // With a line for each window, only the current one has a mode.
  if (tonumber(vim.g.actual_curwin) !== vim.api.nvim_get_current_win() && vim.o.laststatus !== 3)
    return `%< ${fileName()}`;
  const [label, mode] = LABELS[vim.fn.mode()] ?? ["NORMAL", "Normal"];
  const [line, last] = [vim.fn.line("."), vim.fn.line("$")];
  const progress =
    line === 1 ? "Top" : line === last ? "Bot" : string.format("%2d%%%%", math.floor((line / last) * 100));
  const padded = (text: string): string => (text === "" ? "" : ` ${text} `);
  return table.concat([
    `%#FloeStatus${mode}# ${label} `,
    `%#FloeStatusSection#${padded(branch())}`,
    `%#StatusLine#%<${padded(fileName())}${padded(diagnostics())}`,
    `%#FloeStatusUntrusted#${padded(trustMark())}%#StatusLine#%=${padded(storage())}${padded(literal(vim.bo.filetype))}`,
    padded(copilot()),
    `%#FloeStatusSection# ${progress} `,
    `%#FloeStatus${mode}# ${string.format("%3d:%-2d", line, vim.fn.charcol("."))} `,
  ]);
}
