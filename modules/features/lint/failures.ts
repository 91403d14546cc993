// nvim-lint shows nothing of a linter that fails, or a finding on the first line. This tells why it failed, once.
import { Dict, jobs, noticeOnce, texts, tools, use } from "../../../src/api";

export interface Run {
  name: string;
  buffer: number;
  command: string[];
  cwd: string;
  env: Dict<string>;
}

export function tellFailure(name: string, program: string, cause: string): void {
  tools.noteFailure(program, cause);
  noticeOnce(`lint ${name} ${cause}`, `${name} has failed, so nothing is linted with it: ${cause}`, "warn");
}

/** Most linters also fail for a finding. So one that seems to have none is run again, to read what it says. */
export function judgeExit({ name, buffer, command, cwd, env }: Run, code: number, signal: number): void {
  if (!vim.api.nvim_buf_is_loaded(buffer)) return;
  const program = command[0] as string;
  const namespace = use<{ get_namespace(this: void, name: string): number }>("lint").get_namespace(name);
  const found = vim.diagnostic.get(buffer, { namespace });
  const blank = found.length < 2 && found.every(({ lnum, col }) => lnum + col === 0);
  if ((code === 0 && signal === 0) || !blank) return tools.noteSuccess(program);
  const stdin = `${table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")}\n`;
  jobs.start(() => {
    const again = jobs.run(command, { cwd, env, stdin, timeout: 30000 });
    const findings = texts.matches(again.stdout, "%S") || texts.matches(again.stderr, "^%s*[%[{]");
    const own = found[0] !== undefined && again.stderr.includes(found[0].message);
    if (again.ok || findings || own) return;
    if (vim.api.nvim_buf_is_valid(buffer)) vim.diagnostic.reset(namespace, buffer);
    tellFailure(name, program, tools.gist(jobs.reason(again)));
  });
}
