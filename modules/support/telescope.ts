import { buffers, setupPlugin, symbol, use } from "../../src/api";
import { ripgrepStandIn } from "./git_grep";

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
