import { Bind, bind, defineModule, inVsCode, isBig, notice, plugin, use } from "../../src/api";

type Action = (this: void, capture: string, group: string) => void;

function act(part: string, action: string, capture: string): () => void {
  return () => {
    // Off for a big buffer too.
    const parsed = inVsCode()
      ? !isBig() && pcall(() => vim.treesitter.get_parser(0)?.parse([0, vim.fn.line("$")]) ?? error("none"))[0]
      : vim.b.ts_highlight;
    if (parsed !== true) return notice("this buffer has no parser running, which text objects need");
    const language = vim.treesitter.language.get_lang(vim.bo.filetype) ?? "";
    const [usable, query] = pcall(() => vim.treesitter.query.get(language, "textobjects"));
    if (!usable || query === undefined) return notice(`there are no text objects for ${vim.bo.filetype}`);
    use<Record<string, Action>>(`nvim-treesitter-textobjects.${part}`)[action]?.(`@${capture}`, "textobjects");
  };
}

function binds(): Bind[] {
  const needs = "textobjects";
  const rows: Bind[] = [];
  for (const [letter, kind] of vim.spairs({ f: "function", c: "class", a: "parameter" })) {
    const more = () => ({ needs, mode: ["x", "o"], yields: true });
    rows.push(bind(`a${letter}`, act("select", "select_textobject", `${kind}.outer`), `A ${kind}`, more()));
    rows.push(bind(`i${letter}`, act("select", "select_textobject", `${kind}.inner`), `Inner ${kind}`, more()));
  }
  for (const [bracket, way] of vim.spairs({ "]": "next", "[": "previous" })) {
    const move = act("move", `goto_${way}_start`, "function.outer");
    rows.push(bind(`${bracket}k`, move, `To the ${way} function`, { needs, mode: ["n", "x", "o"], yields: true }));
  }
  return rows;
}

export default defineModule({
  description: "Functions, classes and parameters as text objects",
  hosts: ["nvim", "vscode"],
  steps_aside: true,
  plugins: {
    textobjects: plugin("nvim-treesitter/nvim-treesitter-textobjects", {
      branch: "main",
      lazy: true,
      reads: [],
      evidence: "lua/: it starts no program, and reads no file of a project.",
      opts: { select: { lookahead: true } },
    }),
  },
  binds,
});
