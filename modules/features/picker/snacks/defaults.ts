// Floe's options for the picker. They go under the user's, however those were set.
import { Dict, platform, tables, texts, use, windows } from "../../../../src/api";
import defer * as git from "../common/git";
import { previewLimits, WIDE } from "../common/previews";
import { Item, keys, Picker, snacks } from "./parts";

function closeBuffers(picker: Picker): void {
  picker.preview.reset();
  picker.selected({ fallback: true }).every(({ buf }) => buf === undefined || windows.closeBuffer(buf));
  picker.refresh();
}

/** A broken or circular link makes the program fail, after it has listed all the rest. Only a live list says nothing of that. */
function listFiles(options: object, context: object): unknown {
  const source = use<{ files(this: void, options: object, context: object): unknown }>("snacks.picker.source.files");
  return source.files({ ...options, live: true }, context);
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

type Match = Item & { line?: string; pos?: number[]; positions?: number[] };

/** A line without its indentation, and without as much of its start as keeps the match in sight. */
function match(item: Match, picker: Picker): string[][] {
  const { line = "", pos = [], positions = [], file = "" } = item;
  const [column, indent] = [pos[1] ?? 0, (string.match(line, "^%s*")[0] ?? "").length];
  const room = (vim.o.columns >= WIDE ? vim.o.columns / 2 : vim.o.columns) - math.min(file.length, 30) - 16;
  const excess = math.min(math.ceil(column + math.max(positions.length, 10) - room), column - 4);
  const from = excess > indent ? excess + vim.str_utf_start(line, excess + 1) : math.min(indent, column);
  const mark = excess > indent ? "…" : "";
  const moved = positions.map((each) => each - from + mark.length);
  return snacks().picker.format.file({ ...item, line: mark + string.sub(line, from + 1), positions: moved }, picker);
}

function layout(): object {
  const layouts = {
    floe_beside: { preset: "default", layout: { width: 0.98 } },
    floe_below: { preset: "vertical", layout: { width: 0.96, min_width: 0, height: 0.9, min_height: 0 } },
  };
  return { layouts, layout: { preset: () => (vim.o.columns >= WIDE ? "floe_beside" : "floe_below") } };
}

export function apply(): void {
  const { config } = snacks();
  const hidden = config.picker.hidden ?? true;
  const log = () => ({ confirm: showCommit });
  const defaults = {
    ...(config.picker.layout === undefined ? layout() : {}),
    // A long path gives way to the line that matched.
    formatters: { file: { min_width: 24 } },
    previewers: { file: { max_size: previewLimits().shown } },
    // Where it would put the library that it downloads, unless it is given a path.
    db: { sqlite3_path: platform.windows ? `${vim.fn.stdpath("cache")}/sqlite3.dll` : undefined },
    actions: { bufdelete: closeBuffers },
    sources: {
      files: { hidden, follow: config.picker.follow ?? true, finder: listFiles },
      grep: { hidden, format: match },
      grep_word: { hidden, format: match },
      buffers: { win: keys({ "<a-d>": "bufdelete" }) },
      git_status: { actions: { git_stage: stage } },
      git_log: log(),
      git_log_file: log(),
      git_log_line: log(),
    },
  };
  config.picker = config.merge(defaults, Ice.icons ? {} : withoutIcons(), config.picker);
}
