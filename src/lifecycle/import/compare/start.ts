// Starts the editor of a scratch home, with a screen, and takes its snapshot.
import { read, write } from "../../../base/fs";
import { wait } from "../../../base/job";
import * as paths from "../../../base/paths";
import { platform } from "../../../base/platform";
import { run } from "../../../base/process";
import type { Scratch } from "./scratch";
import { literal, Snapshot } from "./snapshot";

/** Where the system allows it, a command after these words has no network at all. */
export function withoutNetwork(): string[] {
  const words = ["unshare", "--map-current-user", "--net"];
  return run([...words, "true"]).ok ? words : [];
}

/** A headless editor never fires UIEnter, and configs skip much without it. What the editor draws is thrown away. */
function attachment(): string {
  const { mpack } = vim as unknown as { mpack: { encode(this: void, value: unknown): string } };
  return mpack.encode([2, "nvim_ui_attach", [120, 40, { rgb: true, ext_linegrid: true }]]);
}

type Editor = vim.Process & { write(this: vim.Process, text: string): void };

/** The snapshot, or else why there is none. */
export function snapshotOf(scratch: Scratch, seconds: number, prefix: string[]): Snapshot | string {
  const [answer, cwd] = [`${scratch.home}.json`, `${scratch.home}.project`];
  // With a file, there is no start screen to change options, and what waits for a file loads.
  write(`${cwd}/sample.conf`, "text\n", false);
  const probe = `package.path = package.path .. ${literal(`;${paths.root}/lua/?.lua`)}
    require("floe.lifecycle.import.compare.probe").arm(${literal(answer)})`;
  // Only with 'verbose' does Neovim note which Lua file set an option or a key.
  const command = [...prefix, vim.v.progpath, "--embed", "-n", "-V1", "--cmd", `lua ${probe}`, "sample.conf"];
  const env = vim.tbl_extend("force", vim.uv.os_environ(), scratch.env) as Record<string, string | undefined>;
  for (const name of ["VIMINIT", "MYVIMRC", "NVIM", "NVIM_LOG_FILE", "TMUX", "FLOE_MIRROR"]) env[name] = undefined;
  const options = { cwd, env, clear_env: true, stdin: true, stdout: () => undefined, detach: platform.detach };
  let [late, over] = [false, false];
  const code = wait<number>((done) => {
    const editor = vim.system(command, options as object, (result) => ((over = true), done(result.code))) as Editor;
    editor.write(attachment());
    vim.defer_fn(() => {
      late = !over;
      // An editor in an endless loop never gets to a gentler signal.
      if (late && vim.uv.kill(-editor.pid, "sigkill")[0] === undefined) editor.kill("sigkill");
    }, seconds * 1000);
  });
  const [text] = read(answer);
  if (text !== undefined) return vim.json.decode(text, { luanil: { object: true } }) as Snapshot | string;
  return late ? `it had not started after ${seconds} s; --wait gives it longer` : `it quit with code ${code}`;
}
