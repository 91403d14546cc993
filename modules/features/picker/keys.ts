// What the role's keys do beyond opening a list.
import { files, notice, pick, PickerList, PickerOptions } from "../../../src/api";
import { standIn } from "./common/stock";

/** A provider of the user's may know only some lists. */
export function open(list: PickerList, options?: PickerOptions): void {
  if (!pick(list, options)) standIn(list, options);
}

export function grepWithin(): void {
  vim.ui.input({ prompt: "Grep in folder or glob: ", completion: "dir" }, (answer) => {
    if (answer === undefined || answer === "") return;
    const [title, folder] = [`Grep in ${answer}`, vim.fs.normalize(answer, { expand_env: false })];
    if (files.isDirectory(folder)) open("grep", { title, cwd: folder });
    else if (string.find(answer, "[*?[{!]")[0] !== undefined || files.exists(folder))
      open("grep", { title, glob: answer });
    else notice(`${answer} is no folder, and no glob such as *.ts`);
  });
}
