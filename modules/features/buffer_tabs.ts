import { buffers, defineModule, later, load, setupPlugin } from "../../src/api";

const close = (buffer: number): void => void buffers().close(buffer);

const isNeeded = (): boolean => (vim.fn.getbufinfo({ buflisted: 1 }) as unknown[]).length > 1;

const PLAIN = {
  show_buffer_icons: false,
  buffer_close_icon: "×",
  close_icon: "×",
  left_trunc_marker: "<",
  right_trunc_marker: ">",
};

export default defineModule({
  description: "A tab for each open buffer, once there are two",
  plugins: {
    bufferline: {
      1: "akinsho/bufferline.nvim",
      cmd: ["BufferLinePick", "BufferLineCycleNext", "BufferLineCyclePrev"],
      opts: {
        options: {
          always_show_bufferline: false,
          close_command: close,
          right_mouse_command: close,
          offsets: [{ filetype: "NvimTree", text: "Files", separator: true }],
        },
      },
      keys: [
        { 1: "<leader>bh", 2: "<Cmd>BufferLineCyclePrev<CR>", desc: "Buffer to the left", within: "main" },
        { 1: "<leader>bl", 2: "<Cmd>BufferLineCycleNext<CR>", desc: "Buffer to the right", within: "main" },
        { 1: "<leader>bp", 2: "<Cmd>BufferLinePick<CR>", desc: "Pick a buffer", within: "main" },
      ],
    },
  },
  configs: {
    bufferline: (_, opts) =>
      setupPlugin("bufferline", vim.tbl_deep_extend("force", Ice.icons ? {} : { options: PLAIN }, opts)),
  },
  autocmds: [
    // With several files on the command line, it is part of the first frame.
    { 1: "VimEnter", 3: () => (isNeeded() || alwaysShown()) && load("bufferline", "several buffers") },
    { 1: "BufAdd", 3: () => later("bufferline", () => isNeeded() && load("bufferline", "several buffers")) },
    { 1: "User", 2: "FloePluginsAdded", 3: () => isNeeded() && load("bufferline", "several buffers") },
  ],
});

function alwaysShown(): boolean {
  return vim.tbl_get(Ice.plugins, "bufferline", "opts", "options", "always_show_bufferline") !== false;
}
