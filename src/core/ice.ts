// Phase one's half of `Ice`: everything that needs no module.
import type { IceTable } from "../model/ice";
import type { KeyEntries } from "../model/keys";
import { shippedKeys } from "../model/shipped";
import { filetypeCallbacks } from "./filetypes";
import { generalKeys, lspKeys } from "./keys";
import { privatePatterns } from "./private_files";
import { defaultMarkers } from "./root";
import { nerdSymbols } from "./symbols";

function shipped(keys: KeyEntries): KeyEntries {
  for (const [, entry] of pairs(keys)) {
    if (entry !== false) shippedKeys.set(entry, entry[1]);
  }
  return keys;
}

export function createIce(): IceTable {
  const ice: IceTable = {
    plugins: {},
    lazy: {},
    manager: "lazy",
    offline: false,
    modules: {},
    roles: {},
    lsp: {},
    keymap: { general: shipped(generalKeys()), plugins: {} },
    remap: {},
    colorschemes: {},
    highlights: {},
    ft: filetypeCallbacks(),
    symbols: nerdSymbols(),
    icons: true,
    auto_chdir: true,
    chdir_root_pattern: defaultMarkers(),
    chdir_exclude_filetype: ["NvimTree", "help"],
    chdir_exclude_buftype: ["terminal", "nofile"],
    format_on_save: false,
    trust: [],
    private_files: privatePatterns(),
    max_file_size: 1024 * 1024,
    protect_keys: true,
    load_tracker: false,
  };
  ice.lsp.keymap = {
    mapLsp: shipped(lspKeys()),
    cmp: {
      show_completion: "<A-.>",
      hide_completion: "<A-,>",
      prev_item: "<C-k>",
      next_item: "<C-j>",
      confirm: "<Tab>",
      doc_up: "<C-u>",
      doc_down: "<C-d>",
    },
  };
  return ice;
}
