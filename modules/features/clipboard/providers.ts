// Values for g:clipboard. None looks for a program, or starts one, before it is used.
import { notice, use } from "../../../src/api";

type Contents = [lines: string[], type: string];
type Copy = (this: void, lines: string[], type: string) => void;

let copied: Contents = [[""], "v"];

function provider(name: string, copy: (register: string, lines: string[]) => void, paste: () => Contents): object {
  const copyTo =
    (register: string): Copy =>
    (lines, type) => {
      copied = [lines, type];
      copy(register, lines);
    };
  return { name, copy: { "+": copyTo("+"), "*": copyTo("*") }, paste: { "+": paste, "*": paste } };
}

/** Most terminals never answer a request for their clipboard, so a paste gives what was last copied here. */
export function terminal(): object {
  const osc52 = () => use<{ copy(this: void, register: string): (lines: string[]) => void }>("vim.ui.clipboard.osc52");
  return provider(
    "OSC 52 (copy only)",
    (register, lines) => osc52().copy(register)(lines),
    () => copied,
  );
}

/** PowerShell rather than clip.exe, which misreads UTF-8. */
function callWindows(win32yank: string, script: string, stdin?: string): string | undefined {
  const command =
    vim.fn.executable("win32yank.exe") === 1
      ? ["win32yank.exe", win32yank]
      : ["powershell.exe", "-NoLogo", "-NoProfile", "-Command", script];
  const [started, result] = pcall(() => vim.system(command, { stdin, text: true }).wait(5000));
  if (started && result.code === 0) return result.stdout;
  notice(`${command[0]} could not reach the Windows clipboard: ${started ? result.stderr : result}`, "warn");
  return undefined;
}

export function windows(): object {
  function copy(_: string, lines: string[]): void {
    callWindows(
      "-i",
      "[Console]::InputEncoding = [Text.Encoding]::UTF8; Set-Clipboard ([Console]::In.ReadToEnd())",
      table.concat(lines, "\r\n"),
    );
  }
  function paste(): Contents {
    const text = callWindows(
      "-o",
      "[Console]::OutputEncoding = [Text.Encoding]::UTF8; [Console]::Out.Write((Get-Clipboard -Raw))",
    );
    if (text === undefined || text === table.concat(copied[0], "\n")) return copied;
    return [vim.split(text, "\n"), vim.endswith(text, "\n") ? "V" : "v"];
  }
  return provider("Windows, from WSL", copy, paste);
}
