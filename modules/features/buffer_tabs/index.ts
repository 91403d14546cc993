import {
  autocmd,
  defineModule,
  isLoaded,
  later,
  load,
  patch,
  plugin,
  role,
  row,
  setupPlugin,
  use,
  windows,
} from "../../../src/api";
import defer * as drawing from "./drawing";

const close = (buffer: number): void => void windows.closeBuffer(buffer);

const isNeeded = (): boolean =>
  !isLoaded("bufferline") && (vim.fn.getbufinfo({ buflisted: 1 }) as unknown[]).length > 1;

/** Not while the click is handled, since the tabs would not be drawn again. */
const show = (buffer: number): void => vim.schedule(() => (windows.enterForFile(), vim.cmd(`buffer ${buffer}`)));

type Namer = (this: void, buffer: { name: string; path: string; bufnr: number }) => string | undefined;

/**
 * Before a name that two buffers share, bufferline puts their folders into 'tabline' as they are, where `%{...}` runs.
 * A file in such a folder gets a name that no other can have.
 */
const apart =
  (own: Namer | undefined): Namer =>
  (buffer) => {
    const name = own?.(buffer) ?? buffer.name;
    return string.find(buffer.path, "%%.*[{@].*[/\\]")[0] === undefined ? name : `${name} /${buffer.bufnr}`;
  };

interface Groups {
  action: (this: void, group: string, action: string | ((this: void, tab: { id: number }) => unknown)) => void;
}

function askBeforeClosing(): void {
  patch("bufferline: action", use<Groups>("bufferline.groups"), "action", (act) => (group, action) => {
    let agreed = true;
    if (action === "close") act(group, ({ id }) => (agreed &&= windows.mayClose(id)));
    if (agreed) act(group, action);
  });
}

/** An offset that names no filetype is the file tree's. */
function makeRoomForTree(): void {
  const tree = role("tree");
  const { options } = use<{ options?: { offsets?: { filetype?: string }[] } }>("bufferline.config");
  if (tree?.panel) for (const offset of options?.offsets ?? []) offset.filetype ??= tree.filetype;
}

const PLAIN = {
  show_buffer_icons: false,
  buffer_close_icon: "×",
  close_icon: "×",
  left_trunc_marker: "<",
  right_trunc_marker: ">",
};

export default defineModule({
  description: "A tab for each open buffer, once there are two",
  role: "tabs",
  provider: "bufferline",
  rivals: "barbar.nvim mini.tabline mini.nvim:tabline nvim-cokeline tabby.nvim tabline.nvim vim-buftabline",
  replaced: () => (vim.o.tabline === "" ? undefined : "your own 'tabline'"),
  plugins: {
    bufferline: plugin("akinsho/bufferline.nvim", {
      reads: [],
      evidence: "lua/: it starts no program. duplicates.lua leaves a folder's name unescaped, which `apart` avoids.",
      cmd: ["BufferLinePick", "BufferLineCycleNext", "BufferLineCyclePrev"],
      opts: {
        options: {
          always_show_bufferline: false,
          left_mouse_command: show,
          close_command: close,
          right_mouse_command: close,
          offsets: [{ text: "Files", separator: true }],
        },
      },
      keys: [
        row(["<leader>bh", "<Cmd>BufferLineCyclePrev<CR>"], { desc: "Buffer to the left", within: "main" }),
        row(["<leader>bl", "<Cmd>BufferLineCycleNext<CR>"], { desc: "Buffer to the right", within: "main" }),
        row(["<leader>bp", "<Cmd>BufferLinePick<CR>"], { desc: "Pick a buffer", within: "main" }),
      ],
    }),
  },
  configs: {
    bufferline(_, opts) {
      const options = { name_formatter: apart(vim.tbl_get(opts, "options", "name_formatter") as Namer | undefined) };
      setupPlugin("bufferline", vim.tbl_deep_extend("force", Ice.icons ? {} : { options: PLAIN }, opts, { options }));
    },
  },
  actions: {
    unsaved: { plugins: "bufferline", action: askBeforeClosing },
    many: { plugins: "bufferline", action: () => drawing.drawLess() },
    tree: { plugins: "bufferline", action: makeRoomForTree },
  },
  autocmds: [
    // With several files on the command line, it is part of the first frame.
    autocmd("VimEnter", () => (isNeeded() || alwaysShown()) && load("bufferline", "several buffers")),
    autocmd("BufAdd", () => later("bufferline", () => isNeeded() && load("bufferline", "several buffers"))),
    autocmd("User", () => isNeeded() && load("bufferline", "several buffers"), { pattern: "FloePluginsAdded" }),
  ],
});

function alwaysShown(): boolean {
  return vim.tbl_get(Ice.plugins, "bufferline", "opts", "options", "always_show_bufferline") !== false;
}
