// What is unsaved would not be built.
import { isInside, realPath } from "../base/fs";
import { notice } from "../base/notice";
import { count, firstLine } from "../base/text";
import { isFile } from "../core/windows";
import { projectOf } from "../trust/project";

let always = false;

function unsavedIn(root: string): number[] {
  return vim.api.nvim_list_bufs().filter((buffer) => {
    const name = vim.api.nvim_buf_get_name(buffer);
    return vim.bo[buffer]?.modified === true && isFile(buffer) && name !== "" && isInside(root, realPath(name) ?? name);
  });
}

function save(buffer: number): boolean {
  const [saved, cause] = pcall(() => vim.api.nvim_buf_call(buffer, () => vim.cmd("silent update")));
  if (!saved)
    notice(
      `nothing has run, as a file cannot be saved: ${string.gsub(firstLine(cause), ".*Vim%S*:(E)", "%1")[0]}`,
      "warn",
    );
  return saved;
}

/** Saves `own`, offers to save the other files of a folder's project, and returns whether to go on. */
export function saveFor(folder: string, own?: number): boolean {
  if (own !== undefined && vim.api.nvim_buf_is_valid(own) && !save(own)) return false;
  const unsaved = unsavedIn(projectOf(folder).root);
  if (unsaved[0] === undefined) return true;
  if (!always && !vim.o.autowrite && !vim.o.autowriteall) {
    const name = vim.fn.strtrans(vim.fs.basename(vim.api.nvim_buf_get_name(unsaved[0])));
    const more = unsaved.length > 1 ? ` and ${count(unsaved.length - 1, "other file")}` : "";
    const answer = vim.fn.confirm(`Save ${name}${more} first?`, "&Yes\n&No\n&Always\n&Cancel", 1);
    vim.cmd("redraw");
    always = answer === 3;
    if (answer !== 1 && !always) return answer === 2;
  }
  return unsaved.every((buffer) => save(buffer));
}
