import { buffers, reach, ripgrepStandIn, setupPlugin, symbol, use } from "../../../src/api";

interface Picker {
  delete_selection(this: Picker, remove: (this: void, entry: { bufnr: number }) => boolean): void;
}

/** In place of telescope's own, which deletes a buffer without the question about unsaved changes. */
function closeSelected(prompt: number): void {
  const state = use<{ get_current_picker(this: void, prompt: number): Picker }>("telescope.actions.state");
  state.get_current_picker(prompt).delete_selection((entry) => buffers().close(entry.bufnr));
}

export function setup(opts: object): void {
  const megabytes = Ice.max_file_size / (1024 * 1024);
  const close = { "<M-d>": closeSelected };
  const defaults = {
    defaults: {
      prompt_prefix: `${symbol("Search")} `,
      vimgrep_arguments: ripgrepStandIn(),
      preview: { filesize_limit: math.max(megabytes, 1), highlight_limit: math.min(megabytes, 0.25) },
    },
    pickers: { buffers: { mappings: { i: close, n: close } } },
  };
  setupPlugin("telescope", vim.tbl_deep_extend("force", defaults, opts));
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
  const preview = reach(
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
