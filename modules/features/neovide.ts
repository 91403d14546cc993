import { Bind, bind, defineModule, platform } from "../../src/api";

const STEP = 1.1;

const zoom = (factor?: number) => (): void => {
  const scale = factor === undefined ? 1 : ((vim.g.neovide_scale_factor as number | undefined) ?? 1) * factor;
  vim.g.neovide_scale_factor = math.min(5, math.max(0.3, scale));
};

const paste = (): unknown => vim.api.nvim_paste(vim.fn.getreg("+"), true, -1);

function binds(): Bind[] {
  const [held, more] = [platform.mac ? "D" : "C", () => ({ mode: ["n", "i", "x", "c", "t"], yields: true })];
  return [
    bind(`<${held}-=>`, zoom(STEP), "Zoom in", more()),
    bind(`<${held}-->`, zoom(1 / STEP), "Zoom out", more()),
    bind(`<${held}-0>`, zoom(), "Reset the zoom", more()),
    bind(platform.mac ? "<D-v>" : "<C-S-v>", paste, "Paste from the system", more()),
  ];
}

const module = defineModule({
  description: "In Neovide: the font, zoom keys and paste from the system",
  hosts: ["neovide"],
  settings: {
    /** As for 'guifont', such as `"JetBrains Mono:h13"`. Empty, it is Neovide's own choice. */
    font: "",
  },
  binds,
  setup: (): unknown => module.settings.font !== "" && (vim.o.guifont = module.settings.font),
});

export default module;
