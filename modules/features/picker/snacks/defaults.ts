// Floe's options for the picker. They go under the user's, however those were set.
import { Dict, platform, tables, texts, use, windows } from "../../../../src/api";
import defer * as git from "../common/git";
import { previewLimits } from "../common/previews";
import { Item, keys, Picker, snacks } from "./parts";

function closeBuffers(picker: Picker): void {
  picker.preview.reset();
  picker.selected({ fallback: true }).every(({ buf }) => buf === undefined || windows.closeBuffer(buf));
  picker.refresh();
}

function stage(picker: Picker): void {
  for (const { cwd = ".", file = "", status = "" } of picker.selected({ fallback: true }))
    git.stage(cwd, file, string.sub(status, 2) === " ");
  picker.refresh();
}

function showCommit(picker: Picker, item?: Item): void {
  picker.close();
  if (item) vim.schedule(() => git.showCommit(item.cwd ?? ".", item.commit ?? "", item.file));
}

/** Each Nerd Font glyph becomes the first letter of its name. */
function lettered(icons: Dict<unknown>): Dict<unknown> {
  const plain: Dict<unknown> = {};
  for (const [name, icon] of pairs(icons)) {
    if (tables.isTable(icon)) plain[name] = lettered(icon as Dict<unknown>);
    else if (typeof icon === "string" && icon !== "" && vim.fn.char2nr(icon) >= 0xe000)
      plain[name] = string.upper(string.sub(name, 1, 1)) + (texts.matches(icon, " $") ? " " : "");
  }
  return plain;
}

function branch(item: Item, picker: Picker): string[][] {
  const parts = snacks().picker.format.git_branch(item, picker);
  if (item.current) parts[0] = ["* ", "SnacksPickerGitBranchCurrent"];
  return parts;
}

function withoutIcons(): object {
  const { icons } = use<{ defaults: { icons: Dict<unknown> } }>("snacks.picker.config.defaults").defaults;
  const blank = { files: { enabled: false, dir: "", dir_open: "", file: "" }, git: { commit: "" }, ui: { live: "" } };
  return {
    prompt: "> ",
    icons: snacks().config.merge(lettered(icons), blank),
    // These two have glyphs that no option names.
    previewers: { diff: { style: "syntax" } },
    sources: { git_branches: { format: branch } },
  };
}

export function apply(): void {
  const { config } = snacks();
  const hidden = config.picker.hidden ?? true;
  const log = () => ({ confirm: showCommit });
  const defaults = {
    previewers: { file: { max_size: previewLimits().shown } },
    // Where it would put the library that it downloads, unless it is given a path.
    db: { sqlite3_path: platform.windows ? `${vim.fn.stdpath("cache")}/sqlite3.dll` : undefined },
    actions: { bufdelete: closeBuffers },
    sources: {
      files: { hidden },
      grep: { hidden },
      grep_word: { hidden },
      buffers: { win: keys({ "<a-d>": "bufdelete" }) },
      git_status: { actions: { git_stage: stage } },
      git_log: log(),
      git_log_file: log(),
      git_log_line: log(),
    },
  };
  config.picker = config.merge(defaults, Ice.icons ? {} : withoutIcons(), config.picker);
}
