import { files } from "../../../../src/api";
import { actions, current, Entry } from "./parts";

/** What is no place in a file, such as a commit or a command, goes as its text. */
function itemFor(entry: Entry): object {
  const { bufnr, lnum = 1, col = 1, qf_type: type } = entry;
  const filename = entry.path ?? entry.filename;
  const text = entry.text ?? entry.ordinal ?? "";
  if (bufnr !== undefined && vim.api.nvim_buf_is_valid(bufnr)) return { bufnr, lnum, col, text, type };
  return typeof filename === "string" && files.exists(filename) ? { filename, lnum, col, text, type } : { text };
}

/** Sends the marked entries, or else all that match. */
export function send(prompt: number): void {
  const picker = current().get_current_picker(prompt);
  const marked = picker.get_multi_selection();
  // The finder for files shows only the best.
  const { finder } = picker as { finder?: { everything?(this: void): Entry[] | undefined } };
  const entries = marked.length > 0 ? marked : (finder?.everything?.() ?? []);
  if (entries.length === 0 && picker.manager !== false) for (const entry of picker.manager.iter()) entries.push(entry);
  const query = current().get_current_line();
  const title = query === "" ? picker.prompt_title : `${picker.prompt_title} (${query})`;
  actions().close(prompt);
  vim.fn.setqflist([], " ", { title, items: entries.map((entry) => itemFor(entry)) });
  vim.cmd("botright copen");
}
