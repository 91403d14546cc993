// What another's code runs only to ask a question, such as a version or a workspace's root.
import { patch } from "../base/patch";
import { always } from "../base/problems";
import { matches } from "../base/text";
import { neutralFolder, refuseProgram } from "./gate";

/** In the place of a program that may not run. The caller sees it fail, and tries its next choice. */
const failing = (): string[] => [vim.v.progpath, "--clean", "--headless", "--cmd", "cquit"];

/** Runs `body`, whose `vim.system` starts no program of an untrusted project, and none in its folder. */
export function probing<T>(file: string | undefined, body: () => T): T {
  const undo = patch("Neovim: vim.system", vim, "system", (system) => (command, options, done) => {
    if (typeof command !== "object") return system(command, options, done);
    const program = tostring(command[0]);
    const refused = matches(program, "[/\\\\]") && refuseProgram(program, file) !== undefined;
    // The options may be left out before the callback.
    const [given, after] = type(options) === "function" ? [{}, options as unknown as typeof done] : [options, done];
    return system(refused ? failing() : command, { cwd: neutralFolder(), ...given }, after);
  });
  return always(undo, body);
}
