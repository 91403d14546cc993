import { bind, defineModule, forShownFiles, load, plugin, use } from "../../src/api";

function attach(buffer: number): boolean {
  // It refuses to work with 256 colours.
  if (!vim.o.termguicolors || !load("colorizer", "colour previews")) return false;
  use<{ attach_to_buffer(this: void, buffer: number): void }>("colorizer").attach_to_buffer(buffer);
  return true;
}

export default defineModule({
  description: "Paints #rrggbb, rgb() and hsl() in the colour that they name",
  optional: true,
  plugins: {
    colorizer: plugin("catgoose/nvim-colorizer.lua", {
      reads: [],
      evidence:
        "parser/: Sass and CSS imports are read as text, if turned on. Tailwind's colours are a table or a server's.",
      cmd: "ColorizerToggle",
      // With no filetypes of its own, it attaches only where Floe asks, and so never to a big file.
      opts: { filetypes: [], options: { parsers: { css_fn: true, names: { enable: false } } } },
    }),
  },
  binds: bind("<leader>uc", "<Cmd>ColorizerToggle<CR>", "Toggle colour previews", { needs: "colorizer" }),
  autocmds: () => forShownFiles("colour_previews", attach),
});
