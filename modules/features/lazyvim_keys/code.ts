// Servers, diagnostics, syntax nodes and hunks.
import { Bind, bind, notice, plan, servers, use } from "../../../src/api";
import { calls, command, group, snacks } from "./rows";

function serverKeys(): Bind[] {
  const attached = (lhs: string, call: string, name: string, mode = ["n"]): Bind =>
    command(lhs, `lua vim.lsp.${call}`, name, { attached: true, mode });
  const uses = () => plan().allModules.uses?.module.exports as { jump(this: void, steps: number): void } | undefined;
  const reference = (lhs: string, way: number, name: string): Bind =>
    bind(lhs, () => uses()?.jump(way * vim.v.count1), name, { attached: true });
  return [
    group("<leader>c", "code"),
    // Neovim has longer keys that start with it.
    bind("gr", () => servers.ask("references"), "List references", { attached: true, nowait: true }),
    attached("gD", "buf.declaration()", "Go to the declaration"),
    attached("<C-k>", "buf.signature_help()", "Signature", ["i"]),
    attached("gK", "buf.signature_help()", "Signature"),
    attached("<leader>cA", 'buf.code_action({ apply = true, context = { only = { "source" } } })', "Source action"),
    attached("<leader>cc", "codelens.run()", "Run the code lens", ["n", "x"]),
    attached("<leader>cC", "codelens.enable(true, { bufnr = 0 })", "Display the code lenses"),
    reference("]]", 1, "Next reference"),
    reference("[[", -1, "Previous reference"),
    reference("<A-n>", 1, "Next reference"),
    reference("<A-p>", -1, "Previous reference"),
    command("<leader>cl", "checkhealth vim.lsp", "LSP servers"),
    command("<leader>cm", "Mason", "Tools, in mason", { needs: "mason" }),
    bind("<leader>cd", () => vim.diagnostic.open_float(), "Diagnostics of this line"),
    calls("conform", "conform")("<leader>cF", 'format({ formatters = { "injected" } })', "Format embedded code", {
      mode: ["n", "x"],
    }),
  ];
}

type Moves = Record<string, (this: void, capture: string, group: string) => void>;

function moveTo(lhs: string, action: string, capture: string): void {
  if (vim.wo.diff && string.sub(lhs, 2) === "c") return vim.cmd(`normal! ${math.max(vim.v.count, 1)}${lhs}`);
  const [ok] = pcall(() => use<Moves>("nvim-treesitter-textobjects.move")[action]?.(capture, "textobjects"));
  if (!ok) notice(`there are no text objects for ${vim.bo.filetype}`);
}

function brackets(bracket: string, way: "next" | "previous"): Bind[] {
  const [rows, title] = [[] as Bind[], way === "next" ? "Next" : "Previous"];
  const levels = { d: ["nil", "diagnostic"], e: ['"ERROR"', "error"], w: ['"WARN"', "warning"] };
  for (const [letter, [severity, name]] of vim.spairs(levels)) {
    const count = `${way === "next" ? "" : "-"}vim.v.count1`;
    const show = "on_jump = function(_, buffer) vim.diagnostic.open_float({ bufnr = buffer, focus = false }) end";
    const jump = `lua vim.diagnostic.jump({ count = ${count}, severity = ${severity}, ${show} })`;
    rows.push(command(bracket + letter, jump, `${title} ${name}`));
  }
  for (const [letter, node] of vim.spairs({ f: "function.outer", c: "class.outer", a: "parameter.inner" })) {
    for (const [edge, lhs] of vim.spairs({ start: bracket + letter, end: bracket + string.upper(letter) })) {
      const name = `${title} ${edge} of a ${string.gsub(node, "%..*", "")[0]}`;
      const more = { needs: "textobjects", mode: ["n", "x", "o"] };
      rows.push(bind(lhs, () => moveTo(lhs, `goto_${way}_${edge}`, `@${node}`), name, more));
    }
  }
  return rows;
}

function hunks(): Bind[] {
  const hunk = (lhs: string, text: string, name: string): Bind =>
    command(lhs, `Gitsigns ${text}`, name, { needs: "gitsigns", within: "file" });
  const againstLast = (): void =>
    (plan().allModules.git_signs?.module.exports as { diff(this: void, base: string): void } | undefined)?.diff("~");
  return [
    group("<leader>gh", "hunks"),
    hunk("]H", "nav_hunk last", "Last hunk"),
    hunk("[H", "nav_hunk first", "First hunk"),
    hunk("<leader>ghS", "stage_buffer", "Stage the file"),
    hunk("<leader>ghu", "undo_stage_hunk", "Undo the last staging"),
    hunk("<leader>ghR", "reset_buffer", "Reset the file"),
    hunk("<leader>ghp", "preview_hunk_inline", "Preview hunk"),
    hunk("<leader>ghb", "blame_line full=true", "Blame line"),
    bind("<leader>ghD", againstLast, "Diff against the last commit", { needs: "gitsigns" }),
  ];
}

/** The block around the cursor, by syntax or else by indent. */
function scopes(): Bind[] {
  const scope = (lhs: string, call: string, options: string, name: string, mode: string[]): Bind =>
    snacks(lhs, `scope.${call}({ cursor = false, ${options} })`, name, { mode });
  return [
    scope("ii", "textobject", "edge = false", "Inner scope", ["x", "o"]),
    scope("ai", "textobject", "edge = true", "A scope", ["x", "o"]),
    scope("[i", "jump", "min_size = 1, bottom = false", "To the top of the scope", ["n", "x", "o"]),
    scope("]i", "jump", "min_size = 1, bottom = true", "To the bottom of the scope", ["n", "x", "o"]),
  ];
}

export const binds = (): Bind[] => [
  ...serverKeys(),
  ...brackets("]", "next"),
  ...brackets("[", "previous"),
  ...hunks(),
  ...scopes(),
];
