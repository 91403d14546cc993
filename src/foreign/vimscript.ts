// Sources a Vim script of the user's so that, as in an init.vim, a mistake costs only its line.
import { isUsers } from "../base/paths";
import { report } from "../base/problems";
import { capture, matches } from "../base/text";

function tell(chain: string, line: number, message: string): void {
  const file = capture(chain, "^.*script (.*)$") ?? chain;
  const last = vim.fs.normalize(capture(file, "^.*%]%.%.(.*)$") ?? file, { expand_env: false });
  if (!isUsers(`@${last}`) || vim.fn.filereadable(last) === 0) return;
  // What the script itself has silenced is listed too.
  const code = (vim.fn.readfile(last) as string[])[line - 1] ?? "";
  if (!matches(code, "sil%a*!")) report({ message, file: last, line });
}

/** Called from Lua, a script would stop at its first error. `:silent!` goes on, and still writes each to a redirection. */
export function source(file: string): void {
  const output = vim.fn.execute(`silent! source ${vim.fn.fnameescape(file)}`);
  let [chain, line] = [file, 1];
  for (const text of vim.split(output, "\n", { plain: true })) {
    chain = capture(text, "^Error in (.*):$") ?? chain;
    line = tonumber(capture(text, "^line%s+(%d+):$")) ?? line;
    if (matches(text, "^E%d+: ")) tell(chain, tonumber(capture(text, "^E5113: .-%.lua:(%d+):")) ?? line, text);
  }
  vim.v.errmsg = "";
}

/** Import has put the first part of the script under a test of this variable. */
export function sourceRest(file: string): void {
  vim.g.floe_after_plugins = 1;
  source(file);
  vim.g.floe_after_plugins = undefined;
}
