// The texts that go to the agent. Each function raises with the reason if there is nothing that may be sent.
import { project, tasks, windows } from "../../../src/api";
import { currentProject } from "./project";

const MOST_LINES = 200;

function nameOf(buffer: number): string {
  const file = vim.api.nvim_buf_get_name(buffer);
  const cause = project.bufferWithheld(buffer);
  if (cause !== undefined) error(cause, 0);
  if (file === "" || !windows.isFile(buffer)) error("this buffer is no file", 0);
  return vim.fs.relpath(currentProject(), file) ?? file;
}

const fenced = (lines: string[], kind = ""): string => table.concat([`\`\`\`\`${kind}`, ...lines, "````"], "\n");

export function place(): string {
  const [name, mode] = [nameOf(0), vim.fn.mode()];
  if (mode === "n") {
    const [line, more] = [vim.fn.line("."), vim.v.count - 1];
    return `${name}:${line}${more > 0 ? `-${math.min(line + more, vim.fn.line("$"))}` : ""}`;
  }
  const [one, other] = [vim.fn.line("v"), vim.fn.line(".")];
  const lines = vim.fn.getregion(vim.fn.getpos("v"), vim.fn.getpos("."), { type: mode }) as string[];
  vim.cmd(`normal! ${vim.keycode("<Esc>")}`);
  return `${name}:${math.min(one, other)}-${math.max(one, other)}\n${fenced(lines, vim.bo.filetype)}`;
}

interface Diagnostic {
  bufnr: number;
  lnum: number;
  message: string;
  source?: string;
}

function listed(all: Diagnostic[]): string {
  const lines = all.slice(0, MOST_LINES).map(({ bufnr, lnum, message }) => `${nameOf(bufnr)}:${lnum + 1}: ${message}`);
  return table.concat(lines, "\n");
}

const diagnosticsOf = (buffer?: number) => vim.diagnostic.get(buffer) as unknown as Diagnostic[];

export function diagnostics(): string {
  const name = nameOf(0);
  return diagnosticsOf(0).length > 0 ? listed(diagnosticsOf(0)) : error(`${name} has no diagnostics`, 0);
}

/** From the language keys' terminal, or else from neotest. */
export function failingTest(): string {
  const failure = tasks.lastFailure();
  if (failure) {
    const cause = project.fileWithheld(failure.file);
    if (cause !== undefined) error(cause, 0);
    const text = vim.trim(table.concat(vim.api.nvim_buf_get_lines(failure.buffer, 0, -1, false), "\n"));
    return `This fails: ${failure.command}\n${fenced(vim.split(text, "\n").slice(-MOST_LINES))}`;
  }
  const failed = diagnosticsOf().filter(
    ({ source, bufnr }) => source === "neotest" && project.bufferWithheld(bufnr) === undefined,
  );
  return failed.length > 0 ? `These tests fail:\n${listed(failed)}` : error("no test has failed; run one first", 0);
}
