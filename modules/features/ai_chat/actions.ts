import { notice, project } from "../../../src/api";
import { obstacle, Settings } from "./model";

/** Ends a selection, and returns its range for a command. */
function takeRange(): string {
  if (vim.fn.mode() === "n") return "";
  vim.cmd(`normal! ${vim.keycode("<Esc>")}`);
  return "'<,'>";
}

export function chat(settings: Settings): void {
  const range = takeRange();
  const hiding = vim.bo.filetype === "codecompanion";
  const cause = hiding ? undefined : (obstacle(settings) ?? (range === "" ? undefined : project.bufferWithheld(0)));
  if (cause !== undefined) return notice(cause, "warn");
  vim.cmd(range === "" || hiding ? "CodeCompanionChat Toggle" : `${range}CodeCompanionChat Add`);
}

/** With no selection, the model is given the whole buffer. */
export function edit(settings: Settings): void {
  const range = takeRange();
  const cause = project.bufferWithheld(0) ?? obstacle(settings);
  if (cause !== undefined) return notice(cause, "warn");
  vim.ui.input({ prompt: "Edit: " }, (prompt) => {
    if (prompt === undefined || vim.trim(prompt) === "") return;
    const lines = range === "" ? undefined : [vim.fn.line("'<"), vim.fn.line("'>")];
    vim.cmd("redraw");
    vim.cmd({ cmd: "CodeCompanion", args: [range === "" ? `#{buffer} ${prompt}` : prompt], range: lines });
  });
}
