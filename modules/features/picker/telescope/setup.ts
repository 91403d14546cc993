import {
  favourSpeed,
  files,
  listen,
  load,
  patch,
  plan,
  relyOn,
  setupPlugin,
  symbol,
  use,
  windows,
} from "../../../../src/api";
import { previewLimits, WIDE } from "../common/previews";
import { grepCommand, listCommand } from "../common/programs";
import { hasLocals } from "../common/symbols";
import { install } from "./files";
import { withIgnored } from "./open";
import { current, Picker } from "./parts";
import { send } from "./quickfix";
import { placeRow } from "./rows";
import { byWords } from "./sorter";

const MEGABYTE = 1024 * 1024;

type Layout = (this: void, picker: Picker, columns: number, lines: number, override?: object) => object;

/** In place of telescope's own, which deletes a buffer without the question about unsaved changes. */
function closeSelected(prompt: number): void {
  current()
    .get_current_picker(prompt)
    .delete_selection((entry) => windows.closeBuffer(entry.bufnr));
}

/** Telescope's "flex" would refuse a `preview_width` that is not under `horizontal`. */
function layout(): object {
  const layouts = use<Record<"floe" | "horizontal" | "vertical", Layout>>("telescope.pickers.layout_strategies");
  layouts.floe = (picker, columns, lines, override) => {
    const beside = columns >= WIDE || picker.layout_config?.preview_width !== undefined;
    return layouts[beside ? "horizontal" : "vertical"](picker, columns, lines, override);
  };
  const vertical = { mirror: true, width: 0.98, height: 0.98, preview_cutoff: 20, preview_height: 0.35 };
  return { layout_strategy: "floe", layout_config: { vertical, horizontal: { width: 0.96, preview_width: 0.45 } } };
}

/**
 * The picker closes as its prompt is left. If that was by `:edit`, Neovim does to the buffer behind the picker what
 * 'bufhidden' asks for the prompt, and so would drop its unsaved text. So the prompt is marked only as its window closes.
 */
function hidePrompts(): void {
  function hide({ buf: buffer }: vim.AutocmdEvent): void {
    const options = vim.bo[buffer] as vim.BufferOptions;
    options.bufhidden = "hide";
    listen(undefined, "WinClosed", () => void (options.bufhidden = "wipe"), { buffer });
  }
  listen(vim.api.nvim_create_augroup("floe.picker.prompt", {}), "FileType", hide, { pattern: "TelescopePrompt" });
}

function measurePlainly(): void {
  type Strings = { strdisplaywidth: (this: void, text: unknown, column?: number) => number };
  patch<Strings>("plenary: strdisplaywidth", "plenary.strings", "strdisplaywidth", (measure) => (text, column) => {
    const plain = typeof text === "string" && !vim.in_fast_event() && string.find(text, "%c")[0] === undefined;
    return plain ? vim.api.nvim_strwidth(text) : measure(text, column);
  });
}

/** Its own list of a folder, which a link may be, comes late and throws if the picker has closed by then. */
function fillPreview(path: string, buffer: number, options: object): void {
  const stock = use<{ buffer_previewer_maker: typeof fillPreview }>("telescope.previewers");
  if (!files.isDirectory(path)) return stock.buffer_previewer_maker(path, buffer, options);
  const names = files.list(path).map((name) => vim.fn.strtrans(name));
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, names);
}

export function setup(opts: object): void {
  favourSpeed();
  const { shown, highlighted } = previewLimits();
  const unset = (...path: string[]): boolean => vim.tbl_get(opts, "defaults", ...path) === undefined;
  const both = (keys: object): object => ({ i: keys, n: keys });
  const rows = { entry_index: unset("path_display") ? { display: () => placeRow } : undefined };
  const defaults = {
    defaults: {
      prompt_prefix: `${symbol("Search")} `,
      vimgrep_arguments: grepCommand(),
      preview: { filesize_limit: shown / MEGABYTE, highlight_limit: highlighted / MEGABYTE },
      buffer_previewer_maker: fillPreview,
      file_sorter: byWords,
      generic_sorter: byWords,
      path_display: ["truncate"],
      get_selection_window: ({ original_win_id: from }: Picker) =>
        vim.api.nvim_win_is_valid(from) ? windows.forFile(from) : 0,
      mappings: { i: { "<C-q>": send }, n: { "<C-q>": send, q: "close" } },
      ...(unset("layout_strategy") && unset("layout_config", "width") ? layout() : {}),
    },
    pickers: {
      buffers: { mappings: both({ "<M-d>": closeSelected }) },
      find_files: { floe_files: true, find_command: listCommand, mappings: both({ "<M-i>": withIgnored("files") }) },
      live_grep: { ...rows, mappings: both({ "<M-i>": withIgnored("grep") }) },
      grep_string: rows,
    },
  };
  install();
  hidePrompts();
  measurePlainly();
  setupPlugin("telescope", vim.tbl_deep_extend("force", defaults, opts));
  useNativeSorter();
}

/** For a telescope-fzf-native of the user's that is built. It then ranks in Floe's place. */
function useNativeSorter(): void {
  const dir = plan().allPlugins["telescope-fzf-native.nvim"]?.handle?.dir;
  if (dir === undefined || !["so", "dll"].some((kind) => files.exists(`${dir}/build/libfzf.${kind}`))) return;
  if (load("telescope-fzf-native.nvim", "the picker"))
    pcall(() => use<{ load_extension(this: void, name: string): void }>("telescope").load_extension("fzf"));
}

type PreviewHook = (this: void, path: string, buffer: number, options: { ft?: string; winid: number }) => boolean;

const skipBinary: PreviewHook = (path, buffer, { ft = "", winid }) => {
  const [file] = io.open(path, "rb");
  const head = ft === "" ? file?.read(4096) : undefined;
  file?.close();
  if (string.find(head ?? "", "%z")[0] === undefined) return true;
  const previews = use<{ set_preview_message(this: void, buffer: number, window: number, text: string): void }>(
    "telescope.previewers.utils",
  );
  previews.set_preview_message(buffer, winid, "Binary cannot be previewed");
  return false;
};

/** Telescope tells a binary file by giving its name to a shell, which runs whatever is in `$(...)` there. */
export function guardPreviews(): void {
  const preview = relyOn(
    "telescope: preview",
    () =>
      use<{ values: { preview?: { check_mime_type: boolean; filetype_hook?: PreviewHook } | false } }>(
        "telescope.config",
      ).values.preview,
  );
  if (typeof preview !== "object") return;
  preview.check_mime_type = false;
  preview.filetype_hook ??= skipBinary;
}

/** For `:Telescope treesitter`. */
export function provideLocals(): void {
  const provide = (buffer: number): unknown => vim.b[buffer]?.ts_highlight === true && hasLocals(buffer);
  for (const buffer of vim.api.nvim_list_bufs()) provide(buffer);
  listen(vim.api.nvim_create_augroup("floe.picker", {}), ["FileType", "CmdlineEnter"], ({ buf }) => provide(buf));
}
