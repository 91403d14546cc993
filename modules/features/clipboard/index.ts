import { defineModule } from "../../../src/api";
import defer * as providers from "./providers";

const has = (program: string): boolean => vim.fn.executable(program) === 1;

export default defineModule({
  description: "The system clipboard over SSH and in WSL",
  // Elsewhere Neovim finds a tool by itself, at the first use.
  setup() {
    const { SSH_TTY, SSH_CONNECTION, DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME } = vim.env;
    if (vim.g.clipboard !== undefined) return;
    if ((SSH_TTY ?? SSH_CONNECTION) !== undefined) {
      const x11 = DISPLAY !== undefined && (has("xclip") || has("xsel"));
      const wayland = WAYLAND_DISPLAY !== undefined && (has("wl-copy") || has("waycopy"));
      if (!x11 && !wayland) vim.g.clipboard = providers.terminal();
    } else if (WSL_DISTRO_NAME !== undefined) {
      vim.g.clipboard = providers.windows();
    }
  },
});
