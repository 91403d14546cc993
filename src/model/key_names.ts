import { toList } from "../base/table";

/** One spelling for each key sequence, with the leaders filled in: `<c-P>` and `<C-p>` are the same. */
export function keyId(lhs: string): string {
  return vim.fn.keytrans(vim.api.nvim_replace_termcodes(lhs, true, true, true));
}

const COMBINED: Record<string, string[] | undefined> = { v: ["x", "s"], "": ["n", "x", "s", "o"], "!": ["i", "c"] };

/** Single modes, so that `v` and `x` are seen to overlap. Raises on a mode that Neovim does not have. */
export function singleModes(modes: string | string[] | undefined): string[] {
  const singles: string[] = [];
  for (const mode of toList(modes ?? "n")) {
    const valid = typeof mode === "string" && string.find(mode, "^[nvxsoictl!]?a?$")[0] !== undefined;
    if (!valid) error(`${vim.inspect(mode)} is not a mode; several are written as a list, such as { "n", "v" }`, 0);
    vim.list_extend(singles, COMBINED[mode] ?? [mode]);
  }
  return singles;
}
