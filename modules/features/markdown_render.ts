import { bind, defineModule, Dict, isBig, plugin, setupPlugin, use } from "../../src/api";

function plain(): object {
  const callout: Dict<object> = {};
  const defaults = use<{ default: { callout: Dict<{ rendered: string }> } }>("render-markdown").default;
  for (const [name, { rendered }] of pairs(defaults.callout))
    callout[name] = { rendered: string.gsub(rendered, "^%S+ ", "! ")[0] };
  return {
    callout,
    checkbox: { unchecked: { icon: "☐" }, checked: { icon: "✓" }, custom: { todo: { rendered: "…" } } },
    code: { language_icon: false },
    heading: { icons: ["# ", "## ", "### ", "#### ", "##### ", "###### "], position: "inline" },
    link: { enabled: false },
    sign: { enabled: false },
  };
}

const ignore = (buffer: number): boolean => isBig(buffer);

export default defineModule({
  description: "Draws Markdown's headings, lists and tables in the buffer",
  optional: true,
  plugins: {
    "render-markdown": plugin("MeanderingProgrammer/render-markdown.nvim", {
      reads: [],
      evidence:
        "handler/latex.lua: its one program is utftex or latex2text from PATH, given a formula on standard input.",
      ft: "markdown",
      // It may attach to the current buffer before it has been given `opts`.
      init: () => (vim.g.render_markdown_config ??= { ignore: () => true }),
      opts: { ignore },
    }),
  },
  configs: { "render-markdown": (_, opts) => setupPlugin("render-markdown", opts, plain) },
  binds: bind("<leader>um", "<Cmd>RenderMarkdown buf_toggle<CR>", "Toggle Markdown rendering", {
    needs: "render-markdown",
    ft: "markdown",
  }),
});
