// Neogit goes on after its folder has been moved, or its buffer closed by a command of Vim's.
import { files, patch } from "../../../src/api";

type Process = { spawn: (this: void, process: { cmd: string[]; cwd?: string }, done: unknown) => unknown };
type Status = {
  redraw: (this: void, status: { root: string; buffer?: { handle: number } }, ...rest: unknown[]) => void;
};

export function survive(): void {
  patch<Process>("neogit: spawn", "neogit.process", "spawn", (spawn) => (process, done) => {
    const { cwd = "" } = process;
    // git then says that the folder is gone.
    if (cwd !== "" && !files.isDirectory(cwd)) [process.cmd, process.cwd] = [["git", "-C", cwd, "status"], "/"];
    return spawn(process, done);
  });
  patch<Status>("neogit: redraw", "neogit.buffers.status", "redraw", (redraw) => (status, ...rest) => {
    const { buffer, root } = status;
    if (buffer && vim.api.nvim_buf_is_loaded(buffer.handle) && files.isDirectory(root)) redraw(status, ...rest);
  });
}
